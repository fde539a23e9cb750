package dump_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

func difference[D any](want, got D) string { return cmp.Diff(want, got, cmpopts.EquateEmpty()) }

func asJSON(t rapid.TB, d dump.Dump) string {
	var b strings.Builder
	if err := dump.WriteJSON(&b, d); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func checkIdentity[D dump.Dump](t rapid.TB, d D, read func(string) (D, error), forms ...string) {
	for _, written := range forms {
		got, err := read(written)
		if err != nil {
			t.Fatalf("%v in\n%s", err, written)
		}
		if diff := difference(d, got); diff != "" {
			t.Fatalf("%s\nin\n%s", diff, written)
		}
	}
}

func joined(t *rapid.T, pieces ...string) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 6).Draw(t, "pieces"), "")
}

func pick(t *rapid.T, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "choice") }

func chance(t *rapid.T) bool { return rapid.Bool().Draw(t, "chance") }

func anyBytes(t *rapid.T) string { return string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes")) }

// constant is source text that looks as much like a dump as it can.
func constant(t *rapid.T) string {
	quote := pick(t, `"`, `'`, "")
	return quote + joined(t, "a", " ", "(", ")", `\"`, `\n`, " [1.2:3.4]", " lval", " size=4", " type=x", ":", "???", "EOF", "č") + quote
}

func anySpan(t *rapid.T) source.Span {
	figure := func() int32 { return rapid.Int32Min(0).Draw(t, "figure") }
	return source.Span{Start: source.Pos{Line: figure(), Column: figure()}, End: source.Pos{Line: figure(), Column: figure()}}
}

func anyNode(t *rapid.T, depth int) *dump.Node {
	n := &dump.Node{Kind: pick(t, "Pars", "Defs"), Group: true}
	if depth == 0 {
		n.Kind = "Program"
	} else if chance(t) {
		n = &dump.Node{
			Kind:  pick(t, "NameExpr", "AtomExpr", "Rec_2"),
			Label: pick(t, "", "x", "lval", "const", "3*", "a b", "STRCONST("+constant(t)+")", "INTCONST(1)"),
			Span:  anySpan(t), LValue: chance(t), Const: chance(t),
			Type: pick(t, "", "int", "(a:int,b:^[3]char)", "[1.1:1.1]"),
		}
		if chance(t) {
			n.Def = new(anySpan(t))
			n.Layout = []dump.Measure{{Name: "offset", Value: rapid.Int64().Draw(t, "offset")}, {Name: "argsSize", Value: 8}}
			n.Inits = &dump.Inits{Words: rapid.SliceOfN(rapid.Int64(), 0, 3).Draw(t, "words"), More: chance(t)}
		}
	}
	for range rapid.IntRange(0, 4-depth).Draw(t, "children") {
		n.Children = append(n.Children, anyNode(t, depth+1))
	}
	return n
}

func TestTokensSurviveWritingAndReading(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var tokens dump.Tokens
		for range rapid.IntRange(0, 6).Draw(t, "count") {
			tokens = append(tokens, dump.Token{Kind: pick(t, "FUN", "STRINGCONST", "C_2", "Name"), Text: constant(t), Span: anySpan(t)})
		}
		checkIdentity(t, tokens, dump.ReadTokens, dump.Text(tokens), asJSON(t, tokens))
		tokens = append(tokens, dump.Token{Kind: "STRINGCONST", Text: anyBytes(t)})
		checkIdentity(t, tokens, dump.ReadTokens, asJSON(t, tokens))
	})
}

func TestTreesSurviveWritingAndReading(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := anyNode(t, 0)
		checkIdentity(t, tree, dump.ReadTree, dump.Text(tree), asJSON(t, tree))
	})
}

func TestListingsSurviveWritingAndReading(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		listing := &dump.Listing{Text: joined(t, "PUSH 1", "\n", " ", "{", "; x") + "RETN\n"}
		checkIdentity(t, listing, dump.ReadListing, dump.Text(listing), asJSON(t, listing))
		listing = &dump.Listing{Text: "x" + anyBytes(t), Dialect: "course"}
		checkIdentity(t, listing, dump.ReadListing, asJSON(t, listing))
	})
}

func TestRunsSurviveWritingAndReading(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := &dump.Run{Output: joined(t, "EXIT CODE: 3", "TRAP: bad_jump", "\r\n", "\n", "\x1b[1m", `{"run":{"exit":1}}`) + anyBytes(t)}
		if chance(t) {
			run.Trap = rapid.SampledFrom(vm.TrapKinds()).Draw(t, "trap")
		} else {
			run.Exit = rapid.Int64().Draw(t, "exit")
		}
		checkIdentity(t, run, dump.ReadRun, text.BOM+dump.Text(run), dump.Text(run), asJSON(t, run))
	})
}
