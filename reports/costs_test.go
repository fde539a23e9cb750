package reports

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

func TestGoldenFilesWithCosts(t *testing.T) {
	files := allReports(t, sample.Costed())
	for _, name := range []string{"summary.md", "junit.xml", "results.tap", "gradescope.json", "moodle.csv"} {
		reporttest.Golden(t, "costed/"+name, files[name])
	}
	reporttest.Golden(t, "costed/terminal.txt", files["terminal.log"])
}

func TestGradescopeScalesCostsWithTheScore(t *testing.T) {
	files, _ := render(t, sample.Costed(), Options{Formats: []string{"gradescope"}, Points: 40})
	reporttest.Equal(t, "2.5 of 100, out of 40", strings.Contains(files["gradescope.json"], `"1 point, 1 case: every token`), true)
}

func TestChangesTellWhatWasMendedAndWhatBroke(t *testing.T) {
	var b strings.Builder
	reporttest.Check(t, Terminal{}.WriteChanges(&b, sample.Costed().Submissions[0], sample.One(1).Submissions[0]))
	reporttest.Equal(t, "changes", b.String(), `
  Since the last score: 61.39 → 73.06
  ✓ mended 1 case in parse: empty-call
  ✓ mended 2 cases in run: loop, recursion
  ✗ broke  2 cases in lex: operators, hidden case 1
  ✗ broke  1 case in parse: subtraction
`)
}
