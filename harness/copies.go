package harness

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"runtime"

	"github.com/pinsgrade/pinsgrade/harness/internal/copies"
	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/records"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
)

// CopiesConfig says what FindCopies compares: the whole Class, whatever the Shard.
type CopiesConfig struct {
	Config
	// HandedOut lists the folders, archives and files that every student was given.
	// The overlay of the Profile counts too.
	HandedOut []string
	Out       string // an empty folder for the sources as JPlag and Dolos take them, or ""
}

// Copies is what FindCopies finds. It is for the instructor alone.
type Copies struct {
	Compared    int
	Groups      []CopyGroup
	NotCompared []NotCompared
}

// A CopyGroup is hand-ins with the same sources, not all of one team.
type CopyGroup struct {
	IDs   []string
	Files []string // of the first, without the handed-out ones
	Lines int      // of code that no handed-out file has
}

// NotCompared is a hand-in that cannot be read, or has no code of its own.
type NotCompared struct{ ID, Why string }

// FindCopies finds the hand-ins whose sources are identical but for layout and
// comments. It builds and runs nothing.
func FindCopies(ctx context.Context, config CopiesConfig) (*Copies, error) {
	if config.Class == "" {
		return nil, errors.New("name the hand-ins to compare with --class")
	}
	if err := folder.Vacant(config.Out); err != nil {
		return nil, err
	}
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	input := config.input(plans)
	input.Private = append(append(input.Private, config.Out), config.HandedOut...)
	w, err := workspace.Read(input)
	if err != nil {
		return nil, err
	}
	defer w.Batch.Close()

	comparison := copies.Comparison{
		HandIns: w.HandIns, Warn: config.warn, Out: config.Out, Jobs: cmp.Or(config.Jobs, runtime.GOMAXPROCS(0)),
		HasProject: func(fsys fs.FS) bool { return submission.HasProject(fsys, w.Profile, plans.Languages) },
	}
	comparison.AreTeamMates, err = teamMates(plans, w.HandIns)
	if err := cmp.Or(err, config.chooseCommits(plans, w.HandIns)); err != nil {
		return nil, err
	}
	for _, path := range append(w.Profile.OverlayPaths(), config.HandedOut...) {
		given, err := intake.One(path, intake.Options{Charset: config.ZipCharset})
		if err != nil {
			return nil, err
		}
		comparison.HandedOut = append(comparison.HandedOut, given.HandIns...)
	}
	findings, err := comparison.Run(ctx)
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	for _, note := range w.Notes {
		config.warn(note)
	}
	found := &Copies{Compared: findings.Compared}
	for _, group := range findings.Groups {
		found.Groups = append(found.Groups, CopyGroup(group))
	}
	for _, unread := range findings.NotCompared {
		found.NotCompared = append(found.NotCompared, NotCompared(unread))
	}
	return found, nil
}

// teamMates asks the roster, if the course has one.
func teamMates(plans grading.Plans, class []intake.HandIn) (func(id, other string) bool, error) {
	var input records.Input
	for _, handIn := range class {
		input.HandIns = append(input.HandIns, grading.Describe(handIn))
	}
	for _, plan := range plans.All {
		kept, err := records.Load(plan.Set)
		if err != nil {
			return nil, err
		}
		if kept.HasRoster() {
			homework, err := kept.Match(input)
			return homework.AreTeamMates, err
		}
	}
	return func(string, string) bool { return false }, nil
}
