package dump_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A reading is an input with the canonical text of what it means, or with the
// start of the error that it must give.
type reading struct{ name, in, want, err string }

func checkReadings[D dump.Dump](t *testing.T, read func(string) (D, error), readings []reading) {
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			d, err := read(r.in)
			switch {
			case r.err == "" && err != nil:
				t.Errorf("refused: %v", err)
			case r.err == "" && dump.Text(d) != r.want:
				t.Errorf("got\n%q, want\n%q", dump.Text(d), r.want)
			case r.err != "" && err == nil:
				t.Errorf("read as %q, want the error %q", dump.Text(d), r.err)
			case r.err != "" && !strings.HasPrefix(err.Error(), r.err):
				t.Errorf("got the error %q, want %q", err, r.err)
			}
		})
	}
}

const (
	eof     = "[0.0:0.0] EOF\n"
	keyword = "[1.1:1.3] VAR\n"
	name    = "[1.5:1.5] IDENTIFIER(v)\n"
)

func TestReadTokens(t *testing.T) {
	const two = keyword + name + eof
	checkReadings(t, dump.ReadTokens, []reading{
		{name: "as saved", in: "\uFEFF\x1b[1;31m[1.1:1.3]\x1b[m  VAR \t\r\n\r\n  [[1.5:1.5]]\tIDENTIFIER(v)\r\n", want: two},
		{name: "chatter", in: "My lexer (v2)\nTOKENS\n" + keyword + name + "DONE\nTook (3 ms)\n", want: two},
		{name: "any end", in: keyword + name + "[9.9:9.9] EOF()\n[9.9:9.9] EOF\nBye", want: two},
		{name: "bare end", in: keyword + name + "EOF", want: two},
		{name: "empty file", in: "[1.1:1.1] EOF", want: eof},
		{name: "no spans", in: "Lexer:\nVAR\nIDENTIFIER(v)\nEOF\n", want: "[0.0:0.0] VAR\n[0.0:0.0] IDENTIFIER(v)\n" + eof},
		{name: "some spans", in: "??? VAR\nCOMMA\n" + name, want: "[0.0:0.0] VAR\n[0.0:0.0] COMMA\n" + name + eof},
		{name: "negative column", in: "[1.-1:1.0] VAR", want: "[1.-1:1.0] VAR\n" + eof},
		{name: "texts of symbols", in: "[1.1:1.1] LPAREN(()\n[1.2:1.2] RPAREN())\n", want: "[1.1:1.1] LPAREN(()\n[1.2:1.2] RPAREN())\n" + eof},
		{name: "chatter after a string", in: "[1.1:1.3] STRINGCONST(a)\nTook (3 ms)", want: "[1.1:1.3] STRINGCONST(a)\n" + eof},
		{name: "chatter after a character", in: "[1.1:1.3] CHARCONST('a')\nDone :-)", want: "[1.1:1.3] CHARCONST('a')\n" + eof},
		{name: "JSON with an end", in: "\uFEFF" + `{"tokens": [{"kind": "VAR"}, {"kind": "EOF"}]}`, want: "[0.0:0.0] VAR\n" + eof},

		{name: "silence", in: " \n\x1b[0m\n", err: "nothing was printed"},
		{name: "garbage", in: "\nERROR\nNOT IMPLEMENTED\n", err: "line 2: expected a token"},
		{name: "a word alone", in: "EOF\n", err: "line 1: expected a token"},
		{name: "a diagnostic", in: "[1.1:1.3] Unexpected thing\n", err: "line 1: expected a token"},
		{name: "debugging", in: keyword + "state 4\n" + name, err: "line 2: expected a token"},
		{name: "debugging call", in: name + "next(4)\n" + name, err: "line 2: expected a token"},
		{name: "bad first token", in: "[1.1:1.1] IDENTIFIER v\n" + name, err: "line 1: expected a token"},
		{name: "bad last token", in: keyword + "[1.5:1.5] IDENTIFIER v\n", err: "line 2: expected a token"},
		{name: "bad first span", in: "[1.1-1.3] VAR\n" + name + eof, err: "line 1: expected a token"},
		{name: "bad last span", in: keyword + "[1.5:99999999999.5] COMMA\n", err: "line 2: expected a token"},
		{name: "open name", in: "[1.1:1.1] IDENTIFIER(v\n" + name, err: "line 1: the text after IDENTIFIER( is never closed"},
		{name: "open string", in: "[1.1:1.1] STRINGCONST(v\n" + keyword + name, err: "line 1: the text after STRINGCONST( is never"},
		{name: "twice", in: two + two, err: "line 4: a token follows the end"},
		{name: "JSON cut", in: "{\"tokens\":[\n{\"kind\":", err: "line 2: bad JSON: it ends too early"},
		{name: "JSON syntax", in: "{\"tokens\":[\n\n{kind}]}", err: "line 3: bad JSON: invalid character"},
		{name: "JSON key", in: "{\"tokens\":[\n{\"knid\":\"A\"}]}", err: `line 2: bad JSON: unknown key "knid"`},
		{name: "JSON type", in: "{\"tokens\":[\n{\"kind\":4}]}", err: `line 2: bad JSON: "kind" cannot be this number`},
		{name: "JSON text", in: "{\"tokens\":[\n{\"text\":4}]}", err: "line 2: bad JSON: expected a string"},
		{name: "JSON twice", in: "{\"tokens\":[]}\n{\"tokens\":[]}", err: "line 2: bad JSON: a second object"},
		{name: "JSON null", in: `{"tokens":[null]}`, err: `bad JSON: expected the key "kind" in token 1`},
		{name: "JSON of a run", in: `{"run":{"exit":0}}`, err: `bad JSON: expected the key "tokens"`},
	})
}

func TestDecodedLexemes(t *testing.T) {
	for _, lexeme := range []string{
		"ok\n\x00", "\n", "\n\n \n", ")", "(", `"`, " ", "a)\nb", "a)\n(b", "a\nEOF\nb", "one\ntwo three", "one\nTwo three",
		"a\nName\nb", "a [1.1:1.2]\nb", "a) [1.1:1.2] lval", "a\n[3.1:3.3] FUN\nb", "a\n[3.1:3.3] ID(x)", "a\nPars:\nb",
		"a\n  NameExpr x [1.1:1.1]\n", "\xff\x1b", "\"a\nb\"", "a\n--- Code: ---\n", "a\nCODE SEGMENT:\n",
	} {
		for _, after := range []dump.Tokens{nil, {{Kind: "IDENTIFIER", Text: "x"}}} {
			tokens := append(dump.Tokens{{Kind: "STRINGCONST", Text: lexeme}}, after...)
			checkIdentity(t, tokens, dump.ReadTokens, dump.Text(tokens))
		}
		atom := &dump.Node{Kind: "AtomExpr", Label: "STRCONST(" + lexeme + ")"}
		for _, children := range [][]*dump.Node{{atom}, {atom, atom}} {
			tree := &dump.Node{Kind: "Program", Group: true, Children: children}
			checkIdentity(t, tree, dump.ReadTree, dump.Text(tree), dump.Text(tree)+"Took (3 ms)\n")
		}
	}
}

const (
	treeHead = "Program:\n  FunDef f [1.1:1.9] depth=1\n"
	treeTail = "    Pars:\n    Stmts:\n      NameExpr x [1.9:1.9] def@[2.1:2.5] lval\n  VarDef x [2.1:2.5] size=4 inits=0\n"
	tree     = treeHead + treeTail
)

func TestReadTree(t *testing.T) {
	const blocks = "      --- Code: ---\n      LABEL f:\n        RETN\n      --- Data: ---\n      LABEL :0\n"
	spanless := "Program:\n  NameExpr lval\n  AtomExpr STRCONST(\"a type=b\") const\n  UnExpr VALUEAT lval\n"
	checkReadings(t, dump.ReadTree, []reading{
		{name: "as saved", in: "\uFEFF" + strings.ReplaceAll(tree, "\n", "\x1b[0m \r\n\r\n\x1b[31m"), want: tree},
		{name: "tabs", in: strings.ReplaceAll(tree, "  ", "\t"), want: tree},
		{name: "one space and a margin", in: "   " + strings.NewReplacer("  ", " ", "\n", "\n   ").Replace(tree), want: tree},
		{name: "doubled brackets", in: strings.NewReplacer("[", "[[", "]", "]]").Replace(tree), want: tree},
		{name: "chatter", in: "Output:\n  Parsing file\n" + tree + "Done\n  in 3 ms\n", want: tree},
		{name: "chatter after a string", in: tree + "  A STRCONST(a) [3.1:3.3]\nDone :-)\n", want: tree + "  A STRCONST(a) [3.1:3.3]\n"},
		{name: "blocks", in: treeHead + blocks + treeTail + blocks + "CODE SEGMENT:\n  PUSH 1\n", want: tree},
		{name: "another root", in: "Hello:\nDefs:\n  Def a [1.1:1.1]\n", want: "Defs:\n  Def a [1.1:1.1]\n"},
		{name: "unknown spans", in: "Program:\n  Call f ??? def@???\n", want: "Program:\n  Call f [0.0:0.0] def@[0.0:0.0]\n"},
		{name: "no span after def", in: "Program:\n  Call f def@\n", want: "Program:\n  Call f [0.0:0.0] def@[0.0:0.0]\n"},
		{name: "no spans", in: spanless, want: "Program:\n  NameExpr lval [0.0:0.0]\n" +
			"  AtomExpr STRCONST(\"a type=b\") [0.0:0.0] const\n  UnExpr VALUEAT [0.0:0.0] lval\n"},
		{name: "any order", in: "Program:\n  A [1.1:1.1] inits=1,... type=int lval\n", want: "Program:\n  A [1.1:1.1] lval type=int inits=1...\n"},

		{name: "silence", in: "", err: "nothing was printed"},
		{name: "prose", in: "Usage:\n  Compiler file\n", err: "line 1: expected a tree"},
		{name: "a diagnostic", in: "Error [1.1:1.3]\n", err: "line 1: expected a tree"},
		{name: "tokens", in: keyword + eof, err: "line 1: expected a tree"},
		{name: "debugging", in: treeHead + "visiting f\n" + treeTail, err: "line 3: expected a node"},
		{name: "unknown annotation", in: tree + "  VarDef y [3.1:3.5] static\n", err: "line 7: expected a node"},
		{name: "annotation after a constant", in: tree + "  Atom INT(1) [3.1:3.5] static\n", err: "line 7: the text after INT("},
		{name: "bad figure", in: tree + "  VarDef y [3.1:3.5] size=null\n", err: "line 7: expected a node"},
		{name: "two sizes", in: tree + "  VarDef y [3.1:3.5] size=4 size=8\n", err: "line 7: expected a node"},
		{name: "flat", in: strings.ReplaceAll(tree, "  ", ""), err: "line 2: the node is not indented"},
		{name: "ragged", in: tree + "      Inits:\n    Init 1* [2.5:2.5]\n", err: "line 8: the indentation matches no node"},
		{name: "twice", in: tree + tree, err: "line 7: a second tree"},
		{name: "JSON without a kind", in: `{"tree":{"kind":"A","children":[{}]}}`, err: `bad JSON: expected the key "kind" in node 2`},
	})
}

func TestTreeDepthIsBounded(t *testing.T) {
	const limit = 4000
	for _, levels := range []int{limit, limit + 1} {
		var text strings.Builder
		text.WriteString("Program:\n")
		for indent := 1; indent < levels; indent++ {
			text.WriteString(strings.Repeat("\t", indent/8) + strings.Repeat(" ", indent%8) + "A ???\n")
		}
		json := `{"tree":` + strings.Repeat(`{"kind":"A","children":[`, levels) + strings.Repeat("]}", levels) + "}"
		for _, in := range []string{text.String(), json} {
			_, err := dump.ReadTree(in)
			if refused := err != nil && strings.Contains(err.Error(), "more than 4000 levels"); refused != (levels > limit) || !refused && err != nil {
				t.Errorf("%d levels in %.10q: %v", levels, in, err)
			}
		}
	}
}

func TestReadListing(t *testing.T) {
	checkReadings(t, dump.ReadListing, []reading{
		{name: "as saved", in: "\uFEFF\r\n\x1b[1mmain:\x1b[0m\r\n\tret\r\n", want: "\nmain:\n\tret\n"},
		{name: "silence", in: "\x1b[0m\r\n", err: "nothing was printed"},
		{name: "silence in JSON", in: `{"listing":{}}`, err: "nothing was printed"},
	})
}

func TestReadRun(t *testing.T) {
	checkReadings(t, dump.ReadRun, []reading{
		{name: "no line end", in: "5EXIT CODE: -7", want: "5EXIT CODE: -7\n"},
		{name: "CRLF and chatter", in: "a \r\n\r\nEXIT CODE:  0 \r\nDone\r\n", want: "a \r\n\r\nEXIT CODE: 0\n"},
		{name: "coloured ending", in: "\x1b[4ma\x1b[1m\x1b[32mEXIT CODE:\x1b[0m 1\n", want: "\x1b[4maEXIT CODE: 1\n"},
		{name: "the last ending", in: "TRAP: bad_jump\nEXIT CODE: 2\n", want: "TRAP: bad_jump\nEXIT CODE: 2\n"},
		{name: "trap in words", in: "TRAP: Division by zero\n", want: "TRAP: division_by_zero\n"},
		{name: "trap with details", in: "TRAP: bad_address at 12\n", want: "TRAP: bad_address\n"},

		{name: "silence", in: "\n", err: "nothing was printed"},
		{name: "unfinished", in: "1\n2\n", err: "line 2: the output ends without"},
		{name: "bad last ending", in: "EXIT CODE: 0\nEXIT CODE: 1.5\n", err: "line 2: the exit code is not"},
		{name: "huge code", in: "EXIT CODE: 99999999999999999999", err: "line 1: the exit code is not"},
		{name: "no kind", in: "TRAP:\nbad_jump", err: "line 1: the trap has no kind"},
		{name: "JSON without an end", in: `{"run":{"output":"a"}}`, err: `bad JSON: expected the key "exit" or "trap"`},
	})
}

// BenchmarkFloods shows that the readers are linear: MB/s is alike at both sizes.
func BenchmarkFloods(b *testing.B) {
	for _, flood := range []struct{ name, start, unit string }{
		{"blank", "", "\n"},
		{"colours", "", "\x1b[1"},
		{"tokens", "", "[1.1:1.1] STRINGCONST(a)\n"},
		{"nodes", "Program:\n", " AtomExpr STRCONST(a) ???\n"},
		{"open token", "??? STRINGCONST(\n", "??? A\n"},
		{"open node", "Program:\n A STRCONST(\n", " A ???\n"},
		{"annotations", "Program:\n A", " a=1"},
	} {
		for _, size := range []int{1 << 18, 1 << 22} {
			in := flood.start + strings.Repeat(flood.unit, size/len(flood.unit))
			b.Run(fmt.Sprint(flood.name, "/", size), func(b *testing.B) {
				b.SetBytes(int64(len(in)))
				for b.Loop() {
					_, _ = dump.ReadTokens(in)
					_, _ = dump.ReadTree(in)
					_, _ = dump.ReadRun(in)
				}
			})
		}
	}
}
