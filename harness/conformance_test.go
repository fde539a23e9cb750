package harness_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func ExampleGrade() {
	results, err := harness.Grade(context.Background(), harness.Config{Checkpoint: "lex"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(results.Submissions[0].Status, results.Submissions[0].Score)
	// Output: graded 100
}

func grade(t testing.TB, config harness.Config) []result.Submission {
	t.Helper()
	results, err := harness.Grade(t.Context(), config)
	if err != nil {
		t.Fatal(err)
	}
	return results.Submissions
}

func expectFullMarks(t *testing.T, s result.Submission) {
	t.Helper()
	if s.Status != result.Graded || s.Score != 100 {
		t.Errorf("%s: %s with %v: %s\n%s", s.ID, s.Status, s.Score, s.Message, s.BuildLog)
	}
	for _, phase := range s.Phases {
		for _, c := range phase.Cases {
			if c.Verdict.Lost() {
				t.Errorf("%s: %s case %s: %s: %s", s.ID, phase.Phase, c.Name, c.Verdict, c.Message)
			}
		}
	}
}

func TestTheReferencePassesTheSuitesInEachDialect(t *testing.T) {
	for _, dialect := range []string{"", "course"} {
		for _, s := range grade(t, harness.Config{Dialect: dialect}) {
			expectFullMarks(t, s)
		}
	}
}

func TestTheSuitesAreSound(t *testing.T) {
	if _, err := harness.Check(t.Context(), nil); err != nil {
		t.Error(err)
	}
}
