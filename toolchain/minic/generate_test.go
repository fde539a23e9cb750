package minic_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/parser"
)

var generated = langtest.Subject{Language: minic.Language{}}

// agree holds the compiler and its machine to the evaluator. It reports whether the course's compiler agrees too.
func agree(t *testing.T, draw toolchain.Draw) bool {
	t.Helper()
	sample := generated.Generate(t, draw)
	file := langtest.File(sample.Source)
	tree, err := parser.Parse(file, toolchain.Spec, 0)
	if err != nil || check.Program(file, tree, toolchain.Spec) != nil {
		t.Fatalf("invalid:\n%s", sample.Source)
	}
	want, err := eval.Run(tree)
	if got := *sample.Dump.(*dump.Run); err != nil || got != (dump.Run{Exit: int64(want)}) {
		t.Fatalf("got %+v, want %d, %v\n%s", got, want, err, sample.Source)
	}
	spec, _ := generated.Dump(sample.Source, toolchain.Code, toolchain.Spec)
	course, err := generated.Dump(sample.Source, toolchain.Code, toolchain.Course)
	return err == nil && dump.Text(course) == dump.Text(spec)
}

func TestOnlyTheSpecDialectGetsProgramsThatMeetTheCoursesBugs(t *testing.T) {
	for _, dialect := range []toolchain.Dialect{"", toolchain.Course, toolchain.Spec} {
		met := false
		for index := range 100 {
			met = !agree(t, toolchain.Draw{Phase: toolchain.Code, Seed: 7, Index: index, Dialect: dialect}) || met
		}
		if met != (dialect == toolchain.Spec) {
			t.Errorf("dialect %q: met the bugs: %v", dialect, met)
		}
	}
}

func FuzzTheCompilerAgreesWithTheEvaluator(f *testing.F) {
	f.Add(uint64(1), uint8(30))
	f.Fuzz(func(t *testing.T, seed uint64, index uint8) {
		agree(t, toolchain.Draw{Phase: toolchain.Run, Seed: seed, Index: int(index), Dialect: toolchain.Spec})
	})
}

func TestTheCourseDialectGetsNoStrayCharacter(t *testing.T) {
	if sample := generated.Generate(t, toolchain.Draw{Phase: toolchain.Lex, Index: 1, Dialect: toolchain.Course}); sample.Miss != nil {
		t.Errorf("got a near miss:\n%s", sample.Source)
	}
}

func TestASeedKeepsItsPrograms(t *testing.T) {
	generated.CheckSeed(t, "lex 4568ce277608", "parse 9a3769feee05", "names 389b2dda0040", "code 144b60cb4c53", "run 948b740d8946")
}

func TestFaultsAreFoundAndShrunk(t *testing.T) {
	generated.CheckShrinking(t, toolchain.Code, 3, generated.Misreads(" - ", " + "))
	generated.CheckShrinking(t, toolchain.Code, 10, generated.Misreads("<=", "<"))
	generated.CheckShrinking(t, toolchain.Names, 9, langtest.Overlooks("the parameter of"))
	generated.CheckShrinking(t, toolchain.Parse, 5, langtest.Overlooks("expected an expression"))
	generated.CheckShrinking(t, toolchain.Lex, 3, langtest.Overlooks("@"))
}

func TestFairRefusesWhatIsLeftOpen(t *testing.T) {
	const functions = "int f(int n) { return n; } int g(int n) { if (n == 0) return 0; return g(n - 1); }\n"
	var manyConstants strings.Builder
	for _, digit := range "123456789" {
		manyConstants.WriteString(strings.ReplaceAll("N1 + N2 + N3 + N4 + N5 + ", "N", string(digit)))
	}
	for _, c := range []struct{ unfair, fair string }{
		{"int main() { int a; return a; }", "int main() { int a; a = 1; return a; }"},
		{"int main(int n) { return n; }", "int main(int n) { return 1; }"},
		{"int main() { if (1 < 2) return 1; }", "int main() { if (1 < 2) return 1; else return 2; }"},
		{"unsigned main() { return 1u; }", "int main() { return 1; }"},
		{"int main() { return f(1) + f(2); }", "int main() { return f(1) + 2; }"},
		{"int main() { return f(g(1)); }", "int main() { return f(f(1)); }"},
		{"int main() { return g(100); }", "int main() { return g(10); }"},
		{"int main() { return 1--1; }", "int main() { return 1- -1; }"},
		{"int main() {\r\n return 1; }", "int main() {\n return 1; }"},
		{"int RET() { return 1; } int main() { return 1; }", "int Ret() { return 1; } int main() { return 1; }"},
		{"int main() { return " + manyConstants.String() + "1; }", "int main() { return " + strings.Repeat("1 + ", 45) + "1; }"},
		{"int main() { return 1u; }", "int main() { return 1; }"},
	} {
		for program, want := range map[string]bool{c.unfair: false, c.fair: true} {
			if got := (minic.Language{}).Fair(toolchain.Code, functions+program, ""); got != want {
				t.Errorf("got %v for %s", got, program)
			}
		}
	}
}
