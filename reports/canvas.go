package reports

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Canvas reads any row whose first cell holds these words as the maxima.
const pointsPossible = "Points Possible"

var canvasTotal = regexp.MustCompile(`(?i)(current|final) (score|points|grade)`)

func prepareCanvas(w *Writer) error {
	if total := canvasTotal.FindString(w.options.Assignment); total != "" {
		return fmt.Errorf("a column with %q in its title is no assignment to Canvas; choose another title", total)
	}
	return nil
}

func writeCanvas(o *output) error {
	most := o.options.Points
	for _, s := range o.results.Submissions {
		most = cmp.Or(most, s.Max)
	}
	title := cmp.Or(o.options.Assignment, o.results.Checkpoint, "pinsgrade")
	rows := [][]string{{"Student", "ID", "Section", cell(title)}, {pointsPossible, "", "", twoDecimals(most)}}
	for _, s := range o.results.Submissions {
		id := ""
		switch fromCanvas := s.LMS != nil && s.LMS.System == result.Canvas; {
		case s.Status == result.NotGraded: // an empty cell would erase an earlier grade
			o.warn("canvas.csv: %s was not graded, and has no row", oneLine(s.ID))
			continue
		case fromCanvas && s.LMS.Anonymous:
			o.warn("canvas.csv: %s is anonymous, and has no row: Canvas imports grades by user id", oneLine(s.ID))
			continue
		case fromCanvas:
			id = s.LMS.ID
		default:
			o.warn("canvas.csv: %s has no Canvas id, and will be matched by name", oneLine(s.ID))
		}
		// Canvas guesses the separator from the first lines, so no name may have a semicolon.
		name := strings.NewReplacer(pointsPossible, "Points-Possible", ";", " ").Replace(oneLine(cmp.Or(s.Name, s.ID)))
		rows = append(rows, []string{cell(name), cell(id), "", twoDecimals(scaled(&s, most))})
	}
	return o.table("canvas.csv", rows)
}

func twoDecimals(x float64) string { return fmt.Sprintf("%.2f", x) }
