package harness

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fuzzing"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// FuzzConfig says which hand-ins to put generated programs to, and how many.
// Of the Suites only the course's settings count, and which phases they have.
// Nothing is cached.
type FuzzConfig struct {
	Config
	Seed uint64

	// Each hand-in gets Count programs, dealt to the phases in turn, or as many as
	// are begun in the Time after its build. One of the two must be given.
	Count int
	Time  time.Duration
	// FailFast ends a hand-in's search at its first finding.
	FailFast bool

	Save string // a folder to write the findings to as suites, or ""
}

// Fuzz compares hand-ins with the reference on generated programs, and shrinks
// those that they get wrong. For one Seed and Count the results are the same,
// whatever Jobs is. Errors are as for Grade, with two that come with results:
// one in saving, and that of ctx, if it ends the search of a single submission.
func Fuzz(ctx context.Context, config FuzzConfig) (*result.Fuzzing, error) {
	switch {
	case config.gradesReference():
		return nil, errors.New("name a submission or a class to fuzz")
	case config.Count < 0 || config.Time < 0 || (config.Count == 0) == (config.Time == 0):
		return nil, errors.New("give either a count of programs or a time, above 0")
	}
	config.Cache, config.Private = "", append(slices.Clone(config.Private), config.Save)
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	if own, isOwn := plans.All[0].Language.(*suite.OwnLanguage); isOwn && len(plans.All) == 1 { // told before any build
		_, err := suite.GeneratorOf(own)
		return nil, err
	}
	class, err := config.openClass(ctx, plans)
	if err != nil {
		return nil, err
	}
	defer class.Workspace.Close()
	options := fuzzing.Options{Seed: config.Seed, Count: config.Count, Time: config.Time, FailFast: config.FailFast, Save: config.Save}
	return fuzzing.Fuzz(ctx, class, options, config.progress(class))
}
