package harness

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/term"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/command"
)

// TermConfig says what to add up.
type TermConfig struct {
	Course     string   // its folder
	Results    []string // for each homework so far, a results.json or its folder
	DropLowest *int     // replaces the course's drop_lowest
}

// Term adds up each student's homeworks. It grades nothing, but applies the
// course's deadlines, roster and adjustments as they are now.
func Term(ctx context.Context, config TermConfig) (*result.Term, error) {
	switch {
	case len(config.Results) == 0:
		return nil, errors.New("name the course's folder, and then the results of each homework")
	case config.DropLowest != nil && *config.DropLowest < 0:
		return nil, errors.New("the number of scores to drop must be at least 0")
	}
	sets, err := suite.Load([]string{config.Course})
	if err != nil {
		return nil, err
	}
	if sets = slices.DeleteFunc(sets, func(s *suite.Set) bool { return !s.OwnCourse }); len(sets) != 1 {
		return nil, fmt.Errorf("%s has %d course files; name a folder with one course.yaml", config.Course, len(sets))
	}
	dropLowest := sets[0].Course.DropLowest
	if config.DropLowest != nil {
		dropLowest = *config.DropLowest
	}
	added, err := term.AddUp(ctx, sets[0], config.Results, dropLowest)
	if err != nil {
		return nil, err
	}
	added.Tool = command.Version()
	return added, nil
}
