package judge

import (
	"context"
	"errors"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/replay"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Inspect finds the first wrong step of the listing that the compiler made for
// a test, and with record keeps the steps around it. It returns nil if the test
// expects no run, the listing does not assemble, or nothing is wrong.
func (j *Judge) Inspect(ctx context.Context, test *suite.Test, listing *dump.Listing, record bool) (*result.Replay, error) {
	if _, runs := test.Dump.(*dump.Run); !runs || listing == nil {
		return nil, nil
	}
	observed, err := j.observe(ctx, test, Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted, Dump: listing}})
	if err != nil {
		return nil, err
	}
	for allowed, err := range j.allowed(ctx, test) {
		if err != nil || allowed.Rejection == nil && j.behaviour(allowed, observed).Verdict == result.Pass {
			return nil, err
		}
	}
	return j.inspectFailure(ctx, test, listing, observed, record)
}

// inspectFailure is Inspect for a listing that has been run, and has failed the test.
func (j *Judge) inspectFailure(ctx context.Context, test *suite.Test, listing *dump.Listing, observed observation, record bool) (*result.Replay, error) {
	want, _ := test.Dump.(*dump.Run)
	code, err := j.load(ctx, test.Phase, listing)
	if want == nil || code == nil {
		return nil, err
	}
	limits := vm.Limits{Steps: j.settings.Limits.Steps, Output: int64(j.settings.Limits.Output)}
	run := replay.Run{Listing: listing.Text, Code: code, Stdin: test.Stdin, Limits: limits}
	wrong, err := j.follow(ctx, test, code, observed.machine)
	if wrong == nil && err == nil {
		wrong, err = run.FirstSign(*want, observed.machine)
	}
	if err != nil {
		return nil, err
	}
	if wrong == nil { // it lies too far into the run
		return &result.Replay{Message: j.behaviour(test, observed).Message}, nil
	}
	found := &result.Replay{Cause: wrong.Cause, Message: wrong.Message}
	if start, end := wrong.Place.Start, wrong.Place.End; start.Line > 0 {
		found.Place = &result.Place{Line: int(start.Line), Column: int(start.Column), EndLine: int(end.Line), EndColumn: int(end.Column)}
	}
	if record {
		err = run.Record(found, wrong)
	}
	return found, err
}

// load returns nil for a listing that does not assemble.
func (j *Judge) load(ctx context.Context, phase toolchain.Phase, listing *dump.Listing) (vm.Program, error) {
	code, err := j.assemble(ctx, phase, listing)
	if _, faulty := errors.AsType[*source.Diagnostics](err); faulty {
		return nil, nil
	}
	return code, err
}

// follow asks the language for the wrong step, if it can tell.
func (j *Judge) follow(ctx context.Context, test *suite.Test, code vm.Program, ended vm.Result) (*toolchain.WrongStep, error) {
	inspector, can := j.Reference.Language.(toolchain.Inspector)
	if !can || test.Extension || test.Phase == toolchain.Asm {
		return nil, nil
	}
	return inspector.Inspect(toolchain.Inspection{
		Program: &source.File{Name: FileName(j.info, toolchain.Code), Text: test.Source},
		Dialect: test.Dialect, Stdin: test.Stdin, Code: code, Ended: ended, Steps: replay.MaxSteps,
		Compile: func(program string) vm.Program { return j.compileOnce(ctx, program) },
	}), ctx.Err()
}

// compiledProbes holds the compiler's code for the programs that an Inspector has asked about.
type compiledProbes struct {
	sync.Mutex
	code map[string]vm.Program
}

// compileOnce returns nil if there is no code, for whatever reason: a probe must not cost a grade.
func (j *Judge) compileOnce(ctx context.Context, program string) vm.Program {
	j.probes.Lock()
	defer j.probes.Unlock()
	code, known := j.probes.code[program]
	if known {
		return code
	}
	reply, err := j.compiler.Call(ctx, Request{Phase: toolchain.Code, Source: program, Dialect: j.settings.Dialect})
	if listing, _ := reply.Dump.(*dump.Listing); listing != nil && err == nil {
		code, err = j.load(ctx, toolchain.Code, listing)
	}
	if err != nil {
		return nil
	}
	if j.probes.code == nil {
		j.probes.code = map[string]vm.Program{}
	}
	j.probes.code[program] = code
	return code
}
