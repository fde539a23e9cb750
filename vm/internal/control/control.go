// Package control starts, meters and stops a run on any machine.
//
// A trap or a failed read or write unwinds the interpreter as a typed panic,
// so that instructions need no error paths. Catch is the one boundary; any
// other panic stays a crash.
package control

import (
	"cmp"
	"fmt"
	"math"

	"github.com/pinsgrade/pinsgrade/vm"
)

// MaxMemory is the largest memory that a machine can have.
const MaxMemory = 2 << 30

// CheckLimits refuses limits that make no sense.
func CheckLimits(l vm.Limits) error {
	switch {
	case l.Steps < 0:
		return fmt.Errorf("the step limit %d is negative", l.Steps)
	case l.Output < 0:
		return fmt.Errorf("the output limit %d is negative", l.Output)
	case l.Memory < 0 || l.Memory > MaxMemory:
		return fmt.Errorf("the memory size %d is not between 1 byte and 2 GiB", l.Memory)
	}
	return nil
}

// MemorySize is the size of memory under those limits.
func MemorySize(l vm.Limits) int64 { return cmp.Or(l.Memory, vm.DefaultMemory) }

type stop struct {
	trap *vm.Trap
	err  error
}

// Trap stops the run for a fault of the program.
func Trap(kind vm.TrapKind, format string, args ...any) {
	panic(stop{trap: &vm.Trap{Kind: kind, Message: fmt.Sprintf(format, args...)}})
}

// Check stops the run if err, which is no fault of the program, is not nil.
func Check(err error) {
	if err != nil {
		panic(stop{err: err})
	}
}

// Catch calls run and returns what stopped it, if anything did.
func Catch(run func()) (trap *vm.Trap, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stop:
			trap, err = cause.trap, cause.err
		default:
			panic(cause)
		}
	}()
	run()
	return nil, nil
}

// WorkPerStep is how many words or characters cost as much as an instruction.
const WorkPerStep = 16

// A Meter counts steps, so that their limit bounds the time of a run.
type Meter struct {
	Steps int64
	limit int64
	work  int64 // of the current instruction, not yet charged
}

// NewMeter returns a meter that allows limit steps, or any number if it is 0.
func NewMeter(limit int64) Meter { return Meter{limit: cmp.Or(limit, math.MaxInt64)} }

// Left is how many more steps the limit allows.
func (m *Meter) Left() int64 { return m.limit - m.Steps }

// Step begins an instruction.
func (m *Meter) Step() {
	m.work = 0
	m.charge(1)
}

// Work charges the current instruction for n more words or characters.
func (m *Meter) Work(n int64) {
	m.work += n
	m.charge(m.work / WorkPerStep)
	m.work %= WorkPerStep
}

func (m *Meter) charge(steps int64) {
	if steps > m.limit-m.Steps {
		m.exhaust()
	}
	m.Steps += steps
}

func (m *Meter) exhaust() {
	m.Steps = m.limit
	Trap(vm.StepLimit, "the program is still running at the step limit of %d", m.limit)
}
