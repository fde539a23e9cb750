package copies

import (
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
)

func digestOf(name, text string) digest {
	s, _ := newSource(name, []byte(text))
	return s.digest
}

func TestOnlyLayoutAndCommentsAreForgiven(t *testing.T) {
	for _, c := range []struct {
		file, a, b string
		same       bool
	}{
		{"A.java", "int a=1; // it's one", "\ufeff/** Doc. */\r\nint\ta =\r\n  1 ;", true},
		{"A.java", `c = '"'; // x`, `c = '"'; // y`, true},
		{"A.java", `s = "\\"; /* x */`, `s = "\\";`, true},
		{"A.java", "s = \"\xe8\";", `s = "č";`, true},
		{"A.java", `s = "a b";`, `s = "a  b";`, false},
		{"A.java", `s = "//x";`, `s = "//y";`, false},
		{"A.java", `s = "\" /* x */";`, `s = "\" /* y */";`, false},
		{"A.java", "int a;", "inta;", false},
		{"A.java", "int a;", "int b;", false},
		{"a.c", "#define A 1", "#define A 2", false},
		{"a.l", `\/\/.* { return A; }`, `\/\/.* { return B; }`, false},
		{"a.l", "[^\"] { a(); } // x\n", "[^\"] {a();}\n", true},
		{"a.l", "[/*] { return A; }", "[/*] { return B; }", false},
		{"a.py", "x = 7 // 2 # x", "x = 7//2", true},
		{"a.py", "x = 7 // 2", "x = 7 // 3", false},
		{"a.go", "s := `\n// x`", "s := `\n// y`", false},
		{"a.hs", "f x' = x' -- x", "{- y -} f x' = x'", true},
		{"a.ml", "let a = 1 (* x *)", "let a=1", true},
	} {
		if same := digestOf(c.file, c.a) == digestOf(c.file, c.b); same != c.same {
			t.Errorf("%s: %q and %q: the same is %t", c.file, c.a, c.b, same)
		}
	}
}

func TestAnyLayoutGivesTheSameDigest(t *testing.T) {
	token := rapid.SampledFrom([]string{"a", "b1", "+", "*", "/", `"// x"`, `'"'`, `"\""`, "{"})
	gap := rapid.SampledFrom([]string{" ", "\n", "\r\n\t", " /* \" */", " // ' /*\n"})
	rapid.Check(t, func(t *rapid.T) {
		tokens, spread := rapid.SliceOf(token).Draw(t, "tokens"), ""
		for _, token := range tokens {
			spread += token + gap.Draw(t, "gap")
		}
		if digestOf("a.c", spread) != digestOf("a.c", strings.Join(tokens, " ")) {
			t.Errorf("%q differs from %q", spread, tokens)
		}
	})
}

// Without the record of what is unclosed, this takes minutes.
func TestUnclosedCommentsTakeLinearTime(t *testing.T) {
	const count = 100_000
	s, _ := newSource("a.c", []byte(strings.Repeat("/* \n", count)))
	if len(s.lines) != count {
		t.Errorf("got %d lines", len(s.lines))
	}
}

func FuzzTokens(f *testing.F) {
	f.Add("a /* b */ \"c\\\" // d\n'\\")
	f.Fuzz(func(t *testing.T, text string) {
		for extension, syntax := range syntaxes {
			rest := text + "\n"
			for token := range syntax.tokens(rest) {
				var found bool
				if _, rest, found = strings.Cut(rest, token); !found || token == "" {
					t.Fatalf("%s: the token %q is not next in %q", extension, token, text)
				}
			}
		}
	})
}

func TestAClassIsCompared(t *testing.T) {
	const template, stub, solved = "class Report {}\n", "class Lexer {\n// to do\n}\n", "class Lexer {\nint line;\n}\n"
	class := intaketest.Files{
		"ana/Report.java": template, "ana/Lexer.java": solved, "ana/notes.txt": "mine",
		"bor.zip":          intaketest.Files{"hw/Scanner.java": "/* Bor */ class Lexer {\n\n  int line ;\n}", "hw/P.java": "// Generated from P.g4 by ANTLR 4\nclass P {}"}.Zip(),
		"cene/Report.java": template, "cene/Lexer.java": "class Lexer { int column; }",
		"idle/Report.java": template, "idle/Lexer.java": stub,
		"idler/Report.java": "class Report { }", "idler/Lexer.java": "class Lexer {} // later",
		"pair-1/a.py": "print(1)", "pair-2/a.py": "print(1)",
		"rar.rar": "Rar!\x1a\x07",
	}
	handIns, err := intake.Class(class.Write(t), intake.Options{})
	if err != nil {
		t.Fatal(err)
	}
	given, err := intake.One(intaketest.Files{"Report.java": template, "Lexer.java": stub}.Write(t), intake.Options{})
	if err != nil {
		t.Fatal(err)
	}
	c := Comparison{
		HandIns: handIns.HandIns, HandedOut: given.HandIns, AreTeamMates: func(a, b string) bool { return a[:2] == b[:2] },
		HasProject: func(fs.FS) bool { return true }, Out: t.TempDir(), Jobs: 2,
	}
	found, err := c.Run(t.Context())
	want := Findings{Compared: 5, Groups: []Group{{IDs: []string{"ana", "bor"}, Files: []string{"Lexer.java"}, Lines: 1}}, NotCompared: []Unread{
		{"idle", "it has nothing but handed-out code"}, {"idler", "it has nothing but handed-out code"},
		{"rar", `"rar.rar" is in the rar format; only zip, tar and tar.gz can be read`},
	}}
	if diff := cmp.Diff(want, found); diff != "" || err != nil {
		t.Errorf("%v (-want +got):\n%s", err, diff)
	}

	written := intaketest.Read(t, c.Out)
	names := strings.Fields(`dolos/base.java dolos/java/ana.java dolos/java/bor.java dolos/java/cene.java dolos/py/pair-1.py dolos/py/pair-2.py
		jplag/base/1/Lexer.java jplag/base/1/Report.java jplag/class/ana/Lexer.java jplag/class/bor/hw/Scanner.java
		jplag/class/cene/Lexer.java jplag/class/pair-1/a.py jplag/class/pair-2/a.py`)
	if diff := cmp.Diff(names, slices.Sorted(maps.Keys(written))); diff != "" || written["dolos/base.java"] != stub+template {
		t.Errorf("the base is %q; the files (-want +got):\n%s", written["dolos/base.java"], diff)
	}
}
