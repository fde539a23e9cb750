package gradebooks

import (
	"encoding/csv"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// WriteCSV writes grades.csv, with a row for each submission.
func WriteCSV(out *report.Folder, results *result.Results) error {
	phases := report.Phases(results)
	header := []string{"id", "name", "lms_id", "late", "status", "score", "max"}
	for _, phase := range phases {
		header = append(header, safeCell(string(phase))+"_percent")
	}
	rows := [][]string{append(header, "message")}
	for _, s := range results.Submissions {
		var lmsID, late, score string
		if s.LMS != nil {
			lmsID = s.LMS.ID
		}
		if report.IsLate(&s) {
			late = "late"
		}
		if s.Status != result.NotGraded {
			score = report.Number(s.Score)
		}
		row := []string{safeCell(s.ID), safeCell(s.Name), safeCell(lmsID), late, string(s.Status), score, report.Number(s.Max)}
		for _, phase := range phases {
			percent := ""
			for _, own := range s.Phases {
				if own.Phase == phase && s.Status != result.NotGraded {
					percent = report.Number(own.Percent())
				}
			}
			row = append(row, percent)
		}
		first, _, _ := strings.Cut(s.Message, "\n")
		rows = append(rows, append(row, safeCell(first)))
	}
	addCommits(rows, results.Submissions)
	addAdjustments(rows, results.Submissions)
	return writeTable(out, "grades.csv", rows)
}

// addAdjustments adds columns as addCommits does, if the course has a roster, a deadline or adjustments.
func addAdjustments(rows [][]string, submissions []result.Submission) {
	if !slices.ContainsFunc(submissions, func(s result.Submission) bool { return s.Student != nil || !s.Due.IsZero() || s.Earned != nil }) {
		return
	}
	rows[0] = append(rows[0], "student", "earned", "submitted", "adjustments")
	for i, s := range submissions {
		var student, earned, submitted string
		if s.Student != nil {
			student = s.Student.ID
		}
		if graded := report.Unadjusted(s); report.HasHandIn(&s) && graded.Status != result.NotGraded {
			earned = report.Number(graded.Score)
		}
		if !s.Submitted.IsZero() {
			submitted = s.Submitted.Format(dates.Layout)
		}
		rows[i+1] = append(rows[i+1], safeCell(student), earned, submitted, safeCell(strings.Join(report.Adjustments(&s), ". ")))
	}
}

// WriteTerm writes term.csv, with a row for each student.
func WriteTerm(out *report.Folder, term *result.Term) error {
	header := []string{"student"}
	for _, homework := range term.Homeworks {
		header = append(header, safeCell(homework.Name))
	}
	rows := [][]string{append(header, "total")}
	for _, s := range term.Students {
		row := []string{safeCell(s.ID)}
		for _, mark := range s.Marks {
			row = append(row, report.Mark(mark))
		}
		rows = append(rows, append(row, report.Total(s)))
	}
	return writeTable(out, "term.csv", rows)
}

// addCommits adds columns to the header and to each submission's row, if any commit was graded.
func addCommits(rows [][]string, submissions []result.Submission) {
	if !slices.ContainsFunc(submissions, func(s result.Submission) bool { return s.Commit != nil }) {
		return
	}
	rows[0] = append(rows[0], "commit", "commit_date", "commit_ref")
	for i, s := range submissions {
		cells := make([]string, 3)
		if c := s.Commit; c != nil {
			cells = []string{safeCell(c.Hash), c.Date.Format(time.RFC3339), safeCell(c.Ref())}
		}
		rows[i+1] = append(rows[i+1], cells...)
	}
}

// writeTable writes a CSV file with a BOM, without which Excel does not read UTF-8.
func writeTable(out *report.Folder, name string, rows [][]string) error {
	return out.Write(name, func(w io.Writer) error {
		if _, err := io.WriteString(w, text.BOM); err != nil {
			return err
		}
		return csv.NewWriter(w).WriteAll(rows)
	})
}

// A spreadsheet that is set to semicolons starts a new cell after each, quoted or not.
var formulaStart = regexp.MustCompile(`(^|;)([\s\pZ"]*[=+\-@])`)

// safeCell escapes untrusted text, so that no spreadsheet takes it for a formula.
func safeCell(s string) string { return formulaStart.ReplaceAllString(report.OneLine(s), "$1'$2") }
