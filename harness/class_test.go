package harness_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// constants is a suite of programs that return 0, 1, 2 and so on.
func constants(n int) string {
	var suite strings.Builder
	suite.WriteString("language: pins24\nphase: run\ncases:\n")
	for i := range n {
		fmt.Fprintf(&suite, "- {name: c%d, source: fun main() = %[1]d, exit: %[1]d}\n", i)
	}
	return suite.String()
}

// shellCompiler is a hand-in that runs a script, with the program's constant in $n.
func shellCompiler(t testing.TB, script string) intaketest.Files {
	testenv.Need(t, "sh")
	return intaketest.Files{
		"submission.yaml": "language: pins24\nphases: {run: 'sh cc {file}'}",
		"cc":              "read -r _ _ _ n < \"$1\"\n" + script + "\n",
	}
}

const answer = `echo "EXIT CODE: $n"`

func TestEachHandInOfAClassGetsItsOwnRightRow(t *testing.T) {
	t.Parallel()
	const spin = `i=0; while [ $i -lt 9999999 ]; do i=$((i+1)); done`
	broken := shellCompiler(t, answer)
	broken["submission.yaml"] += "\nbuild: exit 1"
	type row struct {
		Status   result.Status
		Score    float64
		Verdicts string
	}
	students := []struct {
		name  string
		files intaketest.Files
		want  row
	}{
		{"right", shellCompiler(t, answer), row{result.Graded, 100, "10 pass"}},
		{"zipped", intaketest.Files{"a.zip": shellCompiler(t, answer).Under("top").Zip()}, row{result.Graded, 100, "10 pass"}},
		{"writes in its folder", shellCompiler(t, answer+" > out.tmp; sleep 0.02; cat out.tmp"), row{result.Graded, 100, "10 pass"}},
		{"leaves a child", shellCompiler(t, "sleep 20 & "+answer), row{result.Graded, 100, "10 pass"}},
		{"half right", shellCompiler(t, "n=$((n/2*2)); "+answer), row{result.Graded, 50, "5 pass 5 fail"}},
		{"prints a stray byte", shellCompiler(t, `printf '\377'; `+answer), row{result.Graded, 0, "10 fail"}},
		{"loops on one", shellCompiler(t, "[ $n = 0 ] && { "+spin+"; }; "+answer), row{result.Graded, 90, "9 pass 1 timeout"}},
		{"loops", shellCompiler(t, spin), row{result.Graded, 0, "6 timeout 4 missing"}},
		{"floods", shellCompiler(t, "yes '' | head -c 50000000"), row{result.Graded, 0, "6 output_limit 4 missing"}},
		{"does not build", broken, row{result.BuildFailed, 0, "10 missing"}},
		{"no project", intaketest.Files{"essay.txt": "words"}, row{result.BuildFailed, 0, "10 missing"}},
		{"damaged", intaketest.Files{"a.zip": shellCompiler(t, answer).Zip()[:100]}, row{result.BuildFailed, 0, "10 missing"}},
		{"rar", intaketest.Files{"a.rar": "Rar!\x1a\x07\x00"}, row{Status: result.NotGraded}},
		{"two projects", intaketest.Files{"a.zip": shellCompiler(t, answer).Zip(), "b.zip": broken.Zip()}, row{Status: result.NotGraded}},
	}
	var export []intaketest.Student
	want := map[string]row{}
	for i, s := range students {
		export, want[s.name] = append(export, intaketest.Student{Name: s.name, ID: i + 1, Files: s.files}), s.want
	}
	config := harness.Config{
		Class:  intaketest.Save(t, "moodle.zip", intaketest.Moodle(export...).Zip()),
		Suites: []string{intaketest.Files{"s.yaml": constants(10), "course.yaml": "language: pins24\nlimits: {time: 400ms, output: 64KiB}"}.Write(t)},
		Jobs:   1,
	}

	alone, got := grade(t, config), map[string]row{}
	for _, s := range alone {
		got[s.Name] = row{s.Status, s.Score, verdicts(s)}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
	for _, config.Jobs = range []int{16, 64} { // with 64, each hand-in has several calls under way
		if diff := cmp.Diff(alone, grade(t, config), timesApart); diff != "" {
			t.Errorf("-1 job +%d jobs:\n%s", config.Jobs, diff)
		}
	}
}

func verdicts(s result.Submission) string {
	var counts []string
	for _, phase := range s.Phases {
		for _, v := range []result.Verdict{result.Pass, result.Fail, result.Crash, result.Timeout, result.Memory, result.OutputLimit, result.Missing} {
			if n := phase.Count(v); n > 0 {
				counts = append(counts, fmt.Sprint(n, " ", v))
			}
		}
	}
	return strings.Join(counts, " ")
}

// The hand-in answers at random, so an equal message shows that a case was not run again.
func TestTheCacheRunsOnlyWhatChanged(t *testing.T) {
	t.Parallel()
	course := t.TempDir()
	handIn := shellCompiler(t, "n=$(od -An -N4 -td4 /dev/urandom | tr -d ' '); "+answer).Write(t)
	config := harness.Config{Suites: []string{course}, Submission: handIn, Cache: t.TempDir()}
	messagesAfter := func(file, content string) (messages []string) {
		if err := os.WriteFile(file, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		for _, c := range grade(t, config)[0].Phases[0].Cases {
			messages = append(messages, c.Message)
		}
		return messages
	}

	first := messagesAfter(filepath.Join(course, "s.yaml"), constants(3))
	if again := messagesAfter(filepath.Join(course, "course.yaml"), "language: pins24\npoints: 7\nweights: {run: 2}"); !slices.Equal(again, first) {
		t.Errorf("new weights ran cases again: %q, then %q", first, again)
	}
	if more := messagesAfter(filepath.Join(course, "s.yaml"), constants(4)); len(more) != 4 || !slices.Equal(more[:3], first) {
		t.Errorf("a new case ran others again: %q, then %q", first, more)
	}
	limited := messagesAfter(filepath.Join(course, "course.yaml"), "language: pins24\nlimits: {time: 9s}")
	changed := messagesAfter(filepath.Join(handIn, "README"), "a changed hand-in")
	if limited[0] == first[0] || changed[0] == limited[0] {
		t.Errorf("stale results: %q, %q, %q", first, limited, changed)
	}
}

func TestAnInterruptedRunResumesToTheSameResults(t *testing.T) {
	t.Parallel()
	config := harness.Config{
		Suites:     []string{intaketest.Save(t, "s.yaml", constants(40))},
		Submission: shellCompiler(t, "n=$((n/2*2)); "+answer).Write(t),
	}
	whole := grade(t, config)

	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	config.Cache, config.Progress = t.TempDir(), func(p harness.Progress) {
		if p.Done > 0.5 {
			interrupt()
		}
	}
	if results, err := harness.Grade(ctx, config); err == nil {
		t.Fatalf("an interrupted run gave results: %+v", results)
	}
	if diff := cmp.Diff(whole, grade(t, config), timesApart); diff != "" {
		t.Errorf("-whole +resumed:\n%s", diff)
	}
}

func TestAHandInCannotReadTheExpectedResults(t *testing.T) {
	t.Parallel()
	if harness.Doctor(t.Context()).Tiers[1].Trouble != nil {
		testenv.Lack(t, "a sandbox")
	}
	suite := intaketest.Save(t, "s.yaml", constants(1))
	config := harness.Config{Suites: []string{suite}, Submission: shellCompiler(t, "grep -q exit '"+suite+"' && "+answer).Write(t)}
	for tier, want := range map[string]float64{"none": 100, "landlock": 0, "": 0} {
		if config.Sandbox = tier; grade(t, config)[0].Score != want {
			t.Errorf("with the sandbox %q, the score is not %v", tier, want)
		}
	}
}

func TestHandInsThatDoNothingScoreNextToNothing(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "sh")
	class := intaketest.Files{}
	for name, line := range map[string]string{
		"rejects everything": "echo {file}:1:1: error: no >&2; exit 1",
		"accepts everything": "echo Program: ; echo [0.0:0.0] EOF; echo 'EXIT CODE: 0' # {file}",
		"crashes":            "kill -SEGV $$ # {file}",
		"prints nothing":     "true {file}",
	} {
		class[name+"/submission.yaml"] = fmt.Sprintf("language: pins24\nrun: %q", line)
	}
	for _, checkpoint := range []string{"", "syntax"} {
		for _, s := range grade(t, harness.Config{Class: class.Write(t), Checkpoint: checkpoint, Sandbox: "none"}) {
			if s.Status != result.Graded {
				t.Errorf("%s: %s", s.ID, s.Message)
			}
			for _, phase := range s.Phases {
				if phase.Percent() >= 5 {
					t.Errorf("one that %s scores %v in %s (checkpoint %q)", s.ID, phase.Percent(), phase.Phase, checkpoint)
				}
			}
		}
	}
}
