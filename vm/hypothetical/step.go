package hypothetical

import (
	"cmp"
	"math"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// quietNaN stands for every NaN, whose bits differ between processors.
const quietNaN = 0x7FC00000

// step performs one instruction, or traps with pc still at it.
func (m *machine) step() {
	in := &m.code[m.pc]
	a, b, next := in.operands[0], in.operands[1], m.pc+1
	sp := &m.registers[stackPointer]
	switch in.op {
	case move:
		m.store(b, m.load(a))
	case add, subtract, multiply, divide:
		m.store(in.operands[2], m.calculate(in.operation, m.load(a), m.load(b)))
	case compare:
		m.calculate(in.operation, m.load(a), m.load(b))
	case toFloat:
		m.store(b, math.Float32bits(float32(int32(m.load(a)))))
	case toInt:
		m.store(b, truncate(math.Float32frombits(m.load(a))))
	case push:
		*sp -= wordSize
		m.setWord(m.checked(*sp), m.load(a))
	case pop:
		m.store(a, m.word(m.checked(*sp)))
		*sp += wordSize
	case call:
		entry := m.destination(m.load(a))
		*sp -= wordSize
		m.setWord(m.checked(*sp), next)
		m.calls[*sp], next = activation{entry, next}, entry
	case ret:
		next = m.destination(m.word(m.checked(*sp)))
		m.calls[*sp] = activation{}
		*sp += wordSize
	case jump:
		if in.when.holds(m.status) {
			next = m.destination(m.load(a))
		}
	case halt:
		m.halted, next = true, m.pc
	}
	m.pc = next
}

func (m *machine) load(o operand) uint32 {
	value := m.registers[o.register] + o.offset
	if o.inMemory {
		return m.word(m.checked(value))
	}
	return value
}

func (m *machine) store(o operand, value uint32) {
	if o.inMemory {
		m.setWord(m.checked(m.registers[o.register]+o.offset), value)
	} else {
		m.registers[o.register] = value
	}
}

// checked returns the address of a word that lies wholly in memory.
func (m *machine) checked(address uint32) uint32 {
	switch {
	case address <= lastWord:
	case int32(address) < 0 && int32(m.registers[stackPointer]) < 0:
		control.Trap(vm.StackOverflow, "the stack has filled the %d bytes of memory", MemorySize)
	default:
		control.Trap(vm.BadAddress, "the word at address %d is not within memory, which is 0 to %d", int32(address), MemorySize-1)
	}
	return address
}

func (m *machine) destination(address uint32) uint32 {
	if int64(address) >= int64(len(m.code)) {
		control.Trap(vm.BadJump, "the program goes on at address %d, but its code is 0 to %d", int32(address), len(m.code)-1)
	}
	return address
}

// calculate returns the result of arithmetic or a comparison, and sets the flags.
func (m *machine) calculate(o operation, x, y uint32) uint32 {
	if o.numeric == float {
		return m.calculateFloat(o.op, math.Float32frombits(x), math.Float32frombits(y))
	}
	bias := o.numeric.bias()
	a, b := widen(x, bias), widen(y, bias)
	exact := a - b
	switch o.op {
	case add:
		exact = a + b
	case multiply: // an unsigned product may wrap to a negative number, which is out of range too
		exact = a * b
	case divide:
		if b == 0 {
			control.Trap(vm.DivisionByZero, "%d is divided by zero", a)
		}
		exact = a / b
	}
	m.status = status{exact, bias}
	return uint32(exact)
}

func (m *machine) calculateFloat(o op, a, b float32) uint32 {
	var result float32
	switch o {
	case add:
		result = a + b
	case subtract:
		result = a - b
	case multiply:
		result = a * b
	case divide:
		if b == 0 {
			control.Trap(vm.DivisionByZero, "%g is divided by zero", a)
		}
		result = a / b
	default:
		if isNaN(a) || isNaN(b) {
			control.Trap(vm.BadOperand, "%g and %g cannot be compared", a, b)
		}
		result = float32(cmp.Compare(a, b))
	}
	if isNaN(result) {
		m.status = status{1, signBit}
		return quietNaN
	}
	m.status = status{int64(cmp.Compare(result, 0)), signBit}
	return math.Float32bits(result)
}

func isNaN(f float32) bool { return math.IsNaN(float64(f)) }

func truncate(f float32) uint32 {
	if isNaN(f) || f < -signBit || f >= signBit {
		control.Trap(vm.BadOperand, "%g is no 32-bit integer", f)
	}
	return uint32(int32(f))
}
