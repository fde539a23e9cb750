package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
)

func TestWatchGradesAfterEachEditUntilCtrlC(t *testing.T) {
	t.Parallel()
	project, suite := t.TempDir(), filepath.Join(t.TempDir(), "s.yaml")
	save := func(path, content string) {
		t.Helper()
		if err := atomicfile.WriteBytes(path, []byte(content)); err != nil {
			t.Fatal(err)
		}
	}
	save(suite, "language: pins24\nphase: run\ncases:\n- {name: one, source: fun main() = 1, exit: 1}\n- {name: two, source: fun main() = 2, exit: 2}")
	save(filepath.Join(project, "submission.yaml"), "language: pins24\nbuild: sh -n cc\nrun: sh cc {file}")
	save(filepath.Join(project, "cc"), "echo EXIT CODE: 1")

	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "pinsgrade", suite, "--submission", ".", "--watch", "--out", "grades", "--cache", "cache", "--report", "badges")
	cmd.Dir = project
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewScanner(stdout)
	// A round that our own files had set off would come in place of the expected one.
	round := func(phrases ...string) {
		t.Helper()
		var shown strings.Builder
		for lines.Scan() && lines.Text() != watchBanner {
			shown.WriteString(lines.Text() + "\n")
		}
		for _, phrase := range phrases {
			if !strings.Contains(shown.String(), phrase) {
				t.Fatalf("no %q in:\n%s", phrase, &shown)
			}
		}
	}

	round("Score 50 / 100")
	save(filepath.Join(project, "cc"), "if")
	round("Changed: \"cc\"\n", "the build failed")
	save(filepath.Join(project, "cc"), "echo EXIT CODE: 2")
	round("Changed: \"cc\"\n", "mended 1 case in run: two", "broke  1 case in run: one")
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if lines.Scan() {
		t.Errorf("after Ctrl-C it printed %q", lines.Text())
	}
	if err := cmd.Wait(); err != nil {
		t.Errorf("after Ctrl-C: %v", err)
	}
}
