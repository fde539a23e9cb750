package fuzzing

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A search puts generated programs to one hand-in. It goes in rounds that are
// fixed beforehand, and each phase deals with its failures in order, so that
// scheduling has no say in what is found.
type search struct {
	result.Fuzzed
	campaign *campaign
	handIn   intake.HandIn

	run       *grading.Run
	generator toolchain.Generator
	phases    []*phaseSearch
	deadline  time.Time // after which no program is begun, or zero
	progress  *grading.Share
}

// A phaseSearch is the part of a search in one phase.
type phaseSearch struct {
	finding.Triage
	phase  toolchain.Phase
	closed bool    // it gets no more programs
	failed []trial // in this round
}

// A trial is one generated program and what the hand-in made of it.
type trial struct {
	draw toolchain.Draw
	finding.Failure
}

func (s *search) start(ctx context.Context, run *grading.Run) (err error) {
	s.run = run
	phases := run.Plan.PhaseNames()
	for _, phase := range phases {
		s.phases = append(s.phases, &phaseSearch{phase: phase})
	}
	s.Language = s.run.Plan.Language.Info().Name
	if s.generator, err = suite.GeneratorOf(s.run.Plan.Language, phases...); err != nil {
		return grading.NoPlan{Reason: err}
	}

	// The first rounds are short, since a hand-in may hang on every program.
	const longestRound = 16
	for from, to := 0, 1; ; from, to = to, to+min(to, longestRound) {
		trials := s.nextTrials(from, to)
		if len(trials) == 0 {
			return nil
		}
		if err := s.round(ctx, trials); err != nil {
			return err
		}
		part := float64(s.Programs) / float64(s.campaign.Count)
		if s.campaign.Time > 0 {
			if from == 0 { // which has had the build to wait for
				s.deadline = time.Now().Add(s.campaign.Time)
			}
			part = 1 - float64(time.Until(s.deadline))/float64(s.campaign.Time)
		}
		if s.progress.Set(part); part >= 1 {
			return nil
		}
	}
}

// nextTrials lists the programs of a stretch of indexes, for the phases in turn.
func (s *search) nextTrials(from, to int) (trials []*trial) {
	for index := from; index < to; index++ {
		for _, t := range s.phases {
			if !t.closed && (s.campaign.Count == 0 || s.Programs+len(trials) < s.campaign.Count) {
				trials = append(trials, &trial{draw: toolchain.Draw{Phase: t.phase, Seed: s.campaign.Seed, Index: index, Dialect: s.run.Plan.Dialect}})
			}
		}
	}
	return trials
}

func (s *search) round(ctx context.Context, trials []*trial) error {
	err := parallel.Each(ctx, s.run.Jobs, trials, func(ctx context.Context, t *trial) error {
		if !s.deadline.IsZero() && !time.Now().Before(s.deadline) {
			return nil
		}
		return s.generateAndTry(ctx, t, t.draw.Phase)
	})
	if err != nil {
		return err
	}
	trials = slices.DeleteFunc(trials, func(t *trial) bool { return t.Outcome == nil })
	s.Programs += len(trials)
	for _, t := range s.phases {
		t.failed = nil
		for _, trial := range trials {
			if trial.draw.Phase == t.phase && !t.closed {
				s.record(t, *trial)
			}
		}
	}
	return parallel.Each(ctx, s.run.Jobs, s.phases, s.investigate)
}

// generate makes the first programs once for a whole class.
func (s *search) generate(draw toolchain.Draw) (toolchain.Sample, error) {
	const shared = 400
	generate := sync.OnceValues(func() (toolchain.Sample, error) { return s.generator.Generate(draw) })
	if s.campaign.isClass() && draw.Index < shared {
		known, _ := s.campaign.samples.LoadOrStore(fmt.Sprint(s.Language, draw), generate)
		generate, _ = known.(func() (toolchain.Sample, error))
	}
	return generate()
}

// generateAndTry generates a trial's program, and has it judged in a phase.
func (s *search) generateAndTry(ctx context.Context, t *trial, phase toolchain.Phase) error {
	sample, err := s.generate(t.draw)
	if err == nil {
		t.Failure, err = s.try(ctx, t.draw, phase, sample)
	}
	return err
}

// try judges a sample in the phase of its draw or, if it is valid, in an earlier one.
func (s *search) try(ctx context.Context, draw toolchain.Draw, phase toolchain.Phase, sample toolchain.Sample) (_ finding.Failure, err error) {
	o := &cause.Outcome{Case: suite.CaseOf(fmt.Sprintf("fuzz-%d-%s-%d", draw.Seed, draw.Phase, draw.Index+1), phase, sample)}
	if phase != draw.Phase {
		o.Test, err = s.run.Judge.Reference.Test(ctx, judge.Request{Phase: phase, Source: o.Source, Stdin: o.Stdin})
	}
	if err == nil {
		// No course forbids a stack leak that changes no result.
		o.Balanced = phase == toolchain.Code && o.Rejection == nil && s.run.Plan.ReferenceOnly
		o.Judgement, err = s.run.Judge.Judge(ctx, &o.Test)
	}
	return finding.Failure{Outcome: o, Language: s.Language, Traits: sample.Traits}, cmp.Or(ctx.Err(), err)
}

// record takes note of one trial.
func (s *search) record(t *phaseSearch, trial trial) {
	verdictOnly := s.run.Plan.VerdictOnly && !suite.Behavioural(t.phase) // code is always run
	if trial.Verdict == result.Missing {
		s.note(!verdictOnly || trial.Rejection != nil, "In %s: %s.", t.phase, trial.Message)
		return
	}
	s.Answered++
	for _, note := range trial.Notes {
		s.note(true, "%s", note)
	}
	// What spoils a twin spoils valid programs too, and those shrink better.
	if trial.Verdict == result.Pass || trial.OnTwin || verdictOnly && trial.Expected != "" {
		return
	}
	t.failed = append(t.failed, trial)

	rest := s.phases[slices.Index(s.phases, t):]
	switch {
	case s.campaign.FailFast:
		rest = s.phases
	case costly(trial.Judgement):
		s.note(true, "The search was stopped from %s on, since a call ended at a limit.", t.phase)
	default:
		return
	}
	for _, t := range rest {
		t.closed = true
	}
}

func (s *search) note(needed bool, format string, args ...any) {
	if note := fmt.Sprintf(format, args...); needed && !slices.Contains(s.Notes, note) {
		s.Notes = append(s.Notes, note)
	}
}

// costly reports whether the hand-in itself, and not its code on our machine,
// ran into a limit. That takes seconds.
func costly(j judge.Judgement) bool { return j.Exceeded() && j.Sweeping }

// investigate shrinks those of a round's failures that may show something new.
func (s *search) investigate(ctx context.Context, t *phaseSearch) error {
	for _, trial := range t.failed {
		if t.Attribute(trial.Failure) {
			continue
		}
		if t.Inherits() {
			if err := s.run.FindFirstWrong(ctx, trial.Outcome); err != nil {
				return err
			}
			if t.AttributeInherited(trial.Failure) {
				continue
			}
		}
		if err := s.moveEarlier(ctx, &trial); err != nil {
			return err
		}
		shrunk, err := s.shrink(ctx, trial)
		if err == nil {
			err = s.run.FindFirstWrong(ctx, shrunk.Outcome)
		}
		t.Add(shrunk) // even if an interrupt has left it half shrunk
		if err != nil {
			return err
		}
	}
	return nil
}

// moveEarlier moves a costly failure to an earlier phase that explains it, if there is
// one. A wrong frame is quick to shrink; the endless run that comes of it is not.
func (s *search) moveEarlier(ctx context.Context, t *trial) error {
	if !costly(t.Judgement) || t.Rejection != nil {
		return nil
	}
	if err := s.run.FindFirstWrong(ctx, t.Outcome); err != nil || t.FirstWrong == "" {
		return err
	}
	earlier := *t
	err := s.generateAndTry(ctx, &earlier, t.FirstWrong)
	if err == nil && grading.FailedOutright(earlier.Verdict) {
		*t = earlier
	}
	return err
}

// shrink has a budget of calls, not of time, so that its result is always the same.
func (s *search) shrink(ctx context.Context, trial trial) (finding.Failure, error) {
	const calls, costlyCall = 2000, 250
	smallest, symptom, left := trial.Failure, trial.Symptom(), calls
	var trouble error
	_, err := s.generator.Shrink(trial.draw, func(sample toolchain.Sample) bool {
		if left <= 0 || trouble != nil {
			return false
		}
		var tried finding.Failure
		tried, trouble = s.try(ctx, trial.draw, trial.Phase, sample)
		if left--; costly(tried.Judgement) {
			left -= costlyCall
		}
		fails := trouble == nil && tried.Symptom() == symptom
		if fails {
			smallest = tried
		}
		return fails
	})
	return smallest, cmp.Or(ctx.Err(), trouble, err)
}

// findings are those of all phases, one for each cause. A search that has ended in trouble has none.
func (s *search) findings() (all []*finding.Finding) {
	for _, t := range s.phases {
		if s.Status == result.Graded {
			all = append(all, t.Findings...)
		}
	}
	return finding.Merge(all)
}
