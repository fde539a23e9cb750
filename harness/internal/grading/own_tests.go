package grading

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// mostExceeded is how many own tests may end at a limit, which takes seconds each.
const mostExceeded = 3

// ownTests are those that came with a hand-in.
type ownTests struct {
	tests  []submission.OwnTest
	unread int
}

// addOwnTests runs the hand-in's tests, as they are stated. Nothing in them changes its grade.
func (r *Run) addOwnTests(ctx context.Context, s *result.Submission) {
	importer, states := r.Plan.Language.(toolchain.Importer)
	if r.own == nil || !states {
		return
	}
	s.OwnTests = &result.OwnTests{Tests: []result.OwnTest{}, Unread: r.own.unread}
	exceeded := 0
	for _, test := range r.own.tests {
		var judgement judge.Judgement
		switch {
		case test.TooLarge:
			judgement = notRun("it is larger than " + text.Size(submission.LargestOwnTest))
		case exceeded == mostExceeded:
			judgement = notRun(fmt.Sprintf("%d tests before it ended at a limit", exceeded))
		default:
			judgement = r.judgeOwn(ctx, test.Source, importer.Expectations(test.CourseTest))
		}
		if judgement.Exceeded() && judgement.Sweeping { // the compiler, and not its code
			exceeded++
		}
		s.OwnTests.Tests = append(s.OwnTests.Tests, result.OwnTest{Name: test.Name, Verdict: judgement.Verdict, Message: judgement.Message})
	}
}

func notRun(why string) (j judge.Judgement) {
	j.Verdict, j.Message = result.Skip, "not run: "+why
	return j
}

// judgeOwn returns the judgement of the first expectation that is not met, or a pass.
func (r *Run) judgeOwn(ctx context.Context, program string, expectations []toolchain.Expectation) judge.Judgement {
	judgement := notRun("it states no result")
	for _, e := range expectations {
		test, err := r.stated(program, e)
		if err == nil {
			judgement, err = r.judgeOnce(ctx, &test)
		}
		// An exercise that lacks the phase can still accept the program.
		for _, phase := range slices.Backward(r.Plan.Language.Info().Phases) {
			if err == nil && judgement.Verdict == result.Missing && test.Rejection == nil && !suite.Behavioural(phase) {
				test.Phase, test.Dump, test.Valid = phase, nil, true
				judgement, err = r.judgeOnce(ctx, &test)
			}
		}
		if err != nil {
			return notRun(text.Line(err.Error(), 200))
		}
		if judgement.Verdict != result.Pass {
			break
		}
	}
	return judgement
}

// stated makes a test of an expectation, with a listing replaced by its run.
func (r *Run) stated(program string, e toolchain.Expectation) (suite.Test, error) {
	test := suite.Test{Phase: e.Phase, Source: program, Dump: e.Dump, Valid: e.VerdictOnly, Extension: true}
	if e.Warns {
		test.Warning = suite.MustWarn
	}
	switch listing, isListing := e.Dump.(*dump.Listing); {
	case e.Kind == toolchain.Rejected:
		test.Rejection = &suite.Rejection{Line: e.Line}
	case e.Kind != toolchain.Accepted:
		return test, errors.New(e.Message)
	case isListing:
		run, _, err := r.Judge.Reference.Dump(judge.Request{Phase: toolchain.Machine, Source: listing.Text}, false)
		if err != nil {
			return test, fmt.Errorf("its %s does not assemble", e.From)
		}
		test.Dump = run
	}
	return test, nil
}
