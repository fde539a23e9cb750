// Package judge puts one test to a compiler and decides the verdict, by the
// rules of fair grading. It knows nothing of processes, points or scheduling.
package judge

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Compiler is an implementation under test. It is safe for concurrent use.
type Compiler interface {
	// Call returns an error only for what is not the implementation's fault.
	Call(context.Context, Request) (Reply, error)
}

// A Request asks for one phase of one program.
type Request struct {
	Phase  toolchain.Phase
	Source string
	Stdin  string
	// Dialect is for the reference. A hand-in speaks whichever it speaks.
	Dialect toolchain.Dialect

	// Setup is set in a course's own language, and only there.
	Setup *suite.Setup `json:"-"`
	// VerdictOnly tells that what the hand-in emits need not be run.
	VerdictOnly bool `json:"-"`
}

// A Reply is a compiler's answer.
type Reply struct {
	toolchain.Outcome
	// Exceeded is the verdict for a call that was stopped at a limit, or "".
	Exceeded result.Verdict
	Notes    []string // on how the answer was got
	// Transcript is what the answer was read from. The reference has none.
	Transcript *Transcript

	// Emits tells that the instructor's second step runs the program, and not the
	// hand-in. Built and Ran are that step's two lines, as far as it came.
	Emits      bool
	Built, Ran *Transcript
}

// A Transcript is one call of a hand-in, without the names of scratch folders.
type Transcript struct {
	Command string // a shell line that does the same in the built project
	toolchain.Output
	HandedOut []string // the names of the source files that are not the student's
}

// FileName is what a request's source is called: the same for every case, so
// that it hints at nothing.
func FileName(info toolchain.Info, phase toolchain.Phase) string {
	if phase == toolchain.Machine {
		return suite.ProgramStem + info.Listing
	}
	return suite.ProgramStem + info.Extensions[0]
}

// Reference is a language's own toolchain, run in this process.
type Reference struct {
	Language toolchain.Language
	Limits   suite.Limits
}

// Call implements Compiler.
func (r Reference) Call(_ context.Context, request Request) (Reply, error) {
	d, _, err := r.Dump(request, false)
	if faults, rejected := errors.AsType[*source.Diagnostics](err); rejected {
		first := faults.List[0]
		return Reply{Outcome: toolchain.Outcome{Kind: toolchain.Rejected, Line: int(first.Span.Start.Line), Message: first.Message}}, nil
	}
	warner, warns := r.Language.(toolchain.Warner)
	warned := warns && warner.Warnings(&source.File{Text: request.Source}, request.Dialect) != nil
	return Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted, Dump: d, Warned: warned}}, err
}

// Dump returns the request's dump and, if it runs the program, the machine's result.
func (r Reference) Dump(request Request, measure bool) (dump.Dump, vm.Result, error) {
	file := &source.File{Name: FileName(r.Language.Info(), request.Phase), Text: request.Source}
	prepare := r.Language.Build
	switch request.Phase {
	case toolchain.Run, toolchain.Asm:
	case toolchain.Machine:
		prepare = r.Language.Load
	default:
		d, err := r.Language.Compile(file, request.Phase, request.Dialect)
		return d, vm.Result{}, err
	}
	program, err := prepare(file, request.Dialect)
	if err != nil {
		return nil, vm.Result{}, err
	}
	return r.run(program, request.Stdin, measure)
}

func (r Reference) run(program vm.Program, stdin string, measure bool) (*dump.Run, vm.Result, error) {
	return toolchain.Execute(program, vm.Config{
		Stdin:   strings.NewReader(stdin),
		Limits:  vm.Limits{Steps: r.Limits.Steps, Output: int64(r.Limits.Output)},
		Measure: measure,
	})
}

// Test makes a test that expects of a program what the reference does with it.
// A rejection made so has no twin.
func (r Reference) Test(ctx context.Context, request Request) (suite.Test, error) {
	test := suite.Test{Phase: request.Phase, Source: request.Source, Stdin: request.Stdin, Dialect: request.Dialect}
	if request.Phase == toolchain.Code {
		request.Phase = toolchain.Run
	}
	reply, err := r.Call(ctx, request)
	if err != nil {
		return test, fmt.Errorf("the reference failed: %w", err)
	}
	if test.Dump = reply.Dump; reply.Kind == toolchain.Rejected {
		test.Rejection = &suite.Rejection{Line: reply.Line}
	}
	return test, nil
}
