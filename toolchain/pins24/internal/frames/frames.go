// Package frames lays out the memory of a PINS'24 program: it gives each
// function its depth and sizes, and each variable its size and its offset from
// the frame pointer.
//
//	FP+4i  parameter i, from 1
//	FP     static link
//	FP-4   old FP
//	FP-8   return address
//	       locals, in order of definition; no two share a place
//
// Constants are not checked yet: a negative repeat count takes no room.
package frames

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// MaxSize is the size in bytes that one variable, one function's locals, or all
// globals together may have. It keeps every address and offset within a word.
const MaxSize = 1 << 30

// SavedSize is the room below FP for the old FP and the return address.
const SavedSize = 2 * syntax.WordSize

// Lay annotates the tree of a file, or returns a *source.Diagnostics.
func Lay(file *source.File, program *syntax.Program) error {
	globals := area{faults: &source.Diagnostics{File: file}}
	globals.definitions(program.Defs)
	return globals.faults.Err()
}

// An area is where variables are being placed: a frame, or the global data.
type area struct {
	faults *source.Diagnostics
	depth  int32 // 0 for the global data
	used   int32
	full   bool // reported as too large
}

func (a *area) definitions(defs []syntax.Def) {
	for _, def := range defs {
		switch def := def.(type) {
		case *syntax.Fun:
			a.function(def)
		case *syntax.Var:
			a.variable(def)
		}
	}
}

func (a *area) function(fun *syntax.Fun) {
	frame := area{faults: a.faults, depth: a.depth + 1}
	for i := range fun.Params {
		param := &fun.Params[i]
		param.Depth, param.Offset, param.Size = frame.depth, int32(i+1)*syntax.WordSize, syntax.WordSize
	}
	frame.statements(fun.Body)
	fun.Depth = frame.depth
	fun.ParsSize = int32(1+len(fun.Params)) * syntax.WordSize
	fun.VarsSize = SavedSize + frame.used
}

func (a *area) statements(list []syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.If:
			a.statements(s.Then)
			a.statements(s.Else)
		case *syntax.While:
			a.statements(s.Body)
		case *syntax.Let:
			a.definitions(s.Defs)
			a.statements(s.Body)
		}
	}
}

func (a *area) variable(v *syntax.Var) {
	size := sizeOf(v)
	switch {
	case size > MaxSize:
		a.faults.Addf(v.Span, "%q is larger than the limit of %s for a variable", v.Name, text.Size(MaxSize))
	case int64(a.used)+size > MaxSize:
		a.overflow(v)
	default:
		a.used += int32(size)
		v.Depth, v.Size = a.depth, int32(size)
		if a.depth > 0 {
			v.Offset = -SavedSize - a.used
		}
	}
}

func (a *area) overflow(v *syntax.Var) {
	what := "the function's variables"
	if a.depth == 0 {
		what = "the global variables"
	}
	if !a.full {
		a.faults.Addf(v.Span, "with %q, %s are larger than the limit of %s", v.Name, what, text.Size(MaxSize))
	}
	a.full = true
}

// sizeOf is a variable's size in bytes, or some size above MaxSize.
func sizeOf(v *syntax.Var) int64 {
	var size int64
	for _, init := range v.Inits {
		count := min(max(init.Count.Int(), 0), MaxSize)
		if size += count * int64(init.Value.Len()) * syntax.WordSize; size > MaxSize {
			break
		}
	}
	return size
}
