package harness_test

import (
	"math"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func allCauses(s result.Submission) (causes []result.Cause) {
	for _, p := range s.Phases {
		causes = append(causes, p.Causes...)
	}
	return causes
}

func TestTheCausesCostsAddUpToWhatIsLost(t *testing.T) {
	t.Parallel()
	files := javaExample(t)
	replaceIn(t, files, phaseClass("LexAn"), "if (isDigit(peek())) {", "if (peek() == '%') throw new IllegalStateException();\nif (isDigit(peek())) {")
	s := grade(t, harness.Config{Submission: files.Write(t), Run: "^(rem|sym|prec)"})[0]
	causes := allCauses(s)
	if len(causes) != 1 || len(causes[0].Later) < 3 || math.Abs(causes[0].Cost-(s.Max-s.Score)) > 0.011 ||
		!strings.HasPrefix(causes[0].Title, "the compiler crashes with IllegalStateException in LexAn.") {
		t.Errorf("the score is %v, and the causes are %+v", s.Score, causes)
	}
}

// A compiler of the miniC course does all phases in one call.
func TestAnErrorOfTheCodeGeneratorIsNotBlamedOnAnEarlierPhase(t *testing.T) {
	t.Parallel()
	for _, tool := range []string{"flex", "bison", "gcc", "make"} {
		testenv.Need(t, tool)
	}
	files := intaketest.Read(t, testenv.Path("examples", "minic-course"))
	replaceIn(t, files, "codegen.c", "REGISTERS = 13 };", "REGISTERS = 3 };\nvoid exit(int);")
	replaceIn(t, files, "codegen.c", `error("no free registers");`, `{ fputs("Compiler error! No free registers!\n", stderr); exit(1); }`)
	causes := allCauses(grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "code"})[0])
	if len(causes) != 1 || causes[0].FirstWrong != "" || !strings.Contains(causes[0].Example.Message, "No free registers") {
		t.Errorf("got %+v", causes)
	}
}
