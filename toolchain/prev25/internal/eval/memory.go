package eval

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

// A value is a number, an address within an object, or a function. Null is the number 0.
type value struct {
	number int64 // with an object, the offset in it
	object *object
	fun    *syntax.Fun
	padded bool // the number is a size that depends on padding
}

func (v value) isNumber() bool { return v.object == nil && v.fun == nil && !v.padded }

// An object is a variable, a string or a block of the heap.
type object struct {
	bytes  []cell
	padded bool // where its parts lie depends on padding
	text   bool // it is a string, which a compiler may share with an equal one
	onHeap bool
	dead   bool
}

// A cell is one byte. Those of an address hold all of it, since its bits are left open.
type cell struct {
	whole value
	part  int8 // of the whole, from 1; 0 if the byte is unset
}

func (e *evaluator) allocate(size int64, padded bool) *object {
	const mostBytes = 1 << 16
	e.require(0 < size && size <= mostBytes-e.allocated, "the program needs much memory")
	e.allocated += size
	return &object{bytes: make([]cell, size), padded: padded}
}

func (e *evaluator) cells(at value, size int64) []cell {
	e.require(at.object != nil && !at.object.dead, "an address leads to nothing")
	e.require(0 <= at.number && at.number <= int64(len(at.object.bytes))-size, "an address lies outside its object")
	e.require(at.number%size == 0, "a word is not aligned")
	return at.object.bytes[at.number:][:size]
}

func (e *evaluator) store(at value, t *types.Type, v value) {
	e.require(!v.padded, "a size that depends on padding is stored")
	e.checkRange(v, t)
	cells := e.cells(at, t.Size)
	for i := range cells {
		cells[i] = cell{v, int8(i + 1)}
	}
}

func (e *evaluator) load(at value, t *types.Type) (v value) {
	e.require(t.IsScalar(), "an array, a struct or a union is used as a value")
	cells := e.cells(at, t.Size)
	first, whole, numbers := cells[0].whole, t.Size == types.Word, true
	for i, c := range cells {
		e.require(c.part > 0, "a byte is read before it is set")
		whole, numbers = whole && c.whole == first && int(c.part) == i+1, numbers && c.whole.isNumber()
		v.number |= (c.whole.number >> (8 * (c.part - 1)) & 0xFF) << (8 * i)
	}
	if whole {
		return first
	}
	e.require(numbers, "a part of an address is read")
	e.checkRange(v, t)
	return v
}

// checkRange refuses a char beyond ASCII in memory, and a bool that is neither 0 nor 1.
func (e *evaluator) checkRange(v value, t *types.Type) {
	e.require(!t.Is(types.Char) || v.number < 128, "a char in memory is beyond ASCII")
	e.require(!t.Is(types.Bool) || v.number < 2, "a bool is neither true nor false")
}

// Padded reports whether the size of a type, or the place of a part, depends on padding.
func Padded(t *types.Type) bool {
	switch t = t.Under(); t.Kind {
	case types.Array:
		return Padded(t.Elem)
	case types.Struct, types.Union:
		for _, part := range t.Parts {
			if part.Type.Size%types.Word != 0 || Padded(part.Type) {
				return true
			}
		}
	}
	return false
}
