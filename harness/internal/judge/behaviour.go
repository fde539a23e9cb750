package judge

import (
	"context"
	"errors"
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// An observation is a reply in which a listing has been replaced by its run on
// our machine: code is judged by what it does, never by its text.
type observation struct {
	Reply
	machine    vm.Result
	unloadable compare.Difference // why a listing did not become a run
}

func (j *Judge) observe(ctx context.Context, test *suite.Test, reply Reply) (observation, error) {
	observed := observation{Reply: reply}
	listing, _ := reply.Dump.(*dump.Listing)
	if listing == nil {
		return observed, nil
	}
	dialect, err := j.listingDialect(ctx, listing)
	if err != nil {
		return observed, err
	}
	request := Request{Phase: toolchain.Machine, Source: listing.Text, Stdin: test.Stdin, Dialect: dialect}
	run, machine, err := j.Reference.Dump(request, test.Balanced)
	if faults, is := errors.AsType[*source.Diagnostics](err); is {
		first := faults.List[0]
		observed.unloadable = compare.Difference{
			Message: "the listing does not assemble: " + text.Line(first.Message, messageWidth),
			Cause:   Unassembled, Sweeping: true,
			Actual: faults.File.Excerpt(first.Span),
		}
		return observed, nil
	}
	observed.Dump, observed.machine = run, machine
	return observed, err
}

var limitVerdicts = map[vm.TrapKind]result.Verdict{
	vm.StepLimit: result.Timeout, vm.MemoryLimit: result.Memory, vm.OutputLimit: result.OutputLimit,
}

func (j *Judge) behaviour(test *suite.Test, got observation) Judgement {
	want, _ := test.Dump.(*dump.Run)
	run, _ := got.Dump.(*dump.Run)
	if run == nil {
		return Judgement{Verdict: result.Fail, Difference: got.unloadable}
	}
	judgement := failure(compare.Runs(*want, *run, j.settings.ExactOutput))
	if trap := got.machine.Trap; trap != nil && trap.Kind != want.Trap {
		judgement.Message += ": " + text.Line(trap.Message, messageWidth)
		if verdict, isLimit := limitVerdicts[trap.Kind]; isLimit {
			judgement.Verdict = verdict
		}
	}
	if leak := got.machine.Leak; leak != nil && judgement.Verdict == result.Pass {
		return failure(&compare.Difference{Message: fmt.Sprintf(
			"the result is right, but the stack is not balanced: it is off by %d bytes when the code comes back to line %d of the listing",
			leak.Bytes, leak.At.Line)})
	}
	return judgement
}
