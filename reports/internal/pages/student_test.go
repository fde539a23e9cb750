package pages

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

func pageOf(t *testing.T, results *result.Results, i int) string {
	t.Helper()
	var page strings.Builder
	reporttest.Check(t, WriteStudentPage(&page, results, results.Submissions[i]))
	return page.String()
}

func TestStudentPageIsSafeToHandOut(t *testing.T) {
	class := sample.Class()
	for i, own := range class.Submissions {
		page := pageOf(t, class, i)
		for _, private := range []string{sample.Secret, class.Notes[0], "<script", "index.html"} {
			if strings.Contains(page, private) {
				t.Errorf("%s's page holds %q", own.Name, private)
			}
		}
		for _, s := range class.Submissions {
			if named := strings.Contains(page, s.Name); named != (s.ID == own.ID) {
				t.Errorf("%s's page names %s: %v", own.Name, s.Name, named)
			}
		}
	}
}

// drawn writes marks in brackets, and shown blanks as the page shows them.
func drawn(runs []textRun) string {
	var b strings.Builder
	for _, run := range runs {
		if blank, ok := map[string]string{"tab": "→", "space": "·"}[run.Class]; ok {
			run.Text = blank
		}
		if run.Mark {
			run.Text = "[" + run.Text + "]"
		}
		b.WriteString(run.Text)
	}
	return strings.ReplaceAll(b.String(), "][", "")
}

func TestPlaceIsMarked(t *testing.T) {
	for name, c := range map[string]struct {
		source string
		place  [4]int
		want   string
	}{
		"after a tab":        {"a\tbc d", [4]int{1, 9, 1, 10}, "▸a→[bc] d"},
		"a tab":              {"a\tb", [4]int{1, 2, 1, 2}, "▸a[→]b"},
		"after accents":      {"čž x", [4]int{1, 4, 1, 4}, "▸čž [x]"},
		"over lines":         {"a b\r\n  c\r\nd e\r\nf", [4]int{1, 3, 3, 1}, "▸a [b]|▸  [c]|▸[d] e|f"},
		"a whole line":       {"a\nb\n", [4]int{2, 0, 2, 0}, "a|▸b"},
		"no end":             {"abc", [4]int{1, 2, 0, 0}, "▸a[b]c"},
		"end of the line":    {"ab", [4]int{1, 3, 1, 3}, "▸ab[↵]"},
		"end of the file":    {"a\n", [4]int{2, 1, 2, 1}, "a|▸[↵]"},
		"outside":            {"a", [4]int{9, 1, 9, 1}, "a"},
		"unseen characters":  {"\x00\u00a0\xff\u202ex ", [4]int{1, 5, 1, 5}, `▸\x00\u00a0\xff\u202e[x]·`},
		"far in a long line": {strings.Repeat("a", 999) + "b", [4]int{1, 1000, 1, 1000}, "▸…" + strings.Repeat("a", listingWidth-2) + "[b]"},
		"far in a long file": {strings.Repeat("a\n", 99) + "b", [4]int{100, 1, 100, 1}, strings.Repeat("a|", listingLines-1) + "▸[b]"},
	} {
		var lines []string
		at := &result.Place{Line: c.place[0], Column: c.place[1], EndLine: c.place[2], EndColumn: c.place[3]}
		for _, line := range newListing(c.source, at).Lines {
			lines = append(lines, map[bool]string{true: "▸"}[line.Here]+drawn(line.Runs))
		}
		if got := strings.Join(lines, "|"); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestDifferenceIsMarked(t *testing.T) {
	for name, c := range map[string]struct {
		expected, found string
		want            []string
	}{
		"a number":         {"x [1.1:1.13]", "x [1.1:1.14]", []string{"x [1.1:1.[13]] ≠ x [1.1:1.[14]]"}},
		"a trailing space": {"1", "1 ", []string{"1 ≠ 1[·]"}},
		"indentation":      {" a\n b", "   a\n  c", []string{" a ≠  [··]a", " [b] ≠   [c]"}},
		"an escape":        {"1", `1\r`, []string{`1 ≠ 1[\r]`}},
		"swapped values":   {"0\n1", "1\n0", []string{"[0] ≠ [1]", "[1] ≠ [0]"}},
		"a lacking line":   {"a\nb\nc", "a\nc", []string{"a = a", "b ≠ ", "c = c"}},
		"nothing found":    {"a", "", []string{"a ≠ "}},
		"a shifted window": {"a\nb\nc\n…", "x\na\nb\n…", []string{" ≠ x", "a = a", "b = b", "… = …"}},
	} {
		var got []string
		for _, row := range sideBySide(c.expected, c.found) {
			sign := map[bool]string{false: "=", true: "≠"}[row.Expected.Differs || row.Found.Differs]
			got = append(got, fmt.Sprint(drawn(row.Expected.Runs), " ", sign, " ", drawn(row.Found.Runs)))
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestLostCasesWithoutACauseAreListed(t *testing.T) {
	one := sample.One(1)
	one.Submissions[0].Phases[1].Causes = nil
	if page := pageOf(t, one, 0); !strings.Contains(page, "<b>subtraction</b>") {
		t.Error("the page does not name the lost case")
	}
}
