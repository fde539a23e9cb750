// Package replay runs a hand-in's listing under watch, on any machine. It finds
// the step at which a wrong run first shows, and records the steps around one.
package replay

import (
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/vm"
)

// MaxSteps is how far a run is followed.
const MaxSteps = 200_000

// A Run is a listing, loaded, with its input.
type Run struct {
	Listing string
	Code    vm.Program
	Stdin   string
	Limits  vm.Limits
}

// A watcher is given each step's number and what was printed since the step before.
type watcher struct {
	see     func(step int64, state vm.State, printed []byte) bool
	steps   int64
	printed []byte
}

func (w *watcher) Write(p []byte) (int, error) {
	w.printed = append(w.printed, p...)
	return len(p), nil
}

func (w *watcher) Watch(state vm.State) bool {
	goOn := w.see(w.steps, state, w.printed)
	w.steps, w.printed = w.steps+1, w.printed[:0]
	return goOn
}

func (r Run) watch(w *watcher) (vm.Result, error) {
	return r.Code.Run(vm.Config{Stdin: strings.NewReader(r.Stdin), Stdout: w, Limits: r.Limits, Watcher: w})
}

// FirstSign returns the step that prints the first wrong byte, or else the one
// that traps, leaks or ends the run. ended is how the whole run ended. The step
// is nil if it lies beyond MaxSteps.
func (r Run) FirstSign(want dump.Run, ended vm.Result) (*toolchain.WrongStep, error) {
	var sign *toolchain.WrongStep
	rest := strings.ReplaceAll(want.Output, "\r", "")
	compare := func(step int64, printed []byte) {
		got := strings.ReplaceAll(string(printed), "\r", "")
		switch {
		case sign != nil:
		case strings.HasPrefix(rest, got):
			rest = rest[len(got):]
		case rest == "":
			sign = signAt(step, "this step prints %s, when all the output is already there", text.Quote(got))
		default:
			sign = signAt(step, "this step prints %s, where the output must go on with %s", text.Quote(got), text.Quote(rest))
		}
	}
	var last, leaking int64 // the last steps in the listing, and on the line of the leak
	w := &watcher{see: func(step int64, state vm.State, printed []byte) bool {
		if len(printed) > 0 {
			compare(step-1, printed)
		}
		if line := state.Line(); line != 0 {
			if last = step; ended.Leak != nil && line == ended.Leak.At.Line {
				leaking = step
			}
		}
		return sign == nil && step < MaxSteps
	}}
	if _, err := r.watch(w); err != nil || w.steps == 0 {
		return nil, err
	}
	compare(w.steps-1, w.printed)

	trap := ended.Trap
	switch {
	case sign != nil:
		return sign, nil
	case w.steps > MaxSteps && trap != nil && trap.Kind == vm.StepLimit:
		return signAt(last, "the program never ends: this is what it does after %d steps", MaxSteps), nil
	case w.steps > MaxSteps:
		return nil, nil
	case trap != nil && trap.Kind != want.Trap:
		return signAt(last, "this step traps: %s", text.Line(trap.Message, messageWidth)), nil
	case rest != "":
		return signAt(last, "the program ends here, before it has printed %s", text.Quote(rest)), nil
	case trap == nil && want.Trap != "":
		return signAt(last, "the program ends here, but must stop with the trap %s", want.Trap), nil
	case ended.Exit != want.Exit:
		return signAt(last, "the program ends here with exit code %d, not %d", ended.Exit, want.Exit), nil
	case ended.Leak != nil:
		return signAt(leaking, "each time the code comes back here, the stack is off by another %d bytes", ended.Leak.Bytes), nil
	}
	return nil, nil
}

const messageWidth = 300

func signAt(step int64, format string, args ...any) *toolchain.WrongStep {
	return &toolchain.WrongStep{Step: step, Message: fmt.Sprintf(format, args...)}
}
