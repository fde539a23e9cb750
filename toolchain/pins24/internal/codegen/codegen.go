// Package codegen turns a PINS'24 tree, with its names and frames, into a
// listing for the stack machine, by the templates of the course. It also makes
// the checks that the course leaves until now: the range of constants, main,
// and functions without a body.
//
// A global's label is its name, and a system function's is the machine's. Every
// other label ends in a colon and a number that no other label with that prefix
// has, so none can clash.
package codegen

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// MaxCode is the number of instructions that a program may have. A use of an
// outer variable takes one for each function in between, so the size of the
// source alone does not bound them.
const MaxCode = 1 << 25

// A label indexes the listing's Labels.
type label = int32

type generator struct {
	stack.Listing
	faults    *source.Diagnostics
	numbers   int              // used in labels so far
	system    map[string]label // of the system functions that are called
	names     strings.Builder  // of numbered labels, which so need no allocation each
	tooLarge  bool
	leftFirst bool // of the operands of a binary operator

	line   int32         // of the source, for the next instructions
	depth  int32         // of the current function
	locals []stack.Slot  // of the current function
	nested []*syntax.Fun // met in the current function; they follow its code
}

// Generate returns the listing for the tree of a file, or a
// *source.Diagnostics. It may be called once for a tree.
func Generate(file *source.File, program *syntax.Program, dialect stack.Dialect, leftFirst bool) (*stack.Listing, error) {
	g := &generator{faults: &source.Diagnostics{File: file}, system: map[string]label{}, leftFirst: leftFirst}
	g.Dialect = dialect
	g.reserve(program.Size)

	descriptions := g.startUp(program)
	for _, def := range program.Defs {
		switch def := def.(type) {
		case *syntax.Fun:
			g.function(def)
		case *syntax.Var:
			g.line = def.Span.Start.Line
			g.data(stack.Label, g.globalLabel(&def.Header))
			g.data(stack.Size, def.Size)
			g.describe(def, descriptions[0])
			descriptions = descriptions[1:]
		}
	}
	if err := g.faults.Err(); err != nil {
		return nil, err
	}
	return &g.Listing, nil
}

// reserve makes room for all the data and for usual code, since growing a
// segment copies it.
func (g *generator) reserve(size syntax.Size) {
	codeTokens := max(size.Tokens-2*size.Inits, 0)
	g.Code = make([]stack.Instr, 0, min(codeTokens*9/4+size.Vars, MaxCode))
	g.Data = make([]stack.Instr, 0, 4*size.Vars+3*size.Inits+size.StringBytes)
}

// startUp initialises the globals, calls main and exits with its result. It
// returns the labels of the globals' descriptions, in order.
func (g *generator) startUp(program *syntax.Program) (descriptions []label) {
	for _, def := range program.Defs {
		if v, ok := def.(*syntax.Var); ok {
			descriptions = arena.Append(descriptions, g.initialise(v))
		}
	}
	if main := g.findMain(program); main != nil {
		g.line = main.Span.Start.Line
		for _, callee := range []label{g.functionLabel(main), g.systemLabel("exit")} {
			g.emitArg(stack.Push, 0)
			g.emitArg(stack.Name, callee)
			g.emit(stack.Call)
		}
	}
	return descriptions
}

// function generates a function, and after it those nested in it.
func (g *generator) function(fun *syntax.Fun) {
	if len(fun.Body) == 0 {
		return
	}
	g.line, g.depth, g.locals, g.nested = fun.Span.Start.Line, fun.Depth, nil, nil
	entry := g.functionLabel(fun)
	g.emitArg(stack.Label, entry)
	g.emitArg(stack.Push, frames.SavedSize-fun.VarsSize)
	g.emit(stack.Popn)
	g.result(fun.Body)
	g.emitArg(stack.Push, fun.ParsSize-syntax.WordSize)
	g.emit(stack.Retn)

	params := make([]stack.Slot, len(fun.Params))
	for i := range params {
		params[i] = slot(&fun.Params[i])
	}
	g.Functions = arena.Append(g.Functions, stack.Function{Label: entry, Name: fun.Name, Params: params, Locals: g.locals})
	for _, inner := range g.nested {
		g.function(inner)
	}
}

func slot(v *syntax.Var) stack.Slot { return stack.Slot{Name: v.Name, Offset: v.Offset, Size: v.Size} }

// initialise gives a variable its first value, and returns the label at which
// that value must be described.
func (g *generator) initialise(v *syntax.Var) label {
	description := g.numberedLabel("", g.nextNumber())
	g.line = v.Span.Start.Line
	g.variableAddress(v)
	g.emitArg(stack.Name, description)
	g.emit(stack.Init)
	return description
}

// describe writes the data that INIT reads.
func (g *generator) describe(v *syntax.Var, description label) {
	g.data(stack.Label, description)
	g.data(stack.Data, int32(len(v.Inits)))
	for _, init := range v.Inits {
		g.data(stack.Data, g.count(init.Count))
		g.data(stack.Data, int32(init.Value.Len()))
		g.words(init.Value)
	}
}

func (g *generator) words(c *syntax.Const) {
	for value := range c.Words() {
		g.data(stack.Data, g.word(c, value))
	}
}

func (g *generator) emit(op stack.Op) { g.emitArg(op, 0) }

func (g *generator) emitArg(op stack.Op, arg int32) {
	n := len(g.Code)
	if n == MaxCode {
		g.refuseSize()
		return
	}
	if n == cap(g.Code) { // append's small steps would copy long code many times
		g.Code = append(make([]stack.Instr, 0, min(4*n+64, MaxCode)), g.Code...)
	}
	g.Code = append(g.Code, stack.Instr{Op: op, Arg: arg, Line: g.line})
}

func (g *generator) data(op stack.Op, arg int32) {
	g.Data = append(g.Data, stack.Instr{Op: op, Arg: arg, Line: g.line})
}

func (g *generator) newLabel(name string) label {
	g.Labels = arena.Append(g.Labels, name)
	return label(len(g.Labels) - 1)
}

func (g *generator) nextNumber() int {
	g.numbers++
	return g.numbers - 1
}

func (g *generator) numberedLabel(prefix string, number int) label {
	var room [40]byte
	name := strconv.AppendInt(append(append(room[:0], prefix...), ':'), int64(number), 10)
	g.names.Grow(len(name)) // it doubles, which Write does not
	g.names.Write(name)
	return g.newLabel(g.names.String()[g.names.Len()-len(name):])
}

// globalLabel is the label of a global variable or function.
func (g *generator) globalLabel(def *syntax.Header) label {
	if def.Label == 0 {
		if _, taken := stack.SystemFunction(def.Name); taken {
			def.Label = 1 + g.numberedLabel(def.Name, g.nextNumber())
		} else {
			def.Label = 1 + g.newLabel(def.Name)
		}
	}
	return def.Label - 1
}

// functionLabel is the label of a function that has a body.
func (g *generator) functionLabel(fun *syntax.Fun) label {
	if fun.Depth == 1 {
		return g.globalLabel(&fun.Header)
	}
	if fun.Label == 0 {
		fun.Label = 1 + g.numberedLabel(fun.Name, g.nextNumber())
	}
	return fun.Label - 1
}

func (g *generator) systemLabel(name string) label {
	l, known := g.system[name]
	if !known {
		l = g.newLabel(name)
		g.system[name] = l
	}
	return l
}
