package bytecode

import (
	"cmp"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	maxDepth   = 100_000 // of calls under way, the outermost main aside
	wordSize   = 4
	shownCalls = 100 // of a trap
)

// A machine is the whole state of one run.
type machine struct {
	Program
	pc     int32
	stack  []int32 // the frames, and wipeWidth spare words
	base   int     // of the innermost frame
	depth  int
	halted bool

	memory  int64 // the limit, in bytes
	deepest int   // the most words that step has seen in use

	console *console.Console
	meter   control.Meter
}

// Run runs main, on a machine of its own.
func (p *Program) Run(config vm.Config) (result vm.Result, err error) {
	if err := control.CheckLimits(config.Limits); err != nil {
		return result, err
	}
	m := &machine{Program: *p, pc: p.entries[p.main], memory: control.MemorySize(config.Limits), meter: control.NewMeter(config.Limits.Steps)}
	m.console = console.New(config, &m.meter)
	if result.Trap, err = control.Catch(func() { m.run(config) }); result.Trap != nil {
		result.Trap.Calls, result.Trap.Omitted = m.callStack()
	}
	if result.Steps = m.meter.Steps; config.Measure { // no instruction can leak a frame
		result.Memory = int64(m.deepest) * wordSize
	}
	return result, cmp.Or(err, m.console.Flush())
}

func (m *machine) run(config vm.Config) {
	if size := int(m.listing.Funcs[m.main].frameSize()); !m.reserve(size) {
		control.Trap(vm.MemoryLimit, "the registers of main need %d bytes, but memory has %d", int64(size)*wordSize, m.memory)
	}
	fast := !config.Plain && !config.Measure && config.Trace == nil && config.Watcher == nil
	for !m.halted {
		if fast {
			m.execute()
		} else if config.Trace != nil && m.meter.Left() > 0 {
			m.trace(config.Trace)
		}
		if config.Watcher != nil {
			m.watch(config.Watcher)
		}
		m.step()
	}
}

// reserve makes the stack hold so many words, if memory does.
func (m *machine) reserve(words int) bool {
	most := int(m.memory / wordSize)
	if words > most {
		return false
	}
	if words+wipeWidth > len(m.stack) {
		grown := make([]int32, min(max(words, 2*len(m.stack)), most)+wipeWidth)
		copy(grown, m.stack)
		m.stack = grown
	}
	m.deepest = max(m.deepest, words)
	return true
}

func (m *machine) enter(c *call) {
	base := m.base + int(c.offset)
	if m.depth == maxDepth {
		control.Trap(vm.StackOverflow, "more than %d calls are nested", maxDepth)
	}
	if !m.reserve(base + int(c.size)) {
		control.Trap(vm.StackOverflow, "the registers of %s fill the %s of memory", text.Count(m.depth+1, "call"), text.Size(m.memory))
	}
	m.meter.Work(c.work())
	frame := m.stack[base:][:c.size]
	clear(frame)
	frame[callerSlot] = m.pc
	for _, arg := range c.arguments {
		frame[arg.to] = m.stack[m.base+int(arg.from)]
	}
	m.pc, m.base = c.entry, base
	m.depth++
}

func (m *machine) leave() {
	if m.halted = m.depth == 0; m.halted {
		return
	}
	site, c := m.caller(m.base)
	result := m.stack[m.base+int(c.result.from)]
	m.pc, m.base = site+1, m.base-int(c.offset)
	m.stack[m.base+int(c.result.to)] = result
	m.depth--
}

// caller finds the CALL that made the frame at base.
func (m *machine) caller(base int) (site int32, c *call) {
	site = m.stack[base+callerSlot]
	return site, &m.calls[m.code[site].a]
}

func (m *machine) callStack() (calls []vm.Call, omitted int) {
	for pc, base := m.pc, m.base; ; {
		f, _ := m.source(pc)
		calls = append(calls, vm.Call{Function: f.Name, Line: m.lineAt(pc)})
		if omitted = m.depth + 1 - len(calls); omitted == 0 || len(calls) == shownCalls {
			return calls, omitted
		}
		site, c := m.caller(base)
		pc, base = site, base-int(c.offset)
	}
}

// lineAt takes a function's last line for its return.
func (m *machine) lineAt(pc int32) int {
	f, number := m.source(pc)
	if len(f.Code) == 0 {
		return int(f.Line)
	}
	return int(f.Code[min(number, len(f.Code)-1)].Line)
}
