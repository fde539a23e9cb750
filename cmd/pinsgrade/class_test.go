package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// A course is a folder with a suite, and a class of 8 whose every call takes some time.
type course struct {
	*testing.T
	dir string
	env []string
}

func newCourse(t *testing.T, secondsPerCall float64) course {
	testenv.Need(t, "sh")
	c := course{T: t, dir: t.TempDir()}
	files := map[string]string{"the suite.yaml": "language: pins24\nphase: run\ncases:\n"}
	for i := range 8 {
		files["the suite.yaml"] += fmt.Sprintf("- {name: c%d, source: fun main() = %[1]d, exit: %[1]d}\n", i)
		files[fmt.Sprintf("class/%d/submission.yaml", i)] = fmt.Sprintf("language: pins24\nphases: {run: 'sleep %g; echo EXIT CODE: %d # {file}'}", secondsPerCall, i)
	}
	for name, content := range files {
		name = filepath.Join(c.dir, name)
		must(t, os.MkdirAll(filepath.Dir(name), 0o755))
		must(t, os.WriteFile(name, []byte(content), 0o644))
	}
	return c
}

func (c course) command(words ...string) *exec.Cmd {
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Env = c.dir, append(os.Environ(), c.env...)
	return cmd
}

func (c course) grading(out string, flags ...string) *exec.Cmd {
	return c.command(append([]string{"pinsgrade", "the suite.yaml", "--class", "class", "--out", out, "--cache", filepath.Base(out) + "-cache"}, flags...)...)
}

func (c course) output(cmd *exec.Cmd) string {
	c.Helper()
	out, err := cmd.CombinedOutput()
	if err != nil {
		c.Fatalf("%v: %v\n%s", cmd, err, out)
	}
	return string(out)
}

// start returns a function that reads the command's standard error up to a line with some words in it.
func (c course) start(cmd *exec.Cmd) (await func(words string)) {
	stderr, err := cmd.StderrPipe()
	must(c.T, err)
	must(c.T, cmd.Start())
	c.Cleanup(func() { _ = cmd.Process.Kill() }) // it has usually ended
	lines, seen := bufio.NewScanner(stderr), ""
	return func(words string) {
		c.Helper()
		for lines.Scan() {
			if seen += lines.Text() + "\n"; strings.Contains(lines.Text(), words) {
				return
			}
		}
		c.Fatalf("no line has %q in:\n%s", words, seen)
	}
}

// wantSameResults compares the results in two folders, times apart.
func (c course) wantSameResults(wanted, found string) {
	c.Helper()
	want, err := result.Load(filepath.Join(c.dir, wanted))
	must(c.T, err)
	got, err := result.Load(filepath.Join(c.dir, found))
	must(c.T, err)
	if diff := cmp.Diff(want, got, cmpopts.IgnoreFields(result.Submission{}, "Seconds")); diff != "" || len(got.Submissions) != 8 {
		c.Errorf("%d rows; -%s +%s:\n%s", len(got.Submissions), wanted, found, diff)
	}
}

func TestAKilledRunResumesToTheSameResults(t *testing.T) {
	t.Parallel()
	c := newCourse(t, 0.02)
	killed := c.grading("resumed", "--jobs", "2")
	c.start(killed)("[3/8]")
	must(t, killed.Process.Kill())
	if killed.Wait() == nil {
		t.Fatal("the run ended before it could be killed")
	}
	c.output(c.grading("resumed"))
	c.output(c.grading("whole"))
	c.wantSameResults("whole", "resumed")
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
