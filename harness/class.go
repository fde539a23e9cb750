package harness

import (
	"cmp"
	"context"
	"errors"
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
	jobs  int // for each hand-in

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
	c := &class{room: r, plans: plans, jobs: jobs / atOnce, progress: Progress{Total: len(handIns)}}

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
	plan := c.presumedPlan()
	trouble := guarded(func() error {
		desk, notes, err := c.seat(handIn)
		if s.Notes = notes; err != nil {
			return err
		}
		defer desk.close()
		if plan, err = c.plans.of(desk.project.Language.Info().Name); err != nil {
			return err
		}
		desk.prepare(plan.Judging, c.jobs)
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

// presumedPlan is that of a hand-in whose language cannot be told, or nil.
func (c *class) presumedPlan() *plan {
	if c.profile != nil {
		plan, _ := c.plans.of(c.profile.Language)
		return plan
	}
	if len(c.plans.fit) == 1 {
		return c.plans.fit[0]
	}
	return nil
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
