package result_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// classOf makes a hand-in of each row. A row lists its lost cases as "case/cause/message".
func classOf(rows ...string) *result.Results {
	results := &result.Results{Version: result.Version, Notes: []string{"a stray file"}}
	for i, row := range rows {
		s := result.Submission{ID: fmt.Sprint("s", i), Status: result.Graded, Phases: []result.Phase{{Phase: "parse"}}}
		switch p := &s.Phases[0]; row {
		case "unbuilt":
			s.Status, s.Message = result.BuildFailed, "the build failed"
		case "ungraded":
			s.Status = result.NotGraded
		default:
			for lost := range strings.SplitSeq(row, ",") {
				if parts := strings.Split(lost, "/"); lost != "" {
					p.Cases = append(p.Cases, result.Case{Name: parts[0], Verdict: result.Fail, Message: parts[2], Max: 1})
					p.Causes = append(p.Causes, result.Cause{Title: parts[1], Cases: parts[:1]})
				}
			}
		}
		results.Submissions = append(results.Submissions, s)
	}
	return results
}

func TestAClassIsWarnedOfWhatMostOfItShares(t *testing.T) {
	const unreadable = "/" + result.Unreadable
	for name, c := range map[string]struct{ rows, want []string }{
		"one cause": {
			[]string{"a/labels/x,b.c/labels/x", "a/labels/y,b.c/labels/y,d/own/z", "a/labels/z,b.c/labels/z", ""},
			[]string{"3 of 4 hand-ins, on 2 cases of parse: labels", `Example: "s0", case a: x`, `exclude: ['^(a|b\.c)$']`},
		},
		"one message under several causes":   {[]string{"a/p/x", "a/q/x", "a/q/x"}, []string{"3 of 3 hand-ins, on 1 case of parse: q"}},
		"unreadable in different ways":       {[]string{"a/p" + unreadable + ": 1", "a/q" + unreadable + ": 2", "a/r" + unreadable + ": 3"}, []string{"cannot be read"}},
		"most do not build":                  {[]string{"unbuilt", "unbuilt", "unbuilt", ""}, []string{"for not building: 3 of 4"}},
		"those without a grade do not count": {[]string{"a/p/x", "a/p/x", "a/p/x", "ungraded", "ungraded", "ungraded"}, []string{"3 of 3"}},

		"a hard case, lost to different faults": {rows: []string{"a/p/x", "a/q/y", "a/r/z"}},
		"one title on different cases":          {rows: []string{"a/p/x", "b/p/x", "c/p/x"}},
		"half of the class":                     {rows: []string{"a/p/x", "a/p/x", "a/p/x", "", "", ""}},
		"two students":                          {rows: []string{"a/p/x", "a/p/x"}},
	} {
		results := classOf(c.rows...)
		results.NoteWarnings()
		results.NoteWarnings()
		if len(results.Notes) != 1+min(len(c.want), 1) || !slices.Equal(results.OtherNotes(), []string{"a stray file"}) {
			t.Errorf("%s: got the notes %q", name, results.Notes)
		}
		for _, phrase := range c.want {
			if !strings.Contains(results.Notes[0], phrase) {
				t.Errorf("%s: %q lacks %q", name, results.Notes[0], phrase)
			}
		}
	}
}

func TestACauseThatSpansPhasesGetsOneWarning(t *testing.T) {
	results := classOf("a/labels/x", "a/labels/y", "a/labels/z")
	for i := range results.Submissions {
		s := &results.Submissions[i]
		s.Phases[0].Causes[0].Later = []result.LaterCases{{Phase: "run", Cases: []string{"a", "b"}}}
		s.Phases = append(s.Phases, result.Phase{Phase: "run", Cases: []result.Case{
			{Name: "a", Verdict: result.Fail, Message: s.ID, Max: 1}, {Name: "b", Verdict: result.Fail, Message: s.ID, Max: 1},
		}})
	}
	got := results.ClassWarnings()
	if len(got) != 1 || !strings.Contains(got[0], "on 3 cases of parse and run: labels") || !strings.HasSuffix(got[0], "['^(a|b)$']") {
		t.Errorf("got %q", got)
	}
}
