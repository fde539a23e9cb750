package reports

import (
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/joshdk/go-junit"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// allReports is all that can be made of some results. What is printed ends in .log.
func allReports(t *testing.T, results *result.Results) map[string]string {
	t.Helper()
	files, warnings := render(t, results, everyFormat())
	var diff strings.Builder
	reporttest.Check(t, Diff(&diff, sample.Class(), results))
	files["diff.log"], files["warnings.log"] = diff.String(), "warning: "+strings.Join(warnings, "\nwarning: ")
	files["terminal.log"] = terminalText(t, Terminal{Causes: 1}, results)
	files["class.log"] = terminalText(t, Terminal{Class: true}, results)
	return files
}

func TestAnExplanationIsInertAndBounded(t *testing.T) {
	for _, s := range slices.Concat(sample.Hostile().Submissions, sample.Flood(10<<20).Submissions) {
		var b strings.Builder
		reporttest.Check(t, Terminal{}.WriteExplanation(&b, sample.ExplanationOf(s)))
		if shown := b.String(); text.Inert(shown) != shown || runnerCommand.MatchString(shown) || len(shown) > 3<<20 {
			t.Errorf("%d bytes: %.2000q", len(shown), shown)
		}
	}
}

func TestNoReportRevealsAHiddenCase(t *testing.T) {
	for _, results := range []*result.Results{sample.Class(), sample.One(1), sample.One(5), sample.Costed()} {
		files := allReports(t, results)
		for name, content := range files {
			if strings.Contains(content, sample.Secret) && name != "diff.log" { // which is the instructor's
				t.Errorf("%s reveals a hidden case:\n%s", name, content)
			}
		}
		reporttest.Equal(t, "a hidden case is counted", strings.Contains(files["results.tap"], "run/hidden case 1"), true)
	}
}

var runnerCommand = regexp.MustCompile(`(?m)^\s*::.*|##\[.*`)

func TestHostileTextHoldsNoControlsOrCommands(t *testing.T) {
	for name, content := range allReports(t, sample.Hostile()) {
		control := func(r rune) bool { return r != '\n' && r != '\t' && !unicode.IsGraphic(r) }
		if !utf8.ValidString(content) || strings.ContainsFunc(strings.TrimPrefix(content, text.BOM), control) {
			t.Errorf("%q has a control character or is not UTF-8", name)
		}
		if command := runnerCommand.FindString(content); command != "" && slices.Contains([]string{".log", ".tap", ".md"}, path.Ext(name)) {
			t.Errorf("%s has the command %q", name, command)
		}
		reporttest.Equal(t, name+" is inside the folder", filepath.IsLocal(name), true)
	}
}

func TestHostileTextKeepsEachFormatsStructure(t *testing.T) {
	files, n := allReports(t, sample.Hostile()), len(sample.Texts)
	totals, _ := reporttest.ReadJUnit(t, files["junit.xml"])
	reporttest.Equal(t, "JUnit", totals, junit.Totals{Tests: 2*n + 2, Passed: n, Failed: n + 1, Error: 1})
	reporttest.Equal(t, "TAP", reporttest.ReadTAP(t, files["results.tap"]), reporttest.TAPTotals{Planned: 2*n + 2, Failed: n + 2, Blocks: n + 2})

	kinds := reporttest.ReadMarkdown(t, files["summary.md"])
	delete(kinds, "Text")
	delete(kinds, "CodeSpan")
	reporttest.Equal(t, "Markdown", kinds, map[string]int{
		"Document": 1, "Heading": n + 2, "FencedCodeBlock": n + 2, "Paragraph": 4*n + 2 + 3*(n+2), "Emphasis": 2 * n,
		"Table": n + 1, "TableHeader": n + 1, "TableRow": 2*n + 2, "TableCell": 2*(n+3) + 10*n,
	})

	for name, content := range files {
		switch {
		case strings.HasPrefix(name, "gradescope/"):
			reporttest.ReadJSON[struct{}](t, "gradescope", content)
		case strings.HasSuffix(name, ".svg"):
			label := reporttest.ReadJSON[struct{ Label string }](t, "shields", files[strings.TrimSuffix(name, "svg")+"json"]).Label
			reporttest.Equal(t, name, reporttest.ReadSVG(t, content)[0], label)
		}
	}
}

func TestHostileTextIsNoFormula(t *testing.T) {
	files := allReports(t, sample.Hostile())
	formula := regexp.MustCompile(`(^|;)[\s"]*[=+@-].`)
	for _, name := range []string{"grades.csv", "canvas.csv", "moodle.csv"} {
		for _, cell := range slices.Concat(reporttest.ReadCSV(t, files[name])...) {
			if formula.MatchString(cell) {
				t.Errorf("%s has the cell %q", name, cell)
			}
		}
	}
	reporttest.Equal(t, "rows that set Canvas's maximum", strings.Count(files["canvas.csv"], "\nPoints Possible"), 1)
	reporttest.Equal(t, "markup in Moodle's comments", strings.Count(files["moodle.csv"], "<"), strings.Count(files["moodle.csv"], "<br>"))
}

func TestFloodsStayBounded(t *testing.T) {
	const flood = 100 << 20
	results := sample.Flood(flood)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	files := allReports(t, results)
	runtime.ReadMemStats(&after)
	for name, content := range files {
		if len(content) > 512<<10 || len(name) > 200 {
			t.Errorf("%.200s has %d bytes", name, len(content))
		}
	}
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 2*flood {
		t.Errorf("the reports allocated %s: their work grows with the flood", text.Size(int64(allocated)))
	}
}

func TestALongLogKeepsItsHeadAndTail(t *testing.T) {
	results := sample.One(3)
	results.Submissions[0].BuildLog = "first" + strings.Repeat("\n\tat Parser.parse", 100_000) + "\nlast \xff"
	files := allReports(t, results)
	for _, name := range []string{"terminal.log", "junit.xml", "results.tap", "summary.md", "gradescope.json"} {
		if !regexp.MustCompile(`(?s)first.*left out.*last \\+xff`).MatchString(files[name]) || len(files[name]) > 100<<10 {
			t.Errorf("%s has %d bytes, or lacks the head, the mark or the tail", name, len(files[name]))
		}
	}
}

func TestManyLargeCausesShareOneBudget(t *testing.T) {
	results := sample.One(1)
	phase, wide := results.Submissions[0].Phases[0], strings.Repeat(strings.Repeat("x", 1000)+"\n", 12)
	phase.Cases, phase.Causes = nil, nil
	for i := range 300 {
		name := fmt.Sprint(i)
		phase.Cases = append(phase.Cases, result.Case{Name: name, Verdict: result.Fail})
		phase.Causes = append(phase.Causes, result.Cause{Cases: []string{name}, Example: &result.Example{Case: name, Stdin: wide, Expected: wide, Actual: wide}})
	}
	results.Submissions[0].Phases = []result.Phase{phase}
	files, _ := render(t, results, only("junit", "tap", "gradescope"))
	for name, most := range map[string]int{"junit.xml": 9 << 20, "results.tap": 9 << 20, "gradescope.json": 600 << 10} {
		if len(files[name]) > most || !strings.Contains(files[name], "left out") {
			t.Errorf("%s has %d bytes, or does not mark what it left out", name, len(files[name]))
		}
	}
}
