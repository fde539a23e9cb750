package judge

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/riscv"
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
	code, err := j.assemble(ctx, test.Phase, listing)
	if faults, is := errors.AsType[*source.Diagnostics](err); is {
		first := faults.List[0]
		observed.unloadable = compare.Difference{
			Message: "the listing does not assemble: " + text.Line(first.Message, messageWidth),
			Cause:   Unassembled, Sweeping: true,
			Actual: faults.File.Excerpt(first.Span),
		}
		return observed, nil
	} else if err != nil {
		return observed, err
	}
	observed.Dump, observed.machine, err = j.Reference.run(code, test.Stdin, test.Balanced)
	if want, ok := test.Dump.(*dump.Run); ok && test.Phase == toolchain.Asm {
		observed.machine.Exit = want.Exit // so that no step is blamed for it
	}
	return observed, err
}

// assemble loads a listing on the machine of its phase.
func (j *Judge) assemble(ctx context.Context, phase toolchain.Phase, listing *dump.Listing) (vm.Program, error) {
	if phase == toolchain.Asm {
		return toolchain.LoadRISCV(&source.File{Name: suite.ProgramStem + ".s", Text: listing.Text}, riscv.AnyWidth)
	}
	dialect, err := j.listingDialect(ctx, listing)
	if err != nil {
		return nil, err
	}
	return j.Reference.Language.Load(&source.File{Name: FileName(j.info, toolchain.Machine), Text: listing.Text}, dialect)
}

// byOutput leaves open what a student's own start-up code and library decide:
// how a run ends, and unless output must be exact, the white space between its words.
func (j *Judge) byOutput(want, got dump.Run) *dump.Run {
	if got.Output == want.Output || !j.settings.ExactOutput && slices.Equal(strings.Fields(got.Output), strings.Fields(want.Output)) {
		return &want
	}
	got.Exit = want.Exit
	return &got
}

// LimitVerdicts are those of the traps that are limits.
var LimitVerdicts = map[vm.TrapKind]result.Verdict{
	vm.StepLimit: result.Timeout, vm.MemoryLimit: result.Memory, vm.OutputLimit: result.OutputLimit,
}

func (j *Judge) behaviour(test *suite.Test, got observation) Judgement {
	want, _ := test.Dump.(*dump.Run)
	run, _ := got.Dump.(*dump.Run)
	if run == nil {
		return Judgement{Verdict: result.Fail, Difference: got.unloadable}
	}
	if test.Phase == toolchain.Asm && !j.strict {
		if run = j.byOutput(*want, *run); *run == *want {
			return pass
		}
	}
	judgement := failure(compare.Runs(*want, *run, j.settings.ExactOutput))
	if trap := got.machine.Trap; trap != nil && trap.Kind != want.Trap {
		judgement.Message += ": " + text.Line(trap.Message, messageWidth)
		if verdict, isLimit := LimitVerdicts[trap.Kind]; isLimit {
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
