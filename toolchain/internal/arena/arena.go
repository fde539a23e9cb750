// Package arena allocates the nodes and lists of a syntax tree in blocks. They
// all live as long as the tree, so allocating them one by one gains nothing.
package arena

import "slices"

// Blocks start small, for small programs, and double up to a bound.
const smallestBlock, largestBlock = 8, 1024

// An Arena allocates values of one type. The zero Arena is ready for use.
type Arena[T any] struct {
	block   []T // the unused part lies between its length and its capacity
	pending []T // the elements of unfinished lists, the innermost last
}

// New returns a pointer to a copy of v.
func (a *Arena[T]) New(v T) *T {
	if len(a.block) == cap(a.block) {
		a.grow(1)
	}
	a.block = append(a.block, v)
	return &a.block[len(a.block)-1]
}

func (a *Arena[T]) grow(atLeast int) {
	a.block = make([]T, 0, max(atLeast, smallestBlock, min(2*cap(a.block), largestBlock)))
}

// Begin starts a list, and returns what End needs. Lists may nest.
func (a *Arena[T]) Begin() (list int) { return len(a.pending) }

// Add appends to the innermost unfinished list.
func (a *Arena[T]) Add(v T) { a.pending = Append(a.pending, v) }

// End finishes a list and returns it.
func (a *Arena[T]) End(list int) []T {
	items := a.pending[list:]
	if len(items) > largestBlock && len(items) > list { // cheaper to copy what stays
		a.pending = slices.Clone(a.pending[:list])
		return slices.Clip(items)
	}
	a.pending = a.pending[:list]
	if len(items) > cap(a.block)-len(a.block) {
		a.grow(len(items))
	}
	start := len(a.block)
	a.block = append(a.block, items...)
	return a.block[start:len(a.block):len(a.block)]
}

// Append is append for a list that may get long. It doubles the room, where
// append's steps of a quarter would allocate five times the final size.
func Append[T any](list []T, v T) []T {
	if len(list) == cap(list) {
		list = append(make([]T, 0, max(2*len(list), 2)), list...)
	}
	return append(list, v)
}
