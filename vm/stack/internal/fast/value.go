package fast

// A value is a word of the stack that may not have been worked out yet: the sum
// c + FP + x + y, of which any part may be missing. Words wrap, so sums and
// multiples can be rearranged at will, and a whole address such as
// ^a + 4 * (i + 1) costs no op of its own.
//
// Every value fits one op: if it has y, then it has x, y is not scaled, and it
// has no FP.
//
// Or it is the outcome of a test of x and y, which a jump may then make itself.
type value struct {
	c    int32
	fp   bool
	x, y term
	test opcode // opConst for a sum
	span int32  // of opWithin
}

// A term is a multiple of a slot. It is missing if its scale is 0.
type term struct{ slot, scale int32 }

func inSlot(slot int32) value { return value{x: term{slot, 1}} }

func outcome(test op) value {
	v := value{test: test.code, x: term{test.a, 1}, c: test.c, span: test.k}
	if test.code != opWithin {
		v.y = term{test.b, 1}
	}
	return v
}

func (v value) isTest() bool { return v.test != opConst }

func (v value) isConst() bool { return !v.fp && v.x.scale == 0 }

// isSlot tells whether v is x.slot and nothing more.
func (v value) isSlot() bool { return v == inSlot(v.x.slot) }

// isShiftedSlot tells whether v is x.slot + c.
func (v value) isShiftedSlot() bool { return v == value{c: v.c, x: term{v.x.slot, 1}} }

func (v value) reads(slot int32) bool {
	return v.x.scale != 0 && v.x.slot == slot || v.y.scale != 0 && v.y.slot == slot
}

// weight orders values by how much room in an op they take.
func (v value) weight() int {
	switch {
	case v.isTest():
		return 4
	case v.y.scale != 0, v.fp && v.x.scale != 0:
		return 3
	case v.fp:
		return 2
	case v.x.scale != 0 && v.x.scale != 1:
		return 1
	}
	return 0
}

// plus returns v + w, if that fits one op.
func (v value) plus(w value) (sum value, ok bool) {
	if v.x.scale == 0 || w.x.scale != 0 && w.x.scale != 1 {
		v, w = w, v
	}
	sum = value{c: v.c + w.c, fp: v.fp || w.fp, x: v.x, y: v.y}
	switch {
	case v.isTest(), w.isTest(), v.fp && w.fp, w.y.scale != 0:
		return sum, false
	case w.x.scale != 0:
		sum.y = w.x
		return sum, v.y.scale == 0 && w.x.scale == 1 && !sum.fp
	}
	return sum, v.y.scale == 0 || !sum.fp
}

// times returns v * k, if that fits one op.
func (v value) times(k int32) (product value, ok bool) {
	product = value{c: v.c * k}
	if scale := v.x.scale * k; scale != 0 {
		product.x = term{v.x.slot, scale}
	}
	return product, v.weight() <= 1
}

// operands returns an op with v as its sum, and the code for that kind of sum.
func (v value) operands(scaled, indexed opcode) op {
	o := op{code: scaled, a: v.x.slot, k: v.x.scale, c: v.c}
	switch {
	case v.y.scale != 0:
		o.code, o.b = indexed, v.y.slot
	case v.fp:
		o.b = -1
	}
	return o
}

// op returns the cheapest op that works v out.
func (v value) op() op {
	o := v.operands(opScaled, opIndexed)
	switch {
	case v.isTest():
		o.code, o.k = v.test, v.span
	case v.isConst():
		o.code = opConst
	case v.isShiftedSlot():
		o.code = opAddConst
	case o.code == opIndexed && o.k == 1:
		o.code = opAdd
	case o.code == opIndexed && o.k == -1:
		o.code = opSub
	}
	return o
}
