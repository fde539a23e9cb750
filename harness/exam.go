package harness

import (
	"context"
	"fmt"
	"slices"

	"github.com/sourcegraph/conc/panics"
	"github.com/sourcegraph/conc/pool"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// An exam puts a plan's cases to one compiler.
type exam struct {
	plan   *suite.Plan
	judge  *judge.Judge
	jobs   int
	repeat func(toolchain.Phase, string) string // the command that runs one case again
}

// sit adds each phase's result to s.
func (e *exam) sit(ctx context.Context, s *result.Submission) error {
	for _, planned := range e.plan.Phases {
		outcomes := unjudged(e.plan, planned, "")
		scored := slices.DeleteFunc(slices.Clone(outcomes), func(o *cause.Outcome) bool { return o.Verdict == result.Skip })
		err := each(ctx, e.jobs, scored, func(ctx context.Context, o *cause.Outcome) (err error) {
			o.Judgement, err = e.judge.Judge(ctx, &o.Test)
			return err
		})
		if err != nil {
			return err
		}

		phase := score(e.plan, planned.Phase, outcomes)
		phase.Causes = cause.Find(e.plan.Set, scored)
		for _, c := range phase.Causes {
			if c.Example != nil {
				c.Example.Command = e.repeat(planned.Phase, c.Example.Case)
			}
		}
		s.Phases = append(s.Phases, phase)
		for _, o := range scored {
			if o.Note != "" && !slices.Contains(s.Notes, o.Note) {
				s.Notes = append(s.Notes, o.Note)
			}
		}
	}
	return nil
}

// each does a task for every item, so many at a time, and stops at the first
// error. A panic is a bug of ours, and so an error and never a verdict.
func each[T any](ctx context.Context, jobs int, items []T, task func(context.Context, T) error) error {
	tasks := pool.New().WithMaxGoroutines(jobs).WithContext(ctx).WithCancelOnError().WithFirstError()
	for _, item := range items {
		tasks.Go(func(ctx context.Context) (err error) {
			if err := ctx.Err(); err != nil {
				return err
			}
			if recovered := panics.Try(func() { err = task(ctx, item) }); recovered != nil {
				return fmt.Errorf("a bug in pinsgrade: %w", recovered.AsError())
			}
			return err
		})
	}
	return tasks.Wait()
}
