package course

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A local is a variable at the place that the judged layout gives it.
type local struct {
	def          *dump.Node
	offset, size int64
	life         *life
}

// A life is the time for which a let's variables exist, on a clock that ticks
// as the function's lets are entered and left.
type life struct{ from, to int }

func (l local) String() string {
	return fmt.Sprintf("%s (offset=%d size=%d)", l.def.Label, l.offset, l.size)
}

// checkLocals makes sure that a function's locals lie within its frame, and
// that those alive together keep apart.
func checkLocals(function *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	varsSize := figure(counterpart(function), "varsSize")
	if varsSize < linkage {
		return faultf(function, "a frame has no room for the old FP and the return address",
			"%s has varsSize=%d, expected at least %d", function.Name(), varsSize, linkage)
	}
	frame := frameWalk{counterpart: counterpart}
	frame.visit(function, new(life))
	for _, l := range frame.locals {
		if l.offset < -varsSize || l.offset > -linkage-l.size {
			return faultf(l.def, "a local lies outside its frame", "%s must lie below offset %d and within varsSize=%d of %s",
				l, -linkage, varsSize, function.Label)
		}
	}
	if a, b, found := findOverlap(frame.locals, frame.clock); found {
		return faultf(b.def, "locals overlap", "%s and %s of %s are alive at the same time, and overlap", a, b, function.Label)
	}
	return nil
}

// A frameWalk collects the locals of one function that take up room.
type frameWalk struct {
	counterpart func(*dump.Node) *dump.Node
	locals      []local
	clock       int
}

func (w *frameWalk) visit(parent *dump.Node, current *life) {
	for _, n := range parent.Children {
		switch {
		case n.Kind == "FunDef": // it has a frame of its own
		case n.Kind == "LetStmt":
			inner := &life{from: w.clock}
			w.visit(n, inner)
			w.clock++
			inner.to = w.clock
		case isLocal(n) && figure(n, "size") > 0:
			w.locals = append(w.locals, local{n, figure(w.counterpart(n), "offset"), figure(n, "size"), current})
		default:
			w.visit(n, current)
		}
	}
}

// findOverlap sweeps the frame from its lowest address up, counting the lives
// of the locals that cover the address.
func findOverlap(locals []local, ticks int) (a, b local, found bool) {
	end := func(l local) int64 { return l.offset + l.size }
	byStart, byEnd := slices.Clone(locals), slices.Clone(locals)
	slices.SortStableFunc(byStart, func(a, b local) int { return cmp.Compare(a.offset, b.offset) })
	slices.SortStableFunc(byEnd, func(a, b local) int { return cmp.Compare(end(a), end(b)) })

	born, dead := make(tally, ticks+2), make(tally, ticks+2)
	count := func(l local, change int) {
		born.add(l.life.from, change)
		dead.add(l.life.to, change)
	}
	for i, l := range byStart {
		for ; end(byEnd[0]) <= l.offset; byEnd = byEnd[1:] {
			count(byEnd[0], -1)
		}
		if born.before(l.life.to) > dead.before(l.life.from+1) {
			for _, other := range byStart[:i] {
				if end(other) > l.offset && other.life.from < l.life.to && l.life.from < other.life.to {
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
