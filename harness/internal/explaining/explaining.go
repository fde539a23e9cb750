// Package explaining puts one case, or a student's own program, to a compiler.
// A name goes in, and out comes a result.Explanation with all that the compiler
// wrote. It scores nothing, and writes no file.
package explaining

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Question is what to explain.
type Question struct {
	Subject string    // a case's name or, if no case has it, a program's file
	Input   io.Reader // for a file's program, if that reads any; may be nil

	Phases []string // those that were asked for, if any
}

// HandIn explains what the one hand-in of a class does.
func (q Question) HandIn(ctx context.Context, class *grading.Class) (*result.Explanation, error) {
	handIn, started := class.HandIns[0], time.Now()
	var asked subject
	// A misspelt name is told before the build, which may be long.
	if unpacked, _, err := class.Workspace.Unpack(handIn); err == nil {
		language := unpacked.Language().Info().Name
		unpacked.Close()
		plan, err := class.Plans.Of(language)
		if err != nil {
			return nil, err
		}
		if asked, err = q.resolve(ctx, plan); err != nil {
			return nil, err
		}
	}

	e := &result.Explanation{Submission: grading.Describe(handIn)}
	plan, trouble := class.WithRun(ctx, handIn, &e.Notes, func(run *grading.Run) error {
		if asked == nil {
			return errors.New("the hand-in changed while it was being read")
		}
		return asked.explain(ctx, &examiner{Run: run, Explanation: e})
	})
	grading.Conclude(&e.Submission, nil, trouble, started)
	if plan != nil {
		e.Language, e.Dialect = plan.Language.Info().Name, plan.Dialect
	}
	return e, ctx.Err()
}

// Reference explains a case with the reference of each language that has it.
func (q Question) Reference(ctx context.Context, plans grading.Plans) (*result.Explanation, error) {
	e := &result.Explanation{Submission: result.Submission{ID: "reference", Status: result.Graded}}
	for _, plan := range plans.All {
		cases := q.cases(plan)
		if len(cases) == 0 {
			continue
		}
		err := grading.WithReference(ctx, plan, 1, func(run *grading.Run) error {
			return cases.explain(ctx, &examiner{Run: run, Explanation: e, reference: true})
		})
		if err != nil {
			return nil, err
		}
	}
	switch {
	case e.Trials != nil:
		return e, ctx.Err()
	case isFile(q.Subject):
		return nil, errors.New("name the hand-in to compare with the reference, with --submission")
	}
	return nil, q.unknown(plans.All...)
}

// A subject is a list of cases, or a program.
type subject interface {
	explain(context.Context, *examiner) error
}

func (q Question) resolve(ctx context.Context, plan *grading.Plan) (subject, error) {
	if found := q.cases(plan); len(found) > 0 {
		return found, nil
	}
	if isFile(q.Subject) {
		return q.readProgram(ctx, plan)
	}
	return nil, q.unknown(plan)
}

// An examiner adds trials to an explanation.
type examiner struct {
	*grading.Run
	*result.Explanation
	reference bool // is the compiler
}

// try runs a test, and adds its trial.
func (x *examiner) try(ctx context.Context, c *suite.Case) (judge.Judgement, error) {
	judgement, evidence, err := x.Judge.Examine(ctx, &c.Test)
	if err != nil {
		return judgement, err
	}
	trial := x.describe(ctx, c, judgement)
	trial.Example.Evidence = evidence
	x.Trials = append(x.Trials, trial)
	for _, note := range judgement.Notes {
		if !slices.Contains(x.Notes, note) {
			x.Notes = append(x.Notes, note)
		}
	}
	return judgement, nil
}

func (x *examiner) describe(ctx context.Context, c *suite.Case, judgement judge.Judgement) result.Trial {
	tried := (&cause.Outcome{Case: c, Judgement: judgement}).Tried()
	e := &result.Example{
		Case: c.Name, Hidden: x.Plan.Hides(c), Hint: c.Hint, Source: tried.Source, Stdin: tried.Stdin,
		Message: judgement.Message, Expected: judgement.Expected, Actual: judgement.Actual,
	}
	if at := judgement.Place; at.Start.Line > 0 {
		e.Place = &result.Place{Line: int(at.Start.Line), Column: int(at.Start.Column), EndLine: int(at.End.Line), EndColumn: int(at.End.Column)}
	}
	if e.Place == nil && judgement.Step != nil {
		e.Place = judgement.Step.Place
	}
	trial := result.Trial{Phase: c.Phase, Verdict: judgement.Verdict, Cause: result.Cause{Rule: c.Rule, Example: e}}
	if rule, known := x.Plan.Rule(c.Rule); known {
		trial.RuleText, trial.RuleBasis = rule.Text, string(rule.Basis)
	}
	if judgement.Call != nil {
		trial.Script = c.Script
	}
	if judgement.OnTwin {
		trial.Caveat = "This is the case's twin, a valid program. The rejection of the faulty one counts only if the twin is accepted."
	}
	if tried.Invalid && !c.Extension {
		// Without the reference's words, the trial only lacks this line.
		if own, err := x.Judge.Reference.Call(ctx, tried.Request); err == nil && own.Kind == toolchain.Rejected {
			trial.Refusal = fmt.Sprintf("line %d: %s", own.Line, own.Message)
		}
	}
	return trial
}
