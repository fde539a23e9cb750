package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// A runner stands in for GitHub's: a checkout, its remote, and this test's
// pinsgrade where the action would build one.
type runner struct {
	*testing.T
	temp, checkout string
}

func newRunner(t *testing.T) runner {
	r := runner{t, t.TempDir(), t.TempDir()}
	if err := os.Symlink(testenv.Need(t, "pinsgrade"), filepath.Join(r.temp, "pinsgrade")); err != nil {
		t.Fatal(err)
	}
	r.git("init", "--bare", filepath.Join(r.temp, "remote"))
	r.git("init")
	r.git("remote", "add", "origin", filepath.Join(r.temp, "remote"))
	return r
}

func (r runner) git(args ...string) string {
	out, err := exec.Command(testenv.Need(r, "git"), append([]string{"-C", r.checkout}, args...)...).CombinedOutput()
	if err != nil {
		r.Fatalf("git %v: %v\n%s", args, err, out)
	}
	return string(out)
}

// grade runs the last step of action.yml, and checks its status and summary.
func (r runner) grade(with map[string]string, status int, summary string) {
	r.Helper()
	var action struct {
		Inputs map[string]struct{ Default string }
		Runs   struct {
			Steps []struct {
				Run string
				Env map[string]string
			}
		}
	}
	data, err := os.ReadFile(testenv.Path("action.yml"))
	if err := cmp.Or(err, yaml.Unmarshal(data, &action)); err != nil {
		r.Fatal(err)
	}
	step, summaryFile := action.Runs.Steps[len(action.Runs.Steps)-1], filepath.Join(r.TempDir(), "summary")
	cmd := exec.Command("bash", "-eo", "pipefail", "-c", step.Run)
	cmd.Dir, cmd.Env = r.checkout, append(os.Environ(), "XDG_CACHE_HOME="+r.temp,
		"GITHUB_ACTION_PATH="+testenv.Path(), "RUNNER_TEMP="+r.temp, "GITHUB_STEP_SUMMARY="+summaryFile, "GITHUB_SHA=0")
	for variable, expression := range step.Env {
		name := strings.TrimSuffix(strings.TrimPrefix(expression, "${{ inputs."), " }}")
		input, declared := action.Inputs[name]
		if !declared {
			r.Fatalf("%s is no input", expression)
		}
		cmd.Env = append(cmd.Env, variable+"="+cmp.Or(with[name], input.Default))
	}
	out, _ := cmd.CombinedOutput()
	written, _ := os.ReadFile(summaryFile)
	if cmd.ProcessState.ExitCode() != status || !strings.Contains(string(written), summary) {
		r.Fatalf("want status %d and %q, got %v:\n%s\n%s", status, summary, cmd.ProcessState, out, written)
	}
}

func TestTheActionSummarisesAndPublishes(t *testing.T) {
	r := newRunner(t)
	handIn := func(profile string) {
		writeScripts(t, r.checkout, map[string]string{
			"my suite.yaml":   "language: pins24\nphase: lex\ncases: [{name: name, source: a, dump: '[1.1:1.1] IDENTIFIER(a)'}]",
			"submission.yaml": "language: pins24\n" + profile,
		})
	}
	with := map[string]string{"suites": "my suite.yaml\n", "checkpoint": "lex", "publish-badges": "true"}
	handIn("run: echo '[1.1:1.2] IDENTIFIER(a)' && test {file}")
	r.grade(with, 1, "70 / 100")
	with["min-score"] = "70"
	r.grade(with, 0, "70 / 100")
	handIn("run: echo '[1.1:1.1] IDENTIFIER(a)' && test {file}")
	r.grade(with, 0, "100 / 100")
	handIn("run: no-such-compiler {file}")
	r.grade(with, 3, "not graded")

	r.git("fetch", "origin")
	if commits := r.git("rev-list", "--count", "origin/badges"); commits != "2\n" {
		t.Errorf("two scores made %s commits", commits)
	}
	if badge := r.git("show", "origin/badges:overall.json"); !strings.Contains(badge, `"100%"`) {
		t.Errorf("the published badge is %s", badge)
	}
	if staged := r.git("ls-files"); staged != "" {
		t.Errorf("the checkout's index has %s", staged)
	}
}

func writeScripts(t *testing.T, dir string, scripts map[string]string) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, script := range scripts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(script), 0o755); err != nil {
			t.Fatal(err)
		}
	}
}
