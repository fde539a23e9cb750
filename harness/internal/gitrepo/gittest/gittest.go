// Package gittest makes repositories for tests.
package gittest

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// A Commit is made on top of its branch's last one.
type Commit struct {
	Branch string
	From   string // the branch from which a new one starts
	Merge  string // a branch to be the second parent
	Date   time.Time
	// Files are added or replaced. A name may start with git's mode and a space.
	// The content of a submodule is its commit.
	Files map[string]string
}

// New makes a bare repository whose default branch is main, and returns its folder.
func New(t testing.TB, commits ...Commit) string {
	t.Helper()
	testenv.Need(t, "git")
	dir := filepath.Join(t.TempDir(), "origin.git")
	Git(t, ".", "init", "--bare", "--template=", "--initial-branch=main", dir)
	var script strings.Builder
	for _, c := range commits {
		fmt.Fprintf(&script, "commit refs/heads/%s\ncommitter A <a@example.org> %d %s\ndata 0\n", c.Branch, c.Date.Unix(), c.Date.Format("-0700"))
		if c.From != "" {
			fmt.Fprintf(&script, "from refs/heads/%s\n", c.From)
		}
		if c.Merge != "" {
			fmt.Fprintf(&script, "merge refs/heads/%s\n", c.Merge)
		}
		for _, name := range slices.Sorted(maps.Keys(c.Files)) {
			content := c.Files[name]
			switch mode, path, hasMode := strings.Cut(name, " "); {
			case mode == "160000":
				fmt.Fprintf(&script, "M %s %s %s\n", mode, content, path)
			case hasMode:
				fmt.Fprintf(&script, "M %s inline %s\ndata %d\n%s\n", mode, path, len(content), content)
			default:
				fmt.Fprintf(&script, "M 100644 inline %s\ndata %d\n%s\n", name, len(content), content)
			}
		}
	}
	run(t, dir, script.String(), "fast-import")
	return dir
}

// Clone returns the folder of a new clone.
func Clone(t testing.TB, origin string, flags ...string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "clone")
	Git(t, ".", slices.Concat([]string{"clone", "--template="}, flags, []string{"file://" + origin, dir})...)
	return dir
}

// Git runs git in dir, and returns what it prints.
func Git(t testing.TB, dir string, args ...string) string {
	t.Helper()
	return run(t, dir, "", args...)
}

func run(t testing.TB, dir, input string, args ...string) string {
	t.Helper()
	cmd := exec.Command("git", append([]string{"-c", "user.name=A", "-c", "user.email=a@example.org"}, args...)...)
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(input)
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "GIT_CONFIG_NOSYSTEM=1"}
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("git %v: %v\n%s", args, err, out)
	}
	return strings.TrimSpace(string(out))
}
