package harness_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func TestAParserThatRefusesOneValidFormLosesAFairShareOfSyntax(t *testing.T) {
	t.Parallel()
	for lost, edit := range map[string]struct{ find, with string }{
		"grammar-no-body-before-var": {
			"List<Stmt> body = accept(Kind.ASSIGN)",
			`if (at(Kind.VAR)) throw expected("a body"); List<Stmt> body = accept(Kind.ASSIGN)`,
		},
		"grammar-chain-of-and": {
			"if (level == COMPARISON && precedence(token.kind()) == COMPARISON)",
			"if ((level == COMPARISON || level == CONJUNCTION) && precedence(token.kind()) == level)",
		},
		"grammar-operators-as-arguments": {"args.add(expression());", "args.add(binary(SUM));"},
	} {
		t.Run(lost, func(t *testing.T) {
			files, parser := javaExample(t, "Abstr", "SemAn", "Memory", "CodeGen", "Machine"), phaseClass("SynAn")
			if !strings.Contains(files[parser], edit.find) {
				t.Fatalf("SynAn has no %q", edit.find)
			}
			files[parser] = strings.Replace(files[parser], edit.find, edit.with, 1)
			s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "syntax"})[0]
			if s.Score < 95 || s.Score > 99.9 {
				t.Fatalf("got %v, want 95 to 99.9: %s", s.Score, s.Message)
			}
			if !slices.ContainsFunc(s.Phases[0].Cases, func(c result.Case) bool { return c.Name == lost && c.Verdict.Lost() }) {
				t.Error("the case about the form was not lost")
			}
		})
	}
}
