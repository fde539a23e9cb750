package harness

import (
	"errors"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/gitrepo"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/records"
	"github.com/pinsgrade/pinsgrade/internal/dates"
)

// A RecordsError is a fault in the roster, the adjustments or the times of
// hand-ins. It may name any student, so it is for the course's staff alone.
type RecordsError struct{ error }

// homework matches the course's roster, adjustments and deadlines with all hand-ins
// of the class. It returns nil if the course has none of them.
func (c Config) homework(plans grading.Plans, class []intake.HandIn) (homework *records.Homework, err error) {
	input := records.Input{Alone: c.Class == "", Submitted: c.Submitted}
	if c.SubmittedZone != "" {
		if input.Zone, err = dates.Zone(c.SubmittedZone); err != nil {
			return nil, fmt.Errorf("the time zone of the hand-ins' times: %w", err)
		}
	}
	if c.Checkpoint == "" {
		return nil, nil
	}
	for _, handIn := range class {
		input.HandIns = append(input.HandIns, grading.Describe(handIn))
	}
	for _, plan := range plans.All {
		kept, err := records.Load(plan.Set)
		if err != nil {
			return nil, RecordsError{err}
		}
		if input.Checkpoint, err = plan.Course.Checkpoint(c.Checkpoint); err != nil {
			return nil, err
		}
		if !kept.Concern(input.Checkpoint) {
			continue
		}
		if homework != nil {
			return nil, errors.New("several of these courses have a deadline, a roster or adjustments; grade one course at a time")
		}
		if homework, err = kept.Match(input); err != nil {
			return nil, RecordsError{err}
		}
	}
	return homework, nil
}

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
