package hypothetical

import "github.com/pinsgrade/pinsgrade/vm"

// A gauge watches the stack for vm.Config.Measure.
type gauge struct {
	deepest int64
	leak    *vm.Leak
	// frames has an entry for each call under way: the stack pointer with which it
	// first jumped back to each address.
	frames []map[uint32]uint32
}

// observe follows the instruction at from, which has just been performed.
func (g *gauge) observe(m *machine, from uint32) {
	sp := m.registers[stackPointer]
	g.deepest = max(g.deepest, min(MemorySize-int64(int32(sp)), MemorySize))
	switch op, innermost := m.code[from].op, len(g.frames)-1; {
	case op == call:
		if len(g.frames) == MemorySize { // so many cannot all return
			g.frames = g.frames[1:]
		}
		g.frames = append(g.frames, nil)
	case innermost < 0:
	case op == ret:
		g.frames = g.frames[:innermost]
	case op == jump && m.pc <= from && g.leak == nil: // no jump stands in the loader
		if g.frames[innermost] == nil {
			g.frames[innermost] = map[uint32]uint32{}
		}
		if before, seen := g.frames[innermost][m.pc]; seen && before != sp {
			g.leak = &vm.Leak{At: m.callStack()[0], Bytes: int64(int32(before - sp))}
		}
		g.frames[innermost][m.pc] = sp
	}
}
