package gradebooks

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/internal/worksheet"
	"github.com/pinsgrade/pinsgrade/reports/internal/pages"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Moodle is the two reports for Moodle. WriteFeedback also works without a worksheet.
type Moodle struct {
	Worksheet string // the file of the grading worksheet
	Columns   worksheet.Columns
	Points    float64 // full marks, if the worksheet has no column for them
	Overwrite bool    // also replace the grades and comments that we did not write

	sheet *worksheet.Sheet // nil until Load
}

// Load reads the worksheet, and checks Points against it.
func (m *Moodle) Load() (err error) {
	if m.Worksheet == "" {
		return errors.New("it fills in the grading worksheet that you download from Moodle; name that with --worksheet")
	}
	if m.sheet, err = worksheet.Load(m.Worksheet, m.Columns); err != nil {
		return err
	}
	switch fullMarks := m.sheet.Rows[0].Max; {
	case fullMarks == 0 && m.Points == 0:
		return errors.New("without a column for the maximum grade, give it with --points")
	case fullMarks != 0 && m.Points != 0 && fullMarks != m.Points:
		return fmt.Errorf("--points is %s, but the worksheet's maximum grade is %s", report.Number(m.Points), report.Number(fullMarks))
	}
	return nil
}

// WriteWorksheet writes moodle.csv: the loaded worksheet, with grades and comments.
func (m *Moodle) WriteWorksheet(out *report.Folder, results *result.Results) error {
	m.warnOfColumns(out)
	byRow, warnings := newRoster(m.sheet, results.Submissions).handInsByRow(results.Submissions)
	for _, warning := range warnings {
		out.Warnf("moodle.csv: the hand-in %s", warning)
	}
	var entries []worksheet.Entry
	var unchanged, undated []string
	for i, handIns := range byRow {
		row := m.sheet.Rows[i]
		if why := whyNoGrade(row, handIns); why != "" {
			out.Warnf("%s is left as it was: %s", placeOf(row), why)
			continue
		}
		entry, enter := m.entry(out, row, handIns[0])
		if !enter {
			continue
		}
		entries = append(entries, entry)
		if row.Grade != nil && twoDecimals(*row.Grade) == twoDecimals(entry.Grade) {
			unchanged = append(unchanged, fmt.Sprint(row.Line))
		} else if row.Undated {
			undated = append(undated, fmt.Sprint(row.Line))
		}
	}
	if unchanged != nil {
		out.Warnf("moodle.csv: Moodle will skip the grades that have not changed: line %s", strings.Join(unchanged, ", "))
	}
	if undated != nil {
		out.Warnf("moodle.csv: unless the upload allows updating records modified more recently, Moodle may skip the rows whose date it cannot read: line %s", strings.Join(undated, ", "))
	}
	return out.Write("moodle.csv", func(w io.Writer) error {
		_, err := w.Write(m.sheet.Fill(entries))
		return err
	})
}

func placeOf(row worksheet.Row) string {
	return fmt.Sprintf("moodle.csv:%d: %s (%s)", row.Line, text.Line(row.Name, 100), row.ID)
}

// entry is what to write into a row, if anything. It keeps what a person wrote there.
func (m *Moodle) entry(out *report.Folder, row worksheet.Row, s *result.Submission) (entry worksheet.Entry, enter bool) {
	fullMarks := cmp.Or(row.Max, m.Points)
	grade := scaled(s, fullMarks)
	entry = worksheet.Entry{Row: row, Grade: grade, Feedback: signed(comment(s.ForStudent()), grade)}
	_, feedbackColumn := m.sheet.Written()
	gradeByHand, commentByHand := byHand(row.Grade, row.Feedback, fullMarks)
	switch {
	case !gradeByHand && !commentByHand:
	case feedbackColumn == "" && twoDecimals(*row.Grade) == twoDecimals(grade):
	case m.Overwrite:
		out.Warnf("%s had %s, which --overwrite replaced", placeOf(row), contentsOf(row, commentByHand))
	case gradeByHand:
		out.Warnf("%s is left as it was: it has %s, which a person may have entered; --overwrite replaces that with %s",
			placeOf(row), contentsOf(row, commentByHand), twoDecimals(grade))
		return entry, false
	default:
		out.Warnf("%s gets its grade, and keeps the comment that a person wrote; --overwrite replaces that", placeOf(row))
		entry.Feedback = ""
	}
	return entry, true
}

func contentsOf(row worksheet.Row, withComment bool) string {
	var parts []string
	if row.Grade != nil {
		parts = append(parts, "the grade "+twoDecimals(*row.Grade))
	}
	if withComment {
		parts = append(parts, `the comment "`+text.Line(row.Feedback, 60)+`"`)
	}
	return strings.Join(parts, " and ")
}

func (m *Moodle) warnOfColumns(out *report.Folder) {
	grade, feedback := m.sheet.Written()
	switch {
	case m.sheet.Guessed:
		out.Warnf("moodle.csv: grades went into the column %q and feedback into %q; if that is wrong, pass --grade-column and --feedback-column", grade, cmp.Or(feedback, worksheet.None))
	case feedback == "" && m.Columns.Feedback == "":
		out.Warnf("moodle.csv: there is no column for feedback, so only grades were entered")
	}
}

func (r *roster) handInsByRow(all []result.Submission) (byRow [][]*result.Submission, warnings []string) {
	byRow = make([][]*result.Submission, len(r.sheet.Rows))
	for i := range all {
		rows, warning := r.find(&all[i])
		if warning != "" {
			warnings = append(warnings, text.Line(all[i].ID, 100)+" "+warning)
		}
		for _, row := range rows {
			byRow[row] = append(byRow[row], &all[i])
		}
	}
	return byRow, warnings
}

// whyNoGrade tells why a row gets no grade, or returns "" if it gets one.
func whyNoGrade(row worksheet.Row, handIns []*result.Submission) string {
	switch {
	case len(handIns) == 0:
		return "there is no hand-in"
	case len(handIns) > 1:
		return fmt.Sprintf("both %s and %s fit it", text.Line(handIns[0].ID, 100), text.Line(handIns[1].ID, 100))
	case handIns[0].Status == result.NotGraded:
		return report.FailureReason(handIns[0])
	case row.Locked:
		return "its grade is locked"
	}
	return ""
}

// comment sums up a hand-in in a few lines. It begins with "Score", so no
// spreadsheet takes it for a formula.
func comment(s result.Submission) string {
	const causes, length = 3, 200
	lines := []string{"Score: " + report.Number(s.Percent()) + "%"}
	lines = append(lines, report.Adjustments(&s)...)
	if s.Status != result.Graded {
		lines = append(lines, report.FailureReason(&s))
	}
	if report.Unadjusted(s).Status != result.Graded {
		return strings.Join(lines, "\n")
	}
	for _, phase := range s.Phases {
		lines = append(lines, fmt.Sprintf("%s: %s%%, %s passed", report.OneLine(string(phase.Phase)), report.Number(phase.Percent()), report.Passed(phase)))
		for _, cause := range phase.Causes[:min(len(phase.Causes), causes)] {
			lines = append(lines, "• "+text.Line(report.CauseHeading(cause, report.Percent(cause.Cost, s.Max)), length))
		}
		if more := len(phase.Causes) - causes; more > 0 {
			lines = append(lines, "• and "+text.Count(more, "more cause"))
		}
		if lost := report.LostEarlier(&s, phase.Phase); lost != "" {
			lines = append(lines, "• "+text.Line(lost, length))
		}
	}
	return strings.Join(lines, "\n")
}

// feedbackFolder is a name from which Moodle can tell whose files it holds: it
// reads the number after the first underscore.
var feedbackFolder = regexp.MustCompile(`^[^._~/\\\pC][^_/\\\pC]{0,300}_\d+_assignsubmission_[a-z0-9]+_?$`)

// WriteFeedback writes moodle-feedback.zip, with each student's page.
func (m *Moodle) WriteFeedback(out *report.Folder, results *result.Results) error {
	return out.Write("moodle-feedback.zip", func(w io.Writer) error {
		archive, numbers := zip.NewWriter(w), m.participantNumbers(results)
		for _, s := range withTeamsWhole(results.Submissions) {
			if id, found := numbers[s.ID]; found {
				s.LMS = &result.LMS{System: result.Moodle, ID: id}
			}
			switch {
			case !fromMoodle(&s) || !isNumber(s.LMS.ID):
				out.Warnf("moodle-feedback.zip: %s is left out: it has no number from Moodle", text.Line(s.ID, 100))
			case s.Status == result.NotGraded:
				out.Warnf("moodle-feedback.zip: %s is left out: %s", text.Line(s.ID, 100), report.FailureReason(&s))
			default:
				if err := addFeedback(archive, results, s); err != nil {
					return err
				}
			}
		}
		return archive.Close()
	})
}

// withTeamsWhole puts one submission in the place of those of a Moodle team's members,
// since Moodle gives them one page. It tells nothing of a member's own adjustments.
func withTeamsWhole(submissions []result.Submission) (whole []result.Submission) {
	isOwn, added := map[string]bool{}, map[string]bool{}
	for _, s := range submissions {
		isOwn[s.ID] = s.Shared == nil
	}
	for _, s := range submissions {
		switch team := s.Shared; {
		case team == nil || team.LMS == nil || team.LMS.System != result.Moodle || isOwn[team.ID]:
			whole = append(whole, s)
		case !added[team.ID]:
			s = report.Unadjusted(s)
			s.ID, s.Name, s.LMS, s.Student, s.Shared = team.ID, team.Name, team.LMS, nil, nil
			s.Notes = append(slices.Clip(s.Notes), "This is what the team's hand-in earned. Your own grade, with any late penalty or adjustment, is in the gradebook.")
			whole, added[team.ID] = append(whole, s), true
		}
	}
	return whole
}

// participantNumbers has the participant's number for each hand-in that did
// not come through Moodle, and is the only one to fit its row. It has none
// for teams: Moodle would take each for a group's id, and give the page to that group.
func (m *Moodle) participantNumbers(results *result.Results) map[string]string {
	if m.sheet == nil {
		return nil
	}
	roster, numbers := newRoster(m.sheet, results.Submissions), map[string]string{}
	if roster.numbersGroups() {
		return nil
	}
	byRow, _ := roster.handInsByRow(results.Submissions) // WriteWorksheet gives the warnings
	for i, handIns := range byRow {
		if len(handIns) == 1 && !fromMoodle(handIns[0]) {
			numbers[handIns[0].ID] = m.sheet.Rows[i].ID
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
	return pages.WriteStudentPage(page, results, s)
}
