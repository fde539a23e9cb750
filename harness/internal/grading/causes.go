package grading

import (
	"cmp"
	"context"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// addCauses gives each phase the causes that first show in it, the costliest first.
func (r *Run) addCauses(ctx context.Context, s *result.Submission, outcomes []*cause.Outcome, repeat Repeat) error {
	shrinker := &shrinker{Run: r, ctx: ctx, calls: shrinkingCalls}
	causes := r.Plan.Causes.FindAll(outcomes, shrinker.shrink)
	losses := lossesOf(r.Plan, outcomes)
	for _, found := range causes {
		for _, part := range append(slices.Clip(found.Later), result.LaterCases{Phase: found.Phase, Cases: found.Cases}) {
			for _, name := range part.Cases {
				found.Cost += losses[phaseCase{part.Phase, name}]
			}
		}
		found.Cost = result.Round(found.Cost, r.Plan.Points)
		if found.Example != nil {
			found.Example.Command = repeat(found.Phase, found.Example.Case)
		}
		phase := &s.Phases[slices.Index(r.Plan.PhaseNames(), found.Phase)]
		phase.Causes = append(phase.Causes, found.Cause)
	}
	for _, phase := range s.Phases {
		slices.SortStableFunc(phase.Causes, func(a, b result.Cause) int {
			return cmp.Compare(urgency(b), urgency(a))
		})
	}
	return shrinker.err
}

// urgency puts last the cases that were not run, which show no fault.
func urgency(c result.Cause) float64 {
	if c.Example == nil {
		return -1
	}
	return c.Cost
}

type phaseCase struct {
	phase toolchain.Phase
	name  string
}

// lossesOf tells how much of the plan's points each case loses.
func lossesOf(plan *Plan, outcomes []*cause.Outcome) map[phaseCase]float64 {
	weights := 0.0
	for _, phase := range plan.PhaseNames() {
		weights += plan.Weight(phase)
	}
	losses := map[phaseCase]float64{}
	for _, phase := range plan.PhaseNames() {
		own := slices.DeleteFunc(slices.Clone(outcomes), func(o *cause.Outcome) bool { return o.Phase != phase })
		t := tallyOf(plan, own)
		for _, o := range own {
			losses[phaseCase{phase, o.Name}] = plan.Points * plan.Weight(phase) / weights * t.loss(plan, o)
		}
	}
	return losses
}

// Shrinking has a budget of calls, not of time, so that its result is always the same.
const (
	shrinkingCalls = 1000 // for a hand-in
	callsEach      = 150  // for a program
)

// A shrinker cuts down one hand-in's failed programs.
type shrinker struct {
	*Run
	ctx   context.Context
	calls int // that are left
	err   error
}

// shrink is a cause.Shrinker.
func (s *shrinker) shrink(request judge.Request, alike func(judge.Judgement) bool) (witness *cause.Witness) {
	vetter, vets := s.Plan.Language.(toolchain.Vetter)
	if s.calls <= 0 || request.Phase == toolchain.Lex || request.Phase == toolchain.Asm || request.Phase == toolchain.Machine || !vets && suite.Behavioural(request.Phase) {
		return nil
	}
	last := max(s.calls-callsEach, 0)
	toolchain.Shrink(s.Plan.Language, request.Source, func(candidate string) bool {
		if s.calls <= last || s.err != nil || vets && !vetter.Fair(request.Phase, candidate, request.Stdin) {
			return false
		}
		request.Source = candidate
		test, err := s.Judge.Reference.Test(s.ctx, request)
		if err != nil || test.Rejection != nil {
			return false
		}
		var judgement judge.Judgement
		judgement, s.err = s.judgeOnce(s.ctx, &test)
		if s.calls--; judgement.Exceeded() && judgement.Sweeping { // that took seconds, and the next may too
			s.calls = 0
		}
		if s.err != nil || !alike(judgement) {
			return false
		}
		witness = &cause.Witness{Request: request, Judgement: judgement}
		return true
	})
	return witness
}
