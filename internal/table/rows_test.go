package table

import (
	"fmt"
	"strings"
	"testing"
)

var columns = []Column{{Name: "student", Required: true}, {Name: "score", Synonyms: []string{"grade"}}}

func TestRowsAsSpreadsheetsSaveThem(t *testing.T) {
	for file, want := range map[string]string{
		"student,score\nČrt,\"7,5\"\n":                              "2 Črt 7,5",
		"\uFEFFScore; Student \r\n7,5;Črt\r\n;\r\n":                 "2 Črt 7,5",
		"sep=;\nGrades, by hand, 2026\n\nstudent;grade\n\xc8rt;7,5": "5 Črt 7,5",
		"Students\nno\tstudent\tscore\t\n1\tČrt\t7,5\t\n":           "3 Črt 7,5",
		"student,score\nstudent,score\nČrt\n":                       "3 Črt ",
		"\xff\xfes\x00t\x00u\x00d\x00e\x00n\x00t\x00\n\x00\x0c\x01": "2 Č ",
	} {
		rows, err := Rows("f.csv", []byte(file), columns...)
		if err != nil || len(rows) != 1 || fmt.Sprint(rows[0].Line, " ", rows[0].Cell("student"), " ", rows[0].Cell("score")) != want {
			t.Errorf("%q: got %+v, %v", file, rows, err)
		}
	}
}

func TestRowsThatAreRefused(t *testing.T) {
	for file, want := range map[string]string{
		"name,score\nana,7":          "f.csv:1: found no header; expected a row with the headings student",
		"student,score\nana,7,5":     `f.csv:2: "5" is in no column`,
		"student,scroe\nana,7":       `f.csv:1: unknown column "scroe"; did you mean "score"?`,
		"student,score,Grade\na,1,2": "are both the score",
		"student;score\n\"ana;7":     "f.csv:2: a quote is never closed",
		"PK\x03\x04":                 "save it as CSV",
	} {
		if _, err := Rows("f.csv", []byte(file), columns...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}
