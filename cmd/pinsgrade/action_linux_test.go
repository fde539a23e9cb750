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

// An action is what these tests read of action.yml.
type action struct {
	Inputs map[string]struct{ Default string }
	Runs   struct {
		Steps []struct {
			ID, Uses, Run string
			Env           map[string]string
		}
	}
}

func readAction(t *testing.T) (a action) {
	data, err := os.ReadFile(testenv.Path("action.yml"))
	must(t, cmp.Or(err, yaml.Unmarshal(data, &a)))
	return a
}

// grade runs the last step of action.yml, and checks its status and summary.
func (r runner) grade(with map[string]string, status int, summary string) {
	r.Helper()
	action := readAction(r.T)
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

// The steps before the last are run as the runner would, with a script for each Go.
func TestTheActionLeavesTheJobItsOwnGo(t *testing.T) {
	own, ours := t.TempDir(), t.TempDir()
	writeScripts(t, own+"/bin", map[string]string{"go": "#!/bin/sh\n[ $1 = env ] && echo " + own})
	writeScripts(t, ours+"/bin", map[string]string{"go": "#!/bin/sh\n[ $1 = build ]"})
	path, toolchain, outputs := own+"/bin:"+os.Getenv("PATH"), "go1.99.0", map[string]string{}
	steps := readAction(t).Runs.Steps
	for _, step := range steps[:len(steps)-1] {
		if strings.HasPrefix(step.Uses, "actions/setup-go") {
			path, toolchain = ours+"/bin:"+path, "local"
			continue
		}
		dir := t.TempDir()
		cmd := exec.Command("bash", "-eo", "pipefail", "-c", step.Run)
		cmd.Env = []string{"PATH=" + path, "GOTOOLCHAIN=" + toolchain, "GITHUB_OUTPUT=" + dir + "/output", "GITHUB_PATH=" + dir + "/path", "GITHUB_ENV=" + dir + "/env"}
		for variable, expression := range step.Env {
			cmd.Env = append(cmd.Env, variable+"="+outputs[expression])
		}
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", step.Run, err, out)
		}
		lines := func(name string) []string {
			data, _ := os.ReadFile(filepath.Join(dir, name)) // a step need not write it
			return strings.Fields(string(data))
		}
		for _, line := range lines("output") {
			name, value, _ := strings.Cut(line, "=")
			outputs["${{ steps."+step.ID+".outputs."+name+" }}"] = value
		}
		for _, line := range lines("path") {
			path = line + ":" + path
		}
		for _, line := range lines("env") {
			toolchain = strings.TrimPrefix(line, "GOTOOLCHAIN=")
		}
	}
	if !strings.HasPrefix(path, own+"/bin:") || toolchain != "go1.99.0" {
		t.Errorf("the hand-in is built with PATH=%s and GOTOOLCHAIN=%s", path, toolchain)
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
