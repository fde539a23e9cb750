package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Config says what to grade, and on what. With neither Submission nor Class,
// the reference toolchain of each language is graded.
type Config struct {
	Suites     []string // files and folders; none means the embedded suites
	Submission string   // one hand-in: a folder or an archive
	Class      string   // many: a folder of hand-ins, or an export of Moodle or Canvas
	Shard      Shard    // the part of the Class to grade
	Profile    string   // the instructor's profile
	ZipCharset string   // of names in zips that are not UTF-8: cp437 or cp852; "" guesses
	// Git chooses a commit of each hand-in that is a repository, in place of the files
	// in its folder: it names a tag or a branch, or is GitDeadline.
	Git string

	Checkpoint string
	Phases     []string
	Run        string // a regular expression that names of cases must match
	Dialect    string
	With       []string // extensions to grade besides the checkpoint's, in place of the roster's variants

	// Submitted lists files that tell when the hand-ins were made: Moodle's worksheet,
	// Gradescope's metadata, or tables of student and submitted. A later one
	// overrides an earlier. They are read if the course has a deadline, a roster or adjustments.
	Submitted     []string
	SubmittedZone string // the time zone of their local times; "" means the course's

	Jobs  int    // 0 means as many as there are processors and memory for
	Cold  bool   // start a JVM for every case
	Cache string // a folder in which results are remembered; "" for none
	// Sandbox is the tier to use: namespaces, landlock or none. If it is "", the
	// best that works is taken, and a Class is refused where that is none.
	Sandbox string
	// Private lists files and folders that hand-ins must not see, such as that
	// of the results, besides those named above.
	Private []string

	// Progress and Warn, if set, are called from one goroutine at a time.
	Progress func(Progress)
	Warn     func(string)
}

// Progress tells how far a run has come.
type Progress struct {
	Done     float64 // hand-ins, with the finished part of those under way
	Total    int
	Finished *result.Submission // the one that has just been graded, if any
}

func (c Config) gradesReference() bool { return c.Submission == "" && c.Class == "" }

func (c Config) validate() error {
	switch {
	case c.Submission != "" && c.Class != "":
		return errors.New("name one submission or a class, not both")
	case c.Profile != "" && c.gradesReference():
		return errors.New("a profile needs a submission or a class to apply to")
	case c.Git != "" && c.gradesReference():
		return errors.New("--git needs a submission or a class to apply to")
	case c.Shard != Shard{} && (c.Class == "" || !c.Shard.valid()):
		return errors.New("a shard is one of the parts 1 to N of a class")
	case c.Jobs < 0:
		return errors.New("the number of jobs must be at least 1")
	}
	return nil
}

func (c Config) plans() (grading.Plans, error) {
	if err := c.validate(); err != nil {
		return grading.Plans{}, err
	}
	selection := suite.Selection{Checkpoint: c.Checkpoint, Phases: c.Phases, Dialect: c.Dialect, With: c.With, Reference: c.gradesReference()}
	if c.Run != "" {
		var err error
		if selection.Run, err = regexp.Compile(c.Run); err != nil {
			return grading.Plans{}, fmt.Errorf("the pattern for names of cases: %w", err)
		}
	}
	plans, err := grading.LoadPlans(c.Suites, selection)
	for _, plan := range plans.All {
		for _, warning := range append(plan.Cautions(), plan.Warnings...) {
			c.warn(warning)
		}
	}
	return plans, err
}

// selection is what the results record of the choice of cases.
func (c Config) selection(plans grading.Plans) *result.Selection {
	selection := result.Selection{Run: c.Run, Dialect: c.Dialect, With: slices.Compact(slices.Sorted(slices.Values(c.With)))}
	if c.Checkpoint == "" || slices.ContainsFunc(plans.All, func(p *grading.Plan) bool { return p.LeavesOutAPhase }) {
		selection.Phases = slices.Compact(slices.Sorted(slices.Values(c.Phases)))
	}
	if selection.Run == "" && selection.Dialect == "" && selection.Phases == nil && selection.With == nil {
		return nil
	}
	return &selection
}

func (c Config) input(plans grading.Plans) workspace.Input {
	return workspace.Input{
		Path: cmp.Or(c.Class, c.Submission), Class: c.Class != "", Clones: c.Git != "", ZipCharset: c.ZipCharset, Profile: c.Profile,
		Private: slices.Concat(c.Suites, c.Private, c.Submitted, []string{c.Cache}), Languages: plans.Languages,
	}
}

// openClass starts the workspace, which the caller must close.
func (c Config) openClass(ctx context.Context, plans grading.Plans) (*grading.Class, error) {
	w, err := workspace.Open(ctx, c.input(plans), workspace.Options{Tier: sandbox.Tier(c.Sandbox), Cold: c.Cold, Cache: c.Cache, Warn: c.warn})
	if err != nil {
		return nil, err
	}
	if err := c.chooseCommits(plans, w.HandIns); err != nil {
		w.Close()
		return nil, err
	}
	return grading.NewClass(w, c.Shard.of(w.HandIns), plans, c.Jobs), nil
}

func (c Config) warn(message string) {
	if c.Warn != nil {
		c.Warn(message)
	}
}

func (c Config) progress(class *grading.Class) *grading.Progress {
	return &grading.Progress{Report: func(done float64, finished *result.Submission) {
		if c.Progress != nil {
			c.Progress(Progress{Done: done, Total: len(class.HandIns), Finished: finished})
		}
	}}
}

// repeat is the shell line that explains one case, as this run graded it.
func (c Config) repeat(phase toolchain.Phase, name string) string {
	if c.Class != "" { // it is for the student to type, in their own project
		c.Submission, c.Git = ".", ""
	}
	var flags []string
	for _, flag := range [][2]string{
		{"--submission", c.Submission}, {"--git", c.Git}, {"--profile", c.Profile}, {"--checkpoint", c.Checkpoint}, {"--dialect", c.Dialect},
		{"--with", strings.Join(c.With, ",")}, {"--phase", string(phase)},
	} {
		if flag[1] != "" {
			flags = append(flags, flag[:]...)
		}
	}
	if strings.HasPrefix(name, "-") {
		return text.ShellLine(slices.Concat([]string{"pinsgrade", "explain"}, flags, []string{"--", name}, c.Suites))
	}
	return text.ShellLine(slices.Concat([]string{"pinsgrade", "explain", name}, c.Suites, flags))
}
