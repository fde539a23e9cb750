package course

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/locals"
)

// checkLocals makes sure that a function's locals lie within its frame, and
// that those alive together keep apart. Where they do not, it names no cause:
// one mistake shows as both, and the case's rule tells more.
func checkLocals(function *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	varsSize := figure(counterpart(function), "varsSize")
	if varsSize < linkage {
		return faultf(function, "a frame has no room for the old FP and the return address",
			"%s has varsSize=%d, expected at least %d", function.Name(), varsSize, linkage)
	}
	frame := locals.Of(function, "VarDef", counterpart)
	for _, l := range frame.Locals {
		if l.Offset < -varsSize || l.Offset > -linkage-l.Size {
			return faultf(l.Def, "", "%s must lie below offset %d and within varsSize=%d of %s",
				l, -linkage, varsSize, function.Label)
		}
	}
	if a, b, found := frame.Overlap(); found {
		return faultf(b.Def, "", "%s and %s of %s are alive at the same time, and overlap", a, b, function.Label)
	}
	return nil
}
