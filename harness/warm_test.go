package harness_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

var timesApart = cmpopts.IgnoreFields(result.Submission{}, "Seconds")

func TestAWarmJVMGivesTheVerdictsOfColdOnes(t *testing.T) {
	needJDK(t)
	t.Parallel()
	const ends, rejected = `exit: 1`, `error: {line: 1}, twin: "# fine"`
	behaviours := []struct {
		name, expects string
		verdict       result.Verdict
	}{
		{"counts", ends, result.Pass},
		{"counts-afresh", ends, result.Pass},
		{"reads", `stdin: "7 8", exit: 7`, result.Pass},
		{"closes-streams", ends, result.Pass},
		{"rejects", rejected, result.Pass},
		{"catches-exit", rejected, result.Pass},
		{"loops-on-exit", rejected, result.Pass},
		{"exits-by-reference", rejected, result.Pass},
		{"throws", rejected, result.Crash},
		{"recurses", ends, result.Crash},
		{"hangs", ends, result.Timeout},
		{"floods", ends, result.OutputLimit},
		{"bloats", ends, result.Memory},
		{"hoards", ends, result.Memory},
		{"interrupts", ends, result.Pass},
		{"sleeps", ends, result.Pass},
		{"leaves-a-thread", ends, result.Pass},
	}
	var cases strings.Builder
	for _, b := range behaviours {
		fmt.Fprintf(&cases, "- {name: %s, source: '# %[1]s', %s}\n", b.name, b.expects)
	}
	config := harness.Config{
		Jobs: 1,
		Suites: []string{intaketest.Files{
			"course.yaml": "language: pins24\nlimits: {time: 1500ms, output: 1MiB, memory: 256MiB}",
			"run.yaml":    "language: pins24\nphase: run\ncases:\n" + cases.String(),
			"lex.yaml":    "language: pins24\nphase: lex\ncases:\n- {name: a, source: a, dump: '[1.1:1.1] IDENTIFIER(a)'}",
		}.Write(t)},
		Submission: intaketest.Read(t, "testdata").Under("src/pins24/phase").Write(t),
	}
	warm := grade(t, config)[0]
	if warm.Status != result.Graded || warm.Phases[0].Percent() != 100 {
		t.Fatalf("got %+v", warm)
	}
	for i, c := range warm.Phases[1].Cases {
		if c.Verdict != behaviours[i].verdict {
			t.Errorf("%s: got %s (%s), want %s", c.Name, c.Verdict, c.Message, behaviours[i].verdict)
		}
	}
	config.Cold = true
	if diff := cmp.Diff(grade(t, config)[0], warm, timesApart); diff != "" {
		t.Errorf("-cold +warm:\n%s", diff)
	}
}
