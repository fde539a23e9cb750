package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// unpackedAutograder builds a zip, and lays it out as Gradescope does.
func unpackedAutograder(t *testing.T, args ...string) (root string) {
	root = t.TempDir()
	for _, command := range [][]string{
		append([]string{"pinsgrade", "gradescope"}, args...),
		{testenv.Need(t, "unzip"), "-q", "autograder.zip", "-d", "source"},
		{"cp", "source/run_autograder", "."},
	} {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Dir = root
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", command, err, out)
		}
	}
	return root
}

func TestAutograderOfTheEmbeddedSuitesSetsUpAndRuns(t *testing.T) {
	root, bin := unpackedAutograder(t, "--checkpoint", "lex", "--apt", "cmake"), t.TempDir()
	writeScripts(t, bin, map[string]string{
		"apt-get":   "#!/bin/sh\necho apt-get \"$@\"",
		"apt-cache": "#!/bin/sh\nfor v in $OFFERED; do echo openjdk-$v-jdk-headless; echo openjdk-$v-jre; done",
	})
	for offered, want := range map[string]string{
		"8 25 17 21": "install -y --no-install-recommends openjdk-25-jdk-headless make flex libfl-dev bison gcc libc6-dev cmake",
		"8 17":       "offers no JDK 21 or later",
	} {
		setup := exec.Command(filepath.Join(root, "source", "setup.sh"))
		setup.Env = append(os.Environ(), "PATH="+bin+":"+os.Getenv("PATH"), "OFFERED="+offered)
		out, err := setup.CombinedOutput()
		if !strings.Contains(string(out), want) || (err == nil) != strings.HasPrefix(want, "install") {
			t.Errorf("with Java %s on offer: %v\n%s", offered, err, out)
		}
	}

	writeScripts(t, filepath.Join(root, "submission"), map[string]string{"submission.yaml": "language: pins24\nbuild: exit 1\nrun: ./cc {file}"})
	if out, err := exec.Command(filepath.Join(root, "run_autograder")).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	expectScore(t, "a failed build", root, 0)
}

// The hog asks for 800 MB, more than the container has, and then ends by itself.
const hog = `language: pins24
run: perl -e 'for (1..80) { push @kept, "x" x (1e7 + $_); select undef, undef, undef, 0.01 } sleep 2' {file}
`

func TestAutograderFitsGradescopesMemory(t *testing.T) {
	testenv.Need(t, "javac")
	testenv.Need(t, "perl")
	suite := t.TempDir() // cases run one at a time, so one shows the peak
	writeScripts(t, suite, map[string]string{"run.yaml": "language: pins24\nphase: run\ncases: [{name: seven, source: fun main() = 7, exit: 7}]"})
	root := unpackedAutograder(t, suite, "--points", "20")
	if err := os.CopyFS(filepath.Join(root, "submission"), os.DirFS(testenv.Path("examples", "java-course"))); err != nil {
		t.Fatal(err)
	}
	expectScoreWithinMemory(t, "the Java example", root, 20)

	writeScripts(t, filepath.Join(root, "submission"), map[string]string{"submission.yaml": hog})
	expectScoreWithinMemory(t, "a hog", root, 0)
}

func expectScoreWithinMemory(t *testing.T, what, root string, want float64) {
	const least, most = 80e6, 768e6 // below the least, the hand-in was not seen
	cmd := exec.Command(filepath.Join(root, "run_autograder"))
	peak := peakMemory(t, cmd)
	t.Logf("%s: a peak of %d MB", what, peak/1e6)
	if peak < least || peak > most {
		t.Errorf("%s: the peak was %s", what, text.Size(peak))
	}
	expectScore(t, what, root, want)
}

func expectScore(t *testing.T, what, root string, want float64) {
	var results struct{ Score *float64 }
	data, err := os.ReadFile(filepath.Join(root, "results", "results.json"))
	if err != nil || json.Unmarshal(data, &results) != nil || results.Score == nil || *results.Score != want {
		t.Errorf("%s: want the score %v, got %v:\n%s", what, want, err, data)
	}
}

// peakMemory runs a command, and samples the resident memory of its process tree.
// Shared pages count once for each process, so it errs high.
func peakMemory(t *testing.T, cmd *exec.Cmd) (peak int64) {
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	done := make(chan error)
	go func() { done <- cmd.Wait() }()
	for tick := time.Tick(20 * time.Millisecond); ; {
		select {
		case err := <-done:
			if err != nil {
				t.Error(err)
			}
			return peak
		case <-tick:
			peak = max(peak, residentBelow(fmt.Sprint(cmd.Process.Pid)))
		}
	}
}

// residentBelow counts nothing for a process that has just ended.
func residentBelow(pid string) int64 {
	var size, pages int64
	statm, _ := os.ReadFile("/proc/" + pid + "/statm")
	_, _ = fmt.Sscan(string(statm), &size, &pages)
	bytes := pages * int64(os.Getpagesize())
	threads, _ := filepath.Glob("/proc/" + pid + "/task/*/children")
	for _, thread := range threads {
		children, _ := os.ReadFile(thread)
		for child := range strings.FieldsSeq(string(children)) {
			bytes += residentBelow(child)
		}
	}
	return bytes
}
