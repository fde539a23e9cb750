package shrinker_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast/asttest"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/shrinker"
)

// misread tells whether a program is well defined, and does something else when
// one of its operators is taken for another.
func misread(t *testing.T, operator, other string) func(ast.Program) bool {
	return func(p ast.Program) bool {
		want, err := eval.Run(p, nil)
		if err != nil {
			return false
		}
		wrong := asttest.Parse(t, strings.ReplaceAll(p.Text(), operator, other))
		wrong.Input = p.Input
		got, err := eval.Run(wrong, nil)
		return err == nil && *got != *want
	}
}

func TestAFaultIsShrunkToItsCore(t *testing.T) {
	p := asttest.Parse(t, `fun putint(n) fun getint() var long_name = 3 * 7, "abc"
		fun outer(x, y) = let var i = 0 fun inner(z) = putint(z % y), i in
			while i < 2 do inner(x + getint()), i = i + 1 end, long_name end
		fun main() = putint(long_name), if long_name then outer(40, 9) end, 5`)
	p.Input, p.Layout.Gaps = "1\n2\n3\n", []string{"\t", "", " # note\n"}
	got := shrinker.Shrink(p, misread(t, "%", "/"))
	if got.Text() != "fun main() = 1 % 1\n" || got.Input != "" {
		t.Errorf("got %q with the input %q", got.Text(), got.Input)
	}
}

func TestLoopsComeOutAlikeWhateverTheirConditions(t *testing.T) {
	roundsOnce := func(p ast.Program) bool {
		bodies, ran := map[*ast.Node]bool{}, false
		for n := range p.Root.All() {
			if n.Kind == ast.While {
				bodies[n.Kids[1]] = true
			}
		}
		_, err := eval.Run(p, func(n *ast.Node, _ eval.Value) { ran = ran || bodies[n] })
		return err == nil && ran
	}
	for _, condition := range []string{"i < 3", "i <= 2", "i != 3", "i - 3"} {
		p := asttest.Parse(t, "var i = 0 fun main() = while "+condition+" do i = i + 1 end, 0")
		if got := shrinker.Shrink(p, roundsOnce).Text(); got != "var a = 0\nfun main() = while !a do a = 1 end, 0\n" {
			t.Errorf("%s: got %q", condition, got)
		}
	}
}

func TestLayoutAndNamesStayWhereTheyAreThePoint(t *testing.T) {
	p := asttest.Parse(t, "var other = 1 fun main() = let var twice = 2 in let var twice = 3 in twice + other end end")
	p.Layout.Gaps = []string{" ", "\t", "  "}
	got := shrinker.Shrink(p, func(p ast.Program) bool {
		shadows := false
		for n, scope := range p.Root.Scoped() {
			shadows = shadows || n.Kind == ast.Var && scope.Outer.Find(n.Text) != nil
		}
		return eval.Check(p.Root) == nil && shadows && strings.Contains(p.Text(), "\t")
	})
	if want := "var a = 0 fun main ( ) = let var a = 0 in 0 end"; strings.Join(strings.Fields(got.Text()), " ") != want {
		t.Errorf("got %q", got.Text())
	}
}

func TestANearMissStaysOne(t *testing.T) {
	for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names} {
		for index := 1; index < 24; index += 2 {
			got, err := pins24.Language{}.Shrink(toolchain.Draw{Phase: phase, Seed: 5, Index: index}, func(s toolchain.Sample) bool {
				if s.Miss == nil {
					t.Fatalf("%s %d: a valid program was proposed:\n%s", phase, index, s.Source)
				}
				return true
			})
			if err != nil || len(got.Miss.Twin) > 100 {
				t.Errorf("%s %d: %v\n%s", phase, index, err, got.Source)
			}
		}
	}
}
