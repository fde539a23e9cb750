// Package testenv helps tests that need the repository or outside programs.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Path is the absolute path of a file in the repository.
func Path(elem ...string) string {
	_, here, _, _ := runtime.Caller(0)
	return filepath.Join(append([]string{filepath.Dir(here), "..", ".."}, elem...)...)
}

// Lack skips a test for want of something. In CI, where all is installed, it fails it.
func Lack(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("this test needs %s, which .ci/run should have provided", what)
	}
	t.Skipf("this test needs %s", what)
}

// Need returns the path of a program, or ends the test as Lack does.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		Lack(t, program)
	}
	return path
}
