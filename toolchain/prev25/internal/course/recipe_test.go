package course

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// handIn uses two of its grammars, and has no jar. Its files are replaced or joined by pairs of a name and a text.
func handIn(pairs ...string) fstest.MapFS {
	files := fstest.MapFS{}
	pairs = append([]string{
		"src/compiler/Compiler.java", "new Syn(new Lex())",
		"src/compiler/b/Draft.g4", "lexer grammar Draft; unfinished",
		"src/compiler/a/Syn.g4", "parser grammar Syn;\n@header { package compiler.a; }",
		"src/compiler/b/Lex.g4", "lexer grammar Lex;",
		"src/compiler/b/Lex copy.g4", "lexer grammar Lex;",
	}, pairs...)
	for i := 0; i < len(pairs); i += 2 {
		files[pairs[i]] = &fstest.MapFile{Data: []byte(pairs[i+1])}
	}
	return files
}

const makefile = "VERSION = 4.13.2\nall: src/compiler/b/Lex.java\n\tjavac --release 22 src/compiler/Compiler.java\n" +
	"src/compiler/b/Lex.java: src/compiler/b/Lex.g4\n\ttest -f lib/antlr-$(VERSION)-complete.jar && java -own $^\n"

func TestAJarThatIsLackingIsNamed(t *testing.T) {
	if r := Recipe(handIn("Makefile", strings.ReplaceAll(makefile, "4.13.2", "4.9"))); !strings.Contains(r.Lacks, "antlr-4.9-complete.jar") || r.Java.Release != 22 {
		t.Errorf("got %+v", r)
	}
	if r := Recipe(fstest.MapFS{"src/pins24/phase/LexAn.java": {}}); r != nil {
		t.Errorf("another course's layout gets %+v", r)
	}
}

func TestALackingLogIsAZeroOnlyIfThePhaseIsUnwritten(t *testing.T) {
	template, written := Recipe(handIn()), Recipe(handIn("src/compiler/Chunks.java", "ImcLin.addCodeChunk(chunk);"))
	empty := toolchain.Output{Stdout: hello + goodbye, Product: "<imclin/>"}
	failed := toolchain.Output{Stdout: hello + goodbye, Stderr: ":-o Cannot open log file 'a.xml'.\n"}
	got := []toolchain.OutcomeKind{
		template.Read(toolchain.Run, empty).Kind, written.Read(toolchain.Run, empty).Kind, template.Read(toolchain.Frames, failed).Kind,
	}
	if want := []toolchain.OutcomeKind{toolchain.Missing, toolchain.Undecided, toolchain.Undecided}; !slices.Equal(got, want) {
		t.Errorf("got the kinds %v, want %v", got, want)
	}
}

// antlr stands in for java: it notes its options, and generates an empty file.
const antlr = `#!/bin/sh
for grammar; do :; done
echo "$@" | sed 's/.*Tool //; s/-lib [^ ]* //' >> "$CALLS"
touch "${grammar%.g4}.java"
`

func TestEachGrammarIsGeneratedOnce(t *testing.T) {
	testenv.Need(t, "make")
	const (
		jar          = "lib/antlr-4.13.2-complete.jar"
		syn          = "-visitor Syn.g4\n"
		byItsOwnRule = "-own src/compiler/b/Lex.g4\n" + syn
		byOurs       = "-visitor -package compiler.b Lex.g4\n" + syn
	)
	for name, c := range map[string]struct {
		files fstest.MapFS
		want  string
	}{
		"a Makefile":                  {handIn(jar, "", "Makefile", makefile), byItsOwnRule},
		"stale Java":                  {handIn(jar, "", "Makefile", makefile, "src/compiler/b/Lex.java", ""), byItsOwnRule},
		"another jar elsewhere":       {handIn("it's here/antlr4-complete.jar", "", "Makefile", makefile), byItsOwnRule},
		"an editor's copy":            {handIn(jar, "", "src/compiler/b/.antlr/Lex.java", ""), byOurs},
		"no Makefile":                 {handIn(jar, ""), byOurs},
		"a Makefile that fails":       {handIn(jar, "", "Makefile", "all:\n\t/no/such/java"), byOurs},
		"a Makefile that only prints": {handIn(jar, "", "Makefile", "help:\n\t@echo make all"), byOurs},
	} {
		root, tools := t.TempDir(), t.TempDir()
		calls := filepath.Join(tools, "calls")
		if err := os.CopyFS(root, c.files); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(tools, "java"), []byte(antlr), 0o755); err != nil {
			t.Fatal(err)
		}
		build := exec.Command(testenv.Need(t, "sh"), "-c", Recipe(c.files).Build)
		build.Dir, build.Env = root, append(os.Environ(), "CALLS="+calls, "PATH="+tools+string(filepath.ListSeparator)+os.Getenv("PATH"))
		said, err := build.CombinedOutput()
		if got, _ := os.ReadFile(calls); err != nil || string(got) != c.want {
			t.Errorf("%s: ANTLR got %q, want %q; %v\n%s", name, got, c.want, err, said)
		}
	}
}
