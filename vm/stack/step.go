package stack

import (
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// Where a frame keeps its links, from FP.
const (
	oldFPOffset  = -4
	returnOffset = -8
)

// step carries out one instruction. It is the definition of the machine.
func (m *machine) step() {
	m.meter.Step()
	in := m.instrAt(m.pc)
	next := m.pc + in.size()
	switch in.Op {
	case Push:
		m.push(in.Arg)
	case Name:
		m.push(m.address[in.Arg])
	case RegnPC:
		m.push(int32(m.pc))
	case RegnFP:
		m.push(int32(m.fp))
	case RegnSP:
		m.push(int32(m.sp))
	case Load:
		m.push(m.load(m.popWide()))
	case Save:
		addr, value := m.popWide(), m.pop()
		m.store(addr, value)
	case Popn:
		m.popn(m.popWide())
	case Not:
		m.push(truth(m.pop() == 0))
	case Neg:
		m.push(-m.pop())
	case Ujmp:
		next = m.target("jump", m.pop())
	case Cjmp:
		otherwise, then, value := m.pop(), m.pop(), m.pop()
		if value == 0 {
			then = otherwise
		}
		next = m.target("jump", then)
	case Call:
		next = m.call(m.pop(), next)
	case Retn:
		size, result := m.popWide(), m.pop()
		next = m.retn(size, result)
	case Init:
		description, addr := m.popWide(), m.popWide()
		m.initialise(description, addr)
	default:
		left, right := m.pop(), m.pop()
		if m.dialect == Course {
			left, right = right, left
		}
		m.push(operate(in.Op, left, right))
	}
	if next == m.codeEnd && !m.halted {
		control.Trap(vm.BadJump, "the program runs past its last instruction, at address %d", m.pc)
	}
	m.pc = next
}

// operate applies a binary operator. Go's int32 wraps as the machine's words
// do, also in -2147483648 / -1.
func operate(op Op, left, right int32) int32 {
	switch op {
	case Or:
		return truth(left != 0 || right != 0)
	case And:
		return truth(left != 0 && right != 0)
	case Equ:
		return truth(left == right)
	case Neq:
		return truth(left != right)
	case Gth:
		return truth(left > right)
	case Lth:
		return truth(left < right)
	case Geq:
		return truth(left >= right)
	case Leq:
		return truth(left <= right)
	case Add:
		return left + right
	case Sub:
		return left - right
	case Mul:
		return left * right
	case Div:
		if right == 0 {
			control.Trap(vm.DivisionByZero, "division by zero: %d / 0", left)
		}
		return left / right
	default:
		if right == 0 {
			control.Trap(vm.DivisionByZero, "division by zero: %d %% 0", left)
		}
		return left % right
	}
}

func truth(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}

func (m *machine) popn(n int64) {
	if n >= 0 {
		m.shrink(n)
		return
	}
	m.grow(-n)
	m.meter.Work(-n / wordSize)
	m.memory.Clear(m.sp, -n)
}

// call returns the address at which to go on.
func (m *machine) call(addr int32, back int64) int64 {
	if isSystemAddress(addr) {
		m.callSystem(addr)
		return back
	}
	entry := m.target("call", addr)
	m.push(int32(m.fp))
	m.push(int32(back))
	m.fp = m.sp - returnOffset
	return entry
}

// retn changes FP last, so that a trap still finds the frame.
func (m *machine) retn(size int64, result int32) int64 {
	back := m.target("return", m.load(m.fp+returnOffset))
	oldFP := m.load(m.fp + oldFPOffset)
	m.sp = m.fp + wordSize
	m.shrink(size)
	m.push(result)
	m.fp = int64(oldFP)
	return back
}

// initialise reads: groups, then for each group: count, length, word...
func (m *machine) initialise(description, addr int64) {
	number := func(what string) int64 {
		m.meter.Work(1)
		n := m.load(description)
		if n < 0 {
			control.Trap(vm.BadOperand, "INIT finds the negative %s %d at address %d", what, n, description)
		}
		description += wordSize
		return int64(n)
	}
	for range number("number of groups") {
		count, length := number("count"), number("length")
		for i := m.fillAhead(addr, description, count, length); i < count*length; i++ {
			m.meter.Work(1)
			m.store(addr+i*wordSize, m.load(description+i%length*wordSize))
		}
		addr += count * length * wordSize
		description += length * wordSize
	}
}
