package stack

import (
	"cmp"
	"slices"
	"sort"
	"strconv"

	"github.com/pinsgrade/pinsgrade/vm"
)

// maxCalls is how many activations a trap lists.
const maxCalls = 64

// A function is a Function at its address, with its slots from the highest down.
type function struct {
	Function
	start int64
}

func (p *Program) placeFunctions(known []Function) {
	if len(known) == 0 {
		p.inferFunctions()
		return
	}
	highestFirst := func(slots []Slot) []Slot {
		slots = slices.Clone(slots)
		slices.SortStableFunc(slots, func(a, b Slot) int { return cmp.Compare(b.Offset, a.Offset) })
		return slots
	}
	for _, f := range known {
		f.Params, f.Locals = highestFirst(f.Params), highestFirst(f.Locals)
		p.addFunction(f)
	}
	p.sortFunctions()
}

// addFunction leaves out a function whose label is not in the code.
func (p *Program) addFunction(f Function) {
	if 0 <= f.Label && int(f.Label) < len(p.address) && p.startsInstr(int64(p.address[f.Label])) {
		p.functions = append(p.functions, function{f, int64(p.address[f.Label])})
	}
}

func (p *Program) sortFunctions() {
	slices.SortStableFunc(p.functions, func(a, b function) int { return cmp.Compare(a.start, b.start) })
}

// inferFunctions takes each label that is called for a function.
func (p *Program) inferFunctions() {
	called := make([]bool, len(p.labels))
	for i, in := range p.code[:len(p.code)-1] {
		if in.Op == Name && p.code[i+1].Op == Call && !called[in.Arg] {
			called[in.Arg] = true
			p.addFunction(Function{Label: in.Arg, Name: p.labels[in.Arg]})
		}
	}
	p.sortFunctions()
	end := len(p.code)
	for i := range slices.Backward(p.functions) {
		f := &p.functions[i]
		start := int(p.ordinal[f.start] - 1)
		f.inferSlots(p.code[start:end])
		end = start
	}
}

// inferSlots reads the frame's size off the usual "PUSH -n, POPN" at the start
// of the body and "PUSH n, RETN" in it.
func (f *function) inferSlots(body []Instr) {
	if len(body) >= 2 && body[0].Op == Push && body[1].Op == Popn && body[0].Arg < 0 {
		f.Locals = unnamedSlots("local", -int64(body[0].Arg), returnOffset+int64(body[0].Arg))
	}
	if i := slices.IndexFunc(body, func(in Instr) bool { return in.Op == Retn }); i > 0 && body[i-1].Op == Push {
		f.Params = unnamedSlots("param", int64(body[i-1].Arg), wordSize)
	}
}

// unnamedSlots divides size bytes from offset up into words, numbered away from
// FP. More words than a trace shows stay one slot.
func unnamedSlots(kind string, size, offset int64) (slots []Slot) {
	words := size / wordSize
	if words > shownSlots {
		return []Slot{{Name: kind + "s", Offset: int32(offset), Size: int32(size)}}
	}
	for i := words - 1; i >= 0; i-- {
		number := i + 1
		if offset < 0 {
			number = words - i
		}
		slots = append(slots, Slot{Name: kind + strconv.FormatInt(number, 10), Offset: int32(offset + i*wordSize), Size: wordSize})
	}
	return slots
}

// functionAt returns the function that holds addr; the zero one if none does.
func (p *Program) functionAt(addr int64) Function {
	after := sort.Search(len(p.functions), func(i int) bool { return p.functions[i].start > addr })
	if after == 0 {
		return Function{}
	}
	return p.functions[after-1].Function
}

func (p *Program) placeOf(addr int64) vm.Call {
	return vm.Call{Function: p.functionAt(addr).Name, Line: int(p.instrAt(addr).Line)}
}

// callStack follows the frames in memory for as long as they make sense.
func (m *machine) callStack() (calls []vm.Call, omitted int) {
	calls = append(calls, m.placeOf(m.pc))
	for site, fp, ok := m.caller(m.fp); ok; site, fp, ok = m.caller(fp) {
		switch {
		case fp == m.outermostFP() && m.placeOf(site) == vm.Call{}:
			// A compiler's start-up code is no part of the source.
		case len(calls) < maxCalls:
			calls = append(calls, m.placeOf(site))
		default:
			omitted++
		}
	}
	return calls, omitted
}

func (m *machine) outermostFP() int64 { return m.top - wordSize }

// caller returns the CALL that made the frame at fp, and the frame it ran in.
// Frames must rise, so overwritten ones cannot lead round in a circle.
func (m *machine) caller(fp int64) (site, callerFP int64, ok bool) {
	back, _ := m.peek(fp + returnOffset)
	oldFP, _ := m.peek(fp + oldFPOffset)
	site, callerFP = int64(back)-1, int64(oldFP)
	return site, callerFP, callerFP > fp && m.startsInstr(site) && m.instrAt(site).Op == Call
}
