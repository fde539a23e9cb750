// Package frames gives each variable, parameter and function of a checked
// PREV'25 tree its place: parameters above FP, and the locals of all a
// function's lets below it, in the order of the source.
//
// After Lay has succeeded, every size fits in 64 bits, and every offset from FP
// in 32 with room to spare.
package frames

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	// MaxVariables bounds the bytes of all globals, and of one function's locals.
	MaxVariables = 1 << 30
	// Linkage is the room below the locals for the old FP and the return address.
	Linkage = 2 * types.Word
)

// A frame is being filled with the variables of one function, or with the globals.
type frame struct {
	faults *source.Diagnostics
	depth  int32 // of its variables
	size   int64
}

// Lay annotates the tree of a file, or returns a *source.Diagnostics.
func Lay(file *source.File, program *syntax.Program) error {
	faults := &source.Diagnostics{File: file}
	for _, t := range program.Aggregates {
		if head := t.Head(); head.Type.Size == types.TooLarge {
			faults.Addf(head.Span, "the size of this type does not fit in an int")
			return faults
		}
	}
	globals := frame{faults: faults}
	globals.definitions(program.Defs)
	return faults.Err()
}

func (f *frame) definitions(defs []syntax.Def) {
	for _, def := range defs {
		switch def := def.(type) {
		case *syntax.Var:
			f.variable(def)
		case *syntax.Fun:
			f.function(def)
		}
	}
}

func (f *frame) variable(v *syntax.Var) {
	size := types.Padded(v.Type.Size)
	if size > MaxVariables-f.size {
		f.faults.Addf(v.NameSpan, "%q needs %d bytes, which takes the variables past their limit of %s", v.Name, v.Type.Size, text.Size(MaxVariables))
		return
	}
	f.size += size
	v.Depth, v.Offset = f.depth, int32(-f.size)
}

func (f *frame) function(fun *syntax.Fun) {
	own := frame{faults: f.faults, depth: f.depth + 1}
	for i := range fun.Params {
		fun.Params[i].Depth, fun.Params[i].Offset = own.depth, int32(i+1)*types.Word
	}
	own.statements(fun.Body)
	fun.Depth, fun.LocalsSize = f.depth, int32(own.size)
}

func (f *frame) statements(list []syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.If:
			f.statements(s.Then)
			f.statements(s.Else)
		case *syntax.While:
			f.statements(s.Body)
		case *syntax.Let:
			f.definitions(s.Defs)
			f.statements(s.Body)
		}
	}
}
