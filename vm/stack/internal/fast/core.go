package fast

import (
	"math/bits"
	"unsafe"
)

// maxDepths is how many blocks may start at one instruction. A loop that leaks
// stack has a new depth each time round, and is not worth following.
const maxDepths = 4

// maxRecent bounds the table in which returns look for their block.
const maxRecent = 1 << 16

// A Core runs blocks on one memory.
type Core struct {
	memory   []byte
	first    uint32 // the lowest address that is not code
	last     uint32 // the highest address of a word
	fence    int64  // blocks keep their slots from here up
	lowWords uint32 // the number of addresses from first on whose words end below the fence

	blocks  map[int32][]*Block // by address
	recent  []*op              // the starts of blocks, by the low bits of their addresses
	longest int32              // the steps of any block
	stop    position

	output Output
	text   []byte // what is about to be printed
}

// A position is where execute has stopped.
type position struct {
	at       *op
	fp, fuel int64
}

// NewCore returns a core for a memory that starts with code.
func NewCore(memory []byte, codeEnd int64, output Output) *Core {
	return &Core{
		memory: memory, output: output, first: uint32(codeEnd), last: uint32(len(memory) - wordSize),
		blocks: map[int32][]*Block{}, recent: make([]*op, min(1<<bits.Len64(uint64(codeEnd)), maxRecent)),
	}
}

// SetFence lets blocks use the stack down to addr. They load and store directly
// below the fence and in the live stack, and exit for what lies between.
func (c *Core) SetFence(addr int64) {
	c.fence, c.lowWords = addr, uint32(max(addr-wordSize+1-int64(c.first), 0))
}

// Find returns the block for an instruction and a depth. If there is none, it
// tells whether one may be added.
func (c *Core) Find(pc, depth int32) (block *Block, room bool) {
	recent := c.recentAt(pc)
	if *recent == nil {
		return nil, true
	}
	if (*recent).starts(pc, depth) {
		return (*recent).exit.from, false
	}
	for _, b := range c.blocks[pc] {
		if b.ops[0].starts(pc, depth) {
			*recent = &b.ops[0]
			return b, false
		}
	}
	return nil, len(c.blocks[pc]) < maxDepths
}

func (c *Core) recentAt(pc int32) **op { return &c.recent[int(pc)&(len(c.recent)-1)] }

// Add makes a block known.
func (c *Core) Add(b *Block) {
	start := &b.ops[0]
	start.exit.from = b
	c.blocks[start.c] = append(c.blocks[start.c], b)
	*c.recentAt(start.c) = start
	c.longest = max(c.longest, b.steps+1)
}

// Affords tells whether so many steps are enough to start a block. Steps are
// counted only at jumps, so there must be enough for the longest.
func (c *Core) Affords(steps int64) bool { return steps >= int64(c.longest) }

// Run runs a block and those that it leads to, for at most so many steps, and
// returns where it stopped, FP, and the steps taken. The block's slots must lie
// between the fence and the end of memory.
func (c *Core) Run(b *Block, fp, steps int64) (exit *Exit, newFP, taken int64) {
	fuel := steps - int64(c.longest)
	c.stop = position{&b.ops[0], fp, fuel}
	for c.resume() {
	}
	exit = c.stop.at.exit
	c.restore(exit.pending, c.stop.fp)
	return exit, c.stop.fp, fuel - c.stop.fuel
}

// resume executes from where it last stopped, and tells whether it can go on.
func (c *Core) resume() bool {
	memory, s := unsafe.Pointer(&c.memory[0]), &c.stop
	execute(0, 0, 0, c, s.at, memory, unsafe.Add(memory, s.fp), s.fp, s.fuel)
	if !s.at.code.prints() {
		return false
	}
	if c.print(s.at.scaled(unsafe.Add(memory, s.fp), s.fp)) {
		return true
	}
	s.fuel -= int64(s.at.steps)
	return false
}

// restore works all the words out before it writes any, as they may depend on
// one another's slots.
func (c *Core) restore(stack []pending, fp int64) {
	if len(stack) == 0 {
		return
	}
	frame := unsafe.Pointer(&c.memory[fp])
	var room [8]int32
	words := room[:0]
	for i := range stack {
		words = append(words, stack[i].value.in(frame, fp))
	}
	for i, w := range words {
		*slot(frame, stack[i].slot) = w
	}
}

// in works a value out in a frame.
func (v *value) in(frame unsafe.Pointer, fp int64) int32 {
	x, y := *slot(frame, v.x.slot), *slot(frame, v.y.slot)
	switch v.test {
	case opWithin:
		return truth(uint32(x-v.c) <= uint32(v.span))
	case opLess:
		return truth(x < y)
	case opAtMost:
		return truth(x <= y)
	case opEqual:
		return truth(x == y)
	case opUnequal:
		return truth(x != y)
	}
	return v.c + truth(v.fp)*int32(fp) + x*v.x.scale + y*v.y.scale
}
