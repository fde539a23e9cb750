package grading

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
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
		run := Run{Plan: plan, Judge: judge.New(plan.Language, plan.Judging, nil), Jobs: cmp.Or(jobs, runtime.GOMAXPROCS(0)), known: cache.InMemory[judge.Judgement]()}
		Conclude(&s, plan, run.Grade(ctx, &s, func(float64) {}, repeat), started)
		all = append(all, s)
	}
	return all
}
