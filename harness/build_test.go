package harness_test

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func expectNotes(t *testing.T, s result.Submission, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(s.Notes, "\n"), phrase) {
			t.Errorf("%s: no note says %q: %q", s.ID, phrase, s.Notes)
		}
	}
}

func expectStatus(t *testing.T, s result.Submission, status result.Status, phrase string) {
	t.Helper()
	if s.Status != status || !strings.Contains(s.Message, phrase) {
		t.Errorf("%s: got %s (%s), want %s with %q", s.ID, s.Status, s.Message, status, phrase)
	}
}

func replaceIn(t *testing.T, files intaketest.Files, name, old, edited string) {
	t.Helper()
	if !strings.Contains(files[name], old) {
		t.Fatalf("%s lacks %q", name, old)
	}
	files[name] = strings.Replace(files[name], old, edited, 1)
}

func TestFilesThatTheGradedClassDoesNotReachCostNothing(t *testing.T) {
	t.Parallel()
	files := javaExample(t, "Abstr", "SemAn", "Memory", "CodeGen", "Machine")
	replaceIn(t, files, phaseClass("LexAn"), "class LexAn", "class LexAn /* class Other */")
	replaceIn(t, files, phaseClass("LexAn"), "public static void main(", "Helper helper;\npublic static void main(")
	maps.Copy(files, intaketest.Files{
		phaseClass("Lexan"):                   files[phaseClass("LexAn")],
		phaseClass("LexAn (1)"):               "package pins24.phase; public class LexAn { an earlier try }",
		phaseClass("Utilities"):               "package pins24.phase; class Utilities {} class Helper {}",
		phaseClass("LexAnTest"):               "package pins24.phase; import org.junit.Test; class LexAnTest { @Test void t() {} }",
		phaseClass("SynAn"):                   "package pins24.phase; public class SynAn { int unfinished }",
		"src/pins24/common/.antlr/Token.java": files["src/pins24/common/Token.java"],
	})
	delete(files, phaseClass("LexAn"))
	config := harness.Config{Submission: files.Write(t), Checkpoint: "lex", Cache: t.TempDir()}
	for range 2 { // the notes are remembered too
		s := grade(t, config)[0]
		expectFullMarks(t, s)
		expectNotes(t, s, `Lexan.java" was compiled as "LexAn.java"`, `.antlr/Token.java", "src/pins24/phase/LexAn (1).java"`,
			`for not compiling: "src/pins24/phase/SynAn.java"`, `"src/pins24/phase/LexAnTest.java"`)
	}
	config.Checkpoint = "syntax"
	expectStatus(t, grade(t, config)[0], result.BuildFailed, "SynAn.java:1: error")
}

func TestAClassThatStandsInIsNamed(t *testing.T) {
	t.Parallel()
	files := javaExample(t, "Machine")
	replaceIn(t, files, phaseClass("SemAn"), "void main(", "void mainOfOld(")
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "names", Run: "^[a-e]"})[0]
	expectFullMarks(t, s)
	expectNotes(t, s, "In names, the class Memory stood in for SemAn, which has no main.")
}

func TestALexerMayPrintEOFForEver(t *testing.T) {
	t.Parallel()
	lexer := func(script string) result.Submission {
		files := shellCompiler(t, script)
		files["submission.yaml"] = "language: pins24\nrun: sh cc {file}"
		suite := intaketest.Files{
			"s.yaml":      "language: pins24\nphase: lex\ncases: [{name: a, source: a, dump: '[1.1:1.1] IDENTIFIER(a)'}]",
			"course.yaml": "language: pins24\nlimits: {output: 64KiB}",
		}
		return grade(t, harness.Config{Submission: files.Write(t), Suites: []string{suite.Write(t)}})[0]
	}
	const token = "echo '[1.1:1.1] IDENTIFIER(a)'; "
	s := lexer(token + "yes '[0.0:0.0] EOF' | head -n 100000")
	expectFullMarks(t, s)
	expectNotes(t, s, "prints EOF for ever")
	expectFullMarks(t, lexer("yes tracing | head -n 2000; "+token))
	if got := lexer("yes '[1.1:1.1] IDENTIFIER(a)' | head -n 100000").Phases[0].Cases[0]; got.Verdict != result.OutputLimit {
		t.Errorf("a lexer that never gets past a token got %+v", got)
	}
}

func TestAFailureAtRunTimeIsNoRejection(t *testing.T) {
	t.Parallel()
	for phases, want := range map[string]string{
		`code: "echo CODE SEGMENT: {file}"`: "failed at run time: :-( no",
		`code: sh cc {file}`:                "rejected a valid program: :-( no",
	} {
		files := shellCompiler(t, "echo ':-( no' >&2; exit 1")
		files["submission.yaml"] = "language: pins24\nphases:\n  run: sh cc {file}\n  " + phases
		s := grade(t, harness.Config{Submission: files.Write(t), Suites: []string{intaketest.Files{"s.yaml": constants(1)}.Write(t)}})[0]
		if got := s.Phases[0].Cases[0].Message; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWhatThisMachineLacksIsNoZero(t *testing.T) {
	t.Parallel()
	failing := func(key, complaint string) intaketest.Files {
		files := shellCompiler(t, "cat log >&2; exit 1")
		files["log"] = complaint
		if key == "build" {
			files["submission.yaml"] += "\nbuild: cat log; exit 1"
		}
		return files
	}
	capital := shellCompiler(t, answer)
	capital["Submission.YAML"] = capital["submission.yaml"]
	delete(capital, "submission.yaml")
	class, want := intaketest.Files{}, map[string]string{}
	for name, c := range map[string]struct {
		files   intaketest.Files
		message string
	}{
		"maven":   {failing("build", "[ERROR] Plugin org.apache.maven.plugins:maven-resources-plugin:2.6 or one of its dependencies could not be resolved"), "a Maven artifact"},
		"gradle":  {failing("build", "java.net.UnknownHostException\n\tat org.gradle.wrapper.Download.download(Download.java:44)"), "Gradle"},
		"cargo":   {failing("build", "error: no matching package named `logos` found"), "a Rust crate"},
		"npm":     {failing("build", "npm error code ENOTCACHED"), "an npm package"},
		"pip":     {failing("build", "ERROR: No matching distribution found for ply"), "a Python package"},
		"node":    {failing("run", "Error: Cannot find module 'moo'"), "an npm package"},
		"python":  {failing("run", "Traceback (most recent call last):\nModuleNotFoundError: No module named 'ply'"), "a Python package"},
		"layout":  {intaketest.Files{"compiler/main.rs": "fn main() {}"}, `the sources ("compiler/main.rs") are in no layout`},
		"own":     {failing("run", "Error: Cannot find module './lexer'"), ""},
		"capital": {capital, ""},
	} {
		maps.Copy(class, c.files.Under(name))
		want[name] = c.message
	}
	graded := grade(t, harness.Config{Class: class.Write(t), Suites: []string{intaketest.Files{"s.yaml": constants(1)}.Write(t)}})
	for _, s := range graded {
		status := result.NotGraded
		if want[s.ID] == "" {
			status = result.Graded
		}
		expectStatus(t, s, status, want[s.ID])
	}
	if len(graded) != len(want) {
		t.Errorf("got %d rows, want %d", len(graded), len(want))
	}
}

func TestPreparedCachesReachTheBuild(t *testing.T) {
	t.Parallel()
	const jar = ".m2/repository/org/a.jar"
	prepared := intaketest.Files{jar: "kept", "profile.yaml": "language: pins24\nreadable: [.m2]"}.Write(t)
	files := shellCompiler(t, answer)
	files["build"] = `home=${MAVEN_OPTS#-Duser.home=}; cd "${home%% *}" && grep kept ` + jar + ` && echo new > .m2/repository/org/b.jar`
	files["submission.yaml"] += "\nbuild: sh build"
	suite := intaketest.Files{"s.yaml": constants(1)}.Write(t)
	expectFullMarks(t, grade(t, harness.Config{Submission: files.Write(t), Suites: []string{suite}, Profile: filepath.Join(prepared, "profile.yaml")})[0])
	if entries, err := os.ReadDir(filepath.Join(prepared, filepath.Dir(jar))); err != nil || len(entries) != 1 {
		t.Errorf("the build changed the cache: %v, %v", entries, err)
	}
}

func TestAParserThatPrintsNothingHasItsVerdictsGraded(t *testing.T) {
	t.Parallel()
	files := shellCompiler(t, `if grep -q + "$1"; then echo '1:1: error: no' >&2; exit 1; fi`)
	files["submission.yaml"] = "language: pins24\nrun: sh cc {file}"
	suite := intaketest.Files{"s.yaml": "language: pins24\nphase: parse\ncases: [{name: a, source: var a = +, error: {line: 1}, twin: var a = 1}]"}
	expectFullMarks(t, grade(t, harness.Config{Submission: files.Write(t), Suites: []string{suite.Write(t)}, Checkpoint: "syntax"})[0])
}
