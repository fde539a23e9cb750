// Package locals judges where a compiler has put the variables of a function's
// lets. Any order is right, and lets that are never open together may share room.
package locals

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A Local is a variable at the place that the judged layout gives it.
type Local struct {
	Def          *dump.Node // in the expected tree
	Offset, Size int64
	life         *life
}

// A life is the time for which a let's variables exist, on a clock that ticks
// as the function's lets are entered and left.
type life struct{ from, to int }

func (l Local) String() string {
	return fmt.Sprintf("%s (offset=%d size=%d)", l.Def.Label, l.Offset, l.Size)
}

// A Frame holds the locals of one function that take up room.
type Frame struct {
	Locals []Local

	function    *dump.Node
	variable    string
	counterpart func(*dump.Node) *dump.Node
	clock       int
}

// Of collects the locals of a function of the expected tree: the nodes of the
// kind variable within each LetStmt. Their offsets are their counterparts'.
func Of(function *dump.Node, variable string, counterpart func(*dump.Node) *dump.Node) *Frame {
	f := &Frame{function: function, variable: variable, counterpart: counterpart}
	f.visit(function, new(life))
	return f
}

func (f *Frame) visit(parent *dump.Node, current *life) {
	for _, n := range parent.Children {
		switch size, _ := n.Measure("size"); {
		case n.Kind == f.function.Kind: // it has a frame of its own
		case n.Kind == "LetStmt":
			inner := &life{from: f.clock}
			f.visit(n, inner)
			f.clock++
			inner.to = f.clock
		case n.Kind == f.variable && size > 0:
			offset, _ := f.counterpart(n).Measure("offset")
			f.Locals = append(f.Locals, Local{n, offset, size, current})
		default:
			f.visit(n, current)
		}
	}
}

// Overlap finds two locals that are alive together and share a byte.
// It sweeps the frame from its lowest address up, counting the lives
// of the locals that cover the address.
func (f *Frame) Overlap() (a, b Local, found bool) {
	end := func(l Local) int64 { return l.Offset + l.Size }
	byStart, byEnd := slices.Clone(f.Locals), slices.Clone(f.Locals)
	slices.SortStableFunc(byStart, func(a, b Local) int { return cmp.Compare(a.Offset, b.Offset) })
	slices.SortStableFunc(byEnd, func(a, b Local) int { return cmp.Compare(end(a), end(b)) })

	born, dead := make(tally, f.clock+2), make(tally, f.clock+2)
	count := func(l Local, change int) {
		born.add(l.life.from, change)
		dead.add(l.life.to, change)
	}
	for i, l := range byStart {
		for ; end(byEnd[0]) <= l.Offset; byEnd = byEnd[1:] {
			count(byEnd[0], -1)
		}
		if born.before(l.life.to) > dead.before(l.life.from+1) {
			for _, other := range byStart[:i] {
				if end(other) > l.Offset && other.life.from < l.life.to && l.life.from < other.life.to {
					return other, l, true
				}
			}
		}
		count(l, 1)
	}
	return a, b, false
}

// A tally counts events by their tick, in logarithmic time: a Fenwick tree.
type tally []int

func (t tally) add(tick, change int) {
	for i := tick + 1; i < len(t); i += i & -i {
		t[i] += change
	}
}

func (t tally) before(tick int) (sum int) {
	for i := tick; i > 0; i -= i & -i {
		sum += t[i]
	}
	return sum
}
