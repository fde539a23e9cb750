package course

import (
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

func TestSameLabel(t *testing.T) {
	for _, c := range []struct {
		kind, want  string
		same, other []string
	}{
		{"Init", "007*", []string{"7*", "+7*"}, []string{"8*", "*", ""}},
		{"NameExpr", "x", []string{"x"}, []string{"X"}},
		{"AtomExpr", "INTCONST(010)", []string{"INTCONST(10)"}, []string{"INTCONST(8)", "INTCONST(-10)", "CHRCONST(10)"}},
		{"AtomExpr", `CHRCONST('\'')`, []string{"CHARCONST(')", `CHRCONST(\')`, "CHRCONST(''')", "CHRCONST(39)"}, []string{"CHRCONST()", "STRCONST(')"}},
		{"AtomExpr", `CHRCONST('\E9')`, []string{"CHRCONST(é)", "CHRCONST(\xe9)"}, []string{"CHRCONST(E9)"}},
		{"AtomExpr", "INTCONST(1)", []string{"1", "01"}, []string{"2", "'1'", ""}},
		{"AtomExpr", `CHRCONST('a')`, []string{"'a'", "a"}, []string{`"a"`, "'b'", ""}},
		{"AtomExpr", `STRCONST("f(x)")`, []string{`"f(x)"`, "f(x)"}, []string{`"f(x"`, "x"}},
		{"AtomExpr", `STRCONST("")`, []string{"STRINGCONST()"}, []string{"STRCONST( )"}},
		{"AtomExpr", `STRCONST("(a)\\n\0D\n\00")`, []string{"STRCONST((a)\\n\n\x00)"}, []string{"STRCONST((a)\n\n\x00)", "STRCONST((a)\\n\n)"}},
	} {
		for same, labels := range map[bool][]string{true: c.same, false: c.other} {
			for _, label := range labels {
				if SameLabel(&dump.Node{Kind: c.kind, Label: c.want}, &dump.Node{Kind: c.kind, Label: label}) != same {
					t.Errorf("%q and %q: want same = %v", c.want, label, same)
				}
			}
		}
	}
}
