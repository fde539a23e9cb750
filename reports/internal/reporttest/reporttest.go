// Package reporttest helps the tests of all reports. A report's text goes in, and
// is compared with a golden file or read back by an independent parser.
package reporttest

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Update tells tests to rewrite their golden files.
var Update = flag.Bool("update", false, "rewrite the golden files")

// Golden compares a report with its file in testdata/golden.
func Golden(t *testing.T, name, got string) {
	t.Helper()
	path := Testdata("golden/" + name)
	if *Update {
		Check(t, atomicfile.WriteBytes(path, []byte(got)))
	}
	want, err := os.ReadFile(path)
	Check(t, err)
	if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s differs (-want +got); if that is meant, run this test with -update\n%s", path, diff)
	}
}

// Check ends the test if there is an error.
func Check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Equal fails the test if got and want differ.
func Equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// ReadFiles returns the content of files in dir, by their relative names.
func ReadFiles(t *testing.T, dir string, paths []string) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		Check(t, err)
		files[filepath.ToSlash(path[len(dir)+1:])] = string(data)
	}
	return files
}

// Render writes reports, and returns their files by name and the warnings.
func Render(t *testing.T, results *result.Results, formats ...func(*report.Folder, *result.Results) error) (files map[string]string, warnings []string) {
	t.Helper()
	out := &report.Folder{Dir: t.TempDir(), Warn: func(message string) { warnings = append(warnings, message) }}
	for _, write := range formats {
		Check(t, write(out, results))
	}
	return ReadFiles(t, out.Dir, out.Paths), warnings
}

// Testdata is the path of a file in reports/testdata.
func Testdata(name string) string { return testenv.Path("reports", "testdata", name) }
