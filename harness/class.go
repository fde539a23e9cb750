package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A class is the hand-ins of one run, be it only one.
type class struct {
	*room
	plans plans
	usual *plan // nil if unknown
	jobs  int   // for each hand-in

	mutex    sync.Mutex
	progress Progress
}

func gradeHandIns(ctx context.Context, config Config, plans plans, results *result.Results) error {
	r, err := openRoom(ctx, config)
	if err != nil {
		return err
	}
	defer r.close()
	report := r.sandbox.Report()
	results.Sandbox, results.Notes = &report, r.batch.Notes
	if results.Shard, err = r.describeShard(plans); err != nil {
		return err
	}

	// A hand-in to each job is quickest: it is built once, and warms one JVM.
	handIns := r.handIns()
	jobs := cmp.Or(config.Jobs, defaultJobs(int64(plans.fit[0].Limits.Memory)))
	atOnce := max(min(jobs, len(handIns)), 1)
	c := &class{room: r, plans: plans, usual: r.usualPlan(ctx, plans), jobs: jobs / atOnce, progress: Progress{Total: len(handIns)}}

	results.Submissions = make([]result.Submission, len(handIns))
	indexes := make([]int, len(handIns))
	for i := range indexes {
		indexes[i] = i
	}
	return each(ctx, atOnce, indexes, func(ctx context.Context, i int) error {
		return c.grade(ctx, handIns[i], &results.Submissions[i])
	})
}

func (c *class) grade(ctx context.Context, handIn intake.HandIn, s *result.Submission) error {
	started, done := time.Now(), 0.0
	*s = result.Submission{ID: handIn.ID, Name: handIn.Name, LMS: handIn.LMS}
	plan := c.usual
	trouble := guarded(func() error {
		desk, notes, err := c.seat(handIn)
		if s.Notes = notes; err != nil {
			return err
		}
		defer desk.close()
		if plan, err = c.plans.of(desk.project.Language.Info().Name); err != nil {
			return err
		}
		if c.usual != nil && plan != c.usual {
			s.Notes = append(s.Notes, fmt.Sprintf("Graded as %s, while the class hands in %s.", plan.Language.Info().Title, c.usual.Language.Info().Title))
		}
		desk.prepare(plan.Judging, c.jobs)
		notes, err = desk.checkBuild(ctx, plan.Plan)
		if s.Notes = append(s.Notes, notes...); err != nil {
			return err
		}
		e := exam{
			plan: plan, judge: judge.New(plan.Language, plan.Judging, desk), journal: desk.journal, jobs: c.jobs, repeat: c.repeat,
			advance: func(part float64) { c.advance(&done, part, nil) },
		}
		return e.sit(ctx, s)
	})
	if _, wrongCall := errors.AsType[noPlan](trouble); wrongCall && c.Class == "" || ctx.Err() != nil {
		return trouble
	}
	conclude(s, plan, trouble, started)
	c.advance(&done, 1, s)
	return nil
}

// usualPlan is that of the class's language, or nil. It gives a hand-in whose own
// cannot be told the same denominator as the others. Where the suites leave it
// open, the first hand-ins of the whole class decide, so that all shards agree.
func (r *room) usualPlan(ctx context.Context, plans plans) *plan {
	const quorum = 3
	switch {
	case r.profile != nil:
		plan, _ := plans.of(r.profile.Language)
		return plan
	case len(plans.fit) == 1:
		return plans.fit[0]
	case r.Class == "":
		return nil
	}
	var leader *plan
	votes := map[*plan]int{}
	for _, handIn := range r.batch.HandIns {
		if votes[leader] == quorum || ctx.Err() != nil {
			break
		}
		_ = guarded(func() error { // its trouble is told when it is graded
			desk, _, err := r.seat(handIn)
			if err != nil {
				return err
			}
			defer desk.close()
			plan, err := plans.of(desk.project.Language.Info().Name)
			if err != nil {
				return err
			}
			if votes[plan]++; votes[plan] > votes[leader] {
				leader = plan
			}
			return nil
		})
	}
	return leader
}

// advance adds a part to one hand-in's progress, up to the whole.
func (c *class) advance(done *float64, part float64, finished *result.Submission) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	part = min(part, 1-*done)
	*done += part
	c.progress.Done, c.progress.Finished = c.progress.Done+part, finished
	if c.Progress != nil {
		c.Progress(c.progress)
	}
}
