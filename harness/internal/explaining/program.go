package explaining

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A program is a student's own, with the phases to put it through.
type program struct {
	*source.File
	stdin  string
	phases []toolchain.Phase
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func (q Question) readProgram(ctx context.Context, plan *grading.Plan) (*program, error) {
	p := &program{phases: slices.DeleteFunc(plan.PhaseNames(), func(phase toolchain.Phase) bool { return phase == toolchain.Machine })}
	prepare := plan.Language.Build
	// A file with an unknown extension is taken to be in the hand-in's language.
	if language, isListing, err := (suite.Languages{plan.Language}).ByFile(q.Subject); err == nil {
		if its, theirs := language.Info(), plan.Language.Info(); its.Name != theirs.Name {
			return nil, fmt.Errorf("%s is in %s, and the hand-in compiles %s", q.Subject, its.Title, theirs.Title)
		}
		if isListing {
			p.phases, prepare = []toolchain.Phase{toolchain.Machine}, plan.Language.Load
		}
	}
	if len(p.phases) == 0 {
		return nil, fmt.Errorf("the machine phase takes a listing, and %s is not named as one (%s)", q.Subject, plan.Language.Info().Listing)
	}

	file, err := os.Open(q.Subject)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if p.File, err = source.Read(q.Subject, file); err != nil {
		return nil, err
	}
	if own, isOwn := plan.Language.(*suite.OwnLanguage); isOwn && own.Reference == "" {
		return nil, fmt.Errorf("%s has no reference to compare with on %s; name a case instead", own.Info().Title, q.Subject)
	}
	if q.Input == nil || !slices.ContainsFunc(p.phases, suite.Behavioural) {
		return p, nil
	}
	// A pipe may stay open for ever, so it is read only for a program that wants input.
	if code, faulty := prepare(p.File, cmp.Or(plan.Dialect, toolchain.Spec)); faulty == nil && readsInput(code, plan.Limits) {
		p.stdin, err = readInput(ctx, q.Input)
	}
	return p, err
}

func readsInput(code vm.Program, limits suite.Limits) bool {
	var input emptyInput
	// A failure shows again when the program is judged.
	_, _, _ = toolchain.Execute(code, vm.Config{Stdin: &input, Limits: vm.Limits{Steps: limits.Steps, Output: int64(limits.Output)}})
	return input.read
}

type emptyInput struct{ read bool }

func (e *emptyInput) Read([]byte) (int, error) {
	e.read = true
	return 0, io.EOF
}

// readInput gives up when ctx ends, which a read alone would not.
func readInput(ctx context.Context, r io.Reader) (string, error) {
	const limit = 1 << 20
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = io.ReadAll(io.LimitReader(r, limit+1))
		done <- err
	}()
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case err := <-done:
		if len(data) > limit {
			return "", fmt.Errorf("the program's input is longer than %s", text.Size(limit))
		}
		return string(data), err
	}
}

// explain goes on past a phase that is missing or only partly wrong, since
// neither spoils the next.
func (p *program) explain(ctx context.Context, x *examiner) error {
	for _, phase := range p.phases {
		request := judge.Request{Phase: phase, Source: p.Text, Dialect: x.Plan.Dialect}
		if suite.Behavioural(phase) {
			request.Stdin = p.stdin
		}
		test, err := x.referenceTest(ctx, request)
		if err != nil {
			return err
		}
		if x.Plan.VerdictOnly && test.Rejection == nil && !suite.Behavioural(phase) {
			test.Dump, test.Valid = nil, true
		}
		judgement, err := x.try(ctx, &suite.Case{Test: test, Name: p.Name})
		if err != nil {
			return err
		}
		if judgement.Verdict.Lost() && judgement.Verdict != result.Missing && isOpen(x.Plan.Language, &test) {
			x.Trials[len(x.Trials)-1].Caveat = "Correct compilers may differ on this program: it may rely on what the course leaves open, such as an unset variable, or run too long."
		}
		if grading.FailedOutright(judgement.Verdict) || test.Rejection != nil && judgement.Verdict != result.Missing {
			break
		}
	}
	return nil
}

// referenceTest expects of a program what the reference does with it.
func (x *examiner) referenceTest(ctx context.Context, request judge.Request) (test suite.Test, err error) {
	if _, own := x.Plan.Language.(*suite.OwnLanguage); !own {
		return x.Judge.Reference.Test(ctx, request)
	}
	err = grading.WithReference(ctx, x.Plan, 1, func(run *grading.Run) (err error) {
		test, err = run.Judge.Observe(ctx, suite.Test{Phase: request.Phase, Source: request.Source, Stdin: request.Stdin, Stated: &suite.Stated{}})
		return err
	})
	return test, err
}

// isOpen reports whether the language knows a valid program to be no fair test.
func isOpen(language toolchain.Language, test *suite.Test) bool {
	vetter, vets := language.(toolchain.Vetter)
	return vets && test.Rejection == nil && test.Phase != toolchain.Machine && !vetter.Fair(test.Phase, test.Source, test.Stdin)
}
