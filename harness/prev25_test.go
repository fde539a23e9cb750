package harness_test

import (
	"maps"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// prev25Example returns the files of the example. Each edit is a class, some of
// its text, and what replaces that.
func prev25Example(t *testing.T, edits ...[3]string) intaketest.Files {
	t.Helper()
	needJDK(t)
	files := intaketest.Read(t, testenv.Path("examples", "prev25-course"))
	for _, edit := range edits {
		name := "src/compiler/" + edit[0] + ".java"
		if !strings.Contains(files[name], edit[1]) {
			t.Fatalf("%s has no %q", name, edit[1])
		}
		files[name] = strings.Replace(files[name], edit[1], edit[2], 1)
	}
	return files
}

func TestThePrev25ExampleScoresFullMarks(t *testing.T) {
	t.Parallel()
	handIn := intaketest.Save(t, "dn7.zip", prev25Example(t).Under("prev25").Zip())
	expectFullMarks(t, grade(t, harness.Config{Submission: handIn, Jobs: 1, Phases: []string{"lex", "parse", "names", "types", "frames", "run"}})[0])
}

func TestEachFaultInAPrev25LogIsFound(t *testing.T) {
	t.Parallel()
	faulty := prev25Example(t,
		[3]string{"Log", `"lexeme", token.text()`, `"lexeme", token.text().toUpperCase()`},
		[3]string{"Log", `"id", n.definition.id`, `"id", n.id`},
		[3]string{"Log", `"label", type.label`, `"label", type.label.replace("CHAR", "INT")`},
		[3]string{"Memory", "offset += 8", "offset += 16"},
		[3]string{"Compiler", `, "imclin")`, ")"})
	s := grade(t, harness.Config{Submission: faulty.Write(t), Run: "keyword|let|char|parameter", Jobs: 1})[0]
	want := map[string]string{
		"lex": "IDENTIFIER", "names": "is bound to", "types": "has the type", "frames": "offset=16, expected 8",
		"code": "no code phase", "run": "no run phase",
	}
	for _, phase := range s.Phases {
		var lost string
		for _, c := range phase.Cases {
			if c.Verdict.Lost() {
				lost += c.Message + "\n"
			}
		}
		if words := want[string(phase.Phase)]; !strings.Contains(lost, words) || words == "" && lost != "" {
			t.Errorf("%s: want %q, got\n%s", phase.Phase, words, lost)
		}
		if phase.Phase == "run" && phase.Count(result.Missing) != phase.Scored() {
			t.Errorf("run is not missing: %+v", phase.Cases)
		}
		delete(want, string(phase.Phase))
	}
	if len(want) > 0 {
		t.Errorf("not graded: %v; %s\n%s", want, s.Message, s.BuildLog)
	}
}

// As the course hands it out, a compiler logs its code and does not run it.
func TestAPrev25HandInIsJudgedByItsLoggedCode(t *testing.T) {
	t.Parallel()
	const log = `<imclin><codechunk><frame label='_main' size='16' FP='T0' RV='T1'/><stmt><imc instruction='MOVE'>` +
		`<imc instruction='TEMP(T1)'/><imc instruction='CONST(1)'/></imc></stmt></codechunk></imclin>`
	files := prev25Example(t,
		[3]string{"Compiler", `long code = new Interpreter().run(program);`, `Files.writeString(Path.of(file.replace(".prev25", "-imclin.xml")), "` + log + `");`},
		[3]string{"Compiler", `System.out.println("EXIT CODE: " + code);`, `return;`})
	files["src/compiler/.antlr/Lexer.java"] = files["src/compiler/Lexer.java"]
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "imclin", Run: "^(main-result|errors-stop-later-phases)$", Jobs: 1})[0]
	got := map[string]string{}
	for _, c := range s.Phases[0].Cases {
		got[c.Name] = string(c.Verdict) + " " + c.Message
	}
	if want := map[string]string{"main-result": "fail expected exit code 42, found exit code 1", "errors-stop-later-phases": "pass "}; !maps.Equal(got, want) {
		t.Errorf("got %q, want %q; %s", got, want, s.Message)
	}
}

// antlrJar stands in for ANTLR. Its tool turns a grammar's comments into Java,
// which needs the jar again when it runs.
func antlrJar(t *testing.T) string {
	dir := intaketest.Files{"Tool.java": `package org.antlr.v4;
		import java.nio.file.*;
		public class Tool {
			public static String[] words(String text) { return text.split(" "); }
			public static void main(String[] args) throws Exception {
				Files.writeString(Path.of(args[0].replace(".g4", ".java")), Files.readString(Path.of(args[0])).split("//")[1]);
			}
		}`}.Write(t)
	if said, err := exec.Command(jvm.Find()[0].Tool("javac"), "-J-XX:TieredStopAtLevel=1", "-d", dir, filepath.Join(dir, "Tool.java")).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	return intaketest.Read(t, dir).Zip()
}

// After the second homework there is no tree yet, and students leave the jar out.
func TestAPrev25HandInThatRunsANTLR(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "make")
	files := prev25Example(t,
		[3]string{"Lexer", `"bool char`, `compiler.lexan.Words.of("bool char`}, [3]string{"Lexer", `".split(" ")`, `")`},
		[3]string{"Compiler", `, "abstr", "seman", "memory", "imcgen", "imclin")`, ")"},
		[3]string{"Compiler", `Files.writeString(Path.of(name + ".asm"), new Assembly().of(program));`, ""})
	maps.Copy(files, intaketest.Files{
		"Makefile":                    "all:\n\t$(MAKE) -C src/compiler/lexan\n\tjavac --release 22 --module-path lib --source-path src -d bin src/compiler/Compiler.java\n",
		"src/module-info.java":        "module prev25 { requires antlr; }",
		"src/compiler/lexan/Makefile": "Words.java: Words.g4\n\tjava -cp ../../../lib/antlr-4.13.2-complete.jar org.antlr.v4.Tool $^\n",
		"src/compiler/lexan/Words.g4": "lexer grammar Words;\n// package compiler.lexan; public class Words { public static String[] of(String s) { return org.antlr.v4.Tool.words(s); } }",
	})
	config := harness.Config{Submission: files.Under("prev25").Write(t), Checkpoint: "syntax", Run: "^(if|let|while)-", Jobs: 1}
	if s := grade(t, config)[0]; s.Status != result.NotGraded || !strings.Contains(s.Message, "antlr-4.13.2-complete.jar") {
		t.Errorf("without the jar: %s: %s", s.Status, s.Message)
	}
	course := intaketest.Files{"profile.yaml": "language: prev25\noverlay: [antlr-complete.jar]", "antlr-complete.jar": antlrJar(t)}.Write(t)
	config.Profile = filepath.Join(course, "profile.yaml")
	expectFullMarks(t, grade(t, config)[0])
}

func TestThePrev25ExamplesAssemblyScoresFullMarks(t *testing.T) {
	t.Parallel()
	// It reads its library from the folder that it runs in, and leaves its work elsewhere, beside a longer file.
	files := prev25Example(t, [3]string{"Compiler", `Files.writeString(Path.of(name + ".asm"), new Assembly().of(program));`,
		`Files.writeString(Path.of("../out.s"), new Assembly().of(program).replace("ld a0, 8(sp)\necall", Files.readString(Path.of("print.s"))));
		Files.writeString(Path.of("liveness.txt"), " ".repeat(100000));`})
	files["prg/print.s"] = "ld a0 8 sp\necall"
	expectFullMarks(t, grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "asm", Jobs: 1})[0])
}

func TestFaultsInPrev25AssemblyAreFoundAndItsEndIsOpen(t *testing.T) {
	t.Parallel()
	files := prev25Example(t,
		[3]string{"Assembly", "li a7, 10", "li a0, 77\nli a7, 93"},
		[3]string{"Assembly", `"li t0, " + n, "add a0, a0, t0"`, `"addi a0, a0, " + n`},
		[3]string{"Assembly", `"sb"`, `"sd"`},
		[3]string{"Assembly", "_putint: li a7, 1\n", "_putint: li a0, 10; li a7, 11; ecall; li a7, 1\n"})
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "asm", Run: "^asm-(arithmetic|far-|bytes-keep)", Jobs: 1})[0]
	got := map[string]string{}
	for _, c := range s.Phases[0].Cases {
		got[c.Name] = string(c.Verdict) + " " + c.Message
	}
	if want := map[string]string{
		"asm-arithmetic":                  "pass ",
		"asm-far-component":               `fail the listing does not assemble: 4808 does not fit in "addi", which takes -2048 to 2047`,
		"asm-bytes-keep-their-neighbours": `fail output line 1: expected "97 98 99 100 ", found "\n"`,
	}; !maps.Equal(got, want) {
		t.Errorf("got %q, want %q; %s", got, want, s.Message)
	}
}

func TestOtherAssemblyNeedsASecondStep(t *testing.T) {
	t.Parallel()
	files := intaketest.Files{"submission.yaml": "language: prev25\nphases: {asm: 'grep -q putint {file} && echo echo 42 > code.mms || echo \"(\" > code.mms'}"}
	config := harness.Config{Submission: files.Write(t), Checkpoint: "asm", Run: "^asm-put", Jobs: 1}
	if s := grade(t, config)[0]; s.Status != result.NotGraded || !strings.Contains(s.Message, "is not RISC-V") {
		t.Errorf("without the step: %s: %s", s.Status, s.Message)
	}
	course := intaketest.Files{"profile.yaml": "language: prev25\nthen: {build: 'sh -n {output}', run: 'sh {output}; exit 9'}"}.Write(t)
	config.Profile = filepath.Join(course, "profile.yaml")
	s := grade(t, config)[0]
	if len(s.Phases) != 1 || s.Score != 50 || !strings.Contains(s.Phases[0].Cases[1].Message, "does not assemble") {
		t.Errorf("with it: %+v", s)
	}
}
