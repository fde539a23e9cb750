package importer

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
)

type files = map[string]string

// importFiles also makes sure that the suites load, and that the reference passes them.
func importFiles(t *testing.T, content files, extensions bool) (*Result, []*suite.Case) {
	t.Helper()
	from, to := t.TempDir(), t.TempDir()
	for name, data := range content {
		if err := os.WriteFile(filepath.Join(from, name), []byte(data), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	r, err := Import(t.Context(), from, extensions)
	if err == nil {
		_, err = folder.Create(to, r.Files)
	}
	if err != nil {
		t.Fatal(err)
	}
	if r.Cases == 0 {
		return r, nil
	}
	sets, err := suite.Load([]string{to})
	if err != nil || len(sets[0].Cases) != r.Cases {
		t.Fatalf("%d cases were counted: %v", r.Cases, err)
	}
	settings := suite.DefaultSettings().Judging
	settings.Spans = true
	for _, c := range sets[0].Cases {
		if j, err := judge.New(sets[0].Language, settings, nil).Judge(t.Context(), &c.Test); !c.Extension && j.Verdict != result.Pass {
			t.Errorf("the reference fails %s: %s, %v", c.Name, j.Message, err)
		}
	}
	return r, sets[0].Cases
}

func banner(title string) string { return "This is PINS'24 compiler (" + title + "):\n" }

const (
	one     = "fun main() = 1\n"
	echo    = "fun getint() fun putint(n)\nfun main() = putint(getint()), 7\n"
	varX    = "var x = 1\n"
	tokens  = "[1.1:1.3] VAR\n[1.5:1.5] IDENTIFIER(x)\n[1.7:1.7] ASSIGN\n[1.9:1.9] INTCONST(1)\n[0.0:0.0] EOF\n"
	inits   = "    Inits:\n      Init 1* [1.9:1.9]\n        AtomExpr INTCONST(1) [1.9:1.9]\n"
	tree    = "Program:\n  VarDef x [1.1:1.9]\n" + inits
	frames  = "Program:\n  VarDef x [1.1:1.9] size=4 inits=1\n" + inits
	listing = "CODE SEGMENT:\nPUSH 0\nNAME main\nCALL\nPUSH 0\nNAME exit\nCALL\nLABEL main\nPUSH 1\nPUSH 0\nRETN\n"
	done    = ":-) Done.\n"
)

func TestPhasesAreToldFromContent(t *testing.T) {
	for _, c := range []struct{ program, out, want string }{
		{varX, tokens, "lex"},
		{varX, tree, "parse"},
		{varX, strings.ReplaceAll(tree, "1.9]", "1.10]"), "parse"},
		{varX, frames, "frames"},
		{one, listing, "code"},
		{one, "EXIT CODE: 1\n", "run"},
		{one, "", "run"},
		{echo, "5\n", "run"},
		{"fun putstr(s) fun main() = putstr(\"error in line 1\\00\")", "error in line 1", "run"},
		{"fun putstr(s) fun main() = putstr(\"\\E8\\00\"), 0", "\xe8EXIT CODE: 0\n", "run"},
		{varX, banner("syntax analysis") + done, "parse"},
		{varX, banner("semantic analysis") + "\x1b[1m" + tree + done, "names"},
		{echo, banner("pushdown machine") + "\n5EXIT CODE (SP=65536): 7\n" + done, "run"},
		{varX, banner("lexical analysis") + tokens + done + banner("memory") + frames + done, "frames lex"},
		{"var x = $\n", "x.pins24:1:9: error: what is this?\n", "lex"},
		{"fun main() = y\n", ":-( Undefined name.\n", "names"},
		{"var x = $\n", banner("abstract syntax") + ":-( [[1.9:1.9]] Napaka.\n", "parse"},
	} {
		r, cases := importFiles(t, files{"x.pins24": c.program, "x.out": c.out, "x.in": "5\n"}, false)
		var phases []string
		for _, imported := range cases {
			phases = append(phases, string(imported.Phase))
		}
		if got := strings.Join(phases, " "); got != c.want || len(r.SetAside) > 0 {
			t.Errorf("%q: got %q and %v, want %s", c.out, got, r.SetAside, c.want)
		}
	}
}

func TestWrongResultsAreSetAside(t *testing.T) {
	for _, c := range []struct{ program, out, want string }{
		{one, "EXIT CODE: 2\n", "in run: expected exit code 1, found exit code 2"},
		{one, "hello\n", `in run: output line 1: expected the end of the output, found "hello\n"`},
		{one, strings.Replace(listing, "PUSH 1", "PUSH 3", 1), "in code: expected exit code 1, found exit code 3"},
		{one, banner("code generation") + "CODE SEGMENT:\nHOP\n", "its listing does not assemble"},
		{varX, strings.Replace(tokens, "1.3]", "1.4]", 1), "in lex: "},
		{varX, banner("memory") + tree, "in frames: "},
		{varX, banner("lexical analysis"), "this is no lex result"},
		{one, ":-( [[1.1:1.1]] No.\n", "it accepts the program"},
		{one, banner("memory") + ":-( Internal error.\n", "it records a crash"},
		{"var x = 1\n$\n", ":-( [[1.1:1.1]] No.\n", "it rejects line 2, not line 1"},
		{"fun main() = for\n", "EXIT CODE: 0\n", "pass --extension"},
		{"fun main() = 1 / 0\n", "", "it ends in the trap division_by_zero"},
		{"-1", "[1.1:1.2] FUN\n", "in the spec dialect, "},
		{"$$$\n$$$\n", ":-( [[1.1:1.1]] No.\n", "a rejection needs a twin"},
	} {
		r, _ := importFiles(t, files{"x.pins24": c.program, "x.out": c.out}, false)
		if r.Cases != 0 || len(r.SetAside) != 1 || !strings.Contains(r.SetAside[0].Text, c.want) {
			t.Errorf("%q: got %d cases and %v, want %s", c.out, r.Cases, r.SetAside, c.want)
		}
	}
}

func TestTwinsAreSmallRepairs(t *testing.T) {
	for program, want := range map[string]string{
		"fun main() = 1 $\n":              "fun main() = 1 \n",
		"fun main() = y\n":                "fun main() = 0\n",
		"fun main() = (1 + 2\n":           "fun main() = 1 + 2\n",
		"fun main() = if 1 then 2, 3\n\n": "fun main() = if 1 then 2 end, 3\n\n",
	} {
		_, cases := importFiles(t, files{"x.pins24": program, "x.out": ":-( No.\n"}, false)
		if len(cases) != 1 || cases[0].Rejection.Twin != want {
			t.Errorf("%q: got %+v, want %q", program, cases[0].Rejection, want)
		}
	}
}

func TestFilesMeanTheSameHoweverSaved(t *testing.T) {
	clean := files{
		"a.pins24": echo + "# č\n", "a.in": "5\n", "a.out": banner("pushdown machine") + "\n5EXIT CODE (SP=65536): 7\n" + done,
		"b.pins24": varX, "b_out.pins24": banner("lexical analysis") + tokens + done,
	}
	want, _ := importFiles(t, clean, false)
	for name, save := range map[string]func(string) (string, error){
		"BOM and CRLF": func(s string) (string, error) { return "\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"), nil },
		"UTF-16":       unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String,
		"Windows-1250": charmap.Windows1250.NewEncoder().String,
		"Ctrl-Z":       func(s string) (string, error) { return s + "\x1a", nil },
	} {
		saved := files{}
		for file, content := range clean {
			saved[file], _ = save(content)
		}
		if got, _ := importFiles(t, saved, false); want.Cases != 2 || !cmp.Equal(want, got) {
			t.Errorf("%s: %s", name, cmp.Diff(want, got))
		}
	}
}

// commented is a language whose course states results in names and comments.
type commented struct{ pins24.Language }

func (commented) Expectations(test toolchain.CourseTest) []toolchain.Expectation {
	e := toolchain.Expectation{Phase: toolchain.Code, Outcome: toolchain.Outcome{Kind: toolchain.Accepted}}
	switch {
	case strings.Contains(test.Name, "semerr"):
		e.Phase, e.Kind, e.NoEarlier = toolchain.Names, toolchain.Rejected, true
	case test.Companions[".pdm.ok"] != "":
		e.From, e.Dump = ".pdm.ok", &dump.Listing{Text: test.Companions[".pdm.ok"]}
	case strings.Contains(test.Source, "#RETURN: 1"):
		e.Dump = &dump.Run{Exit: 1}
	}
	return []toolchain.Expectation{e}
}

func TestALanguageBringsItsOwnConventions(t *testing.T) {
	fsys := fstest.MapFS{}
	for name, content := range (files{
		"ok": one + "#RETURN: 1", "compiles": one, "listed": one, "listed.pdm.ok": listing, "semerr": "fun main() = y",
		"ext": "fun main() = for 1\n#RETURN: 1", "ext-semerr": "fun main() = for y",
	}) {
		fsys[name] = &fstest.MapFile{Data: []byte(content)}
	}
	for extensions, want := range map[bool][]string{
		false: {"ok", "compiles", "listed", "semerr"},
		true:  {"ok", "compiles", "listed", "semerr extension", "ext extension", "ext-semerr extension"},
	} {
		var drafts []*draft
		for _, name := range []string{"ok", "compiles", "listed", "semerr", "ext", "ext-semerr"} {
			p := &program{lang: commented{}, fsys: fsys, path: name}
			if name == "listed" {
				p.paths = files{".pdm.ok": "listed.pdm.ok"}
			}
			drafts = append(drafts, new(Result).draftsOf(t.Context(), p, extensions)...)
		}
		lendTwins(drafts)
		var got []string
		for _, d := range drafts {
			if d.fault == nil {
				got = append(got, d.Name+map[bool]string{true: " extension"}[d.Extension])
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
		if r := drafts[5].Rejection; extensions && (r.Line != 0 || r.Twin != drafts[4].Source) {
			t.Errorf("an extension's rejection: got %+v", r)
		}
	}
}

func FuzzImport(f *testing.F) {
	f.Add(varX, banner("lexical analysis")+tokens+done+banner("memory")+frames, false)
	f.Add(one, listing, false)
	f.Add("fun main() = for", "TRAP: unheard_of\n", true)
	f.Add("var x = $", ":-( [[9.1:9.1]] No.", true)
	f.Fuzz(func(t *testing.T, program, out string, extensions bool) {
		r, _ := importFiles(t, files{"x.pins24": program, "x.out": out, "x_twin.pins24": one}, extensions)
		if r.Cases+len(r.SetAside) == 0 {
			t.Error("the result was dropped")
		}
	})
}
