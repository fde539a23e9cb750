// Package autograder builds the zip that Gradescope makes an autograder of, and
// does the grading when Gradescope runs it.
package autograder

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports"
)

// An Assignment says how hand-ins are graded. The zip holds it as JSON.
type Assignment struct {
	Suites     []string `json:"suites,omitempty"`
	Profile    string   `json:"profile,omitempty"`
	Checkpoint string   `json:"checkpoint,omitempty"`
	Phases     []string `json:"phases,omitempty"`
	Dialect    string   `json:"dialect,omitempty"`

	Points     float64       `json:"points,omitempty"`
	Visibility string        `json:"visibility,omitempty"`
	Timeout    time.Duration `json:"timeout_ns"` // Gradescope's own
	// Unconfined allows grading where no sandbox works.
	Unconfined bool `json:"unconfined,omitempty"`
}

// Names in the zip.
const (
	assignmentFile  = "assignment.json"
	placeholderFile = "placeholder.json"
	courseFolder    = "course" // the instructor's files, to which the Assignment's paths are relative
)

// Run grades the hand-in below root, which on Gradescope is /autograder, and
// leaves the results there. It changes the working folder.
func Run(ctx context.Context, root string) (*result.Results, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	var a Assignment
	data, err := os.ReadFile(filepath.Join(root, "source", assignmentFile))
	if err != nil {
		return nil, err
	}
	if err := errors.Join(json.Unmarshal(data, &a), os.Chdir(filepath.Join(root, "source", courseFolder))); err != nil {
		return nil, err
	}
	results, err := a.grade(ctx, root)
	if _, private := errors.AsType[harness.RecordsError](err); private {
		fmt.Println(text.Inert(err.Error())) // only the staff see this output
		results = ungraded("the course's roster or adjustments have a fault. Tell the course's staff, who find it in the autograder's output")
	} else if err != nil {
		results = ungraded(err.Error())
	}
	return results, a.report(results, filepath.Join(root, "results", "results.json"))
}

func (a Assignment) grade(ctx context.Context, root string) (*result.Results, error) {
	allowed := a.Timeout - a.Timeout/10 // at its own time-out, Gradescope gives 0 and no word
	ctx, cancel := context.WithTimeout(ctx, allowed)
	defer cancel()

	config := a.config()
	config.Submission, config.Private = filepath.Join(root, "submission"), []string{filepath.Join(root, "results")}
	metadata := filepath.Join(root, "submission_metadata.json")
	if _, err := os.Stat(metadata); err == nil { // a trial at home has none
		config.Submitted = []string{metadata}
	}
	config.Jobs = 1 // Gradescope's default is half a processor, and memory for one program
	results, err := a.gradeConfined(ctx, config)
	if errors.Is(ctx.Err(), context.DeadlineExceeded) && err != nil {
		return nil, fmt.Errorf("grading was stopped after %v, just before Gradescope's time-out. If your compiler is not unusually slow, tell the course's staff", allowed)
	}
	if err == nil {
		repeatInOwnFolder(results.Submissions[0], config.Submission)
	}
	return results, err
}

func (a Assignment) config() harness.Config {
	return harness.Config{Suites: a.Suites, Profile: a.Profile, Checkpoint: a.Checkpoint, Phases: a.Phases, Dialect: a.Dialect}
}

func (a Assignment) gradeConfined(ctx context.Context, config harness.Config) (*result.Results, error) {
	if !a.Unconfined && !confines(harness.Doctor(ctx)) {
		return nil, errors.New("no sandbox works in this container, so a hand-in could read the cases and write its own grade. The course's staff can allow that by building the autograder with --allow-unconfined")
	}
	return harness.Grade(ctx, config)
}

func confines(machine harness.Machine) bool {
	return slices.ContainsFunc(machine.Tiers, func(t harness.Tier) bool { return t.Trouble == nil && t.Tier != "none" })
}

// repeatInOwnFolder makes the commands that repeat a case fit the student's machine.
func repeatInOwnFolder(s result.Submission, folder string) {
	for _, phase := range s.Phases {
		for _, cause := range phase.Causes {
			if e := cause.Example; e != nil {
				e.Command = strings.Replace(e.Command, text.ShellQuote(folder), ".", 1)
			}
		}
	}
}

func ungraded(why string) *result.Results {
	return &result.Results{Version: result.Version, Submissions: []result.Submission{{ID: "submission", Status: result.NotGraded, Message: why}}}
}

// report replaces the file at path with the results in Gradescope's format.
func (a Assignment) report(results *result.Results, path string) error {
	writer, err := reports.New(reports.Options{Formats: []string{"gradescope"}, Points: a.Points, Visibility: a.Visibility})
	if err != nil {
		return err
	}
	written, err := writer.Write(filepath.Dir(path), results)
	if err != nil {
		return err
	}
	return os.Rename(written[0], path)
}
