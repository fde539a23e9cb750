package grading

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

func TestEvidenceLosesWhatIsChance(t *testing.T) {
	const overflow, f, g = "java.lang.StackOverflowError\n", "\tat own.A.f(A.java:1)\n", "\tat own.A.g(A.java:2)\n"
	for name, test := range map[string]struct {
		verdict result.Verdict
		a, b    result.Call
		kept    string
	}{
		"where the stack ran out": {result.Crash, result.Call{Stderr: overflow + strings.Repeat(f+g, 500)}, result.Call{Stderr: overflow + "\tat own.A.leaf(A.java:9)\n" + strings.Repeat(g+f, 499)}, f + g},
		"an object's hash":        {result.Crash, result.Call{Stderr: "own.AST$Name@1b6d3586 is null"}, result.Call{Stderr: "own.AST$Name@4554617 is null"}, "AST$Name@… is null"},
		"how far a flood came":    {result.OutputLimit, result.Call{Stopped: "x", Stderr: strings.Repeat("y\n", 900), Stdout: "a"}, result.Call{Stopped: "x", Stderr: strings.Repeat("y\n", 999)}, "y\ny\n"},
		"how far a loop came":     {result.Timeout, result.Call{Stopped: "x", Stdout: "1 2"}, result.Call{Stopped: "x", Stdout: "1 2 3"}, ""},
	} {
		a, b := abridge(&result.Evidence{Calls: []result.Call{test.a}}, test.verdict), abridge(&result.Evidence{Calls: []result.Call{test.b}}, test.verdict)
		if diff := cmp.Diff(a, b); diff != "" || !strings.Contains(a.Calls[0].Stderr, test.kept) {
			t.Errorf("%s: got %q\n%s", name, a.Calls[0].Stderr, diff)
		}
	}
}
