package fast

import (
	"encoding/binary"
	"strconv"

	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// Output is where a program prints.
type Output interface {
	Room() int64
	Put([]byte)
}

// PutInt translates the CALL of putint.
func (b *Builder) PutInt() { b.print(opPutInt) }

// PutStr translates the CALL of putstr.
func (b *Builder) PutStr() { b.print(opPutStr) }

// Printing has ops because an exit and the way back take longer than Lua takes
// to print. The other system functions are rare, and use exits.
func (b *Builder) print(code opcode) {
	const operands = 3 // the argument, the static link, the address
	o := b.scaledAt(b.top()-2, code)
	o.live = b.live(operands)
	b.ops = append(b.ops, b.fallible(o))
	b.Drop(operands)
	b.Push(1)
}

// print carries out the op at which execute has stopped, if it can do so in full.
func (c *Core) print(arg int32) bool {
	var steps int64
	switch {
	case c.stop.at.code == opPutInt:
		c.text = strconv.AppendInt(c.text[:0], int64(arg), 10)
	case c.readString(uint32(arg)):
		steps = int64(len(c.text)) / control.WorkPerStep
	default:
		return false
	}
	if int64(len(c.text)) > c.output.Room() || steps > c.stop.fuel {
		return false
	}
	c.stop.fuel -= steps
	c.output.Put(c.text)
	return true
}

// readString sets text to the string at addr, if a load could read all of it.
func (c *Core) readString(addr uint32) bool {
	if c.bars(addr, c.stop.at, c.stop.fp) {
		return false
	}
	words, text := c.memory[addr:], c.text[:0]
	if int64(addr) < c.fence {
		words = c.memory[addr:c.fence]
	}
	for ; len(words) >= wordSize; words = words[wordSize:] {
		word := binary.LittleEndian.Uint32(words)
		if word == 0 {
			c.text = text
			return true
		}
		text = append(text, byte(word))
	}
	return false
}
