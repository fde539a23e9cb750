package course

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

func TestRead(t *testing.T) {
	const (
		input    = "int main() {\n  return\n  1;\n\n// the end\n"
		semantic = "\nline 2: ERROR: 'a' undeclared"
		stray    = "line 1: LEXICAL ERROR on char $\n"
		counted  = "\n1 error(s).\n"
	)
	lex, parse, names, code := toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code
	for name, c := range map[string]struct {
		phase  toolchain.Phase
		out    toolchain.Output
		kind   toolchain.OutcomeKind
		blames toolchain.Phase
		line   int
	}{
		"silence":            {names, toolchain.Output{}, toolchain.Accepted, "", 0},
		"code":               {code, toolchain.Output{Product: "main: RET"}, toolchain.Accepted, "", 0},
		"no code":            {code, toolchain.Output{}, toolchain.Unreadable, "", 0},
		"a warning":          {code, toolchain.Output{Product: "main:", Stderr: "\nline 2: WARNING: x", Status: 128}, toolchain.Accepted, "", 0},
		"a signal's status":  {names, toolchain.Output{Status: 139}, toolchain.Crashed, "", 0},
		"a crash after all":  {names, toolchain.Output{Stderr: semantic, Status: -11}, toolchain.Crashed, "", 0},
		"a silent failure":   {parse, toolchain.Output{Status: 255}, toolchain.Crashed, "", 0},
		"a semantic error":   {parse, toolchain.Output{Stderr: "\nline 1: WARNING: x" + semantic, Stdout: counted, Status: 1}, toolchain.Rejected, names, 2},
		"both kinds":         {names, toolchain.Output{Stderr: semantic + "\nline 3: ERROR: syntax error", Status: 255}, toolchain.Rejected, parse, 3},
		"at the end":         {parse, toolchain.Output{Stderr: "\nline 6: ERROR: syntax error", Status: 255}, toolchain.Rejected, parse, 3},
		"a stray":            {lex, toolchain.Output{Stdout: stray}, toolchain.Rejected, lex, 1},
		"a dropped stray":    {parse, toolchain.Output{Stdout: stray}, toolchain.Accepted, "", 0},
		"a stray and others": {names, toolchain.Output{Stdout: stray + semantic, Status: 1}, toolchain.Rejected, names, 2},
		"a fatal stray":      {parse, toolchain.Output{Stdout: stray, Status: 1}, toolchain.Rejected, lex, 1},
		"after a print":      {lex, toolchain.Output{Stdout: "14" + stray}, toolchain.Rejected, lex, 1},
		"a print of a line":  {names, toolchain.Output{Stderr: "a block at line 1" + semantic, Status: 1}, toolchain.Rejected, names, 2},
		"another form":       {names, toolchain.Output{Stderr: "error in line 2: no such name", Status: 1}, toolchain.Rejected, names, 2},
		"no registers":       {code, toolchain.Output{Stderr: "Compiler error! No free registers!", Status: 1}, toolchain.Rejected, code, 0},
	} {
		c.out.Input = input
		if got := Read(c.phase, c.out); got.Kind != c.kind || got.Blames != c.blames || got.Line != c.line {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("\nline 2: ERROR: syntax error", "line 1: LEXICAL ERROR on char $\n", 255)
	f.Add("\nline 2: WARNING: x", "", 128)
	f.Fuzz(func(t *testing.T, stderr, stdout string, status int) {
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Names, toolchain.Code} {
			got := Read(phase, toolchain.Output{Stdout: stdout, Stderr: stderr, Product: stdout, Input: stderr, Status: status})
			if (got.Kind == toolchain.Accepted) != (got.Message == "") || got.Message != text.Inert(got.Message) || status < 0 && got.Kind != toolchain.Crashed {
				t.Errorf("%s: %+v", phase, got)
			}
		}
	})
}

func TestWhichFoldersAreProjects(t *testing.T) {
	for files, program := range map[string]string{
		"micko.l micko.y":                         "micko",
		"Micko.l Micko.y":                         "Micko",
		"defs.h lab.l lab.y symtab.c":             "lab",
		"a.l a.y defs.h micko.l micko.y symtab.c": "micko",
		"defs.h hipsim.l hipsim.y":                "",
		"micko.l":                                 "",
		"src/micko.l src/micko.y":                 "",
	} {
		dir := fstest.MapFS{}
		for name := range strings.FieldsSeq(files) {
			dir[name] = &fstest.MapFile{}
		}
		recipe := Recipe(dir)
		if (recipe == nil) != (program == "") || recipe != nil && !strings.Contains(recipe.Calls[toolchain.Names][0].Line, "/"+program+" ") {
			t.Errorf("%s: got %+v", files, recipe)
		}
	}
}

func TestReview(t *testing.T) {
	const (
		shift   = "micko.y: warning: 2 shift/reduce conflicts [-Wconflicts-sr]\n"
		reduce  = "micko.y: warning: 1 reduce/reduce conflict [-Wconflicts-rr]\n"
		refused = ". The course's Makefile refuses a grammar with conflicts."
	)
	recipe := Recipe(fstest.MapFS{"micko.l": {}, "micko.y": {}})
	for log, want := range map[string][]toolchain.Remark{
		"micko.y:3:1: warning: unused variable 'conflicts'\n": nil,
		shift + reduce + makeFailed + "\n" + shift + reduce:   {{Text: "Bison finds 2 shift/reduce and 1 reduce/reduce conflicts" + refused, Refused: true}},
		"micko.y: conflicts: 1 shift/reduce\n":                {{Text: "Bison finds 1 shift/reduce conflict" + refused, Refused: true}},
		makeFailed + "\n":                                     {{Text: makeFailed}},
	} {
		if got := recipe.Review(log); !slices.Equal(got, want) {
			t.Errorf("%q: got %+v", log, got)
		}
	}
}

func TestTranslatedKeywordsAreLeftToAPerson(t *testing.T) {
	const (
		english = "\"int\" { yylval.i = INT; return _TYPE; }\n\"return\" { return _RETURN; }\n"
		spanish = "\"entero\" { yylval.i = INT; return _TYPE; } // int\n\"devuelve\"\t{return _RETURN;} // return\n"
		program = "int main() { return 1 }"
	)
	for name, c := range map[string]struct {
		scanner, input string
		want           toolchain.OutcomeKind
	}{
		"translated":          {spanish, program, toolchain.Undecided},
		"a test in its words": {spanish, "// an int\nentero main() { devuelve 1 }", toolchain.Rejected},
		"both spellings":      {spanish + english, program, toolchain.Rejected},
		"one misspelling":     {strings.Replace(english, `"return"`, `"retrun"`, 1), program, toolchain.Rejected},
	} {
		recipe := Recipe(fstest.MapFS{"micko.l": {Data: []byte(c.scanner)}, "micko.y": {}})
		got := recipe.Read(toolchain.Parse, toolchain.Output{Input: c.input, Stderr: "line 1: ERROR: syntax error", Status: 255})
		if got.Kind != c.want {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
