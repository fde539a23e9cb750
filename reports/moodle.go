package reports

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/worksheet"
)

func prepareMoodle(w *Writer) (err error) {
	if w.options.Worksheet == "" {
		return errors.New("it fills in the grading worksheet that you download from Moodle; name that with --worksheet")
	}
	if w.sheet, err = worksheet.Load(w.options.Worksheet, worksheet.Columns(w.options.Columns)); err != nil {
		return err
	}
	switch most := w.sheet.Rows[0].Max; {
	case most == 0 && w.options.Points == 0:
		return errors.New("without a column for the maximum grade, give it with --points")
	case most != 0 && w.options.Points != 0 && most != w.options.Points:
		return fmt.Errorf("--points is %s, but the worksheet's maximum grade is %s", number(w.options.Points), number(most))
	}
	return nil
}

func writeMoodle(o *output) error {
	o.warnOfColumns()
	byRow, doubts := o.handInsByRow()
	for _, doubt := range doubts {
		o.warn("moodle.csv: the hand-in %s", doubt)
	}
	var entries []worksheet.Entry
	var unchanged, undated []string
	for i, handIns := range byRow {
		row := o.sheet.Rows[i]
		if why := whyLeft(row, handIns); why != "" {
			o.warn("moodle.csv:%d: %s (%s) is left as it was: %s", row.Line, text.Line(row.Name, 100), row.ID, why)
			continue
		}
		entry := worksheet.Entry{Row: row, Grade: scaled(handIns[0], cmp.Or(row.Max, o.options.Points)), Feedback: comment(handIns[0].ForStudent())}
		entries = append(entries, entry)
		if row.Grade != nil && twoDecimals(*row.Grade) == twoDecimals(entry.Grade) {
			unchanged = append(unchanged, fmt.Sprint(row.Line))
		} else if row.Undated {
			undated = append(undated, fmt.Sprint(row.Line))
		}
	}
	if unchanged != nil {
		o.warn("moodle.csv: Moodle will skip the grades that have not changed: line %s", strings.Join(unchanged, ", "))
	}
	if undated != nil {
		o.warn("moodle.csv: unless the upload allows updating records modified more recently, Moodle may skip the rows whose date it cannot read: line %s", strings.Join(undated, ", "))
	}
	return o.file("moodle.csv", func(w io.Writer) error {
		_, err := w.Write(o.sheet.Fill(entries))
		return err
	})
}

func (o *output) warnOfColumns() {
	grade, feedback := o.sheet.Written()
	switch {
	case o.sheet.Guessed:
		o.warn("moodle.csv: grades went into the column %q and feedback into %q; if that is wrong, pass --grade-column and --feedback-column", grade, cmp.Or(feedback, worksheet.None))
	case feedback == "" && o.options.Columns.Feedback == "":
		o.warn("moodle.csv: there is no column for feedback, so only grades were entered")
	}
}

func (o *output) handInsByRow() (byRow [][]*result.Submission, doubts []string) {
	all := o.results.Submissions
	roster, byRow := newRoster(o.sheet.Rows, all), make([][]*result.Submission, len(o.sheet.Rows))
	for i := range all {
		rows, doubt := roster.find(&all[i])
		if doubt != "" {
			doubts = append(doubts, text.Line(all[i].ID, 100)+" "+doubt)
		}
		for _, row := range rows {
			byRow[row] = append(byRow[row], &all[i])
		}
	}
	return byRow, doubts
}

// whyLeft tells why a row gets no grade, or returns "" if it gets one.
func whyLeft(row worksheet.Row, handIns []*result.Submission) string {
	switch {
	case len(handIns) == 0:
		return "there is no hand-in"
	case len(handIns) > 1:
		return fmt.Sprintf("both %s and %s fit it", text.Line(handIns[0].ID, 100), text.Line(handIns[1].ID, 100))
	case handIns[0].Status == result.NotGraded:
		return trouble(handIns[0])
	case row.Locked:
		return "its grade is locked"
	}
	return ""
}

// comment sums up a hand-in in a few lines. It begins with a word of ours, so
// it is never a formula.
func comment(s result.Submission) string {
	const causes, length = 3, 200
	lines := []string{"Score: " + number(s.Percent()) + "%"}
	if s.Status != result.Graded {
		return lines[0] + "\n" + trouble(&s)
	}
	for _, phase := range s.Phases {
		lines = append(lines, fmt.Sprintf("%s: %s%%, %s passed", oneLine(string(phase.Phase)), number(phase.Percent()), passedOf(phase)))
		for _, cause := range phase.Causes[:min(len(phase.Causes), causes)] {
			lines = append(lines, "• "+text.Line(headline(cause), length))
		}
		if more := len(phase.Causes) - causes; more > 0 {
			lines = append(lines, "• and "+text.Count(more, "more cause"))
		}
	}
	return strings.Join(lines, "\n")
}

// feedbackFolder is a name from which Moodle can tell whose files it holds.
var feedbackFolder = regexp.MustCompile(`^[^.~/\\\pC][^/\\\pC]{0,300}_\d+_assignsubmission_[a-z0-9]+_?$`)

func writeMoodleFeedback(o *output) error {
	return o.file("moodle-feedback.zip", func(w io.Writer) error {
		archive, numbers := zip.NewWriter(w), o.numbersFromWorksheet()
		for _, s := range o.results.Submissions {
			if id, found := numbers[s.ID]; found {
				s.LMS = &result.LMS{System: result.Moodle, ID: id}
			}
			switch {
			case !fromMoodle(&s) || !isNumber(s.LMS.ID):
				o.warn("moodle-feedback.zip: %s is left out: it has no number from Moodle", text.Line(s.ID, 100))
			case s.Status == result.NotGraded:
				o.warn("moodle-feedback.zip: %s is left out: %s", text.Line(s.ID, 100), trouble(&s))
			default:
				if err := addFeedback(archive, o.results, s); err != nil {
					return err
				}
			}
		}
		return archive.Close()
	})
}

// numbersFromWorksheet has the participant's number for each hand-in that did
// not come through Moodle, and is the only one to fit its row.
func (o *output) numbersFromWorksheet() map[string]string {
	if o.sheet == nil {
		return nil
	}
	numbers := map[string]string{}
	byRow, _ := o.handInsByRow() // the worksheet's own report warns of the doubts
	for i, handIns := range byRow {
		if len(handIns) == 1 && !fromMoodle(handIns[0]) {
			numbers[handIns[0].ID] = o.sheet.Rows[i].ID
		}
	}
	return numbers
}

var isNumber = regexp.MustCompile(`^\d{1,20}$`).MatchString

func addFeedback(archive *zip.Writer, results *result.Results, s result.Submission) error {
	folder := s.LMS.Folder
	if !feedbackFolder.MatchString(folder) { // Moodle goes by the number, whatever the name
		folder = "Participant_" + s.LMS.ID + "_assignsubmission_file"
	}
	earliest := time.Date(1980, time.January, 1, 12, 0, 0, 0, time.UTC) // the same results give the same bytes
	page, err := archive.CreateHeader(&zip.FileHeader{Name: folder + "/feedback.html", Method: zip.Deflate, Modified: earliest})
	if err != nil {
		return err
	}
	return writeStudentPage(page, results, s)
}
