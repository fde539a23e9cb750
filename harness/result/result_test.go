package result_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

func ExampleRound() {
	fmt.Println(result.Round(66.666, 100), result.Round(99.999, 100))
	// Output: 66.67 99.99
}

func secretive() result.Submission {
	return result.Submission{ID: "a", Status: result.Graded, Max: 100, Phases: []result.Phase{{
		Phase: "run", Max: 3,
		Cases: []result.Case{
			{Name: "open", Verdict: result.Fail, Max: 1},
			{Name: "secret-1", Verdict: result.Fail, Message: "secret", Max: 1, Hidden: true},
			{Name: "secret-2", Verdict: result.Crash, Message: "secret", Max: 1, Hidden: true},
		},
		Causes: []result.Cause{
			{Title: "secret", Cases: []string{"secret-2"}, Example: &result.Example{Case: "secret-2", Hidden: true, Source: "secret"}},
			{Title: "shown", Cases: []string{"open", "secret-1"}, Example: &result.Example{Case: "open"}},
		},
	}}}
}

func TestAStudentsCopyCountsHiddenCasesWithoutShowingThem(t *testing.T) {
	original := secretive()
	phase := original.ForStudent().Phases[0]
	if data, _ := json.Marshal(phase); strings.Contains(string(data), "secret") {
		t.Errorf("leaks: %s", data)
	}
	if len(phase.Cases) != 3 || len(phase.Causes) != 2 || len(phase.Causes[0].Cases) != 2 {
		t.Errorf("miscounts: %+v", phase)
	}
	if diff := cmp.Diff(secretive(), original); diff != "" {
		t.Errorf("the original changed:\n%s", diff)
	}
}

func TestSavedResultsLoadWhole(t *testing.T) {
	other := secretive()
	other.ID = "b"
	for _, submissions := range [][]result.Submission{{}, {secretive(), other}} {
		want, dir := &result.Results{Version: 1, Checkpoint: "[]", Submissions: submissions}, t.TempDir()
		if err := want.Save(dir); err != nil {
			t.Fatal(err)
		}
		if got, err := result.Load(dir); err != nil || !cmp.Equal(want, got) {
			t.Errorf("%v\n%s", err, cmp.Diff(want, got))
		}
	}
}

func load(t *testing.T, content string) error {
	path := filepath.Join(t.TempDir(), "r.json")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	_, err := result.Load(path)
	return err
}

func TestLoadRefusesWhatItWouldMisread(t *testing.T) {
	for content, want := range map[string]string{
		"{\n\"version\": 1,\n\"submis":                                      "r.json:3: these are not pinsgrade's results",
		`{"tests": []}`:                                                     `"version" or "submissions" is missing`,
		`{"version": 2, "submissions": []}`:                                 "upgrade it",
		`{"version": 1, "submissions": [{"status": "done"}]}`:               `unknown status "done"`,
		`{"version": 1, "submissions": [{"status": "graded", "score": 1}]}`: "not between 0 and 0",
	} {
		if err := load(t, content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", content, err, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(`{"version": 1, "submissions": [{"status": "graded", "phases": [{"cases": [{"verdict": "pass"}]}]}]}`)
	f.Fuzz(func(t *testing.T, content string) {
		if err := load(t, content); err != nil && !strings.Contains(err.Error(), "r.json") {
			t.Errorf("the error names no file: %v", err)
		}
	})
}
