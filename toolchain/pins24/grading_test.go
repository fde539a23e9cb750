package pins24_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func TestTheReferencePassesItsOwnGrading(t *testing.T) {
	var language pins24.Language
	program := &source.File{Name: "a.pins24", Text: `
		var none = 0 * 1  var lval = 11 * ')', "a) [1.1:1.1] \"\n"
		fun main() = let var a = "" var b = fun f(p) = let var c = 2 * 7 in c + p + b end in f(lval) end`}
	for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames} {
		want, err := language.Compile(program, phase, toolchain.Spec)
		if err != nil {
			t.Fatal(err)
		}
		got := language.Read(phase, toolchain.Output{Stdout: dump.Text(want)})
		if diff := cmp.Diff(want, got.Dump, cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s: %s%s", phase, got.Message, diff)
		}
		if tree, ok := want.(*dump.Node); ok {
			if fault := language.CheckFrames(tree, func(n *dump.Node) *dump.Node { return n }); fault != nil {
				t.Errorf("%s: %s", phase, fault.Message)
			}
		}
	}
}
