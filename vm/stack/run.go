package stack

import (
	"cmp"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
	"github.com/pinsgrade/pinsgrade/vm/internal/memory"
	"github.com/pinsgrade/pinsgrade/vm/stack/internal/fast"
)

const (
	courseTop = 65536
	// courseRoom is the stack that data and heap always leave below courseTop.
	courseRoom = 16 << 10
)

// A machine is the whole state of one run. Registers and addresses are wider
// than a word, so that sums of them cannot wrap before they are checked.
type machine struct {
	*Program
	size int64 // of memory
	top  int64 // where the stack starts

	memory     memory.Memory
	pc, sp, fp int64 // pc stays at an instruction until it is done
	floor      int64 // the stack may grow down to here
	heap       int64 // where the next block goes
	halted     bool
	exit       int32

	console   *console.Console
	meter     control.Meter
	deepest   int64 // the lowest sp so far
	allocated int64 // bytes of heap

	// For the fast engine.
	unsure stretch // what its blocks may have left otherwise than step would
	fills  bool    // INIT may use fillAhead
	chunk  []byte  // room for fillAhead
}

// Run runs the program from its start, on a machine of its own.
func (p *Program) Run(config vm.Config) (vm.Result, error) {
	if err := control.CheckLimits(config.Limits); err != nil {
		return vm.Result{}, err
	}
	if config.Plain || config.Measure || config.Trace != nil || config.Watcher != nil || !fast.Supported {
		return p.runPlain(config)
	}
	return p.runFast(config, usualPatience)
}

func (p *Program) runPlain(config vm.Config) (vm.Result, error) {
	m := newMachine(p, config)
	defer m.memory.Release()
	var leaks *leakFinder
	if config.Measure {
		leaks = newLeakFinder(p)
	}
	result, err := m.run(func() {
		for !m.halted {
			if config.Trace != nil {
				m.trace(config.Trace)
			}
			if config.Watcher != nil {
				m.watch(config.Watcher)
			}
			if leaks != nil {
				leaks.visit(m.pc, m.sp, m.callsCode())
			}
			m.step()
		}
	})
	if config.Measure {
		result.Memory = p.dataEnd + m.allocated + m.top - m.deepest
		result.Leak = leaks.first
	}
	return result, err
}

// run boots the machine, has interpret run it until it halts, and tells how it ended.
func (m *machine) run(interpret func()) (vm.Result, error) {
	trap, err := control.Catch(func() {
		m.boot()
		interpret()
	})
	if trap != nil {
		_, err = control.Catch(func() { trap.Calls, trap.Omitted = m.callStack() })
	}
	return vm.Result{Exit: int64(m.exit), Trap: trap, Steps: m.meter.Steps}, cmp.Or(m.console.Flush(), err)
}

func newMachine(p *Program, config vm.Config) *machine {
	size := control.MemorySize(config.Limits)
	top := size
	if p.dialect == Course && p.dataEnd <= courseTop-courseRoom {
		top = min(size, courseTop)
	}
	m := &machine{
		Program: p, size: size, top: top, memory: memory.New(size),
		sp: top, fp: top - wordSize, deepest: top, floor: p.dataEnd, heap: p.dataEnd,
		meter: control.NewMeter(config.Limits.Steps),
	}
	m.console = console.New(config, &m.meter)
	return m
}

// boot loads the data and lays down the outermost frame.
func (m *machine) boot() {
	if need := m.dataEnd + 2*wordSize; need > m.size {
		control.Trap(vm.MemoryLimit, "the program needs %d bytes to start, but memory has %d", need, m.size)
	}
	for _, c := range m.data {
		m.memory.Write(c.addr, c.bytes)
	}
	m.push(-1)
	m.push(-1)
}

// callsCode tells whether the next instruction begins an activation, which a
// call of a system function does not.
func (m *machine) callsCode() bool {
	if m.instrAt(m.pc).Op != Call {
		return false
	}
	target, ok := m.peek(m.sp)
	return ok && target >= 0
}
