package harness_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func gradeProtoByWhatItsBytecodeDoes(t *testing.T, cache string) {
	example := testenv.Path("examples", "proto-compiler")
	course := intaketest.Files{"course.yaml": "language: proto\nbuiltin: true\nreference_only: true\n"}.Write(t)
	expectFullMarks(t, grade(t, harness.Config{Suites: []string{course}, Submission: example, Phases: []string{"code"}, Cache: cache})[0])

	// Bytecode that loads and runs, but has <= and >= the other way round.
	files := intaketest.Read(t, example)
	files["expressions.go"] = strings.NewReplacer("CMPBE", "CMPGE", "CMPGE", "CMPBE").Replace(files["expressions.go"])
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "code", Run: "^(int|float)-(less|greater|at-)", Cache: cache})[0]
	if s.Score != 50 {
		t.Fatalf("got %v, want 50: %s", s.Score, s.Message)
	}
	for _, c := range s.Phases[0].Cases {
		if c.Verdict.Lost() != strings.Contains(c.Name, "-at-") {
			t.Errorf("%s: %s: %s", c.Name, c.Verdict, c.Message)
		}
	}
}

func TestProtoHandInsThatDoNoWorkEarnNothing(t *testing.T) {
	t.Parallel()
	for name, line := range map[string]string{
		"rejects all":    "echo 'program:1: error: no' >&2; exit 1",
		"accepts all":    `printf '1\nmain\n0\n0\n1\nRET\n'`,
		"crashes":        "exit 139",
		"prints nothing": "exit 0",
	} {
		handIn := intaketest.Files{"submission.yaml": "language: proto\nrun: |\n  : {file}; " + line + "\n"}.Write(t)
		if s := grade(t, harness.Config{Submission: handIn, Checkpoint: "code"})[0]; s.Score >= 5 || len(s.Phases) == 0 {
			t.Errorf("one that %s is %s with %v", name, s.Status, s.Score)
		}
	}
}
