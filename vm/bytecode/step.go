package bytecode

import (
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// step performs one instruction. It is the definition of the machine.
func (m *machine) step() {
	m.meter.Step()
	in, r := &m.code[m.pc], m.stack[m.base:]
	switch in.op {
	case ILoad, FLoad:
		r[in.b] = in.a
	case Mov, FMov:
		r[in.b] = r[in.a]
	case LNot:
		r[in.b] = truth(r[in.a] == 0)
	case IAdd, ISub, IMul, IDiv, IMod, LAnd, LOr:
		r[in.c] = intOperation(in.op, r[in.a], r[in.b])
	case FAdd, FSub, FMul, FDiv:
		r[in.c] = asWord(floatOperation(in.op, asFloat(r[in.a]), asFloat(r[in.b])))
	case CmpEQ, CmpNE, CmpBG, CmpLS, CmpBE, CmpGE:
		r[in.c] = truth(compare(in.op, r[in.a], r[in.b]))
	case FCmpEQ, FCmpNE, FCmpBG, FCmpLS, FCmpBE, FCmpGE:
		r[in.c] = truth(compare(in.op, asFloat(r[in.a]), asFloat(r[in.b])))
	case WriteInt:
		m.console.PutInt(int64(r[in.a]))
	case WriteFloat:
		var digits [16]byte
		m.console.Put(appendFloat(digits[:0], asFloat(r[in.a])))
	case WriteStr:
		m.meter.Work(int64(len(m.strings[in.a])))
		m.console.Put(m.strings[in.a])
	case ReadInt:
		r[in.a] = m.readInt()
	case ReadFloat:
		r[in.a] = asWord(m.readFloat())
	default:
		m.transfer(in, r)
		return
	}
	m.pc++
}

// transfer performs an instruction that chooses the next one.
func (m *machine) transfer(in *instruction, r []int32) {
	switch in.op {
	case Goto:
		m.pc = in.a
	case If:
		if m.pc++; r[in.a] != 0 {
			m.pc = in.b
		}
	case Call:
		m.enter(&m.calls[in.a])
	case Ret:
		m.leave()
	default:
		f, _ := m.source(m.pc)
		control.Trap(vm.BadJump, "the run passes the last instruction of %s without a RET", text.Quote(f.Name))
	}
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

func intOperation(op Op, a, b int32) int32 {
	if b == 0 && (op == IDiv || op == IMod) {
		control.Trap(vm.DivisionByZero, "%d is divided by zero", a)
	}
	switch op {
	case IAdd:
		return a + b
	case ISub:
		return a - b
	case IMul:
		return a * b
	case IDiv:
		return a / b
	case IMod:
		return a % b
	case LAnd:
		return truth(a != 0 && b != 0)
	}
	return truth(a != 0 || b != 0)
}

func floatOperation(op Op, a, b float32) float32 {
	switch op {
	case FAdd:
		return a + b
	case FSub:
		return a - b
	case FMul:
		return a * b
	}
	return a / b
}

func compare[T int32 | float32](op Op, a, b T) bool {
	switch op {
	case CmpEQ, FCmpEQ:
		return a == b
	case CmpNE, FCmpNE:
		return a != b
	case CmpBG, FCmpBG:
		return a > b
	case CmpLS, FCmpLS:
		return a < b
	case CmpBE, FCmpBE:
		return a <= b
	}
	return a >= b
}

func (m *machine) readInt() int32 {
	word := m.console.GetWord()
	n, err := strconv.ParseInt(word, 10, 32)
	checkInput(word, "an int", isDigits(unsigned(word)), err == nil)
	return int32(n)
}

func (m *machine) readFloat() float32 {
	word := m.console.GetWord()
	x, err := strconv.ParseFloat(word, 32)
	checkInput(word, "a float", isScientific(word), err == nil)
	return float32(x)
}

func checkInput(word, expected string, wellFormed, fits bool) {
	switch {
	case word == "":
		control.Trap(vm.InputExhausted, "expected %s, but the input has ended", expected)
	case !wellFormed:
		control.Trap(vm.BadInput, "expected %s in the input, found %s", expected, text.Quote(word))
	case !fits:
		control.Trap(vm.BadInput, "the number %s in the input does not fit %s of 32 bits", text.Quote(word), expected)
	}
}
