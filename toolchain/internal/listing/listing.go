// Package listing joins the machines' listings to the toolchain: it makes dumps
// of them, and diagnostics of their assemblers' errors.
package listing

import (
	"errors"
	"unsafe"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Dump returns the dump of a machine's listing.
func Dump(code interface{ AppendText([]byte) []byte }) *dump.Listing {
	// The text is the largest thing that a compilation makes, and nothing else
	// refers to these bytes, so they need no copy.
	text := code.AppendText(nil)
	return &dump.Listing{Text: unsafe.String(unsafe.SliceData(text), len(text))}
}

// Link links the code that was made from file, and diagnoses what prevents that.
func Link[P vm.Program](file *source.File, code interface{ Link() (P, error) }) (vm.Program, error) {
	program, err := code.Link()
	if err != nil {
		return nil, Diagnose(file, err)
	}
	return program, nil
}

// Diagnose returns a *source.Diagnostics for a *assembly.SyntaxError in file, and any
// other error as it is.
func Diagnose(file *source.File, err error) error {
	fault, ok := errors.AsType[*assembly.SyntaxError](err)
	if !ok {
		return err
	}
	at := file.PosAt(max(fault.Offset, 0))
	if fault.Line > 0 && fault.Line != int(at.Line) { // the machine knows the line alone
		at = source.Pos{Line: int32(fault.Line), Column: 1}
	}
	faults := &source.Diagnostics{File: file}
	faults.Addf(source.Span{Start: at, End: at}, "%s", fault.Message)
	return faults
}
