package stack

import (
	"io"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// Dataflow runs the program for so many steps at most, and tells what it did.
// A call's operands are given for up to so many arguments.
func (p *Program) Dataflow(stdin io.Reader, steps int64, arguments int) dataflow.Trace {
	m := newMachine(p, vm.Config{Stdin: stdin, Limits: vm.Limits{Steps: steps}})
	defer m.memory.Release()
	t := &tracer{machine: m, arguments: arguments, cells: map[int64]cell{}, budget: steps, relative: map[*dataflow.Value]bool{}}
	t.frames = []*dataflow.Frame{{FP: int32(m.fp)}}
	_, _ = control.Catch(func() { // however the run ends, its events stand
		for m.boot(); !m.halted && t.budget > 0; t.now, t.budget = t.now+1, t.budget-1 {
			if !t.trapped {
				t.LastStep = t.now
			}
			t.follow()
		}
	})
	return t.Trace
}

// A tracer keeps the history of each word beside a machine's memory.
type tracer struct {
	*machine
	dataflow.Trace
	arguments int
	now       int64
	budget    int64 // of steps and words written
	trapped   bool

	cells   map[int64]cell
	frames  []*dataflow.Frame
	dropped *dataflow.Value
	// relative holds the addresses that were computed from SP. Code uses them
	// to shuffle operands, which is no event.
	relative map[*dataflow.Value]bool
}

type cell struct {
	dataflow.Write
	value *dataflow.Value // nil unless it is an operand
}

var operators = [...]string{
	Not: "!", Neg: "-", Or: "||", And: "&&", Equ: "==", Neq: "!=", Gth: ">", Lth: "<", Geq: ">=", Leq: "<=",
	Add: "+", Sub: "-", Mul: "*", Div: "/", Mod: "%",
}

// follow carries out one instruction.
func (t *tracer) follow() {
	switch in := t.instrAt(t.pc); in.Op {
	case Push:
		t.compute(&dataflow.Value{Kind: dataflow.Constant})
	case Name:
		t.compute(&dataflow.Value{Kind: dataflow.Label})
	case RegnFP:
		t.compute(&dataflow.Value{Kind: dataflow.FramePointer})
	case RegnPC, RegnSP:
		t.relative[t.compute(&dataflow.Value{})] = in.Op == RegnSP
	case Load:
		t.followLoad()
	case Save:
		t.followSave()
	case Popn:
		t.followPopn()
	case Not, Neg:
		a := t.operand(0)
		t.compute(&dataflow.Value{Kind: dataflow.Operation, Operator: operators[in.Op], A: a, Trapped: a.Trapped})
	case Ujmp:
		t.step()
	case Cjmp:
		t.event(dataflow.Branch, 4)
		t.step()
	case Call:
		t.followCall()
	case Retn:
		t.followRetn()
	case Init:
		t.followInit()
	default:
		t.followBinary(in.Op)
	}
}

// operand returns the word so many below the top of the stack.
func (t *tracer) operand(i int) *dataflow.Value { return t.valueAt(t.sp + int64(i)*wordSize) }

func (t *tracer) valueAt(addr int64) *dataflow.Value {
	word, _ := t.peek(addr)
	c := t.cells[addr]
	if c.value != nil && c.value.N == word {
		return c.value
	}
	return &dataflow.Value{N: word, Step: c.Step}
}

// compute runs an instruction that leaves v on the stack.
func (t *tracer) compute(v *dataflow.Value) *dataflow.Value {
	t.step()
	return t.pushed(v)
}

func (t *tracer) pushed(v *dataflow.Value) *dataflow.Value {
	v.N, _ = t.peek(t.sp)
	v.Step = t.now
	t.write(t.sp, dataflow.Pushed, v)
	return v
}

// passOver takes the place of an instruction that would trap.
func (t *tracer) passOver(operands int64, v *dataflow.Value) {
	t.shrink(operands * wordSize)
	t.push(0)
	t.pushed(v)
	t.trapped, v.Trapped = true, true
	t.pc = t.target("jump", int32(t.pc+1))
}

func (t *tracer) write(addr int64, how dataflow.How, v *dataflow.Value) {
	t.cells[addr] = cell{dataflow.Write{How: how, Step: t.now}, v}
}

// wrote notes words that one instruction has written, and returns them.
func (t *tracer) wrote(addr, words int64, how dataflow.How) (written []int32) {
	for i := int64(0); i < words && t.budget > 0; i, t.budget = i+1, t.budget-1 {
		word, _ := t.peek(addr + i*wordSize)
		written = append(written, word)
		t.write(addr+i*wordSize, how, nil)
	}
	return written
}

func (t *tracer) frame() *dataflow.Frame { return t.frames[len(t.frames)-1] }

// event is called before the instruction runs, since that may trap.
func (t *tracer) event(kind dataflow.EventKind, operands int) *dataflow.Event {
	e := dataflow.Event{Kind: kind, Step: t.now, Site: int32(t.pc), SP: int32(t.sp), Frame: t.frame(), Dropped: t.dropped}
	e.Operands = make([]*dataflow.Value, operands)
	for i := range e.Operands {
		e.Operands[i] = t.operand(i)
	}
	t.Events, t.dropped = append(t.Events, e), nil
	return &t.Events[len(t.Events)-1]
}

func (t *tracer) loaded(address *dataflow.Value) *dataflow.Value {
	word, _ := t.peek(int64(address.N))
	return &dataflow.Value{Kind: dataflow.Loaded, N: word, Step: t.now, A: address, Origin: t.cells[int64(address.N)].Write}
}

func (t *tracer) followLoad() {
	switch address := t.operand(0); {
	case address.Trapped || !t.holdsWord(int64(address.N)):
		t.passOver(1, t.loaded(address))
	case t.relative[address]:
		moved := t.valueAt(int64(address.N))
		t.step()
		t.write(t.sp, dataflow.Pushed, moved)
	default:
		t.compute(t.loaded(address))
	}
}

func (t *tracer) followSave() {
	address, value := t.operand(0), t.operand(1)
	if t.relative[address] {
		t.step()
		t.write(int64(address.N), dataflow.Pushed, value)
		return
	}
	t.event(dataflow.Store, 2)
	t.step()
	t.write(int64(address.N), dataflow.Stored, nil)
}

func (t *tracer) followPopn() {
	bytes, f, under := t.operand(0).N, t.frame(), t.operand(1)
	atStart := t.sp+wordSize == t.fp+returnOffset && f.Reserves == 0
	t.step()
	if atStart {
		f.Reserves, f.Reserved = t.now, max(-bytes, 0)
	}
	if bytes <= 0 {
		t.wrote(t.sp, -int64(bytes)/wordSize, dataflow.Pushed)
		return
	}
	if t.dropped = under; f.Overdraws == 0 && len(t.frames) > 1 && t.sp > t.fp+returnOffset-int64(f.Reserved) {
		f.Overdraws = t.now
	}
}

func (t *tracer) followBinary(op Op) {
	a, b := t.operand(0), t.operand(1)
	if t.dialect == Course {
		a, b = b, a
	}
	v := &dataflow.Value{Kind: dataflow.Operation, Operator: operators[op], A: a, B: b, Trapped: a.Trapped || b.Trapped}
	if (op == Div || op == Mod) && b.N == 0 {
		t.passOver(2, v)
		return
	}
	if t.compute(v); t.relative[a] || t.relative[b] {
		t.relative[v] = true
	}
}

func (t *tracer) followCall() {
	e := t.event(dataflow.Call, 2+max(t.arguments, 1))
	target := e.Operands[0].N
	if isSystemAddress(target) {
		t.followSystem(e, systemFunctions[-1-target].name)
		return
	}
	if before := t.ordinal[t.pc] - 2; before >= 0 && t.code[before].Op == Name {
		e.Label = t.labels[t.code[before].Arg]
	}
	e.Callee = &dataflow.Frame{FP: int32(t.sp + wordSize)}
	t.step()
	t.wrote(t.sp, 2, dataflow.Pushed)
	t.frames = append(t.frames, e.Callee)
}

func (t *tracer) followSystem(e *dataflow.Event, name string) {
	e.Label = name
	start := int64(e.Operands[2].N)
	length := func() (words int64) { // with the closing 0
		for word, _ := t.peek(start); word != 0 && words < t.budget; word, _ = t.peek(start + words*wordSize) {
			words++
		}
		return words + 1
	}
	if name == "putstr" {
		for i := range length() {
			e.Reads = append(e.Reads, t.loaded(&dataflow.Value{N: int32(start + i*wordSize)}))
		}
		t.budget -= int64(len(e.Reads))
	}
	e.Result = t.compute(&dataflow.Value{Kind: dataflow.Result})
	if name == "getstr" {
		e.Words = t.wrote(start, length(), dataflow.Stored)
	}
}

func (t *tracer) followRetn() {
	result := t.event(dataflow.Return, 2).Operands[1]
	t.frame().Returns = t.now
	t.compute(&dataflow.Value{Kind: dataflow.Result, Trapped: result.Trapped})
	if len(t.frames) > 1 {
		t.frames = t.frames[:len(t.frames)-1]
	}
}

func (t *tracer) followInit() {
	e := t.event(dataflow.Init, 2)
	at, words := int64(e.Operands[0].N), int64(0)
	next := func() int64 {
		word, _ := t.peek(at)
		at += wordSize
		return int64(max(word, 0))
	}
	for groups := min(next(), t.budget); groups > 0 && words < t.budget; groups-- {
		count, length := next(), next()
		words, at = words+count*length, at+length*wordSize
	}
	t.step()
	e.Words = t.wrote(int64(e.Operands[1].N), words, dataflow.Stored)
}
