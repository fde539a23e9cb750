// Package listing turns the errors of the machines' assemblers into the
// diagnostics with which a language rejects a file.
package listing

import (
	"errors"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Diagnose returns a *source.Diagnostics for a *vm.SyntaxError in file, and any
// other error as it is.
func Diagnose(file *source.File, err error) error {
	fault, ok := errors.AsType[*vm.SyntaxError](err)
	if !ok {
		return err
	}
	at := file.PosAt(max(fault.Offset, 0))
	if fault.Line > 0 && fault.Line != int(at.Line) { // a linker knows lines, but no offsets
		at = source.Pos{Line: int32(fault.Line), Column: 1}
	}
	faults := &source.Diagnostics{File: file}
	faults.Addf(source.Span{Start: at, End: at}, "%s", fault.Message)
	return faults
}
