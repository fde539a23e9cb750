package harness_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// javaExample returns a copy of the Java example that a test may change.
func javaExample(t testing.TB) string {
	t.Helper()
	if len(jvm.Find()) == 0 {
		testenv.Lack(t, "a JDK")
	}
	dir := filepath.Join(t.TempDir(), "java-course")
	if err := os.CopyFS(dir, os.DirFS(testenv.Path("examples", "java-course"))); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestTheGoExampleScoresFullMarks(t *testing.T) {
	expectFullMarks(t, grade(t, harness.Config{Submission: testenv.Path("examples", "go-frontend"), Phases: []string{"lex", "parse"}})[0])
}

func TestTheJavaExampleScoresFullMarks(t *testing.T) {
	expectFullMarks(t, grade(t, harness.Config{Submission: javaExample(t)})[0])
}

// After the second homework only LexAn and SynAn exist.
func TestAbsentClassesAreMissingPhases(t *testing.T) {
	dir := javaExample(t)
	for _, class := range []string{"Abstr", "SemAn", "Memory", "CodeGen", "Machine"} {
		if err := os.Remove(filepath.Join(dir, "src", "pins24", "phase", class+".java")); err != nil {
			t.Fatal(err)
		}
	}
	expectFullMarks(t, grade(t, harness.Config{Submission: dir, Checkpoint: "syntax"})[0])
	s := grade(t, harness.Config{Submission: dir, Phases: []string{string(toolchain.Names)}})[0]
	if names := s.Phases[0]; s.Score != 0 || names.Count(result.Missing)+names.Count(result.Skip) != len(names.Cases) ||
		!strings.Contains(names.Causes[0].Title, "no names phase") {
		t.Errorf("got %+v", s)
	}
}
