package grading

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// References grades the reference toolchain of each language.
func References(ctx context.Context, plans Plans, jobs int, repeat Repeat) (all []result.Submission) {
	for _, plan := range plans.All {
		started := time.Now()
		s := result.Submission{ID: "reference-" + plan.Language.Info().Name}
		if n := plan.Extensions(); n > 0 {
			s.Notes = []string{fmt.Sprintf("Skipped %s about extensions, which the reference lacks.", text.Count(n, "case"))}
		}
		trouble := WithReference(ctx, plan, cmp.Or(jobs, runtime.GOMAXPROCS(0)), func(run *Run) error { return run.Grade(ctx, &s, func(float64) {}, repeat) })
		Conclude(&s, plan, trouble, started)
		all = append(all, s)
	}
	return all
}

// WithReference gives work a Run on the reference of the plan's language.
func WithReference(ctx context.Context, plan *Plan, jobs int, work func(*Run) error) error {
	return workspace.WithReference(ctx, plan.Language, plan.Judging, jobs, func(j *judge.Judge) error {
		return work(&Run{Plan: plan, Judge: j, Jobs: jobs, known: cache.InMemory[judge.Judgement]()})
	})
}
