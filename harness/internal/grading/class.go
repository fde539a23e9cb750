package grading

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A Class is the hand-ins of one run, even if there is only one.
type Class struct {
	Workspace *workspace.Workspace
	HandIns   []intake.HandIn
	Plans     Plans
	AtOnce    int // how many hand-ins are under way at a time
	// Variants gives the extensions that the roster has for a hand-in. It is nil without a roster.
	Variants func(handInID string) []string

	jobsEach int
	grading  bool  // and not fuzzing, which has no hidden cases and finds causes its own way
	usual    *Plan // that of the class's language, or nil
}

// NewClass shares the jobs among the hand-ins. 0 jobs means as many as the machine has room for.
func NewClass(w *workspace.Workspace, handIns []intake.HandIn, plans Plans, jobs int) *Class {
	// One job to a hand-in is quickest: it is built once, and warms one JVM.
	jobs = cmp.Or(jobs, parallel.DefaultJobs(int64(plans.All[0].Limits.Memory)))
	atOnce := max(min(jobs, len(handIns)), 1)
	return &Class{Workspace: w, HandIns: handIns, Plans: plans, AtOnce: atOnce, jobsEach: jobs / atOnce}
}

// Grade grades every hand-in. Trouble with one is part of its result.
func (c *Class) Grade(ctx context.Context, progress *Progress, repeat Repeat) ([]result.Submission, error) {
	c.grading, c.usual = true, c.usualPlan(ctx)
	graded := make([]result.Submission, len(c.HandIns))
	indexes := make([]int, len(c.HandIns))
	for i := range indexes {
		indexes[i] = i
	}
	return graded, parallel.Each(ctx, c.AtOnce, indexes, func(ctx context.Context, i int) error {
		s, started, share := &graded[i], time.Now(), progress.Share()
		*s = Describe(c.HandIns[i])
		plan, trouble := c.WithRun(ctx, c.HandIns[i], &s.Notes, func(run *Run) error { return run.Grade(ctx, s, share.Add, repeat) })
		if c.IsWrongCall(trouble) || ctx.Err() != nil {
			return trouble
		}
		if s.Commit = c.HandIns[i].Commit(); s.Commit != nil {
			s.Submitted = s.Commit.Date
		}
		if plan != nil { // also for a hand-in that could not be unpacked
			plan, _ = c.personal(plan, s.ID)
		}
		Conclude(s, plan, trouble, started)
		if s.Status == result.Graded && s.Score == 0 {
			Conclude(s, plan, c.HandIns[i].Doubt(fault.Theirs("it earns nothing"), true), started)
		}
		share.Finish(s)
		return nil
	})
}

// Describe starts a hand-in's result.
func Describe(handIn intake.HandIn) result.Submission {
	return result.Submission{ID: handIn.ID, Name: handIn.Name, LMS: handIn.LMS}
}

// WithRun unpacks and builds a hand-in, adds to its notes, and gives work a Run on
// it. It returns the hand-in's plan, if that is known, and what went wrong.
func (c *Class) WithRun(ctx context.Context, handIn intake.HandIn, notes *[]string, work func(*Run) error) (plan *Plan, trouble error) {
	plan = c.usual
	trouble = parallel.Guarded(func() error {
		compiler, unpacking, err := c.Workspace.Unpack(handIn)
		if *notes = append(*notes, unpacking...); err != nil {
			return err
		}
		defer compiler.Close()
		if plan, err = c.Plans.Of(compiler.Language().Info().Name); err != nil {
			return err
		}
		if c.usual != nil && plan != c.usual {
			*notes = append(*notes, fmt.Sprintf("Graded as %s, while the class hands in %s.", plan.Language.Info().Title, c.usual.Language.Info().Title))
		}
		if plan, err = c.personal(plan, handIn.ID); err != nil {
			return err
		}
		var own *ownTests
		if c.grading && plan.OwnTests {
			own = &ownTests{}
			own.tests, own.unread = compiler.OwnTests()
		}
		run, building, err := c.newRun(ctx, compiler, plan)
		run.own = own
		if *notes = append(*notes, building...); err != nil {
			return handIn.Reconsider(err, true)
		}
		if c.grading && plan.HidesAny() {
			second, _, err := c.Workspace.Unpack(handIn)
			if err != nil {
				return err
			}
			defer second.Close()
			if run.forHidden, _, err = c.newRun(ctx, second, plan); err != nil {
				return err
			}
		}
		return work(run)
	})
	return plan, trouble
}

func (c *Class) newRun(ctx context.Context, compiler *workspace.Copy, plan *Plan) (*Run, []string, error) {
	notes, err := compiler.Prepare(ctx, plan.Plan, c.jobsEach)
	j := judge.New(plan.Language, plan.Judging, compiler)
	j.FindsWrongSteps = c.grading
	return &Run{Plan: plan, Judge: j, Jobs: c.jobsEach, known: compiler.Judgements, sameCall: compiler.SameCall}, notes, err
}

// IsWrongCall reports whether the only hand-in has nothing to be graded on. In a
// class, that is the one hand-in's trouble.
func (c *Class) IsWrongCall(trouble error) bool {
	_, noPlan := errors.AsType[NoPlan](trouble)
	return noPlan && !c.Workspace.IsClass
}

// usualPlan is that of the class's language, or nil. A hand-in whose language is
// unknown gets it, and so has the same denominator as the others. Where the suites
// have several, the first hand-ins of the whole class decide, so that all shards agree.
func (c *Class) usualPlan(ctx context.Context) *Plan {
	const enough = 3
	switch w := c.Workspace; {
	case w.Profile != nil:
		plan, _ := c.Plans.Of(w.Profile.Language)
		return plan
	case len(c.Plans.All) == 1:
		return c.Plans.All[0]
	case !w.IsClass:
		return nil
	}
	var commonest *Plan
	counts := map[*Plan]int{}
	for _, handIn := range c.Workspace.HandIns {
		if counts[commonest] == enough || ctx.Err() != nil {
			break
		}
		if plan := c.planOf(handIn); plan != nil {
			if counts[plan]++; counts[plan] > counts[commonest] {
				commonest = plan
			}
		}
	}
	return commonest
}

// planOf returns nil for a hand-in in trouble, which is told when it is graded.
func (c *Class) planOf(handIn intake.HandIn) (plan *Plan) {
	_ = parallel.Guarded(func() error {
		compiler, _, err := c.Workspace.Unpack(handIn)
		if err == nil {
			defer compiler.Close()
			plan, err = c.Plans.Of(compiler.Language().Info().Name)
		}
		return err
	})
	return plan
}
