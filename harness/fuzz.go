package harness

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// FuzzConfig says which hand-ins to put generated programs to, and how many.
// Of the Suites only the course's settings count, and which phases they have.
// Nothing is cached.
type FuzzConfig struct {
	Config
	Seed uint64

	// Each hand-in gets Count programs, dealt to the phases in turn, or as many as
	// are begun in the Time after its build. One of the two must be given.
	Count int
	Time  time.Duration
	// FailFast ends a hand-in's search at its first finding.
	FailFast bool

	Save string // a folder to write the findings to as suites, or ""
}

// Fuzz compares hand-ins with the reference on generated programs, and shrinks
// those that they get wrong. For one Seed and Count the results are the same,
// whatever Jobs is. Errors are as for Grade, with two that come with results:
// one in saving, and that of ctx, if it ends the search of a single submission.
func Fuzz(ctx context.Context, config FuzzConfig) (*result.Fuzzing, error) {
	switch {
	case config.gradesReference():
		return nil, errors.New("name a submission or a class to fuzz")
	case config.Count < 0 || config.Time < 0 || (config.Count == 0) == (config.Time == 0):
		return nil, errors.New("give either a count of programs or a time, above 0")
	}
	config.Cache, config.Private = "", append(slices.Clone(config.Private), config.Save)
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	r, err := openRoom(ctx, config.Config)
	if err != nil {
		return nil, err
	}
	defer r.close()

	f := newFuzzing(config, r, plans)
	findings, err := f.find(ctx)
	stands := f.Class == "" && f.searches[0].Status == result.Graded
	if err := cmp.Or(ctx.Err(), err); err != nil && !stands {
		return nil, err
	}
	results := f.results(findings)
	if config.Save == "" || len(findings) == 0 {
		return results, ctx.Err()
	}
	results.Saved, err = f.save(findings)
	return results, cmp.Or(err, ctx.Err())
}

// A fuzzing is one call of Fuzz.
type fuzzing struct {
	FuzzConfig
	class    *class
	atOnce   int // hand-ins
	searches []*search
	samples  sync.Map // that the hand-ins of a class share
}

func newFuzzing(config FuzzConfig, r *room, plans plans) *fuzzing {
	handIns := r.handIns()
	jobs := cmp.Or(config.Jobs, defaultJobs(int64(plans.fit[0].Limits.Memory)))
	f := &fuzzing{FuzzConfig: config, atOnce: max(min(jobs, len(handIns)), 1)}
	f.class = &class{room: r, plans: plans, jobs: jobs / f.atOnce, progress: Progress{Total: len(handIns)}}
	for _, handIn := range handIns {
		f.searches = append(f.searches, &search{fuzzing: f, handIn: handIn})
	}
	return f
}

func (f *fuzzing) find(ctx context.Context) ([]*finding.Finding, error) {
	err := each(ctx, f.atOnce, f.searches, func(ctx context.Context, s *search) error {
		started := time.Now()
		s.Submission = result.Submission{ID: s.handIn.ID, Name: s.handIn.Name, LMS: s.handIn.LMS}
		trouble := f.seated(ctx, s.handIn, func(e *exam, notes []string) error {
			s.exam, s.Notes = e, notes
			return s.run(ctx)
		})
		if ctx.Err() != nil && s.Programs > 0 { // what it has found so far stands
			trouble = nil
		} else if _, wrongCall := errors.AsType[noPlan](trouble); wrongCall && f.Class == "" || ctx.Err() != nil {
			return trouble
		}
		conclude(&s.Submission, nil, trouble, started)
		f.class.advance(&s.done, 1, nil)
		return nil
	})
	var findings []*finding.Finding
	for _, s := range f.searches {
		findings = append(findings, s.findings()...)
	}
	if err = cmp.Or(ctx.Err(), err); err != nil || f.Class == "" {
		return findings, err
	}
	findings = finding.Distinct(findings)
	if err := f.census(ctx, findings); err != nil {
		return nil, err
	}
	return finding.Rank(findings), nil
}

// seated gives work an exam of the hand-in, which lasts until it returns.
func (f *fuzzing) seated(ctx context.Context, handIn intake.HandIn, work func(e *exam, notes []string) error) error {
	return guarded(func() error {
		desk, notes, err := f.class.seat(handIn)
		if err != nil {
			return err
		}
		defer desk.close()
		plan, err := f.class.plans.of(desk.project.Language.Info().Name)
		if err != nil {
			return err
		}
		// Generated programs are brief, so wrong code need not run long to be known for endless.
		const enoughSteps = 2_000_000
		settings := plan.Judging
		settings.Limits.Steps = min(settings.Limits.Steps, enoughSteps)
		desk.prepare(settings, f.class.jobs)
		remarks, err := desk.checkBuild(ctx, plan.Plan)
		if notes = append(notes, remarks...); err != nil {
			return err
		}
		return work(&exam{plan: plan, judge: judge.New(plan.Language, settings, desk), journal: cache.InMemory[record](), jobs: f.class.jobs}, notes)
	})
}

// census puts every shrunk program to every hand-in, since a search may have
// missed what another has found, or shrunk it to something else.
func (f *fuzzing) census(ctx context.Context, findings []*finding.Finding) error {
	affects := make(map[*search][]*finding.Finding)
	var mutex sync.Mutex
	err := each(ctx, f.atOnce, f.searches, func(ctx context.Context, s *search) error {
		if s.Status != result.Graded || len(findings) == 0 {
			return nil
		}
		trouble := f.seated(ctx, s.handIn, func(e *exam, _ []string) error {
			return each(ctx, e.jobs, findings, func(ctx context.Context, found *finding.Finding) error {
				if f.planOf(found) != e.plan {
					return nil
				}
				judgement, err := e.judge.Judge(ctx, &found.Test)
				mutex.Lock()
				defer mutex.Unlock()
				if err == nil && finding.SymptomOf(judgement) == finding.SymptomOf(found.Judgement) {
					affects[s] = append(affects[s], found)
				}
				return err
			})
		})
		if trouble != nil {
			conclude(&s.Submission, nil, trouble, time.Now())
		}
		return ctx.Err()
	})
	for i, s := range f.searches {
		for _, found := range affects[s] {
			found.HandIns = append(found.HandIns, i)
		}
	}
	return err
}
