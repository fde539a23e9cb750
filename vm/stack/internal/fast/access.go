package fast

// Push pushes a constant.
func (b *Builder) Push(c int32) { b.push(value{c: c}) }

// PushFP pushes FP + offset.
func (b *Builder) PushFP(offset int32) { b.push(value{c: offset, fp: true}) }

// swap exchanges the two words on top.
func (b *Builder) swap() {
	i := b.top()
	b.stack[i], b.stack[i-1] = b.stack[i-1], b.stack[i]
}

// Popn translates POPN, if it moves SP by a constant number of words and not
// too far. It returns how many zeros it pushes.
func (b *Builder) Popn() (zeros int32, ok bool) {
	n, ok := b.Const(0)
	depth := int64(b.Depth()) + wordSize + int64(n)
	if !ok || n%wordSize != 0 || depth > 0 || depth < int64(b.bottom) {
		return 0, false
	}
	b.Drop(1)
	if words := int(n / wordSize); words > len(b.stack) {
		b.stack, b.base = b.stack[:0], int32(depth)
	} else if words > 0 {
		b.Drop(words)
	}
	// A zero that INIT or SAVE replaces in this block is never written.
	for ; b.Depth() > int32(depth); zeros++ {
		b.Push(0)
	}
	return zeros, true
}

// frameSlot tells whether the address on top is that of a slot which is still
// on the stack once so many operands are popped.
func (b *Builder) frameSlot(operands int32) (slot int32, ok bool) {
	addr := b.stack[b.top()]
	ok = addr.fp && addr.x.scale == 0 && addr.c%wordSize == 0 && b.Depth()+operands*wordSize <= addr.c && addr.c <= maxSlot
	if ok {
		b.high = max(b.high, addr.c)
	}
	return addr.c, ok
}

func (b *Builder) inData(addr value, bytes int32) bool {
	return addr.isConst() && b.DataStart <= addr.c && addr.c <= b.DataEnd-bytes
}

// address returns an op whose sum is the word on top.
func (b *Builder) address(scaled, indexed opcode) op {
	if b.stack[b.top()].isTest() {
		b.spill(b.top())
	}
	return b.stack[b.top()].operands(scaled, indexed)
}

// Load translates LOAD.
func (b *Builder) Load() {
	addr := b.stack[b.top()]
	if slot, ok := b.frameSlot(1); ok {
		b.stack[b.top()] = inSlot(slot)
		if i := b.indexOf(slot); i >= 0 {
			b.stack[b.top()] = b.stack[i]
		}
		return
	}
	if b.inData(addr, wordSize) {
		b.replace(1, op{code: opLoadGlobal, c: addr.c})
		return
	}
	o := b.address(opLoadScaled, opLoadIndexed)
	o.live = b.live(1)
	b.replace(1, b.fallible(o))
}

// live returns the slot from which up the stack is in memory, without the operands.
func (b *Builder) live(operands int) int32 {
	slot := b.base
	for i := 0; i < len(b.stack)-operands && b.inMemory(i); i++ {
		slot = b.slotOf(i)
	}
	return slot
}

// Save translates SAVE.
func (b *Builder) Save() {
	addr, word := b.top(), b.top()-1
	if slot, ok := b.frameSlot(2); ok {
		b.assign(slot, word)
		b.Drop(2)
		return
	}
	global := b.inData(b.stack[addr], wordSize)
	if !global {
		b.flush(2) // it may overwrite any slot
	}
	d, kind := b.stack[word].c, opSetGlobal-opStoreGlobal
	if !b.stack[word].isConst() {
		d, kind = b.slotFor(word), 0
	}
	o := op{code: opStoreGlobal, c: b.stack[addr].c}
	if !global {
		o = b.fallible(b.address(opStoreScaled, opStoreIndexed))
	}
	o.code, o.d, o.live = o.code+kind, d, b.live(2)
	b.ops = append(b.ops, o)
	b.Drop(2)
}

// Init translates the INIT of a local from a description of one word, which
// isWord must recognise. The op looks at the description each time: it lies
// among the globals, and watching every store for it would cost more.
func (b *Builder) Init(isWord func(description int32) bool) bool {
	description := b.stack[b.top()]
	if !b.inData(description, 4*wordSize) || !isWord(description.c) {
		return false
	}
	b.swap()
	_, local := b.frameSlot(2)
	b.swap()
	if local {
		b.replace(1, b.fallible(op{code: opInitial, c: description.c}))
		b.swap()
		b.Save()
	}
	return local
}
