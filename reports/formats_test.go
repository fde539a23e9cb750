package reports

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// golden compares a report with its file in testdata/golden.
func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", "golden", name)
	if *update {
		check(t, atomicfile.WriteBytes(path, []byte(got)))
	}
	want, err := os.ReadFile(path)
	check(t, err)
	if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s differs (-want +got); if that is meant, run go test ./reports -update\n%s", path, diff)
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// render writes reports, and returns their files by name and the warnings.
func render(t *testing.T, results *result.Results, options Options) (files map[string]string, warnings []string) {
	t.Helper()
	options.Warn = func(message string) { warnings = append(warnings, message) }
	w, err := New(options)
	check(t, err)
	dir := t.TempDir()
	paths, err := w.Write(dir, results)
	check(t, err)
	files = map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		check(t, err)
		files[filepath.ToSlash(path[len(dir)+1:])] = string(data)
	}
	return files, warnings
}

func only(formats ...string) Options { return Options{Formats: formats} }

func TestCSVGolden(t *testing.T) {
	files, _ := render(t, sample.Class(), only("csv"))
	golden(t, "grades.csv", files["grades.csv"])
}
