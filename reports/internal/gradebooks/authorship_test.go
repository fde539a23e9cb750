package gradebooks

import (
	"encoding/csv"
	"html"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// cells are the grade and the comment of a worksheet's row.
type cells struct{ Grade, Comment string }

// fillRow enters Student B, with a score out of 100, into a worksheet of one row out of 20.
func fillRow(t *testing.T, before cells, score float64, overwrite bool) (after cells, warnings string) {
	t.Helper()
	var sheet strings.Builder
	reporttest.Check(t, csv.NewWriter(&sheet).WriteAll([][]string{
		{"Identifier", "Full name", "Grade", "Maximum grade", "Last modified (grade)", "Feedback comments"},
		{"Participant 102", "Student B", before.Grade, "20.00", "-", before.Comment},
	}))
	class, moodle := sample.One(1), loadMoodle(t, saveSheet(t, sheet.String()))
	class.Submissions[0].Score, class.Submissions[0].Phases[0].Causes[0].Title, moodle.Overwrite = score, "takes <= for <b> & č", overwrite
	files, all := reporttest.Render(t, class, moodle.WriteWorksheet)
	row := reporttest.ReadCSV(t, files["moodle.csv"])[1]
	return cells{row[2], row[5]}, strings.Join(all, "\n")
}

func TestARegradeReplacesOnlyWhatWeWrote(t *testing.T) {
	first, _ := fillRow(t, cells{}, 50, false)
	second, _ := fillRow(t, cells{}, 75, false)
	reporttest.Equal(t, "the two runs' grades", []string{first.Grade, second.Grade}, []string{"10.00", "15.00"})
	const released = "Score: 73.06%<br>lex: 77.5%, 3 / 4 passed<br>&#8226; 1 case: a tab<br>&#8226; and 2 more causes<br>run: 100%, 2 / 2 passed"
	withoutTags := func(comment string) string { return html.UnescapeString(strings.ReplaceAll(comment, "<br>", "")) }

	for name, before := range map[string]cells{
		"as uploaded":                  first,
		"saved in Moodle's editor":     {"10.00", `<p dir="ltr">` + strings.ReplaceAll(first.Comment, "<br>", "<br />\n") + "&nbsp;</p>"},
		"exported without tags":        {"10", withoutTags(first.Comment)},
		"with its grade cleared":       {"", first.Comment},
		"an empty paragraph":           {"", "<p><br></p>"},
		"the first release's":          {"14.61", released},
		"the same without tags":        {"14.61", withoutTags(released)},
		"its comment on a build":       {"0.00", "Score: 0%<br>the build failed: Main.java:3"},
		"its comment on an empty file": {"0.00", "Score: 0%<br>hw.zip is empty"},
	} {
		after, warnings := fillRow(t, before, 75, false)
		reporttest.Equal(t, name, after, second)
		reporttest.Equal(t, "warnings of "+name, warnings, "")
	}

	for name, before := range map[string]cells{
		"a grade alone":                     {"12.00", ""},
		"a zero":                            {"0.00", "Score: 0%<br>copied from another"},
		"both":                              {"12.00", "Well argued."},
		"a comment that begins like ours":   {"12.00", "Score: 60% after the defence"},
		"a grade under our comment":         {"10.01", first.Comment},
		"words after our comment":           {"10.00", first.Comment + "<br>See me."},
		"a picture in it":                   {"10.00", first.Comment + `<img src="tree.png">`},
		"words before it":                   {"10.00", "See me. " + first.Comment},
		"words inside it":                   {"10.00", strings.Replace(first.Comment, "takes", "(we agreed) takes", 1)},
		"a grade under the first release's": {"14.60", released},
		"words after the first release's":   {"14.61", "<p>" + released + "</p><p>See me.</p>"},
	} {
		after, warnings := fillRow(t, before, 75, false)
		reporttest.Equal(t, name, after, before)
		reporttest.Equal(t, name+" is warned of", strings.Contains(warnings, "is left as it was: it has the grade "+before.Grade), true)
		after, warnings = fillRow(t, before, 75, true)
		reporttest.Equal(t, name+", overwritten", after, second)
		reporttest.Equal(t, name+" is told", strings.Contains(warnings, "had the grade "+before.Grade), true)
	}

	after, warnings := fillRow(t, cells{"", "Extension until Friday."}, 75, false)
	reporttest.Equal(t, "a comment alone", after, cells{"15.00", "Extension until Friday."})
	reporttest.Equal(t, "it is warned of", strings.Contains(warnings, "keeps the comment"), true)

	_, warnings = fillRow(t, first, 50, false)
	reporttest.Equal(t, "the same grade", warnings, "moodle.csv: Moodle will skip the grades that have not changed: line 2")
}

func TestAPerCentTellsTheGradeThatWentWithIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	scores := []float64{0, 99.984, 99.986, 99.9999, 100}
	for range 2000 {
		scores = append(scores, 100*random.Float64())
	}
	for _, score := range scores {
		s := &result.Submission{Score: score, Max: 100}
		for _, fullMarks := range []float64{1, 7.5, 20, 100, 1000} {
			if grade, grades := scaled(s, fullMarks), gradesOf(s.Percent(), fullMarks); !grades.has(grade) || grades.has(grade+0.02+fullMarks/5000) {
				t.Fatalf("%v%% of %v is %v, and the range %v", score, fullMarks, grade, grades)
			}
		}
	}
}
