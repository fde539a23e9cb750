package hypothetical

import (
	"encoding/binary"
	"fmt"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const shownCalls = 100 // of a trap

// A state is all that instructions can change.
type state struct {
	registers [256]uint32 // any byte indexes it, with no check of bounds
	memory    [MemorySize]byte
	// calls has an entry at each address to which CALL has pushed, until RET pops from there.
	calls  [MemorySize]activation
	status status
	pc     uint32
	halted bool
}

type activation struct{ entry, returnTo uint32 }

// bytesAt is written so that a comparison with lastWord spares it all checks of bounds.
func (s *state) bytesAt(address uint32) *[wordSize]byte {
	return (*[wordSize]byte)(s.memory[uint(address) : uint(address)+wordSize])
}

func (s *state) word(address uint32) uint32 { return binary.LittleEndian.Uint32(s.bytesAt(address)[:]) }

func (s *state) setWord(address, value uint32) {
	binary.LittleEndian.PutUint32(s.bytesAt(address)[:], value)
}

// A machine is one run.
type machine struct {
	state
	*Program
	meter control.Meter
}

// Run runs the program from its start, on a machine of its own. The exit code is
// %13, as a signed number. The machine has no input and no output, and a limit
// of memory above MemorySize gives it no more.
func (p *Program) Run(config vm.Config) (vm.Result, error) {
	if err := control.CheckLimits(config.Limits); err != nil {
		return vm.Result{}, err
	}
	return p.boot(config.Limits).run(config)
}

func (p *Program) boot(limits vm.Limits) *machine {
	m := &machine{Program: p, meter: control.NewMeter(limits.Steps)}
	m.pc, m.registers[stackPointer], m.status = p.start, MemorySize, status{exact: 1}
	for i := p.dataSize; i < MemorySize; i++ {
		m.memory[i] = unsetByte
	}
	return m
}

func (m *machine) run(config vm.Config) (result vm.Result, err error) {
	var gauge gauge
	result.Trap, err = control.Catch(func() {
		if limit := control.MemorySize(config.Limits); limit < MemorySize {
			control.Trap(vm.MemoryLimit, "the machine has %d bytes of memory, but the limit is %d", MemorySize, limit)
		}
		plain := config.Plain || config.Measure || config.Trace != nil || config.Watcher != nil
		for !m.halted {
			if !plain {
				m.meter.Steps += m.runFast(m.fast, m.meter.Left())
			}
			m.meter.Step()
			if config.Trace != nil {
				m.trace(config.Trace)
			}
			if config.Watcher != nil {
				control.Watch(config.Watcher, m)
			}
			from := m.pc
			if m.step(); config.Measure {
				gauge.observe(m, from)
			}
		}
		result.Exit = int64(int32(m.registers[resultRegister]))
	})
	if result.Steps = m.meter.Steps; result.Trap != nil {
		calls := m.callStack()
		shown := min(len(calls), shownCalls)
		result.Trap.Calls, result.Trap.Omitted = calls[:shown], len(calls)-shown
	}
	if config.Measure {
		result.Memory, result.Leak = int64(m.dataSize)+gauge.deepest, gauge.leak
	}
	return result, err
}

// callStack lists the calls under way, the innermost first.
func (m *machine) callStack() (calls []vm.Call) {
	pc := m.pc
	for _, a := range m.calls[min(max(int32(m.registers[stackPointer]), 0), MemorySize):] {
		if a.returnTo != 0 {
			calls, pc = append(calls, vm.Call{Function: m.nameAt(a.entry), Line: m.line(pc)}), a.returnTo-1
		}
	}
	if m.line(pc) != 0 { // the program has popped a return address itself
		calls = append(calls, vm.Call{Line: m.line(pc)})
	}
	return calls
}

func (p *Program) nameAt(address uint32) string {
	if name := p.names[address]; name != "" {
		return name
	}
	return fmt.Sprint("the code at ", address)
}
