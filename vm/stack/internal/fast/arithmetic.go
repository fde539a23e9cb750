package fast

import (
	"math"
	"math/bits"
)

// Operands says which of the two words on top of the stack is an operator's left operand.
type Operands bool

// The two orders.
const (
	LeftOnTop  Operands = true
	RightOnTop Operands = false
)

func (b *Builder) operands(order Operands) (left, right int) {
	if order == LeftOnTop {
		return b.top(), b.top() - 1
	}
	return b.top() - 1, b.top()
}

// binary replaces two operands with the result of a commutative op on their slots.
func (b *Builder) binary(code opcode) {
	b.replace(2, op{code: code, a: b.slotFor(b.top() - 1), b: b.slotFor(b.top())})
}

// Neg translates OPER.NEG.
func (b *Builder) Neg() { b.scale(b.top(), -1) }

func (b *Builder) scale(i int, k int32) {
	product, ok := b.stack[i].times(k)
	if !ok {
		b.spill(i)
		product, _ = b.stack[i].times(k)
	}
	b.stack[i] = product
}

// Add translates OPER.ADD.
func (b *Builder) Add() {
	i, j := b.top()-1, b.top()
	for {
		if sum, ok := b.stack[i].plus(b.stack[j]); ok {
			b.Drop(2)
			b.push(sum)
			return
		}
		if b.stack[i].weight() > b.stack[j].weight() {
			b.spill(i)
		} else {
			b.spill(j)
		}
	}
}

// Sub translates OPER.SUB.
func (b *Builder) Sub(order Operands) {
	_, right := b.operands(order)
	b.scale(right, -1)
	b.Add()
}

// Mul translates OPER.MUL.
func (b *Builder) Mul() {
	if _, ok := b.Const(1); ok {
		b.swap()
	}
	if k, ok := b.Const(0); ok {
		b.Drop(1)
		b.scale(b.top(), k)
		return
	}
	b.binary(opMul)
}

// Div translates OPER.DIV.
func (b *Builder) Div(order Operands) { b.divide(order, opDiv, opDivConst) }

// Mod translates OPER.MOD.
func (b *Builder) Mod(order Operands) { b.divide(order, opMod, opModConst) }

func (b *Builder) divide(order Operands, bySlot, byConst opcode) {
	left, right := b.operands(order)
	if divisor := b.stack[right]; divisor.isConst() && divisor.c > 0 {
		if b.stack[left].weight() > 1 {
			b.spill(left)
		}
		o := b.stack[left].operands(byConst, byConst)
		o.shift = uint8(31 + bits.Len32(uint32(divisor.c-1)))
		o.b, o.live = int32(1<<o.shift/int64(divisor.c)+1), divisor.c
		b.replace(2, o)
		return
	}
	o := op{code: bySlot, a: b.slotFor(left), b: b.slotFor(right)}
	b.replace(2, b.fallible(o))
}

// And translates OPER.AND.
func (b *Builder) And() { b.binary(opAnd) }

// Or translates OPER.OR.
func (b *Builder) Or() { b.binary(opOr) }

// Not translates OPER.NOT.
func (b *Builder) Not() {
	b.stack[b.top()] = outcome(negate(b.condition()))
}

// condition returns a test that holds if the word on top is not 0.
func (b *Builder) condition() op {
	if v := b.stack[b.top()]; v.isTest() {
		return v.op()
	}
	return nonZero(b.slotFor(b.top()))
}

// compare replaces two operands with the outcome of a test.
func (b *Builder) compare(test op) {
	b.Drop(2)
	b.push(outcome(test))
}

// Equal translates OPER.EQU.
func (b *Builder) Equal() {
	if _, ok := b.Const(1); ok {
		b.swap()
	}
	if c, ok := b.Const(0); ok {
		b.within(b.top()-1, c, c)
		return
	}
	b.compare(op{code: opEqual, a: b.slotFor(b.top() - 1), b: b.slotFor(b.top())})
}

// Less translates OPER.LTH.
func (b *Builder) Less(order Operands) {
	left, right := b.operands(order)
	switch l, r := b.stack[left], b.stack[right]; {
	case r.isConst() && r.c != math.MinInt32:
		b.within(left, math.MinInt32, r.c-1)
	case l.isConst() && l.c != math.MaxInt32:
		b.within(right, l.c+1, math.MaxInt32)
	default:
		b.compare(op{code: opLess, a: b.slotFor(left), b: b.slotFor(right)})
	}
}

// within replaces two operands with whether that at i lies in a range, which
// must leave out some word.
func (b *Builder) within(i int, from, to int32) {
	if !b.stack[i].isShiftedSlot() {
		b.spill(i)
	}
	b.compare(op{code: opWithin, a: b.stack[i].x.slot, c: from - b.stack[i].c, k: to - from})
}

func nonZero(slot int32) op { return negate(op{code: opWithin, a: slot}) }

func negate(test op) op {
	switch test.code {
	case opWithin: // ranges wrap round, so what one leaves out is another
		return op{code: opWithin, a: test.a, c: test.c + test.k + 1, k: -2 - test.k}
	case opLess:
		return op{code: opAtMost, a: test.b, b: test.a}
	case opAtMost:
		return op{code: opLess, a: test.b, b: test.a}
	case opEqual:
		return op{code: opUnequal, a: test.a, b: test.b}
	}
	return op{code: opEqual, a: test.a, b: test.b}
}
