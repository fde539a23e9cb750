package register

import (
	"cmp"
	"math/rand/v2"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const shownCalls = 64 // of a trap

// A machine is the whole state of one run.
type machine struct {
	Program
	memory
	pc      int32
	fp      int64
	callers []int32 // the first depth of them are the calls under way
	depth   int
	refused int64 // the address before which execute stopped, if it did

	halted bool
	exit   int64

	console *console.Console
	meter   control.Meter
	random  rand.PCG
}

// Run runs the program from its start, on a machine of its own.
func (p *Program) Run(config vm.Config) (vm.Result, error) {
	if err := control.CheckLimits(config.Limits); err != nil {
		return vm.Result{}, err
	}
	m := &machine{Program: *p, memory: memory{limit: control.MemorySize(config.Limits)}, meter: control.NewMeter(config.Limits.Steps)}
	m.console = console.New(config, &m.meter)
	trap, err := control.Catch(func() { m.run(config) })
	result := vm.Result{Exit: m.exit, Trap: trap, Steps: m.meter.Steps}
	if trap != nil {
		trap.Calls, trap.Omitted = m.callStack()
	}
	if config.Measure { // FP alone moves the stack, so it cannot leak
		result.Memory = int64(len(p.code))*instructionSize + m.below + m.above
	}
	return result, cmp.Or(err, m.console.Flush())
}

func (m *machine) run(config vm.Config) {
	for m.boot(); !m.halted; {
		fuel := m.meter.Left()
		if config.Trace != nil && fuel > 0 {
			m.trace(config.Trace)
			fuel = 1
		}
		if config.Watcher != nil && fuel > 0 {
			m.watch(config.Watcher)
			fuel = 1
		}
		left := m.execute(fuel)
		if m.meter.Steps += fuel - left; left > 0 || fuel == 0 {
			m.meter.Step()
			m.assist(m.code[m.pc])
		}
	}
}

// boot loads the data and makes the first frame. A spare word after the data
// lets a word be read at any offset into them.
func (m *machine) boot() {
	main := m.funcs[m.main]
	m.pc, m.fp = main.entry, origin-m.headroom
	if below, above := m.headroom+int64(main.frame), m.dataSize+wordSize; !m.reserve(below, above) {
		control.Trap(vm.MemoryLimit, "the program needs %d bytes to start, but memory has %d", below+above, m.limit)
	}
	for _, d := range m.listing.Data {
		copy(m.bytes[m.zero+int64(d.Offset):], d.Init)
	}
}

// assist performs an instruction that execute has left alone, or traps.
func (m *machine) assist(in instruction) {
	a := m.fp + int64(in.a)
	switch in.op {
	case Div, Mod, DivI, ModI:
		control.Trap(vm.DivisionByZero, "%d is divided by zero", m.word(m.fp+int64(in.b)))
	case Outer:
		m.setWord(a, m.outer(in.b))
		m.pc++
	case Call:
		m.call(&m.funcs[in.b], a)
	case CallVia:
		callee := m.functionAt(m.word(m.fp + int64(in.b)))
		m.setWord(a, 0)
		m.call(callee, a)
	case Ret:
		m.halt(m.word(a))
	default:
		badAddress(m.refused)
	}
}

func (m *machine) halt(code int64) { m.halted, m.exit = true, code }

// outer never traps, since a function that was called through a value, and so
// has no static link, may yet call others that need none.
func (m *machine) outer(links int32) int64 {
	fp := m.fp
	for range links {
		if !m.holds(fp-origin, wordSize) {
			return 0
		}
		m.meter.Work(1)
		fp = m.word(fp)
	}
	return fp
}

func (m *machine) functionAt(address int64) *linkedFunc {
	if uint64(address-codeOrigin) >= uint64(len(m.funcs)) {
		control.Trap(vm.BadJump, "the program calls address %d, where there is no function", address)
	}
	return &m.funcs[address-codeOrigin]
}

func (m *machine) call(callee *linkedFunc, fp int64) {
	if callee.routine != nil {
		m.setWord(fp, callee.routine(libraryCall{m, fp}))
		m.pc++
		return
	}
	if !m.reserve(max(m.below, origin-fp+int64(callee.frame)), m.above) {
		control.Trap(vm.StackOverflow, "the stack has filled the %s of memory, with %s under way", text.Size(m.limit), text.Count(m.depth+1, "call"))
	}
	m.callers = append(m.callers[:m.depth], m.pc)
	m.callers = m.callers[:cap(m.callers)]
	m.depth++
	m.pc, m.fp = callee.entry, fp
}

func (m *machine) callStack() (calls []vm.Call, omitted int) {
	pc := m.pc
	for depth := m.depth; depth >= 0 && len(calls) < shownCalls; depth-- {
		if depth < m.depth {
			pc = m.callers[depth]
		}
		f, index := m.source(pc)
		calls = append(calls, vm.Call{Function: f.Name, Line: int(f.Code[index].Line)})
	}
	return calls, m.depth + 1 - len(calls)
}
