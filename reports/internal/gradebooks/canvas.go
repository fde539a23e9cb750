package gradebooks

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Canvas reads any row whose first cell holds these words as the maxima.
const pointsPossible = "Points Possible"

var canvasTotal = regexp.MustCompile(`(?i)(current|final) (score|points|grade)`)

// Canvas is the report for Canvas's gradebook.
type Canvas struct {
	Assignment string  // its title; "" means the checkpoint's name
	Points     float64 // full marks; 0 means those of the results
}

// Check refuses a title that Canvas would not import.
func (c Canvas) Check() error {
	if total := canvasTotal.FindString(c.Assignment); total != "" {
		return fmt.Errorf("a column with %q in its title is no assignment to Canvas; choose another title", total)
	}
	return nil
}

// Write writes canvas.csv.
func (c Canvas) Write(out *report.Folder, results *result.Results) error {
	fullMarks := c.Points
	for _, s := range results.Submissions {
		fullMarks = cmp.Or(fullMarks, s.Max)
	}
	if c.Points == 0 {
		out.Warnf("canvas.csv: grades are out of %s; if the assignment has other points in Canvas, pass them with --points", report.Number(fullMarks))
	}
	title := cmp.Or(c.Assignment, results.Checkpoint, "pinsgrade")
	rows := [][]string{{"Student", "ID", "Section", safeCell(title)}, {pointsPossible, "", "", twoDecimals(fullMarks)}}
	for _, s := range results.Submissions {
		id := ""
		switch fromCanvas := s.LMS != nil && s.LMS.System == result.Canvas; {
		case s.Excused():
			out.Warnf("canvas.csv: %s is excused, and has no row; enter EX in Canvas", report.OneLine(s.ID))
			continue
		case s.Status == result.NotGraded: // an empty cell would erase an earlier grade
			out.Warnf("canvas.csv: %s was not graded, and has no row", report.OneLine(s.ID))
			continue
		case fromCanvas && s.LMS.Anonymous:
			out.Warnf("canvas.csv: %s is anonymous, and has no row: Canvas imports grades by user id", report.OneLine(s.ID))
			continue
		case fromCanvas:
			id = s.LMS.ID
		default:
			out.Warnf("canvas.csv: %s has no Canvas id, and will be matched by name", report.OneLine(s.ID))
		}
		// Canvas guesses the separator from the first lines, so no name may have a semicolon.
		name := strings.NewReplacer(pointsPossible, "Points-Possible", ";", " ").Replace(report.OneLine(cmp.Or(s.Name, s.ID)))
		rows = append(rows, []string{safeCell(name), safeCell(id), "", twoDecimals(scaled(&s, fullMarks))})
	}
	return writeTable(out, "canvas.csv", rows)
}
