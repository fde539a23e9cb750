package fast

import "slices"

// Leave ends the block before the current instruction, which is for the plain interpreter.
func (b *Builder) Leave() { b.ops = append(b.ops, b.fallible(op{code: opLeave})) }

// Jump ends the block before the current instruction, where another may start.
func (b *Builder) Jump() {
	b.flush(0)
	b.transfer(op{code: opJump}, b.PC, b.Depth(), b.Steps)
}

func (b *Builder) transfer(o op, pc, depth, steps int32) {
	o.steps, o.exit = steps, &Exit{PC: pc, Depth: depth}
	b.ops = append(b.ops, o)
}

// Branch translates the CJMP on the word on top. The block goes on at stay,
// which is then or otherwise.
func (b *Builder) Branch(then, otherwise, stay int32) {
	b.flush(1)
	condition := b.condition()
	b.Drop(1)
	if b.last().code == opOr && condition == nonZero(b.last().d) {
		condition, then, otherwise = negate(condition), otherwise, then
	}
	tests := b.conjuncts(condition)
	for i, test := range tests {
		target := then
		if stay == then || i < len(tests)-1 {
			test, target = negate(test), otherwise
		}
		test.code += opIfWithin - opWithin
		b.transfer(test, target, b.Depth(), b.Steps+1)
	}
}

// conjuncts returns tests that all hold just when condition does. It takes back
// the ops that only work out truth values for them. Such ops cannot fail, so it
// does not show that a jump now skips some.
func (b *Builder) conjuncts(condition op) []op {
	tests := []op{condition}
	for b.justMade(b.last().d) {
		made := b.last().d
		reads := func(test op) bool { return test.a == made || test.code != opWithin && test.b == made }
		i := slices.IndexFunc(tests, reads)
		if i < 0 || slices.ContainsFunc(tests[i+1:], reads) {
			break
		}
		parts := expand(tests[i], *b.last())
		if parts == nil {
			break
		}
		b.retract()
		tests = slices.Replace(tests, i, i+1, parts...)
	}
	return tests
}

// expand rewrites a test of o's result as tests of its operands, if it can.
func expand(test, o op) []op {
	holds, fails := test == nonZero(o.d), test == negate(nonZero(o.d))
	switch {
	case holds && o.code.isTest():
		o.d = 0
		return []op{o}
	case fails && o.code.isTest():
		return []op{negate(o)}
	case holds && o.code == opAnd:
		return []op{nonZero(o.a), nonZero(o.b)}
	case fails && o.code == opOr:
		return []op{negate(nonZero(o.a)), negate(nonZero(o.b))}
	}
	return nil
}

// scaledAt returns an op whose scaled sum is the value at i.
func (b *Builder) scaledAt(i int, code opcode) op {
	if v := b.stack[i]; v.isTest() || v.y.scale != 0 {
		b.spill(i)
	}
	return b.stack[i].operands(code, code)
}

// Call ends the block with a CALL of entry. The static link is on top.
func (b *Builder) Call(entry, back int32) {
	b.flush(1)
	o := b.scaledAt(b.top(), opCall)
	o.d, o.live = b.Depth(), back
	b.transfer(o, entry, returnSlot, b.Steps+1)
}

// Return ends the block with a RETN, if its size is constant and the frame's
// links are below no operand.
func (b *Builder) Return() bool {
	size, ok := b.Const(0)
	if !ok || size < 0 || size > maxSlot || b.Depth()+2*wordSize > returnSlot {
		return false
	}
	for i := 0; b.slotOf(i) >= returnSlot; i++ {
		if !b.inMemory(i) {
			b.assign(b.slotOf(i), i)
		}
	}
	b.Drop(1)
	o := b.scaledAt(b.top(), opReturn)
	b.Push(size)
	o.d, b.high = size, max(b.high, size)
	b.ops = append(b.ops, b.fallible(o))
	return true
}
