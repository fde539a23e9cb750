package course

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

const (
	opening = "This is PINS'24 compiler (some phase):\n"
	closing = ":-) Done.\n"
	trace   = "\tat pins24.phase.SynAn.parse(SynAn.java:12)\n"
	oneVar  = "Program:\n  VarDef v [1.1:1.9] size=4\n"
	listing = "CODE SEGMENT:\n   0 [5]   PUSH 0\nDATA SEGMENT:\n"
)

func TestReadDumps(t *testing.T) {
	for _, c := range []struct {
		phase        toolchain.Phase
		stdout, want string
	}{
		{toolchain.Lex, opening + "[1.1:1.2] IN\n:-o [1.4:1.4] odd\n[1.5:1.6] DO\n" + closing, "[1.1:1.2] IN\n[1.5:1.6] DO\n[0.0:0.0] EOF\n"},
		{toolchain.Lex, opening + `{"tokens":[]}` + "\n" + closing, "[0.0:0.0] EOF\n"},
		{toolchain.Frames, opening + oneVar + "\n" + listing + closing, oneVar},
		{toolchain.Code, opening + oneVar + "\x1b[1m" + listing + "\n" + closing, listing},
		{toolchain.Code, opening + oneVar + "  A STRCONST(\nCODE SEGMENT:\n) ???\n" + listing, listing},
		{toolchain.Code, "; dialect: spec\n" + oneVar + listing, "; dialect: spec\n" + listing},
		{toolchain.Run, opening + "\n\n5EXIT CODE (SP=65500): -3\n" + closing, "\n5EXIT CODE: -3\n"},
		{toolchain.Run, opening + ":-o odd\n\r\n:-o a\r\nEXIT CODE (SP=1): 0\r\n" + closing, ":-o a\r\nEXIT CODE: 0\n"},
		{toolchain.Run, "Picked up X\n" + opening + "\n" + opening + "EXIT CODE (SP=1): 0\n", opening + "EXIT CODE: 0\n"},
		{toolchain.Run, opening + "\n:-(\nEXIT CODE: 1\nEXIT CODE (SP=1): 2\n" + closing, ":-(\nEXIT CODE: 1\nEXIT CODE: 2\n"},
		{toolchain.Run, "\nEXIT CODE (SP=1): 2\nEXIT CODE: 1\n", "\nEXIT CODE (SP=1): 2\nEXIT CODE: 1\n"},
		{toolchain.Machine, ":-o \nTRAP: bad_jump\n", ":-o \nTRAP: bad_jump\n"},
	} {
		got := Read(c.phase, toolchain.Output{Stdout: c.stdout})
		if got.Kind != toolchain.Accepted || dump.Text(got.Dump) != c.want {
			t.Errorf("%q: got %+v (%+v), want %q", c.stdout, got, got.Dump, c.want)
		}
	}
}

// The third week's printer shows a constant as the lexer gives it, without a kind.
func TestConstantsWithoutAKind(t *testing.T) {
	for want, spellings := range map[string][]string{
		"INTCONST(7)":              {"7"},
		`CHRCONST(' ')`:            {"' '", " "},
		`CHRCONST('\n')`:           {`'\n'`, "\n", "'\n'"},
		`STRCONST("")`:             {`""`, ""},
		`STRCONST("f(x")`:          {`"f(x"`, "f(x"},
		`STRCONST("a lval")`:       {`"a lval"`, "a lval"},
		`STRCONST("a\nInit 1*\n")`: {`"a\nInit 1*\n"`, "a\nInit 1*\n"},
	} {
		for _, spelling := range spellings {
			stdout := opening + "Program:\n  \x1b[1mAtomExpr " + spelling + "\x1b[0m [1.1:1.2]\n  NameExpr x [1.3:1.3]\n" + closing
			got := Read(toolchain.Parse, toolchain.Output{Stdout: stdout})
			tree, _ := got.Dump.(*dump.Node)
			if tree == nil || len(tree.Children) != 2 {
				t.Errorf("%q: got %+v, want two nodes", spelling, got)
			} else if atom := tree.Children[0]; !SameLabel(&dump.Node{Kind: atom.Kind, Label: want}, atom) ||
				SameLabel(&dump.Node{Kind: atom.Kind, Label: `STRCONST("other")`}, atom) {
				t.Errorf("%q: the label %q must mean %s alone", spelling, atom.Label, want)
			}
		}
	}
}

func TestTheWarningAboutLeftoverTextIsARejection(t *testing.T) {
	const warned = opening + ":-o [3.5:3.5] RPAREN Unexpected text ')...' at the end of the program.\n"
	for _, stdout := range []string{warned + closing, warned + oneVar + closing} {
		if got := Read(toolchain.Parse, toolchain.Output{Stdout: stdout}); got.Kind != toolchain.Rejected || got.Line != 3 {
			t.Errorf("%q: got %+v, want a rejection on line 3", stdout, got)
		}
	}
}

func TestUnderTheBannerTheLastDefinitionOfALabelCounts(t *testing.T) {
	const first, rest = "CODE SEGMENT:\n0 [0] LABEL f\n", "0 [5] NAME f\nLABEL g\nDATA SEGMENT:\n5 [0] LABEL f ; again\n"
	for stdout, want := range map[string]string{opening + first + rest: "CODE SEGMENT:\n\n" + rest, first + rest: first + rest} {
		got := Read(toolchain.Code, toolchain.Output{Stdout: stdout})
		if text := got.Dump.(*dump.Listing).Text; text != want || (got.Note == "") != (text == stdout) {
			t.Errorf("%q: got %q and the note %q, want %q", stdout, text, got.Note, want)
		}
	}
}

func TestTheBannerImpliesTheDialect(t *testing.T) {
	for stdout, want := range map[string]string{opening + listing: "course", listing: ""} {
		if got := Read(toolchain.Code, toolchain.Output{Stdout: stdout}).Dump.(*dump.Listing).Dialect; got != want {
			t.Errorf("%q: got dialect %q, want %q", stdout, got, want)
		}
	}
}

func TestUnreadable(t *testing.T) {
	for _, c := range []struct {
		phase                   toolchain.Phase
		stdout, stderr, message string
	}{
		{toolchain.Parse, opening + closing, "", "nothing was printed"},
		{toolchain.Code, opening + oneVar + closing, "", "expected a listing"},
		{toolchain.Run, opening + "\nhi\n" + closing, "", "the output ends without"},
		{toolchain.Run, opening + "\nEXIT CODE (SP=65536\n", "", "the exit code is not"},
		{toolchain.Lex, opening + "[1.1:1.2] IN\n", ":-( bad\n", "ended with status 0 after an error"},
	} {
		got := Read(c.phase, toolchain.Output{Stdout: c.stdout, Stderr: c.stderr})
		if got.Kind != toolchain.Unreadable || !strings.Contains(got.Message, c.message) {
			t.Errorf("%q: got %+v, want it unreadable: %q", c.stdout, got, c.message)
		}
	}
}

func TestFailures(t *testing.T) {
	const uncaught, report = `Exception in thread "main" `, "pins24.common.Report$"
	for stderr, want := range map[string]toolchain.Outcome{
		":-( [[3.1:3.4]] Ni konca.\n":                         {Kind: toolchain.Rejected, Line: 3},
		"at line 9\n:-o [1.1:1.1] odd\n:-( [3.1:3.4]\n":       {Kind: toolchain.Rejected, Line: 3},
		":-( [[0.0:0.0]] x\n":                                 {Kind: toolchain.Rejected},
		":-( x\n" + report + "Error: :-( x\n" + trace:         {Kind: toolchain.Rejected},
		uncaught + report + "Error: :-( [3.1:3.4]\n" + trace:  {Kind: toolchain.Rejected, Line: 3},
		"a.pins:3:1: error: x\n":                              {Kind: toolchain.Rejected, Line: 3},
		":-( Internal error.\n":                               {Kind: toolchain.Crashed},
		report + "InternalError\n" + trace:                    {Kind: toolchain.Crashed},
		":-( x\n" + uncaught + "java.lang.StackOverflowError": {Kind: toolchain.Crashed},
		":-o [1.1:1.1] odd\n":                                 {Kind: toolchain.Crashed},
		"":                                                    {Kind: toolchain.Crashed},
		"Error: LinkageError occurred while loading main\n":   {Kind: toolchain.Crashed},
		"Error: Main method not found in class A\n":           {Kind: toolchain.Missing},
		"Error: Could not find or load main class A\nCaused by: java.lang.ClassNotFoundException: A\n": {Kind: toolchain.Missing},
	} {
		for _, phase := range []toolchain.Phase{toolchain.Parse, toolchain.Code, toolchain.Run} {
			for _, out := range []toolchain.Output{{Stdout: opening, Stderr: stderr, Status: 1}, {Stdout: opening + stderr, Status: 1}} {
				if got := Read(phase, out); got.Kind != want.Kind || got.Line != want.Line || got.Message == "" {
					t.Errorf("%s, %+v: got %+v, want %+v", phase, out, got, want)
				}
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(opening+oneVar+listing+closing, "", uint8(0))
	f.Add(opening+"\nEXIT CODE (SP=4): 1\n", "pins24.common.Report$Error: :-( [1.1:1.1]\n"+trace, uint8(1))
	f.Fuzz(func(t *testing.T, stdout, stderr string, status uint8) {
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Code, toolchain.Run} {
			got := Read(phase, toolchain.Output{Stdout: stdout, Stderr: stderr, Status: int(status)})
			accepted := got.Kind == toolchain.Accepted
			if accepted != (got.Dump != nil) || accepted != (got.Message == "") || got.Kind == toolchain.Rejected && status > 1 {
				t.Errorf("%s: %+v", phase, got)
			}
		}
	})
}
