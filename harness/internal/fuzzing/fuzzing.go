// Package fuzzing puts generated programs to hand-ins, and shrinks those that they
// get wrong. Its input is a class and a budget; its output is one finding for
// each cause.
package fuzzing

import (
	"cmp"
	"context"
	"sync"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Options say which programs each hand-in gets.
type Options struct {
	Seed     uint64
	Count    int           // of programs; or
	Time     time.Duration // in which programs are begun
	FailFast bool          // end a hand-in's search at its first finding
	Save     string        // a folder to write the findings to as suites, or ""
}

// A campaign is the searches of all the hand-ins.
type campaign struct {
	Options
	class    *grading.Class
	searches []*search
	samples  sync.Map // that the hand-ins of a class share
}

// Fuzz searches every hand-in. Two errors come with results: one in saving, and
// that of ctx, if it ends the search of a single hand-in.
func Fuzz(ctx context.Context, class *grading.Class, options Options, progress *grading.Progress) (*result.Fuzzing, error) {
	// Generated programs are brief, so wrong code need not run long to be known as endless.
	const enoughSteps = 2_000_000
	class.Plans.LimitSteps(enoughSteps)
	c := &campaign{Options: options, class: class}
	for _, handIn := range class.HandIns {
		c.searches = append(c.searches, &search{campaign: c, handIn: handIn, progress: progress.Share()})
	}

	findings, err := c.find(ctx)
	usable := !c.isClass() && c.searches[0].Status == result.Graded
	if err := cmp.Or(ctx.Err(), err); err != nil && !usable {
		return nil, err
	}
	results := c.results(findings)
	if c.Save == "" || len(findings) == 0 {
		return results, ctx.Err()
	}
	results.Saved, err = c.save(findings)
	return results, cmp.Or(err, ctx.Err())
}

func (c *campaign) isClass() bool { return c.class.Workspace.IsClass }

func (c *campaign) find(ctx context.Context) ([]*finding.Finding, error) {
	err := parallel.Each(ctx, c.class.AtOnce, c.searches, func(ctx context.Context, s *search) error {
		started := time.Now()
		s.Submission = grading.Describe(s.handIn)
		_, trouble := c.class.WithRun(ctx, s.handIn, &s.Notes, func(run *grading.Run) error { return s.start(ctx, run) })
		if ctx.Err() != nil && s.Programs > 0 { // what it has found so far is kept
			trouble = nil
		} else if c.class.IsWrongCall(trouble) || ctx.Err() != nil {
			return trouble
		}
		grading.Conclude(&s.Submission, nil, trouble, started)
		s.progress.Finish(nil)
		return nil
	})
	var findings []*finding.Finding
	for _, s := range c.searches {
		findings = append(findings, s.findings()...)
	}
	if err = cmp.Or(ctx.Err(), err); err != nil || !c.isClass() {
		return findings, err
	}
	findings = finding.Distinct(findings)
	if err := c.findAffected(ctx, findings); err != nil {
		return nil, err
	}
	return finding.Rank(findings), nil
}

// findAffected puts every shrunk program to every hand-in, since a search may have
// missed what another has found, or shrunk it to something else.
func (c *campaign) findAffected(ctx context.Context, findings []*finding.Finding) error {
	affects := make(map[*search][]*finding.Finding)
	var mutex sync.Mutex
	err := parallel.Each(ctx, c.class.AtOnce, c.searches, func(ctx context.Context, s *search) error {
		if s.Status != result.Graded || len(findings) == 0 {
			return nil
		}
		_, trouble := c.class.WithRun(ctx, s.handIn, new([]string), func(run *grading.Run) error {
			return parallel.Each(ctx, run.Jobs, findings, func(ctx context.Context, found *finding.Finding) error {
				if c.planOf(found) != run.Plan {
					return nil
				}
				judgement, err := run.Judge.Judge(ctx, &found.Test)
				mutex.Lock()
				defer mutex.Unlock()
				if err == nil && finding.SymptomOf(found.Phase, judgement) == found.Symptom() {
					affects[s] = append(affects[s], found)
				}
				return err
			})
		})
		if trouble != nil {
			grading.Conclude(&s.Submission, nil, trouble, time.Now())
		}
		return ctx.Err()
	})
	for i, s := range c.searches {
		for _, found := range affects[s] {
			found.HandIns = append(found.HandIns, i)
		}
	}
	return err
}
