package harness_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func asJSON[T any](t *testing.T, value T) string {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAHandInCannotPrintAHiddenCaseInItsEvidence(t *testing.T) {
	t.Parallel()
	const cases = `
- {name: a, source: fun main() = 424242, stdin: "717171", exit: 424242, hidden: true}
- {name: b, source: fun main() = 424243, stdin: "717172", exit: 424243, hidden: true}`
	config := harness.Config{
		Suites: []string{intaketest.Save(t, "s.yaml", constants(3)+cases)},
		// It saves each program and input in both places where it may write, and prints them all.
		Submission: shellCompiler(t, `cat "$1" - | tee -a saved >> "${TMPDIR:-.}/saved-too"; cat saved "${TMPDIR:-.}/saved-too" >&2; echo "EXIT CODE: 9"`).Write(t),
	}
	for _, config.Jobs = range []int{1, 3} {
		s := grade(t, config)[0]
		shown := asJSON(t, s.ForStudent())
		if !strings.Contains(shown, `"stderr":"fun main() = `) || strings.Contains(shown, "42424") || strings.Contains(shown, "71717") {
			t.Errorf("with %d jobs, there is no evidence, or it tells of a hidden case: %s", config.Jobs, shown)
		}
	}
}

func TestCachedEvidenceTellsNothingOfACaseThatIsHiddenLater(t *testing.T) {
	t.Parallel()
	config := harness.Config{Submission: shellCompiler(t, `cat "$1" >> saved; cat saved >&2; echo "EXIT CODE: 9"`).Write(t), Cache: t.TempDir(), Jobs: 1}
	for _, hidden := range []bool{false, true} {
		config.Suites = []string{intaketest.Save(t, "s.yaml", fmt.Sprintf("%s- {name: a, source: fun main() = 424242, exit: 424242, hidden: %t}", constants(1), hidden))}
		if e := grade(t, config)[0].Phases[0].Causes[0].Example; strings.Contains(asJSON(t, e.Evidence), "424242") == hidden {
			t.Errorf("with hidden: %t, the evidence is %s", hidden, asJSON(t, e.Evidence))
		}
	}
}

func TestAHiddenExampleHasNoEvidence(t *testing.T) {
	t.Parallel()
	s := grade(t, harness.Config{
		Suites:     []string{intaketest.Save(t, "s.yaml", constants(1)+"- {name: a, source: fun main() = 5, exit: 5, hidden: true}")},
		Submission: shellCompiler(t, `echo "EXIT CODE: 0"`).Write(t),
	})[0]
	if e := s.Phases[0].Causes[0].Example; !e.Hidden || e.Evidence != nil {
		t.Errorf("got %s", asJSON(t, e))
	}
}

// The hand-in prints at random, so equal evidence shows that it was not called again.
func TestEvidenceIsCached(t *testing.T) {
	t.Parallel()
	config := harness.Config{
		Suites:     []string{intaketest.Save(t, "s.yaml", constants(2))},
		Submission: shellCompiler(t, `od -An -N8 -td4 /dev/urandom >&2; printf '\377' >&2; echo "EXIT CODE: 0"`).Write(t),
		Cache:      t.TempDir(),
	}
	first := grade(t, config)[0]
	if e := first.Phases[0].Causes[0].Example.Evidence; e == nil || !strings.HasSuffix(e.Calls[0].Stderr, `\xff`) {
		t.Fatalf("got the evidence %s", asJSON(t, e))
	}
	if diff := cmp.Diff(first, grade(t, config)[0], timesApart); diff != "" {
		t.Errorf("-first +cached:\n%s", diff)
	}
}

func TestTheCostliestCausesGetTheRoomForEvidence(t *testing.T) {
	t.Parallel()
	const causes, room = 20, 128 << 10
	cases := "language: pins24\nphase: run\ncases:\n"
	for i := range causes {
		cases += fmt.Sprintf("- {name: c%d, source: fun main() = %[1]d, exit: %[1]d, points: %d}\n", i, i+1)
	}
	// Each case crashes in another method, after 50 KB on both streams.
	const crash = `yes noise | head -c 50000
printf 'Exception in thread "main" java.lang.Error\n\tat own.Phase.method%s(Phase.java:1)\n' "$n" >&2
yes '	at own.Phase.main(Phase.java:2)' | head -c 50000 >&2; exit 1`
	s := grade(t, harness.Config{Suites: []string{intaketest.Save(t, "s.yaml", cases)}, Submission: shellCompiler(t, crash).Write(t)})[0]

	var with, without []result.Cause
	size := 0
	for _, c := range s.Phases[0].Causes {
		if c.Example.Evidence == nil {
			without = append(without, c)
		} else {
			with, size = append(with, c), size+len(asJSON(t, c.Example.Evidence))
		}
	}
	if len(with) == 0 || len(without) == 0 || size > room || with[len(with)-1].Cost < without[0].Cost {
		t.Errorf("%d causes have %d bytes of evidence, and %d have none", len(with), size, len(without))
	}
}

func TestExplainShowsALog(t *testing.T) {
	needJDK(t)
	t.Parallel()
	e, err := harness.Explain(t.Context(), harness.ExplainConfig{
		Config:  harness.Config{Submission: prev25Example(t).Write(t), Phases: []string{"parse"}},
		Subject: intaketest.Save(t, "own.prev25", "fun main():int = return 4711"),
	})
	if err != nil || len(e.Trials) != 1 || e.Trials[0].Verdict != result.Pass || !strings.Contains(e.Trials[0].Example.Evidence.Calls[0].Log, `"4711"`) {
		t.Errorf("got %s, %v", asJSON(t, e), err)
	}
}
