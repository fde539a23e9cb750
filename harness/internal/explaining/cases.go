package explaining

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// namedCases are those of one name, in the order of their phases.
type namedCases []*suite.Case

// cases prefers those that the plan grades. Any others can only be told to be skipped.
func (q Question) cases(plan *grading.Plan) namedCases {
	for _, all := range [][]*suite.Case{planned(plan), plan.Cases} {
		found := slices.DeleteFunc(slices.Clone(all), func(c *suite.Case) bool {
			return c.Name != q.Subject || len(q.Phases) > 0 && !slices.Contains(q.Phases, string(c.Phase))
		})
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

func planned(plan *grading.Plan) (all []*suite.Case) {
	for _, phase := range plan.Phases {
		all = append(all, phase.Cases...)
	}
	return all
}

// unknown is the error for a subject that is neither a case nor a file.
func (q Question) unknown(plans ...*grading.Plan) error {
	var names, phases []string
	for _, plan := range plans {
		for _, c := range slices.Concat(plan.Cases, planned(plan)) {
			if c.Name == q.Subject && !slices.Contains(phases, string(c.Phase)) {
				phases = append(phases, string(c.Phase))
			}
			if !plan.Hides(c) {
				names = append(names, c.Name)
			}
		}
	}
	if phases != nil {
		return fmt.Errorf("the case %s is in %s, not in %s", text.Quote(q.Subject), strings.Join(phases, " and "), strings.Join(q.Phases, " or "))
	}
	return fmt.Errorf("there is no case or file %s%s", text.Quote(q.Subject), text.DidYouMean(q.Subject, slices.Values(names)))
}

func (cases namedCases) explain(ctx context.Context, x *examiner) error {
	for _, c := range cases {
		if why := whySkipped(x.Plan, c); why != "" {
			skipped := judge.Judgement{Verdict: result.Skip}
			skipped.Message = why
			x.Trials = append(x.Trials, x.describe(ctx, c, skipped))
		} else if err := x.tryCase(ctx, c); err != nil {
			return err
		}
	}
	return nil
}

func whySkipped(plan *grading.Plan, c *suite.Case) string {
	why := plan.WhySkipped(c)
	if why == "" && !slices.Contains(plan.PhaseNames(), c.Phase) {
		return fmt.Sprintf("the %s phase is not among those graded; see --checkpoint and --phase", c.Phase)
	}
	return why
}

// tryCase also tries the earlier phase that already goes wrong on the program, if one does.
func (x *examiner) tryCase(ctx context.Context, c *suite.Case) error {
	judgement, err := x.try(ctx, c)
	if err != nil || c.Extension || x.reference {
		return err
	}
	outcome := &cause.Outcome{Case: c, Judgement: judgement}
	if err := x.FindFirstWrong(ctx, outcome); err != nil || outcome.FirstWrong == "" {
		return err
	}
	x.Trials[len(x.Trials)-1].FirstWrong = outcome.FirstWrong
	request := outcome.Tried().Request
	request.Phase = outcome.FirstWrong
	earlier, err := x.Judge.Reference.Test(ctx, request)
	if err == nil {
		_, err = x.try(ctx, &suite.Case{Test: earlier, Name: c.Name, Hidden: c.Hidden})
	}
	return err
}
