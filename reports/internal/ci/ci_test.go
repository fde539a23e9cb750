package ci

import (
	"slices"
	"strings"
	"testing"

	"github.com/joshdk/go-junit"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// The class has four graded hand-ins of 12 cases, one of them skipped. B loses 5,
// Č 4 and F 7; D and E count as one test each.
func TestTestRunnersCountTheClass(t *testing.T) {
	files, _ := reporttest.Render(t, sample.Class(), WriteJUnit, WriteTAP)
	totals, names := reporttest.ReadJUnit(t, files["junit.xml"])
	reporttest.Equal(t, "JUnit", totals, junit.Totals{Tests: 50, Passed: 28, Skipped: 4, Failed: 17, Error: 1})
	slices.Sort(names)
	reporttest.Equal(t, "distinct names", len(slices.Compact(names)), 50)
	reporttest.Equal(t, "TAP", reporttest.ReadTAP(t, files["results.tap"]), reporttest.TAPTotals{Planned: 50, Failed: 18, Skipped: 4, Blocks: 18})
}

func TestMarkdownHasATableAndAnExampleForEachCause(t *testing.T) {
	files, _ := reporttest.Render(t, sample.One(2), WriteMarkdown)
	kinds := reporttest.ReadMarkdown(t, files["summary.md"])
	reporttest.Equal(t, "headings, rows and examples", []int{kinds["Heading"], kinds["TableRow"], kinds["FencedCodeBlock"]}, []int{1, 3, 4})
}

func TestMarkdownOfAHugeClassFitsAJobSummary(t *testing.T) {
	class := sample.One(1)
	class.Submissions = slices.Repeat(class.Submissions, 1000)
	files, _ := reporttest.Render(t, class, WriteMarkdown)
	summary := files["summary.md"]
	if len(summary) > 1<<20 || !strings.HasSuffix(summary, "size of a job summary.*\n") || strings.Count(summary, "```")%2 != 0 {
		t.Errorf("the summary has %d bytes and ends with %q", len(summary), summary[len(summary)-200:])
	}
}

func TestBadges(t *testing.T) {
	for i, want := range []string{"100%", "73%", "63%", "build failed", "not graded", "33%"} {
		files, _ := reporttest.Render(t, sample.One(i), WriteBadges)
		reporttest.Equal(t, "drawn", reporttest.ReadSVG(t, files["badges/overall.svg"]), []string{"final", want})
		reporttest.Equal(t, "for shields.io", reporttest.ReadJSON[badge](t, "shields", files["badges/overall.json"]).Message, want)
	}
	files, _ := reporttest.Render(t, sample.One(1), WriteBadges)
	reporttest.Equal(t, "a phase", reporttest.ReadSVG(t, files["badges/parse.svg"]), []string{"parse", "66%"})
	reporttest.Equal(t, "nearly full marks", newBadge("", result.Graded, 99.99), badge{1, "", "99%", badgeYellow})
}
