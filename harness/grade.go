// Package harness grades compilers. It loads suites, builds each hand-in once,
// runs the cases concurrently, compares by meaning, and returns the results,
// from which every report is made.
//
// The same input gives the same results, whatever Jobs is and however busy the
// machine. What is not a student's fault gives no grade, never a zero.
package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/command"
)

// Config says what to grade, and on what. With no Submission, the reference
// toolchain of each language is graded.
type Config struct {
	Suites     []string // files and folders; none means the embedded suites
	Submission string   // one hand-in
	Profile    string   // the instructor's profile

	Checkpoint string
	Phases     []string
	Run        string // a regular expression that names of cases must match
	Dialect    string

	Jobs int // 0 means one for each processor
}

// Grade runs the suites. An error means a wrong Config or a faulty suite, or
// that ctx has ended; trouble with a hand-in is part of the results.
func Grade(ctx context.Context, config Config) (*result.Results, error) {
	g, err := newGrader(config)
	if err != nil {
		return nil, err
	}
	results := &result.Results{Version: result.Version, Tool: command.Version(), Checkpoint: config.Checkpoint}
	if config.Submission == "" {
		results.Submissions = g.gradeReferences(ctx)
		return results, ctx.Err()
	}
	graded, err := g.gradeHandIn(ctx)
	results.Submissions = append(results.Submissions, graded)
	return results, cmp.Or(ctx.Err(), err)
}

type grader struct {
	Config
	plans   []*suite.Plan
	unfit   map[string]error // why a language has no plan
	profile *submission.Profile
}

func newGrader(config Config) (*grader, error) {
	if config.Jobs < 0 {
		return nil, errors.New("the number of jobs must be at least 1")
	}
	config.Jobs = cmp.Or(config.Jobs, runtime.GOMAXPROCS(0))
	g := &grader{Config: config, unfit: map[string]error{}}
	selection := suite.Selection{Checkpoint: config.Checkpoint, Phases: config.Phases, Dialect: config.Dialect, Reference: config.Submission == ""}
	var err error
	if config.Run != "" {
		if selection.Run, err = regexp.Compile(config.Run); err != nil {
			return nil, fmt.Errorf("the pattern for names of cases: %w", err)
		}
	}
	if config.Profile != "" {
		if g.profile, err = submission.LoadProfile(config.Profile); err != nil {
			return nil, err
		}
	}

	sets, err := suite.Load(config.Suites)
	if err != nil {
		return nil, err
	}
	var reasons []error
	for _, set := range sets {
		if plan, err := set.Plan(selection); err == nil {
			g.plans = append(g.plans, plan)
		} else {
			g.unfit[set.Language.Info().Name], reasons = err, append(reasons, err)
		}
	}
	if len(g.plans) == 0 {
		return nil, errors.Join(reasons...)
	}
	return g, nil
}

func (g *grader) gradeReferences(ctx context.Context) (all []result.Submission) {
	for _, plan := range g.plans {
		started := time.Now()
		s := result.Submission{ID: "reference-" + plan.Language.Info().Name}
		e := exam{plan: plan, judge: judge.New(plan.Language, plan.Judging, nil), jobs: g.Jobs, repeat: g.repeat}
		conclude(&s, plan, e.sit(ctx, &s), started)
		all = append(all, s)
	}
	return all
}

func (g *grader) gradeHandIn(ctx context.Context) (result.Submission, error) {
	started := time.Now()
	absolute, err := filepath.Abs(g.Submission)
	s := result.Submission{ID: filepath.Base(absolute)}
	if err != nil {
		return s, err
	}
	scratch, err := os.MkdirTemp("", "pinsgrade-")
	if err != nil {
		return s, err
	}
	defer os.RemoveAll(scratch)
	dir := filepath.Join(scratch, "project")
	if err := os.CopyFS(dir, os.DirFS(absolute)); err != nil {
		return s, fmt.Errorf("%s: %w", g.Submission, err)
	}
	project, err := submission.Find(dir, g.profile)
	if err != nil {
		conclude(&s, nil, err, started)
		return s, nil
	}
	plan, err := g.plan(project.Language.Info().Name)
	if err != nil {
		return s, err
	}
	host := &submission.Host{}
	if jdks := jvm.Find(); len(jdks) > 0 {
		host.JDK = &jdks[0]
	}
	compiler, err := project.Build(ctx, host, scratch, plan.Limits)
	if err == nil {
		e := exam{plan: plan, judge: judge.New(plan.Language, plan.Judging, compiler), jobs: g.Jobs, repeat: g.repeat}
		err = e.sit(ctx, &s)
	}
	conclude(&s, plan, err, started)
	return s, nil
}

func (g *grader) plan(language string) (*suite.Plan, error) {
	for _, plan := range g.plans {
		if plan.Language.Info().Name == language {
			return plan, nil
		}
	}
	return nil, cmp.Or(g.unfit[language], fmt.Errorf("the hand-in is for %s, and the suites have no cases in that language", language))
}
