package grading

import (
	"errors"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// unjudged lists a phase's cases as they stand before any is run: skipped by
// the course, or missing for the given reason.
func unjudged(plan *Plan, planned suite.PlannedPhase, reason string) []*cause.Outcome {
	outcomes := make([]*cause.Outcome, len(planned.Cases))
	for i, c := range planned.Cases {
		o := &cause.Outcome{Case: c, Concealed: plan.Hides(c)}
		o.Verdict, o.Message, o.Cause = result.Missing, reason, reason
		if why := plan.WhySkipped(c); why != "" {
			o.Verdict, o.Message = result.Skip, why
		}
		outcomes[i] = o
	}
	return outcomes
}

func score(plan *Plan, phase toolchain.Phase, outcomes []*cause.Outcome) result.Phase {
	p := result.Phase{Phase: phase, Weight: plan.Weight(phase), Cases: make([]result.Case, len(outcomes))}
	for i, o := range outcomes {
		c := result.Case{Name: o.Name, Verdict: o.Verdict, Message: o.Message, Hidden: o.Concealed, FirstWrong: o.FirstWrong}
		if c.Gate = o.Verdict != result.Skip && plan.IsGate(o.Case); o.Verdict != result.Skip && !c.Gate {
			c.Score, c.Max = result.Round(o.Points*o.Share(plan.Scoring), o.Points), o.Points
		}
		p.Cases[i] = c
	}
	t := tallyOf(plan, outcomes)
	p.Max = result.Round(t.most, t.most+1) // sums of fractions gather noise
	p.Score = result.Round(t.earned*t.kept(), p.Max)
	return p
}

// A tally sums up a phase's points, with those of its gate apart.
type tally struct{ earned, most, gateKept, gateMost float64 }

func tallyOf(plan *Plan, outcomes []*cause.Outcome) (t tally) {
	for _, o := range outcomes {
		switch earned := o.Points * o.Share(plan.Scoring); {
		case o.Verdict == result.Skip:
		case plan.IsGate(o.Case):
			t.gateKept, t.gateMost = t.gateKept+earned, t.gateMost+o.Points
		default:
			t.earned, t.most = t.earned+earned, t.most+o.Points
		}
	}
	return t
}

// kept is the share of the earned points that the gate lets through.
func (t tally) kept() float64 {
	if t.gateMost == 0 {
		return 1
	}
	return t.gateKept / t.gateMost
}

// loss is the share of the phase that one of its cases loses.
func (t tally) loss(plan *Plan, o *cause.Outcome) float64 {
	lost := o.Points * (1 - o.Share(plan.Scoring)) / t.most
	if plan.IsGate(o.Case) && lost > 0 {
		return lost * t.earned / t.gateMost
	}
	return lost
}

// Conclude gives a submission its status and total. plan is nil if its language
// is unknown; trouble is what kept it from being graded, if anything did.
func Conclude(s *result.Submission, plan *Plan, trouble error, started time.Time) {
	s.Status, s.Max, s.Seconds = result.Graded, suite.DefaultSettings().Points, time.Since(started).Round(time.Millisecond).Seconds()
	if trouble != nil {
		s.Status, s.Message, s.Phases = result.NotGraded, trouble.Error(), []result.Phase{}
		if f, ok := errors.AsType[*fault.Fault](trouble); ok {
			s.Status, s.BuildLog = f.Status, f.Log
		}
	}
	if plan == nil {
		return
	}
	s.Language, s.Dialect, s.Max, s.PassMark = plan.Language.Info().Name, plan.Dialect, plan.Points, plan.PassMark
	if edition, is := plan.Language.(toolchain.Derived); is {
		s.EditionOf = edition.Origin().Info().Name
	}
	if s.Status == result.BuildFailed { // the denominator is the same for everybody
		for _, planned := range plan.Phases {
			s.Phases = append(s.Phases, score(plan, planned.Phase, unjudged(plan, planned, "not run: the hand-in does not build")))
		}
	}

	var earned, weights float64
	for _, p := range s.Phases {
		if p.Max > 0 {
			earned, weights = earned+p.Weight*p.Score/p.Max, weights+p.Weight
		}
	}
	if weights > 0 {
		s.Score = result.Round(s.Max*earned/weights, s.Max)
	}
}
