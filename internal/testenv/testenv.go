// Package testenv helps tests that need the repository or outside programs.
package testenv

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// root is found from the folder in which the process starts: under -trimpath,
// the sources' own paths are unknown.
var root = func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "internal", "testenv")); err == nil {
			break
		}
	}
	return dir
}()

// Path is the absolute path of a file in the repository.
func Path(elem ...string) string { return filepath.Join(append([]string{root}, elem...)...) }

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

// Cache makes dir a cache with no results in it. Go's compiled standard library,
// which takes half a minute to make, is there from other tests.
func Cache(t testing.TB, dir string) string {
	t.Helper()
	user, err := os.UserCacheDir()
	if err != nil {
		user = os.TempDir()
	}
	shared := filepath.Join(user, "pinsgrade", "go-build-of-tests")
	if err := errors.Join(os.MkdirAll(shared, 0o700), os.MkdirAll(dir, 0o700)); err != nil {
		t.Fatal(err)
	}
	_ = os.Symlink(shared, filepath.Join(dir, "go-build")) // without it, tests are only slower
	return dir
}

// A Page is a page of the manual, with LF at the ends of its lines.
type Page string

// Manual reads a file in docs.
func Manual(t testing.TB, name string) Page {
	t.Helper()
	data, err := os.ReadFile(Path("docs", name))
	if err != nil {
		t.Fatal(err)
	}
	return Page(strings.ReplaceAll(string(data), "\r\n", "\n"))
}

// Block returns the page's first block of code in a language.
func (p Page) Block(t testing.TB, language string) string {
	t.Helper()
	_, rest, _ := strings.Cut(string(p), "```"+language+"\n")
	block, _, found := strings.Cut(rest, "```")
	if !found {
		t.Fatalf("the page has no %s block", language)
	}
	return block
}
