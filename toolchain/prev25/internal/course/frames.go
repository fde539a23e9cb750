package course

import (
	"cmp"
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/locals"
)

// CheckFrames returns the first fault of a memory layout, or nil. The order of
// locals is left open, and so are a frame's three sizes, as long as it has room,
// and where depths are counted from, as long as that is one place.
func CheckFrames(want *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	frameless := map[*dump.Node]bool{} // the parameters of functions without a body
	var frames []*dump.Node
	depths := depthOrigins{}
	for n := range want.All() {
		switch {
		case n.Kind == "FunDefn" && len(n.Layout) > 0:
			frames = append(frames, n)
		case n.Kind == "FunDefn" && len(n.Children) > 0:
			for _, param := range n.Children[0].Children {
				frameless[param] = true
			}
		}
		if frameless[n] {
			continue
		}
		if fault := cmp.Or(checkFigures(n, counterpart(n)), depths.check(n, counterpart(n))); fault != nil {
			return fault
		}
	}
	for _, function := range frames { // only now: a wrong size would else show as an overlap
		if fault := checkRoom(function, counterpart); fault != nil {
			return fault
		}
	}
	return nil
}

func fault(n *dump.Node, cause, format string, args ...any) *toolchain.FrameFault {
	return &toolchain.FrameFault{Node: n, Cause: cause, Message: fmt.Sprintf(format, args...)}
}

var roles = map[string]string{
	"FunDefn": "a function", "VarDefn": "a variable", "ParDefn": "a parameter", "CompDefn": "a component", "AtomExpr": "a string",
}

// checkFigures compares those that have one right value.
func checkFigures(want, got *dump.Node) *toolchain.FrameFault {
	if len(want.Layout) == 0 {
		return nil
	}
	for _, m := range want.Layout {
		switch value, shown := got.Measure(m.Name); {
		case want.Kind == "FunDefn" && m.Name != "depth":
		case !shown:
			return fault(want, "no "+m.Name+" of "+roles[want.Kind], "%s shows no %s", want.Name(), m.Name)
		case value == m.Value, m.Name == "depth", want.Kind == "VarDefn" && m.Name == "offset":
		case want.Kind == "AtomExpr" && value == m.Value-1: // without the closing zero
		default:
			return fault(want, "wrong "+m.Name+" of "+roles[want.Kind], "%s has %s=%d, expected %d", want.Name(), m.Name, value, m.Value)
		}
	}
	_, local := want.Measure("offset")
	if offset, shown := got.Measure("offset"); shown && !local && want.Kind == "VarDefn" {
		return fault(want, "a global is laid out as a local", "%s has offset=%d, but it is global", want.Name(), offset)
	}
	return nil
}

// depthOrigins holds how far a layout's depths lie from the reference's, which
// counts functions from 0 and their variables from 1. The first of each tells.
type depthOrigins struct{ functions, variables *int64 }

func (d *depthOrigins) check(want, got *dump.Node) *toolchain.FrameFault {
	depth, has := want.Measure("depth")
	if !has {
		return nil
	}
	found, _ := got.Measure("depth")
	origin, least := &d.functions, int64(0)
	if want.Kind != "FunDefn" {
		origin, least = &d.variables, -1
		if d.functions != nil {
			least += *d.functions
		}
	}
	if *origin == nil {
		*origin = new(min(max(found-depth, least), least+1))
	}
	if depth += **origin; found != depth {
		return fault(want, "wrong depth of "+roles[want.Kind], "%s has depth=%d, expected %d", want.Name(), found, depth)
	}
	return nil
}

func checkRoom(function *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	size, sized := counterpart(function).Measure("size")
	localsSize, _ := counterpart(function).Measure("locsSize")
	frame := locals.Of(function, "VarDefn", counterpart)
	var extent int64
	for _, l := range frame.Locals {
		extent = max(extent, -l.Offset)
		if l.Offset > -l.Size || sized && l.Offset < -max(size, localsSize) {
			return fault(l.Def, "a local lies outside its frame", "%s must lie below FP and within size=%d of %s", l, size, function.Label)
		}
	}
	if a, b, overlap := frame.Overlap(); overlap {
		return fault(b.Def, "locals overlap", "%s and %s of %s are alive at the same time, and overlap", a, b, function.Label)
	}
	// The static link, the old FP and the return address are not asked for.
	if arguments := wordSize * mostArguments(function); sized && arguments > 0 && size < extent+arguments {
		return fault(function, "a frame has no room for arguments", "%s has size=%d, but its locals take %d bytes and the arguments of its widest call %d",
			function.Name(), size, extent, arguments)
	}
	return nil
}

const wordSize = 8

// mostArguments counts those of the widest call below n, outside nested functions.
func mostArguments(n *dump.Node) (most int64) {
	if n.Kind == "Args" {
		most = int64(len(n.Children))
	}
	for _, child := range n.Children {
		if child.Kind != "FunDefn" {
			most = max(most, mostArguments(child))
		}
	}
	return most
}
