package riscv

import (
	"cmp"
	"math"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	shownCalls = 64 // of a trap
	// keptCalls bounds the record of calls, since a program need never return from them.
	keptCalls = 1 << 16
)

// A machine is the whole state of one run.
type machine struct {
	x [256]int64 // any byte may index it; on RV32, values are sign-extended
	*program
	memory
	addressMask uint64
	pc          int // an index of code

	calls     []call // the first called of them are under way
	called    int
	forgotten int // outer calls that are under way too

	halted bool
	exit   int64

	console *console.Console
	meter   control.Meter
}

// A call is a jump that has set ra. It serves only traps and pictures.
type call struct {
	from, to int32
	sp       int64
}

// Run runs the program from its start, on a machine of its own.
func (p *program) Run(config vm.Config) (vm.Result, error) {
	if err := control.CheckLimits(config.Limits); err != nil {
		return vm.Result{}, err
	}
	m := &machine{program: p, pc: p.entry, addressMask: math.MaxUint64, meter: control.NewMeter(config.Limits.Steps)}
	if p.is32 {
		m.addressMask = math.MaxUint32
	}
	m.pages, m.limit = map[uint64]*page{}, control.MemorySize(config.Limits)
	m.x[sp], m.x[gp], m.x[ra] = stackTop, dataStart, int64(len(p.code)-1)*instructionSize
	m.console = console.New(config, &m.meter)
	trap, err := control.Catch(func() { m.run(config) })
	result := vm.Result{Exit: m.exit, Trap: trap, Steps: m.meter.Steps}
	if trap != nil {
		trap.Calls, trap.Omitted = m.callStack()
	}
	if config.Measure {
		result.Memory = int64(len(m.pages)) * pageSize
	}
	return result, cmp.Or(err, m.console.Flush())
}

func (m *machine) run(config vm.Config) {
	for m.loadSegments(); !m.ended(); {
		fuel := m.meter.Left()
		if config.Trace != nil && fuel > 0 {
			m.trace(config.Trace)
			fuel = 1
		}
		if config.Watcher != nil && fuel > 0 {
			control.Check(m.console.Flush())
			control.Watch(config.Watcher, m)
			fuel = 1
		}
		left := m.execute(fuel)
		if m.meter.Steps += fuel - left; (left > 0 || fuel == 0) && !m.ended() {
			m.meter.Step()
			m.assist(m.code[m.pc])
		}
	}
}

// ended also notices that the program has left its text, which takes no step.
func (m *machine) ended() bool {
	if !m.halted && m.code[m.pc].op == opReturned {
		m.halt(m.x[a0])
	}
	return m.halted || m.code[m.pc].op == opEnd
}

func (m *machine) halt(code int64) { m.halted, m.exit = true, code }

// assist performs an instruction that execute has left alone, or traps.
func (m *machine) assist(in instruction) {
	address := uint64(m.x[in.rs1]+int64(in.imm)) & m.addressMask
	switch in.op {
	case opData:
		control.Trap(vm.BadJump, "the program runs into data, at address %#x", m.pc*instructionSize)
	case opEbreak:
		control.Trap(vm.BadOperand, "the program reaches an ebreak")
	case opEcall:
		m.environmentCall()
	case opJal, opJalr:
		m.makeRoomForCall()
		if m.execute(1) > 0 {
			control.Trap(vm.BadJump, "the program jumps to address %#x, where there is no instruction", address)
		}
		return
	case opSb, opSh, opSw, opSd:
		m.store(address, 1<<(in.op-opSb), m.x[in.rs2])
	default:
		m.x[in.rd] = loaded(in.op, m.load(address))
	}
	m.pc++
}

func (m *machine) makeRoomForCall() {
	switch {
	case m.called < len(m.calls):
	case m.called < keptCalls:
		m.calls = append(m.calls, make([]call, max(m.called, shownCalls))...)
	default:
		m.called = copy(m.calls, m.calls[keptCalls/2:])
		m.forgotten += keptCalls / 2
	}
}

func (m *machine) depth() int { return m.called + m.forgotten }

// function names what was entered by so many of the calls that are kept.
func (m *machine) function(calls int) string {
	if calls > 0 {
		return m.labels[int(m.calls[calls-1].to)]
	}
	if m.forgotten > 0 {
		return ""
	}
	return m.labels[m.entry]
}

func (m *machine) callStack() (calls []vm.Call, omitted int) {
	for depth, pc := m.called, m.pc; depth >= 0 && len(calls) < shownCalls; depth-- {
		if depth < m.called {
			pc = int(m.calls[depth].from)
		}
		calls = append(calls, vm.Call{Function: m.function(depth), Line: int(m.lines[pc])})
	}
	return calls, m.depth() + 1 - len(calls)
}
