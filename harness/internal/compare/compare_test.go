package compare

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func message(d *Difference) string {
	if d == nil {
		return ""
	}
	return d.Message
}

func TestTokensScoreApart(t *testing.T) {
	want := must(dump.ReadTokens("[1.1:1.3] VAR\n[1.5:1.5] IDENTIFIER(x)"))
	for _, c := range []struct {
		got            string
		faults         TokenFaults
		message, cause string
	}{
		{got: "[1.1:1.3] VAR(var)\n[1.5:1.5] IDENTIFIER(x)\n[9.9:9.9] EOF"},
		{"[1.1:1.3] VAR", TokenFaults{Kinds: true}, "token 2: expected IDENTIFIER(x), found the end of the file", ""},
		{"[1.1:1.3] VAR\n[1.5:1.6] IDENTIFIER(y)", TokenFaults{Texts: true, Positions: true}, "expected the token IDENTIFIER(x), found IDENTIFIER(y)", ""},
		{"[1.1:1.4] VAR\n[1.5:1.6] IDENTIFIER(x)", TokenFaults{Positions: true}, "expected VAR at [1.1:1.3], found it at [1.1:1.4]", "every token's end column is one too high"},
		{"[3.0:3.2] VAR\n[3.4:3.4] IDENTIFIER(x)", TokenFaults{Positions: true}, "expected VAR at [1.1:1.3], found it at [3.0:3.2]", "every token's line is 2 too high, and its column is one too low"},
	} {
		faults, d := Tokens(want, must(dump.ReadTokens(c.got)))
		if faults != c.faults || message(d) != c.message || d != nil && d.Cause != c.cause {
			t.Errorf("%q: got %+v, %+v", c.got, faults, d)
		}
	}
}

// shadowed is `var x = fun f(x) = x`, whose last x means the parameter.
const shadowed = `Program:
  VarDef x [1.1:1.7]
  FunDef f [2.1:2.12]
    Pars:
      ParDef x [2.7:2.7]
    Stmts:
      NameExpr x [2.12:2.12] def@[2.7:2.7] lval
`

func edited(edits ...string) *dump.Node {
	return must(dump.ReadTree(strings.NewReplacer(edits...).Replace(shadowed)))
}

func TestShape(t *testing.T) {
	for _, c := range []struct {
		got   *dump.Node
		spans bool
		want  string
	}{
		{got: edited("1.7]", "1.8]")},
		{edited("1.7]", "1.8]"), true, "expected VarDef x at [1.1:1.7], found it at [1.1:1.8]"},
		{edited("      ParDef x [2.7:2.7]\n", ""), false, "FunDef f lacks its ParDef x"},
		{edited("    Stmts:", "      ParDef y [2.7:2.7]\n    Stmts:"), false, "FunDef f has an extra ParDef y"},
		{edited("VarDef", "FunDef"), false, "expected VarDef x, found FunDef x"},
	} {
		if got := message(Trees{Spans: c.spans}.Shape(edited(), c.got)); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestABindingIsJudgedInTheStudentsOwnTree(t *testing.T) {
	for name, c := range map[string]struct {
		got       *dump.Node
		want      string
		ambiguous bool
	}{
		"other spans":     {got: edited("2.7]", "2.8]")},
		"no spans":        {got: edited("[2.7:2.7]", "???", "[1.1:1.7]", "???"), ambiguous: true},
		"parser's fault":  {got: edited("    Stmts:\n      ", "    Stmts:\n      Extra [1.1:1.1]\n        ")},
		"outer binding":   {got: edited("def@[2.7:2.7]", "def@[1.1:1.7]"), want: "x at 2.12 means ParDef x at 2.7, but is bound to VarDef x at 1.1"},
		"no binding":      {got: edited(" def@[2.7:2.7]", ""), want: "x at 2.12 means ParDef x at 2.7, but is bound to nothing"},
		"no l-value mark": {got: edited(" lval", ""), want: "NameExpr x at 2.12 is an l-value, but is not marked as one"},
	} {
		if d, ambiguous := (Trees{}).Names(edited(), c.got); message(d) != c.want || ambiguous != c.ambiguous {
			t.Errorf("%s: got %q, ambiguous %v", name, message(d), ambiguous)
		}
	}
}

func TestRuns(t *testing.T) {
	want := dump.Run{Output: "a\nb\n", Exit: 1}
	for _, c := range []struct {
		got   dump.Run
		exact bool
		want  string
	}{
		{got: dump.Run{Output: "a\r\nb\r\n", Exit: 1}},
		{dump.Run{Output: "a\r\nb\r\n", Exit: 1}, true, `output line 1: expected "a\n", found "a\r\n"`},
		{dump.Run{Output: "a\n\xff", Exit: 1}, false, `output line 2: expected "b\n", found "\xff"`},
		{dump.Run{Output: "a\n", Exit: 1}, false, `output line 2: expected "b\n", found the end of the output`},
		{dump.Run{Output: "a\nb\n", Exit: 257}, false, "expected exit code 1, found exit code 257"},
		{dump.Run{Trap: "bad_jump"}, false, "expected exit code 1, found the trap bad_jump"},
	} {
		if got := message(Runs(want, c.got, c.exact)); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAFloodOfNewlinesFailsWithASmallExplanation(t *testing.T) {
	d := Runs(dump.Run{Output: "\n"}, dump.Run{Output: strings.Repeat("\n", 10<<20)}, false)
	if d == nil || len(d.Message)+len(d.Expected)+len(d.Actual) > 500 {
		t.Errorf("got %.500v", d)
	}
}

func TestAWrongOperatorNamesItsCause(t *testing.T) {
	tree := func(outer, inner string) *dump.Node {
		return must(dump.ReadTree("Program:\n  BinExpr " + outer + "\n    BinExpr " + inner + "\n      NameExpr a\n      NameExpr b\n    NameExpr c\n"))
	}
	if d := (Trees{}).Shape(tree("LTH", "ADD"), tree("EQU", "ADD")); d.Cause != "an operator becomes another in the tree" {
		t.Errorf("got %+v", d)
	}
	if d := (Trees{}).Shape(tree("LTH", "ADD"), tree("ADD", "LTH")); d.Cause != "" {
		t.Errorf("operators that change places got %+v", d)
	}
}
