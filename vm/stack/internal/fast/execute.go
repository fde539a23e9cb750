package fast

import "unsafe"

func slot(frame unsafe.Pointer, offset int32) *int32 { return (*int32)(unsafe.Add(frame, offset)) }

func word(memory unsafe.Pointer, addr uint32) *int32 { return (*int32)(unsafe.Add(memory, addr)) }

func (o *op) next() *op { return (*op)(unsafe.Add(unsafe.Pointer(o), unsafe.Sizeof(*o))) }

func (o *op) scaled(frame unsafe.Pointer, fp int64) int32 {
	return *slot(frame, o.a)*o.k + int32(fp)&o.b + o.c
}

func (o *op) indexed(frame unsafe.Pointer) int32 {
	return *slot(frame, o.a)*o.k + *slot(frame, o.b) + o.c
}

// quotient divides by a constant: b is its reciprocal, shifted left and rounded up.
func (o *op) quotient(x int32) int32 { return int32(int64(x)*int64(uint32(o.b))>>(o.shift&63)) - x>>31 }

// bars tells whether the word at addr is neither below the fence nor in the live stack.
func (c *Core) bars(addr uint32, o *op, fp int64) bool {
	return addr-c.first >= c.lowWords && (int64(addr) < fp+int64(o.live) || addr > c.last)
}

// fits tells whether the block that starts at enter has its slots in a frame at fp.
func (c *Core) fits(enter *op, fp int64) bool {
	return fp+int64(enter.a) >= c.fence && fp+int64(enter.b) <= int64(c.last)
}

func truth(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}

// execute runs the ops after o until one exits or prints or the fuel is below 0,
// and sets c.stop. Slots need no checks, since fits has passed for the block.
//
// Its shape follows the code that Go 1.26 makes of it:
//   - It calls nothing that is not inlined, or its variables would live in memory.
//   - The three blank parameters take AX, BX and CX on amd64. With the variables
//     there, which division and shifts need, every op paid four moves.
//   - Each case ends in its own goto. In a for loop they shared a tail, and each
//     op took three jumps and not two.
//
// Tried and dropped: a second entry to each case that takes A from a register
// when the op before has just set it. Go lays a fallthrough out as one more
// jump, and four of the seven benchmarks lost 12 to 26 per cent.
func execute(_, _, _ int, c *Core, o *op, memory, frame unsafe.Pointer, fp, fuel int64) {
next:
	o = o.next()
	switch o.code {
	case opConst:
		*slot(frame, o.d) = o.c
		goto next
	case opAddConst:
		*slot(frame, o.d) = *slot(frame, o.a) + o.c
		goto next
	case opAdd:
		*slot(frame, o.d) = *slot(frame, o.a) + *slot(frame, o.b) + o.c
		goto next
	case opSub:
		*slot(frame, o.d) = *slot(frame, o.b) - *slot(frame, o.a) + o.c
		goto next
	case opScaled:
		*slot(frame, o.d) = o.scaled(frame, fp)
		goto next
	case opIndexed:
		*slot(frame, o.d) = o.indexed(frame)
		goto next
	case opMul:
		*slot(frame, o.d) = *slot(frame, o.a) * *slot(frame, o.b)
		goto next
	case opMulAdd:
		*slot(frame, o.d) = *slot(frame, o.a)**slot(frame, o.b) + *slot(frame, o.k) + o.c
		goto next
	case opDiv:
		divisor := *slot(frame, o.b)
		if divisor == 0 {
			goto leave
		}
		*slot(frame, o.d) = *slot(frame, o.a) / divisor
		goto next
	case opMod:
		divisor := *slot(frame, o.b)
		if divisor == 0 {
			goto leave
		}
		*slot(frame, o.d) = *slot(frame, o.a) % divisor
		goto next
	case opDivConst:
		*slot(frame, o.d) = o.quotient(*slot(frame, o.a)*o.k + o.c)
		goto next
	case opModConst:
		x := *slot(frame, o.a)*o.k + o.c
		*slot(frame, o.d) = x - o.quotient(x)*o.live
		goto next
	case opAnd:
		*slot(frame, o.d) = truth(*slot(frame, o.a) != 0) & truth(*slot(frame, o.b) != 0)
		goto next
	case opOr:
		*slot(frame, o.d) = truth(*slot(frame, o.a)|*slot(frame, o.b) != 0)
		goto next

	case opLoadGlobal:
		*slot(frame, o.d) = *word(memory, uint32(o.c))
		goto next
	case opLoadScaled:
		addr := uint32(o.scaled(frame, fp))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*slot(frame, o.d) = *word(memory, addr)
		goto next
	case opLoadIndexed:
		addr := uint32(o.indexed(frame))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*slot(frame, o.d) = *word(memory, addr)
		goto next
	case opInitial:
		description := (*[4]int32)(unsafe.Add(memory, o.c))
		if description[0] != 1 || description[1] != 1 || description[2] != 1 {
			goto leave
		}
		*slot(frame, o.d) = description[3]
		goto next

	case opWithin:
		*slot(frame, o.d) = truth(uint32(*slot(frame, o.a)-o.c) <= uint32(o.k))
		goto next
	case opLess:
		*slot(frame, o.d) = truth(*slot(frame, o.a) < *slot(frame, o.b))
		goto next
	case opAtMost:
		*slot(frame, o.d) = truth(*slot(frame, o.a) <= *slot(frame, o.b))
		goto next
	case opEqual:
		*slot(frame, o.d) = truth(*slot(frame, o.a) == *slot(frame, o.b))
		goto next
	case opUnequal:
		*slot(frame, o.d) = truth(*slot(frame, o.a) != *slot(frame, o.b))
		goto next

	case opIfWithin:
		if uint32(*slot(frame, o.a)-o.c) <= uint32(o.k) {
			goto jump
		}
		goto next
	case opIfLess:
		if *slot(frame, o.a) < *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opIfAtMost:
		if *slot(frame, o.a) <= *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opIfEqual:
		if *slot(frame, o.a) == *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opIfUnequal:
		if *slot(frame, o.a) != *slot(frame, o.b) {
			goto jump
		}
		goto next

	case opStepIfWithin:
		x := *slot(frame, o.a) + o.c
		*slot(frame, o.d) = x
		if o = o.next(); uint32(x-o.c) <= uint32(o.k) {
			goto jump
		}
		goto next
	case opStepIfLess:
		x := *slot(frame, o.a) + o.c
		*slot(frame, o.d) = x
		if o = o.next(); x < *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opStepIfAtMost:
		x := *slot(frame, o.a) + o.c
		*slot(frame, o.d) = x
		if o = o.next(); x <= *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opAddIfAtMost:
		x := *slot(frame, o.a) + *slot(frame, o.b) + o.c
		*slot(frame, o.d) = x
		if o = o.next(); x <= *slot(frame, o.b) {
			goto jump
		}
		goto next
	case opLoadIfWithin:
		addr := uint32(o.scaled(frame, fp))
		if c.bars(addr, o, fp) {
			goto leave
		}
		x := *word(memory, addr)
		*slot(frame, o.d) = x
		if o = o.next(); uint32(x-o.c) <= uint32(o.k) {
			goto jump
		}
		goto next
	case opLoadIfLess:
		addr := uint32(o.indexed(frame))
		if c.bars(addr, o, fp) {
			goto leave
		}
		x := *word(memory, addr)
		*slot(frame, o.d) = x
		if o = o.next(); x < *slot(frame, o.b) {
			goto jump
		}
		goto next

	case opStoreGlobal:
		*word(memory, uint32(o.c)) = *slot(frame, o.d)
		goto next
	case opStoreScaled:
		addr := uint32(o.scaled(frame, fp))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*word(memory, addr) = *slot(frame, o.d)
		goto next
	case opStoreIndexed:
		addr := uint32(o.indexed(frame))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*word(memory, addr) = *slot(frame, o.d)
		goto next
	case opSetGlobal:
		*word(memory, uint32(o.c)) = o.d
		goto next
	case opSetScaled:
		addr := uint32(o.scaled(frame, fp))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*word(memory, addr) = o.d
		goto next
	case opSetIndexed:
		addr := uint32(o.indexed(frame))
		if c.bars(addr, o, fp) {
			goto leave
		}
		*word(memory, addr) = o.d
		goto next

	case opEnter:
		if !c.fits(o, fp) {
			goto leave
		}
		o = o.to
		goto next
	case opJump:
		goto jump
	case opCall:
		link := o.scaled(frame, fp)
		frame = unsafe.Add(frame, o.d)
		*slot(frame, 0), *slot(frame, oldFPSlot), *slot(frame, returnSlot) = link, int32(fp), o.live
		fp += int64(o.d)
		if fuel -= int64(o.steps); fuel < 0 || o.to == nil || !c.fits(o.to, fp) {
			goto stop
		}
		o = o.to
		goto next
	case opReturn:
		// The links are read from the frame, as the program may have changed them.
		back, oldFP := *slot(frame, returnSlot), int64(*slot(frame, oldFPSlot))
		to := *c.recentAt(back)
		if to == nil || to.c != back || oldFP+int64(to.d) != fp+int64(o.d) || !c.fits(to, oldFP) || fuel <= int64(o.steps) {
			goto leave
		}
		*slot(frame, o.d) = o.scaled(frame, fp)
		fuel -= int64(o.steps) + 1
		o, fp, frame = to, oldFP, unsafe.Add(memory, oldFP)
		goto next
	case opLeave:
		goto leave
	case opPutInt, opPutStr:
		goto stop
	}
jump:
	if fuel -= int64(o.steps); fuel < 0 || o.to == nil {
		goto stop
	}
	o = o.to
	goto next
leave:
	fuel -= int64(o.steps)
stop:
	c.stop = position{o, fp, fuel}
}
