package grading

import (
	"context"
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// enoughAccepted is the share of valid programs that a hand-in must accept for its
// errors to count in full. It is below 1, so that one fault costs only its own cases.
const enoughAccepted = 0.75

// discountErrors stands in for twins, which a course's own language lacks: a
// phase's expected errors count only as far as its valid programs are accepted.
// It runs after all are judged, and changes no cached judgement.
func (r *Run) discountErrors(ctx context.Context, outcomes []*cause.Outcome) error {
	var earning, valid []*cause.Outcome
	for _, o := range outcomes {
		switch {
		case o.Stated == nil:
		case !o.ExpectsError():
			valid = append(valid, o)
		case o.Verdict == result.Pass || o.Verdict == result.Partial:
			earning = append(earning, o)
		}
	}
	if len(earning) == 0 {
		return nil
	}
	if len(valid) == 0 {
		for _, c := range r.Plan.Controls(earning[0].Phase) {
			o := &cause.Outcome{Case: c, Concealed: r.Plan.Hides(c)}
			var err error
			if o.Judgement, err = r.of(o).judgeOnce(ctx, &c.Test); err != nil {
				return err
			}
			valid = append(valid, o)
		}
	}
	accepted := 0
	for _, o := range valid {
		if o.Accepted {
			accepted++
		}
	}
	share := float64(accepted) / float64(len(valid)) / enoughAccepted
	if share >= 1 {
		return nil
	}
	why := compare.Difference{Cause: "errors count for less, since too few valid programs are accepted", Message: fmt.Sprintf(
		"the error is reported, but only %d of %d valid programs are accepted; errors count in full once three quarters are", accepted, len(valid))}
	for _, o := range earning {
		o.Judgement = judge.Judgement{Verdict: result.Partial, Difference: why, Lost: o.Lost, Discount: 1 - share}
		if accepted == 0 {
			o.Verdict = result.Fail
		}
	}
	return nil
}
