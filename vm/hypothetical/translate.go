package hypothetical

import "math"

// A fastOp is an op with the forms of its operands: V is a value, which is a
// register plus an offset, and M the word of memory at such a value.
type fastOp uint8

const (
	slow fastOp = iota // left to step

	moveVV
	moveMV
	moveVM
	moveMM

	// The forms of an op are in the order of formOf.
	addVV
	addMV
	addVM
	addMM
	subtractVV
	subtractMV
	subtractVM
	subtractMM
	branchVV // a comparison, and the jump after it
	branchMV
	branchVM
	branchMM
	scale // a product or a quotient, in any form

	pushV
	pushM
	popV
	callTo
	returnFrom
	jumpTo
	jumpIf
	enter // PUSH %14; MOV %15,%14
	leave // MOV %14,%15; POP %14; RET

	// These follow a jump or a call to its target.
	callAndEnter
	jumpAndLeave
)

// mostFused is how many instructions one fastInstruction may stand for.
const mostFused = 4

// A fastInstruction stands at the address of the first instruction that it does
// the work of. Those after it have their own, so a jump may lead anywhere.
type fastInstruction struct {
	op      fastOp
	a, b, d uint8  // registers
	x, y    uint32 // the offsets of a and b
	z       uint32 // a jump's target, or the offset of the sequel's output
	bias    uint32
	when    condition
	// A branch is taken if the difference is least, or up to span more, modulo 2⁶⁴.
	least int64
	span  uint64

	then    sequel
	base    uint8 // the register of the sequel's output
	form    fastOp
	divides bool
}

// A sequel is the instruction after arithmetic, where that is done at once.
type sequel uint8

const (
	noSequel sequel = iota
	storeResult
	pushResult
	takeReturned // MOV %13 to a register, as after the arguments are dropped
)

func translate(code []instruction) []fastInstruction {
	fast := make([]fastInstruction, len(code))
	for pc := range code {
		in := &code[pc]
		a, b := in.operands[0], in.operands[1]
		f := &fast[pc]
		*f = fastInstruction{a: a.register, x: a.offset, b: b.register, y: b.offset, bias: in.numeric.bias(), when: in.when, form: formOf(a, b)}
		if in.op != halt { // the last instruction is one, so all others have a next
			f.op = f.choose(code[pc:], len(code))
		}
	}
	for pc := range fast {
		switch f := &fast[pc]; {
		case f.op == callTo && fast[f.z].op == enter:
			f.op = callAndEnter
		case f.op == jumpTo && fast[f.z].op == leave:
			f.op, f.a, f.x = jumpAndLeave, framePointer, 0
		}
	}
	return fast
}

const firstInMemory, secondInMemory fastOp = 1, 2

func formOf(a, b operand) (form fastOp) {
	if a.inMemory {
		form = firstInMemory
	}
	if b.inMemory {
		form |= secondInMemory
	}
	return form
}

// choose returns the op for the start of code, and fills in what that needs.
func (f *fastInstruction) choose(code []instruction, size int) fastOp {
	in, next := &code[0], &code[1]
	fp, sp := operand{register: framePointer}, operand{register: stackPointer}
	switch a, d := in.operands[0], in.operands[2]; {
	case in.numeric == float:
	case in.is(push, fp) && next.is(move, sp, fp):
		return enter
	case in.is(move, fp, sp) && next.is(pop, fp) && code[2].op == ret:
		return leave
	case in.op == move:
		return moveVV + f.form
	case in.op == compare && next.op == jump && f.aim(next, size) && f.order(in.numeric):
		return branchVV + f.form
	case len(shapes[in.op]) == 3 && !d.inMemory:
		return f.arithmetic(in, next)
	case in.op == push && a.register != stackPointer:
		return pushV + f.form
	case in.op == pop && !a.inMemory:
		return popV
	case in.op == ret:
		return returnFrom
	case in.op == call && f.aim(in, size):
		return callTo
	case in.op == jump && f.aim(in, size):
		if in.when == always {
			return jumpTo
		}
		return jumpIf
	}
	return slow
}

func (in *instruction) is(o op, operands ...operand) bool {
	var all [3]operand
	copy(all[:], operands)
	return in.op == o && in.operands == all
}

// aim takes on the target of a jump or call, if that is fixed and within the code.
func (f *fastInstruction) aim(in *instruction, size int) bool {
	to := in.operands[0]
	f.z, f.when = to.offset, in.when
	return to.isNumber() && int64(to.offset) < int64(size)
}

// order turns the condition into a range of differences, if it is one of the six
// relations of that numeric.
func (f *fastInstruction) order(n numeric) bool {
	switch less := n.less(); f.when {
	case ifZero:
		f.least, f.span = 0, 0
	case ^ifZero:
		f.least, f.span = 1, math.MaxUint64-1
	case less:
		f.least, f.span = math.MinInt64, math.MaxInt64
	case ^less:
		f.least, f.span = 0, math.MaxInt64
	case less | ifZero:
		f.least, f.span = math.MinInt64, math.MaxInt64+1
	case ^(less | ifZero):
		f.least, f.span = 1, math.MaxInt64-1
	default:
		return false
	}
	return true
}

func (f *fastInstruction) arithmetic(in, next *instruction) fastOp {
	result, to := in.operands[2], next.operands[1]
	f.d, f.divides = result.register, in.op == divide
	switch f.base, f.z = to.register, to.offset; {
	case next.is(move, result, to) && to.inMemory:
		f.then = storeResult
	case next.is(push, result) && result.register != stackPointer:
		f.then = pushResult
	case next.is(move, operand{register: resultRegister}, to) && !to.inMemory:
		f.then = takeReturned
	}
	switch in.op {
	case add:
		return addVV + f.form
	case subtract:
		return subtractVV + f.form
	}
	return scale
}
