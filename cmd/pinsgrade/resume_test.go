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

func TestAKilledRunResumesToTheSameResults(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "sh")
	dir := t.TempDir()
	files := map[string]string{"s.yaml": "language: pins24\nphase: run\ncases:\n"}
	for i := range 8 {
		files["s.yaml"] += fmt.Sprintf("- {name: c%d, source: fun main() = %[1]d, exit: %[1]d}\n", i)
		files[fmt.Sprintf("class/%d/submission.yaml", i)] = fmt.Sprintf("language: pins24\nphases: {run: 'sleep 0.02; echo EXIT CODE: %d # {file}'}", i)
	}
	for name, content := range files {
		name = filepath.Join(dir, name)
		must(t, os.MkdirAll(filepath.Dir(name), 0o755))
		must(t, os.WriteFile(name, []byte(content), 0o644))
	}
	grading := func(name string) *exec.Cmd {
		cmd := exec.Command("pinsgrade", "s.yaml", "--class", "class", "--jobs", "2", "--out", name, "--cache", name+"-cache")
		cmd.Dir = dir
		return cmd
	}
	finish := func(name string) *result.Results {
		if out, err := grading(name).CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		results, err := result.Load(filepath.Join(dir, name))
		must(t, err)
		return results
	}

	killed := grading("resumed")
	progress, err := killed.StderrPipe()
	must(t, err)
	must(t, killed.Start())
	for lines := bufio.NewScanner(progress); lines.Scan(); {
		if strings.HasPrefix(lines.Text(), "[3/8]") {
			break
		}
	}
	must(t, killed.Process.Kill())
	if killed.Wait() == nil {
		t.Fatal("the run ended before it could be killed")
	}

	if diff := cmp.Diff(finish("whole"), finish("resumed"), cmpopts.IgnoreFields(result.Submission{}, "Seconds")); diff != "" {
		t.Errorf("-whole +resumed:\n%s", diff)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
