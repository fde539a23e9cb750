package course

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

const (
	hello   = ":-) This is Prev25 compiler:\n"
	goodbye = ":-) Done.\n"
	prolog  = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>`

	tokenLog = prolog + `<lexan>
		<token kind="WORD" lexeme="if"><location loc="1.1 - 1.2"/></token>
		<token kind="WORD" lexeme="x"><location loc="1.4 - 1.4"/></token>
		<token kind="COMMENT" lexeme="# y"><location loc="1.6 - 1.8"/></token>
		<token kind="SPACE" lexeme="&#10;"><location loc="1.9 - 1.9"/></token>
		<token kind="TEXT" lexeme="&quot;&lt;&quot;"><location loc="2.1 - 2.3"/></token>
		<token kind="EOF" lexeme=""/></lexan>`

	// treeLog is that of "fun f():[2]<c:char> = if f then end", with careless locations.
	treeLog = prolog + `<memory><astnode id="1" label="Nodes&lt;Defn&gt;">
		<astnode id="2" label="DefFunDefn" name="f"><location loc="1.1 - 1.3"/>
			<astnode id="3" label="Nodes&lt;ParDefn&gt;"><location loc="0.0 - 0.0"/></astnode>
			<astnode id="4" label="Nodes&lt;Stmt&gt;"><astnode id="5" label="IfThenStmt">
				<astnode id="6" label="NameExpr" name="f"><defat id="2" location="9.9"/><isconst/><isaddr true=""/></astnode>
				<astnode id="7" label="Nodes&lt;Stmt&gt;"/></astnode></astnode>
			<astnode id="8" label="ArrType" name="ArrType[2]"><location loc="1.9"/>
				<istype><typnode label="ARRAY[2]"><typnode label="STRUCT"><typnode label="CHAR"/><typnode label="NAME T"/></typnode></typnode></istype>
			</astnode>
			<oftype><typnode label="FUNCTION"><typnode label="INT"/><typnode label="POINTER"><typnode label="BOOL"/></typnode></typnode></oftype>
			<frame label="_f" init="&#1;" depth="0" locssize="0" argssize="8" size="24"/>
		</astnode></astnode></memory>`
)

func TestLogsBecomeDumps(t *testing.T) {
	for _, c := range []struct {
		phase     toolchain.Phase
		log, want string
	}{
		{toolchain.Lex, tokenLog, "[1.1:1.2] IF\n[1.4:1.4] IDENTIFIER(x)\n[2.1:2.3] STRINGCONST(\"<\")\n[0.0:0.0] EOF\n"},
		{toolchain.Frames, treeLog, `Program:
  FunDefn f [1.1:1.3] type=(int):^bool depth=0 locsSize=0 argsSize=8 size=24
    Pars:
    ArrType 2 [1.9:1.9] type=[2]<char,T>
    Stmts:
      IfStmt [0.0:0.0]
        NameExpr f [0.0:0.0] def@[1.1:1.3]
        Then:
        Else:
`},
	} {
		for _, log := range []string{c.log, "\xEF\xBB\xBF" + strings.ReplaceAll(c.log, "\n", "\r\n")} {
			got, err := ReadLog(c.phase, log)
			if err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(c.want, dump.Text(got)); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		}
	}
}

func TestOutcomes(t *testing.T) {
	const trace = "Exception in thread \"main\" java.lang.NullPointerException\n\tat compiler.Compiler.main(Compiler.java:3)\n"
	const antlr = "line 2:0 token recognition error at: '@'\n"
	type output = toolchain.Output
	for name, c := range map[string]struct {
		phase toolchain.Phase
		out   output
		want  toolchain.OutcomeKind
		line  int
	}{
		"a log":                    {toolchain.Lex, output{Stdout: hello + goodbye, Product: tokenLog}, toolchain.Accepted, 0},
		"no log":                   {toolchain.Lex, output{Stdout: hello + goodbye, Stderr: ":-o Ignored.\n"}, toolchain.Missing, 0},
		"half a log":               {toolchain.Lex, output{Stdout: hello + goodbye, Product: tokenLog[:100]}, toolchain.Unreadable, 0},
		"another phase's log":      {toolchain.Types, output{Stdout: hello + goodbye, Product: tokenLog}, toolchain.Unreadable, 0},
		"a bottomless log":         {toolchain.Types, output{Product: strings.Repeat("<a>", 100_000)}, toolchain.Unreadable, 0},
		"a rejection":              {toolchain.Types, output{Stdout: hello, Stderr: ":-o Hm.\n:-( [3.5 - 4.9] No.\n", Status: 1, Product: "<sem"}, toolchain.Rejected, 3},
		"a place without brackets": {toolchain.Types, output{Stderr: ":-( 2.1 - 3.1: No line 7.\n", Status: 1}, toolchain.Rejected, 2},
		"a place at the end":       {toolchain.Types, output{Stderr: ":-( No x at 4.1 - 4.2\n", Status: 1}, toolchain.Rejected, 4},
		"ANTLR's own diagnostic":   {toolchain.Lex, output{Stdout: hello + goodbye, Stderr: antlr, Product: tokenLog}, toolchain.Rejected, 2},
		"the same, thrown":         {toolchain.Lex, output{Stderr: "Exception in thread \"main\" java.lang.Error: " + antlr, Status: 1}, toolchain.Rejected, 2},
		"a rejection before a run": {toolchain.Run, output{Stdout: hello, Stderr: ":-( [3.5 - 4.9] No.\n", Status: 1}, toolchain.Rejected, 3},
		"a failure at run time":    {toolchain.Run, output{Stdout: hello, Stderr: ":-( Null pointer dereference\n", Status: 1}, toolchain.Crashed, 0},
		"no place in one line":     {toolchain.Types, output{Stderr: ":-( No main.\n", Status: 1, Input: "var x:int\n"}, toolchain.Rejected, 1},
		"no place in two":          {toolchain.Types, output{Stderr: ":-( No main.\n", Status: 1, Input: "var x:\nint\n"}, toolchain.Rejected, 0},
		"an error with status 0":   {toolchain.Types, output{Stderr: ":-( No.\n"}, toolchain.Unreadable, 0},
		"an internal error":        {toolchain.Types, output{Stderr: ":-( Internal error.\n", Status: 1}, toolchain.Crashed, 0},
		"a warning and status 1":   {toolchain.Types, output{Stdout: hello, Stderr: ":-o [1.1] Hm.\n", Status: 1}, toolchain.Crashed, 0},
		"an exception":             {toolchain.Run, output{Stdout: hello, Stderr: trace, Status: 1}, toolchain.Crashed, 0},
		"a run of no interpreter":  {toolchain.Run, output{Stdout: hello + goodbye}, toolchain.Missing, 0},
	} {
		if got := readCourse(c.phase, c.out); got.Kind != c.want || got.Line != c.line {
			t.Errorf("%s: got %+v, want the kind %d and line %d", name, got, c.want, c.line)
		}
	}
}

func TestRuns(t *testing.T) {
	for _, out := range []toolchain.Output{
		{Stdout: hello + ":-( 4\n2EXIT CODE: 7\n" + goodbye},
		{Stdout: hello + ":-( 4\n2EXIT CODE: 7\r\n" + goodbye},
		{Stdout: hello + ":-) Lexed.\n:-( 4:-) Hm.\n\n2:-) EXIT CODE: 7\n" + goodbye},
	} {
		if got := Read(toolchain.Run, out); !cmp.Equal(got.Dump, dump.Dump(&dump.Run{Output: ":-( 4\n2", Exit: 7})) {
			t.Errorf("%q: got %+v", out.Stdout, got)
		}
	}
	if got := Read(toolchain.Run, toolchain.Output{Stdout: hello + "42", Status: 7}); !cmp.Equal(got.Dump, dump.Dump(&dump.Run{Output: "42", Exit: 7})) {
		t.Errorf("after System.exit: got %+v", got)
	}
	if got := Read(toolchain.Run, toolchain.Output{Stdout: hello}); !cmp.Equal(got.Dump, dump.Dump(&dump.Run{})) {
		t.Errorf("after a silent System.exit(0): got %+v", got)
	}
	smiling := toolchain.Output{Input: `puts(":-) \0x0A")`, Stdout: hello + ":-) \nEXIT CODE: 0\n" + goodbye}
	if got := Read(toolchain.Run, smiling); !cmp.Equal(got.Dump, dump.Dump(&dump.Run{Output: ":-) \n"})) {
		t.Errorf("a program that prints the skeleton's mark: got %+v", got)
	}
}

func TestAProfilesCommandMayPrintALog(t *testing.T) {
	got := Read(toolchain.Lex, toolchain.Output{Stdout: hello + goodbye + tokenLog})
	if tokens, _ := got.Dump.(dump.Tokens); len(tokens) != 3 {
		t.Errorf("got %+v", got)
	}
}

func TestColumnsCountUntilATab(t *testing.T) {
	got := Read(toolchain.Lex, toolchain.Output{Input: "a\tb\nc", Stdout: "[1.2:1.2] IDENTIFIER(a)\n[1.3:1.3] IDENTIFIER(b)\n[2.2:2.2] IDENTIFIER(c)\n"})
	if want := "[1.2:1.2] IDENTIFIER(a)\n[1.9:1.9] IDENTIFIER(b)\n[2.2:2.2] IDENTIFIER(c)\n"; !strings.HasPrefix(dump.Text(got.Dump), want) {
		t.Errorf("got\n%s", dump.Text(got.Dump))
	}
}

func TestAConstantMayBeShownByItsValue(t *testing.T) {
	for labels, want := range map[[2]string]bool{
		{"null", "0"}: true, {"true", "1"}: true, {"007", "7"}: true, {`'\0x41'`, "A"}: true, {`"a\"b"`, `"a"b"`}: true,
		{"true", "0"}: false, {"7", "8"}: false, {"'1'", "49"}: false, {"0", "null"}: false,
	} {
		if got := SameLabel(&dump.Node{Kind: "AtomExpr", Label: labels[0]}, &dump.Node{Kind: "AtomExpr", Label: labels[1]}); got != want {
			t.Errorf("%q: got %v", labels, got)
		}
	}
}

// FuzzRead checks that whatever a hand-in leaves is a dump, or is explained.
func FuzzRead(f *testing.F) {
	f.Add(hello+goodbye, "", tokenLog, 0)
	f.Add(treeLog, "", treeLog, 0)
	f.Add(hello+"1EXIT CODE: 2\n", ":-( [1.1] No.", "", 1)
	f.Fuzz(func(t *testing.T, stdout, stderr, log string, status int) {
		out := toolchain.Output{Stdout: stdout, Stderr: stderr, Product: log, Status: status, Input: "if\tx\n\"<\""}
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Frames, toolchain.Run} {
			for _, got := range []toolchain.Outcome{Read(phase, out), readCourse(phase, out)} {
				if accepted := got.Kind == toolchain.Accepted; accepted != (got.Dump != nil) || !accepted && got.Message == "" {
					t.Fatalf("%s: got %+v", phase, got)
				}
			}
		}
	})
}
