package course

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// linkage is the bytes below FP that hold the old FP and the return address.
const linkage = 8

// CheckFrames returns the first fault of a memory layout, or nil. The order of
// locals is left open, and so are the room that a frame has to spare, and whether
// depths count from 0 or from 1.
func CheckFrames(want *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	fromZero := countsFromZero(want, counterpart)
	for n := range want.All() {
		if len(n.Layout) > 0 {
			if fault := checkDefinition(n, counterpart(n), fromZero); fault != nil {
				return fault
			}
		}
	}
	// Only now: a wrong size would else show as an overlap.
	for n := range want.All() {
		if _, hasFrame := n.Measure("varsSize"); hasFrame {
			if fault := checkLocals(n, counterpart); fault != nil {
				return fault
			}
		}
	}
	return nil
}

// countsFromZero goes by the first function, which is a global one.
func countsFromZero(want *dump.Node, counterpart func(*dump.Node) *dump.Node) bool {
	for n := range want.All() {
		if n.Kind == "FunDef" {
			got := counterpart(n)
			return got != nil && has(got, "depth") && figure(got, "depth") == 0
		}
	}
	return false
}

func faultf(n *dump.Node, cause, format string, args ...any) *toolchain.FrameFault {
	return &toolchain.FrameFault{Node: n, Cause: cause, Message: fmt.Sprintf(format, args...)}
}

func figure(n *dump.Node, name string) int64 {
	value, _ := n.Measure(name)
	return value
}

func has(n *dump.Node, name string) bool {
	_, ok := n.Measure(name)
	return ok
}

func isLocal(want *dump.Node) bool { return want.Kind == "VarDef" && has(want, "offset") }

// checkDefinition compares the figures that have one right value.
func checkDefinition(want, got *dump.Node, fromZero bool) *toolchain.FrameFault {
	if got == nil || len(got.Layout) == 0 {
		return faultf(want, "no layout of "+role(want), "%s shows no layout", want.Name())
	}
	if want.Kind == "VarDef" && has(want, "offset") != has(got, "offset") {
		if isLocal(want) {
			return faultf(want, "a local is laid out as a global", "%s has no offset, but it is local", want.Name())
		}
		return faultf(want, "a global is laid out as a local",
			"%s has offset=%d, but it is global", want.Name(), figure(got, "offset"))
	}
	for _, m := range want.Layout {
		value, shown := got.Measure(m.Name)
		open := m.Name == "varsSize" || m.Name == "offset" && isLocal(want)
		expected := m.Value
		if m.Name == "depth" && fromZero {
			expected--
		}
		switch {
		case !shown:
			return faultf(want, "no "+m.Name+" of "+role(want), "%s shows no %s", want.Name(), m.Name)
		case value != expected && !open:
			return faultf(want, wrongFigure(want, m), "%s has %s=%d, expected %d", want.Name(), m.Name, value, expected)
		}
	}
	if want.Inits != nil && !misprinted(want) && !sameInits(want.Inits, got.Inits) {
		shown := "no inits"
		if got.Inits != nil {
			shown = "inits=" + abridged(got.Inits).String()
		}
		return faultf(want, "wrong initial value of a variable", "%s has %s, expected inits=%s", want.Name(), shown, want.Inits)
	}
	return nil
}

func role(want *dump.Node) string {
	switch want.Kind {
	case "FunDef":
		return "a function"
	case "ParDef":
		return "a parameter"
	}
	return "a variable"
}

func wrongFigure(want *dump.Node, m dump.Measure) string {
	if want.Kind == "FunDef" && m.Name == "depth" {
		if m.Value > 1 {
			return "wrong depth of a nested function"
		}
		return "wrong depth of a global function"
	}
	return "wrong " + m.Name + " of " + role(want)
}

// misprinted reports whether the handed-out printer shows a variable's words
// wrongly: it loses its place after a repeat count of 0.
func misprinted(variable *dump.Node) bool {
	afterZero := false
	for n := range variable.All() {
		if n.Kind == "Init" {
			if afterZero {
				return true
			}
			afterZero = sameNumber("0", strings.TrimSuffix(n.Label, "*"))
		}
	}
	return false
}

// sameInits lets a dump show more of a long variable than the reference does.
func sameInits(want, got *dump.Inits) bool {
	if got == nil {
		return len(want.Words) == 0
	}
	n := len(want.Words)
	return len(got.Words) >= n && slices.Equal(got.Words[:n], want.Words) &&
		(got.More || len(got.Words) > n) == want.More
}

func abridged(inits *dump.Inits) *dump.Inits {
	const shown = 12
	if len(inits.Words) <= shown {
		return inits
	}
	return &dump.Inits{Words: inits.Words[:shown], More: true}
}
