// Package harness grades compilers. It loads suites, builds each hand-in once
// in a sandbox, runs the cases concurrently, compares by meaning, and returns
// the results, from which every report is made.
//
// The same input gives the same results, whatever Jobs is and however busy the
// machine. What is not a student's fault gives no grade, never a zero.
package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"runtime"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/command"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Config says what to grade, and on what. With neither Submission nor Class,
// the reference toolchain of each language is graded.
type Config struct {
	Suites     []string // files and folders; none means the embedded suites
	Submission string   // one hand-in: a folder or an archive
	Class      string   // many: a folder of hand-ins, or an export of Moodle or Canvas
	Shard      Shard    // the part of the Class to grade
	Profile    string   // the instructor's profile
	ZipCharset string   // of names in zips that are not UTF-8: cp437 or cp852; "" guesses

	Checkpoint string
	Phases     []string
	Run        string // a regular expression that names of cases must match
	Dialect    string

	Jobs  int    // 0 means as many as there are processors and memory for
	Cold  bool   // start a JVM for every case
	Cache string // a folder in which results are remembered; "" for none
	// Sandbox is the tier to use: namespaces, landlock or none. If it is "", the
	// best that works is taken, and a Class is refused where that is none.
	Sandbox string
	// Private lists files and folders that hand-ins must not see, such as that
	// of the results, besides those named above.
	Private []string

	// Progress and Warn, if set, are called from one goroutine at a time.
	Progress func(Progress)
	Warn     func(string)
}

// Progress tells how far a run has come.
type Progress struct {
	Done     float64 // hand-ins, with the finished part of those under way
	Total    int
	Finished *result.Submission // the one that has just been graded, if any
}

// Grade runs the suites. An error means a wrong Config or a faulty suite, or
// that ctx has ended; trouble with a hand-in is part of the results.
func Grade(ctx context.Context, config Config) (*result.Results, error) {
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	results := &result.Results{Version: result.Version, Tool: command.Version(), Checkpoint: config.Checkpoint}
	if config.gradesReference() {
		results.Submissions = config.gradeReferences(ctx, plans.fit)
	} else {
		err = gradeHandIns(ctx, config, plans, results)
	}
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	results.NoteWarnings()
	return results, nil
}

func (c Config) gradesReference() bool { return c.Submission == "" && c.Class == "" }

func (c Config) validate() error {
	switch {
	case c.Submission != "" && c.Class != "":
		return errors.New("name one submission or a class, not both")
	case c.Profile != "" && c.gradesReference():
		return errors.New("a profile needs a submission or a class to apply to")
	case c.Shard != Shard{} && (c.Class == "" || !c.Shard.valid()):
		return errors.New("a shard is one of the parts 1 to N of a class")
	case c.Jobs < 0:
		return errors.New("the number of jobs must be at least 1")
	}
	return nil
}

// A plan is what the hand-ins in one language are graded on.
type plan struct {
	*suite.Plan
	causes *cause.Finder
}

// plans holds what each language of the suites is graded on.
type plans struct {
	fit   []*plan
	unfit map[string]error // by language: why the selection leaves it nothing
}

func (c Config) plans() (plans, error) {
	all := plans{unfit: map[string]error{}}
	if err := c.validate(); err != nil {
		return all, err
	}
	selection := suite.Selection{Checkpoint: c.Checkpoint, Phases: c.Phases, Dialect: c.Dialect, Reference: c.gradesReference()}
	if c.Run != "" {
		var err error
		if selection.Run, err = regexp.Compile(c.Run); err != nil {
			return all, fmt.Errorf("the pattern for names of cases: %w", err)
		}
	}
	sets, err := suite.Load(c.Suites)
	if err != nil {
		return all, err
	}
	var reasons []error
	for _, set := range sets {
		if selected, err := set.Plan(selection); err == nil {
			all.fit = append(all.fit, &plan{selected, cause.NewFinder(set)})
		} else {
			all.unfit[set.Language.Info().Name], reasons = err, append(reasons, err)
		}
	}
	if len(all.fit) == 0 {
		return all, errors.Join(reasons...)
	}
	return all, nil
}

// A noPlan is the error for a hand-in in a language that there is nothing to grade in.
type noPlan struct{ error }

func (p plans) of(language string) (*plan, error) {
	for _, plan := range p.fit {
		if plan.Language.Info().Name == language {
			return plan, nil
		}
	}
	return nil, noPlan{cmp.Or(p.unfit[language], fmt.Errorf("the hand-in is for %s, and the suites have no cases in that language", language))}
}

func (c Config) gradeReferences(ctx context.Context, plans []*plan) (all []result.Submission) {
	for _, plan := range plans {
		started := time.Now()
		s := result.Submission{ID: "reference-" + plan.Language.Info().Name}
		if n := plan.Extensions(); n > 0 {
			s.Notes = []string{fmt.Sprintf("Skipped %s about extensions, which the reference lacks.", text.Count(n, "case"))}
		}
		e := exam{
			plan: plan, judge: judge.New(plan.Language, plan.Judging, nil), journal: cache.InMemory[record](),
			jobs: cmp.Or(c.Jobs, runtime.GOMAXPROCS(0)), repeat: c.repeat, advance: func(float64) {},
		}
		conclude(&s, plan, e.sit(ctx, &s), started)
		all = append(all, s)
	}
	return all
}
