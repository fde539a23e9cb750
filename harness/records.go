package harness

import (
	"errors"
	"fmt"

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
