package harness

import (
	"errors"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/gitrepo"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
)

// GitDeadline is the Config.Git that takes the default branch's last commit before
// the checkpoint's deadline, or the student's own.
const GitDeadline = "deadline"

const datesAreTheirs = "Students control the dates of their commits: one that is made late can carry any date. " +
	"To be sure, clone the repositories at the deadline."

// chooseCommits makes each hand-in of the whole class the commit that Git asks for.
func (c Config) chooseCommits(plans grading.Plans, class []intake.HandIn) error {
	if c.Git == "" {
		return nil
	}
	if !slices.ContainsFunc(class, intake.HandIn.IsRepository) {
		return errors.New("--git needs clones, and no hand-in is one; unpack any that lie in archives")
	}
	revisionOf := func(string) intake.Revision { return intake.Revision{Name: c.Git} }
	if c.Git == GitDeadline {
		switch homework, err := c.homework(plans, class); {
		case err != nil:
			return err
		case c.Checkpoint == "":
			return errors.New("--git deadline needs a --checkpoint, with a `due` in course.yaml")
		case homework == nil || homework.Checkpoint.Due.Time.IsZero():
			return fmt.Errorf("--git deadline needs a `due` for the checkpoint %q in your course.yaml", c.Checkpoint)
		default:
			revisionOf = func(id string) intake.Revision { return intake.Revision{Deadline: homework.Deadline(id)} }
		}
	}
	for i, handIn := range class {
		class[i] = handIn.At(revisionOf(handIn.ID))
	}
	return gitrepo.Installed()
}
