package fast

import "slices"

const (
	// maxGrowth is how far the stack may grow within a block. Temporaries lie below that.
	maxGrowth = 64 * wordSize
	// maxSlot is the highest offset that counts as a parameter's.
	maxSlot = 1 << 16
	// MaxFrame bounds the depth of a block, so that sums of offsets cannot wrap.
	MaxFrame = 1 << 30
	// reachUnit rounds a block's reach, so that most jumps need not check it.
	reachUnit = 512
)

// A Builder makes a Block. It follows the stack code with a stack of values,
// and emits an op only when a value must be worked out.
//
// An instruction's operands stay on that stack until its op is emitted. So the
// stack is always what an Exit must restore, and tells which slots are in use.
type Builder struct {
	// Words between these addresses can be read and written without a check.
	DataStart, DataEnd int32
	// PC is the instruction being translated, and Steps those before it.
	PC, Steps int32

	ops       []op
	stack     []value // from the slot below base down; all above is in memory
	base      int32
	bottom    int32 // the lowest depth allowed
	low, high int32 // the slots used so far
	size      int   // of the exits
}

// Start begins a block at PC. It will check once that the slots up to high exist.
func (b *Builder) Start(depth, high int32) {
	b.Steps, b.size = 0, 0
	b.stack, b.base, b.bottom = b.stack[:0], depth, depth-maxGrowth
	b.low, b.high = b.bottom, high
	b.ops = append(b.ops[:0], op{code: opEnter, c: b.PC, d: depth, exit: &Exit{PC: b.PC, Depth: depth}})
}

// Finish returns the block, which must have been ended, and a measure of its size.
func (b *Builder) Finish() (block *Block, size int) {
	b.ops[0].a, b.ops[0].b = b.low&-reachUnit, b.high
	block = &Block{ops: slices.Clone(b.ops), steps: b.ops[len(b.ops)-1].steps}
	for i := range block.ops {
		if o := &block.ops[i]; i > 0 && o.exit != nil && !o.exit.Stuck {
			o.exit.from, o.exit.jump = block, o
		}
	}
	fuse(block.ops)
	return block, len(b.ops) + b.size
}

// Depth is SP - FP.
func (b *Builder) Depth() int32 { return b.slotOf(len(b.stack) - 1) }

// Admits tells whether the block can take an instruction that pops so many
// words and then pushes at most two. It must be asked before each.
func (b *Builder) Admits(pops int) bool {
	if depth := b.Depth(); depth+int32(pops)*wordSize > 0 || depth-2*wordSize < b.bottom {
		return false
	}
	for len(b.stack) < pops {
		b.stack = slices.Insert(b.stack, 0, inSlot(b.base))
		b.base += wordSize
	}
	return true
}

// Const returns the word so far below the top, if it is a constant.
func (b *Builder) Const(below int) (c int32, ok bool) {
	v := b.stack[b.top()-below]
	return v.c, v.isConst()
}

func (b *Builder) slotOf(i int) int32 { return b.base - int32(i+1)*wordSize }

// indexOf is negative for a slot above the stack of values.
func (b *Builder) indexOf(slot int32) int { return int((b.base-slot)/wordSize) - 1 }

func (b *Builder) top() int { return len(b.stack) - 1 }

func (b *Builder) push(v value) { b.stack = append(b.stack, v) }

// Drop pops words, such as constants that the caller has read.
func (b *Builder) Drop(n int) { b.stack = b.stack[:len(b.stack)-n] }

func (b *Builder) last() *op { return &b.ops[len(b.ops)-1] }

// retract takes back the last op.
func (b *Builder) retract() op {
	o := *b.last()
	b.ops = b.ops[:len(b.ops)-1]
	return o
}

func (b *Builder) readers(slot int32) (n int) {
	for _, v := range b.stack {
		if v.reads(slot) {
			n++
		}
	}
	return n
}

// justMade tells whether slot is a temporary that the last op sets.
func (b *Builder) justMade(slot int32) bool {
	return slot < b.bottom && b.last().code.setsSlot() && b.last().d == slot
}

// emitTemp emits an op that sets a free temporary, and returns its value.
func (b *Builder) emitTemp(o op) value {
	o.d = b.bottom - wordSize
	for b.readers(o.d) > 0 {
		o.d -= wordSize
	}
	b.low = min(b.low, o.d)
	b.ops = append(b.ops, o)
	return inSlot(o.d)
}

// replace puts the result of an op in the place of its operands.
func (b *Builder) replace(operands int, o op) {
	b.Drop(operands)
	b.push(b.emitTemp(o))
}

// opFor returns an op that works out the value at i, which the caller must then
// replace or drop. It takes in the last op, if that served only this value.
func (b *Builder) opFor(i int) op {
	v, made := b.stack[i], b.last().d
	if !b.justMade(made) || !v.reads(made) || b.readers(made) > 1 {
		return v.op()
	}
	if v.isSlot() {
		return b.retract()
	}
	if o := v.op(); o.code == opAdd && o.a != o.b && b.last().code == opMul {
		product := b.retract()
		return op{code: opMulAdd, a: product.a, b: product.b, k: o.a + o.b - made, c: o.c}
	}
	return v.op()
}

// spill works the value at i out into a temporary.
func (b *Builder) spill(i int) {
	o := b.opFor(i)
	b.stack[i] = value{}
	b.stack[i] = b.emitTemp(o)
}

// slotFor returns a slot that holds the value at i.
func (b *Builder) slotFor(i int) int32 {
	if !b.stack[i].isSlot() {
		b.spill(i)
	}
	return b.stack[i].x.slot
}

// assign writes the value at i to a slot of the frame, after saving the other
// values that depend on what the slot holds.
func (b *Builder) assign(slot int32, i int) {
	home := b.indexOf(slot)
	for j := range b.stack {
		if j != i && j != home && b.stack[j].reads(slot) {
			b.spill(j)
		}
	}
	o := b.opFor(i)
	o.d = slot
	b.ops = append(b.ops, o)
	if home >= 0 {
		b.stack[home] = inSlot(slot)
	}
}

func (b *Builder) inMemory(i int) bool { return b.stack[i] == inSlot(b.slotOf(i)) }

// flush brings the stack to memory, but for so many words on top.
func (b *Builder) flush(except int) {
	for i := range len(b.stack) - except {
		if !b.inMemory(i) {
			b.assign(b.slotOf(i), i)
		}
	}
}

// fallible gives an op an exit to the start of the current instruction.
func (b *Builder) fallible(o op) op {
	o.steps, o.exit = b.Steps, &Exit{PC: b.PC, Depth: b.Depth(), Stuck: true}
	o.exit.pending = make([]pending, 0, len(b.stack))
	for i, v := range b.stack {
		if !b.inMemory(i) {
			o.exit.pending = append(o.exit.pending, pending{b.slotOf(i), v})
		}
	}
	b.size += len(b.stack)
	return o
}
