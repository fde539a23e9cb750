package schema_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t *testing.T, dir string, files map[string]string) string {
	t.Helper()
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// pointAtSchemas follows each file's first line, as an editor would.
func pointAtSchemas(t *testing.T, paths []string) {
	t.Helper()
	for _, path := range paths {
		first, _, _ := strings.Cut(read(t, path), "\n")
		target := strings.TrimPrefix(first, "# yaml-language-server: $schema=")
		if read(t, filepath.Dir(path), target) != read(t, testenv.Path("schemas", filepath.Base(target))) {
			t.Errorf("%s points at no published schema", path)
		}
	}
}

func TestInitWritesAValidCourseInEveryLanguage(t *testing.T) {
	for _, lang := range languages.All() {
		dir := t.TempDir()
		written, _, err := harness.Init(dir, lang.Info().Name)
		if err == nil {
			_, err = harness.Check(t.Context(), []string{dir})
		}
		if err != nil {
			t.Fatal(err)
		}
		schema.ValidateFolder(t, dir)
		pointAtSchemas(t, written)
	}
}

func TestInitAndTheManualShowEveryKeyOfACourse(t *testing.T) {
	dir := t.TempDir()
	if _, _, err := harness.Init(dir, "pins24"); err != nil {
		t.Fatal(err)
	}
	course := regexp.MustCompile(`(?m)^#(\w|  \w)`).ReplaceAllString(read(t, dir, "course.yaml"), "$1")
	schema.ValidateFolder(t, write(t, dir, map[string]string{"course.yaml": course}))
	if _, err := harness.Grade(t.Context(), harness.Config{Suites: []string{dir}, Checkpoint: "syntax"}); err != nil {
		t.Errorf("with every setting switched on: %v", err)
	}

	manual := read(t, testenv.Path("docs", "courses.md"))
	// What declares a language has no place in the course of a built-in one.
	declaration := regexp.MustCompile(`Settings\.(extensions|variants|own_tests)|own_language|OwnLanguage|error_wording|[Ee]dition`)
	for _, name := range schema.Keys(schema.Course) {
		key := name[strings.LastIndexByte(name, '.')+1:]
		if declaration.MatchString(name) {
			continue
		}
		if !regexp.MustCompile(`(?m)(^[ -]*|[{,] ?)` + key + `:`).MatchString(course) {
			t.Errorf("show %q in harness/internal/starter/course.tmpl", key)
		}
		if !strings.Contains(manual, key+"` |") {
			t.Errorf("give %q a row in docs/courses.md", key)
		}
	}
}

func TestImportWritesValidSuites(t *testing.T) {
	config := harness.ImportConfig{To: t.TempDir(), From: write(t, t.TempDir(), map[string]string{
		"a.pins24": "fun main() = 1\n", "a.out": "EXIT CODE: 1\n", "b.pins24": "fun main() = x\n", "b.out": "b:1:14: error: x\n",
	})}
	imported, err := harness.Import(t.Context(), config)
	if err != nil || imported.Cases != 2 {
		t.Fatalf("got %+v, %v", imported, err)
	}
	schema.ValidateFolder(t, config.To)
	pointAtSchemas(t, imported.Written)
}

func TestRealResultsAreValid(t *testing.T) {
	testenv.Need(t, "sh")
	handIn := func(profile string) string {
		return write(t, t.TempDir(), map[string]string{"submission.yaml": "language: pins24\n" + profile})
	}
	validate := schema.Validator(t, schema.Results)
	for _, c := range []struct {
		handIn string
		want   result.Status
	}{
		{"", result.Graded},
		{handIn(`run: "echo '[1.1:1.1] FUN' # {file}"`), result.Graded},
		{handIn("build: exit 1\nrun: cat {file}"), result.BuildFailed},
		{handIn("run: not-installed-anywhere {file}"), result.NotGraded},
	} {
		out := t.TempDir()
		results, err := harness.Grade(t.Context(), harness.Config{Submission: c.handIn, Checkpoint: "lex", Run: "tab"})
		if err == nil {
			err = results.Save(out)
		}
		if err != nil || results.Submissions[0].Status != c.want {
			t.Fatalf("want %s, got %+v, %v", c.want, results, err)
		}
		if err := validate([]byte(read(t, out, result.FileName))); err != nil {
			t.Errorf("%s: %v", c.want, err)
		}
	}
}
