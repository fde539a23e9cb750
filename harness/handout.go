package harness

import (
	"context"

	"github.com/pinsgrade/pinsgrade/harness/internal/handout"
)

// A Handout tells what went into a students' edition.
type Handout struct {
	Written []string
	// Public counts the course's own cases that were written. Hidden and Unscored
	// count those that were not.
	Public, Hidden, Unscored int
	Notes                    []string // on what else was left out
}

// WriteHandout writes the students' edition of a course into the empty folder out:
// its checkpoints and public cases, and nothing else. The edition passes Check.
func WriteHandout(ctx context.Context, course, out string) (*Handout, error) {
	edition, err := handout.Write(ctx, course, out)
	return (*Handout)(edition), err
}
