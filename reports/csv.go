package reports

import (
	"encoding/csv"
	"io"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

func writeCSV(o *output) error {
	phases := phasesOf(o.results)
	header := []string{"id", "name", "lms_id", "late", "status", "score", "max"}
	for _, phase := range phases {
		header = append(header, cell(string(phase))+"_percent")
	}
	rows := [][]string{append(header, "message")}
	for _, s := range o.results.Submissions {
		var lmsID, late, score string
		if s.LMS != nil {
			lmsID = s.LMS.ID
		}
		if s.LMS != nil && s.LMS.Late {
			late = "late"
		}
		if s.Status != result.NotGraded {
			score = number(s.Score)
		}
		row := []string{cell(s.ID), cell(s.Name), cell(lmsID), late, string(s.Status), score, number(s.Max)}
		for _, phase := range phases {
			percent := ""
			for _, own := range s.Phases {
				if own.Phase == phase && s.Status != result.NotGraded {
					percent = number(own.Percent())
				}
			}
			row = append(row, percent)
		}
		first, _, _ := strings.Cut(s.Message, "\n")
		rows = append(rows, append(row, cell(first)))
	}
	return o.table("grades.csv", rows)
}

// table writes a CSV file with the mark by which Excel knows UTF-8.
func (o *output) table(name string, rows [][]string) error {
	return o.file(name, func(w io.Writer) error {
		if _, err := io.WriteString(w, text.BOM); err != nil {
			return err
		}
		return csv.NewWriter(w).WriteAll(rows)
	})
}

// A spreadsheet that is set to semicolons starts a new cell after each, quoted or not.
var formulaStart = regexp.MustCompile(`(^|;)([\s\pZ"]*[=+\-@])`)

// cell is foreign text that no spreadsheet takes for a formula.
func cell(s string) string { return formulaStart.ReplaceAllString(oneLine(s), "$1'$2") }
