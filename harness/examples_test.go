package harness_test

import (
	"maps"
	"path"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func needJDK(t testing.TB) {
	t.Helper()
	if jdks := jvm.Find(); len(jdks) == 0 || jdks[0].Major < 17 {
		testenv.Lack(t, "a JDK 17 or later")
	}
}

// javaExample returns the files of the Java example, without the named classes.
func javaExample(t testing.TB, without ...string) intaketest.Files {
	t.Helper()
	needJDK(t)
	files := intaketest.Read(t, testenv.Path("examples", "java-course"))
	for _, class := range without {
		delete(files, phaseClass(class))
	}
	return files
}

func phaseClass(name string) string { return "src/pins24/phase/" + name + ".java" }

// They share a cache, so that Go's standard library is compiled once.
func TestTheGoExamples(t *testing.T) {
	t.Parallel()
	cache := testenv.Cache(t, t.TempDir())
	t.Run("pins24", func(t *testing.T) {
		expectFullMarks(t, grade(t, harness.Config{Submission: testenv.Path("examples", "go-frontend"), Phases: []string{"lex", "parse"}, Cache: cache})[0])
	})
	t.Run("proto", func(t *testing.T) { gradeProtoByWhatItsBytecodeDoes(t, cache) })
}

func TestTheJavaExampleScoresFullMarks(t *testing.T) {
	t.Parallel()
	expectFullMarks(t, grade(t, harness.Config{Submission: javaExample(t).Write(t)})[0])
}

func TestTheJavaExampleIsGradedAlikeWarmAndCold(t *testing.T) {
	t.Parallel()
	config := harness.Config{Submission: javaExample(t).Write(t), Run: "^(re|du|un)[a-z]*-[a-e]", Dialect: "spec"}
	warm := grade(t, config)
	config.Cold = true
	if diff := cmp.Diff(grade(t, config), warm, timesApart); diff != "" {
		t.Errorf("-cold +warm:\n%s", diff)
	}
}

// After the second homework only LexAn and SynAn exist.
func TestAbsentClassesAreMissingPhases(t *testing.T) {
	t.Parallel()
	dir := javaExample(t, "Abstr", "SemAn", "Memory", "CodeGen", "Machine").Write(t)
	expectFullMarks(t, grade(t, harness.Config{Submission: dir, Checkpoint: "syntax"})[0])
	s := grade(t, harness.Config{Submission: dir, Checkpoint: "names"})[0]
	if names := s.Phases[0]; s.Score != 0 || names.Count(result.Missing) != names.Scored() ||
		!strings.Contains(names.Causes[0].Title, "no names phase") {
		t.Errorf("got %+v", s)
	}
}

func TestJavaAsItReallyArrives(t *testing.T) {
	t.Parallel()
	lexer := func() intaketest.Files {
		return javaExample(t, "SynAn", "Abstr", "SemAn", "Memory", "CodeGen", "Machine")
	}
	const report = "src/pins24/common/Report.java"

	untidy := lexer()
	untidy[phaseClass("LexAn")] = "\xEF\xBB\xBF" + untidy[phaseClass("LexAn")]
	untidy[report] = "// \xE8\x9A\x9E in Windows-1250\r\n" + untidy[report]
	maps.Copy(untidy, intaketest.Files{
		"src/module-info.java":            "module pins { requires added.by.the.ide; }",
		"src/pins24/phase/LexAn.class":    "stale",
		"out/pins24/phase/LexAn.class":    "stale",
		"dn0.zip":                         intaketest.Files{phaseClass("LexAn"): "an earlier homework"}.Zip(),
		"__MACOSX/" + phaseClass("LexAn"): "\x00\x05",
	})
	loose := intaketest.Files{}
	for name, content := range lexer() {
		loose[path.Base(name)] = content
	}
	overlaid := lexer()
	overlaid[report] = "the instructor's replaces this"

	class := intaketest.Moodle(
		intaketest.Student{Name: "Untidy", ID: 1, Files: intaketest.Files{"dn1.zip": untidy.Under("faks/pins/dn1").Zip()}},
		intaketest.Student{Name: "Loose", ID: 2, Files: loose},
		intaketest.Student{Name: "Overlaid", ID: 3, Files: overlaid})
	course := intaketest.Files{"profile.yaml": "language: pins24\noverlay: given", "given/Report.java": untidy[report]}.Write(t)
	graded := grade(t, harness.Config{Class: intaketest.Save(t, "moodle.zip", class.Zip()), Checkpoint: "lex", Profile: course + "/profile.yaml"})
	if len(graded) != 3 {
		t.Fatalf("got %d rows", len(graded))
	}
	for _, s := range graded {
		expectFullMarks(t, s)
	}
}
