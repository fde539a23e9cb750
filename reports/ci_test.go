package reports

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/joshdk/go-junit"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// The class has four graded hand-ins of 12 cases, one of them skipped. B loses 5,
// Č 4 and F 7; D and E count as one test each.
func TestTestRunnersCountTheClass(t *testing.T) {
	files, _ := render(t, sample.Class(), only("junit", "tap"))
	totals, names := readJUnit(t, files["junit.xml"])
	equal(t, "JUnit", totals, junit.Totals{Tests: 50, Passed: 28, Skipped: 4, Failed: 17, Error: 1})
	slices.Sort(names)
	equal(t, "distinct names", len(slices.Compact(names)), 50)
	equal(t, "TAP", readTAP(t, files["results.tap"]), tapTotals{Planned: 50, Failed: 18, Skipped: 4, Blocks: 18})
}

func TestMarkdownHasATableAndAnExampleForEachCause(t *testing.T) {
	files, _ := render(t, sample.One(2), only("markdown"))
	kinds := readMarkdown(t, files["summary.md"])
	equal(t, "headings, rows and examples", []int{kinds["Heading"], kinds["TableRow"], kinds["FencedCodeBlock"]}, []int{1, 3, 4})
}

func TestMarkdownOfAHugeClassFitsAJobSummary(t *testing.T) {
	class := sample.One(1)
	class.Submissions = slices.Repeat(class.Submissions, 1000)
	files, _ := render(t, class, only("markdown"))
	summary := files["summary.md"]
	if len(summary) > 1<<20 || !strings.HasSuffix(summary, "size of a job summary.*\n") || strings.Count(summary, "```")%2 != 0 {
		t.Errorf("the summary has %d bytes and ends with %q", len(summary), summary[len(summary)-200:])
	}
}

func TestBadges(t *testing.T) {
	for i, want := range []string{"100%", "73%", "63%", "build failed", "not graded", "33%"} {
		files, _ := render(t, sample.One(i), only("badges"))
		equal(t, "drawn", readSVG(t, files["badges/overall.svg"]), []string{"final", want})
		equal(t, "for shields.io", readJSON[badge](t, "shields", files["badges/overall.json"]).Message, want)
	}
	files, _ := render(t, sample.One(1), only("badges"))
	equal(t, "a phase", readSVG(t, files["badges/parse.svg"]), []string{"parse", "66%"})
	equal(t, "nearly full marks", newBadge("", result.Graded, 99.99), badge{1, "", "99%", badgeYellow})
}

func TestGradescopeScores(t *testing.T) {
	for i, want := range []string{"30: 10 10 10", "21.92: 7.75 6.67 7.5", "19.17: 7.5 6.67 5", "0:", "none:", "10: 10 0 0"} {
		files, _ := render(t, sample.One(i), Options{Formats: []string{"gradescope"}, Points: 30, Visibility: "after_due_date"})
		r := readJSON[gradescopeResults](t, "gradescope", files["gradescope.json"])
		got := "none:"
		if r.Score != nil {
			got = fmt.Sprint(*r.Score, ":")
		}
		for _, test := range r.Tests {
			if test.Score != nil {
				got += fmt.Sprint(" ", *test.Score)
			}
		}
		equal(t, "the total and the phases", got, want)
		equal(t, "visibility", r.Visibility, "after_due_date")
		equal(t, "shown at once", r.Tests[0].Visibility == "visible", strings.HasSuffix(want, ":"))
	}
}
