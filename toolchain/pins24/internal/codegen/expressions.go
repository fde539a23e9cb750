package codegen

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

var binaryOps = [...]stack.Op{
	scanner.Or: stack.Or, scanner.And: stack.And,
	scanner.Equ: stack.Equ, scanner.Neq: stack.Neq, scanner.Gth: stack.Gth,
	scanner.Lth: stack.Lth, scanner.Geq: stack.Geq, scanner.Leq: stack.Leq,
	scanner.Add: stack.Add, scanner.Sub: stack.Sub,
	scanner.Mul: stack.Mul, scanner.Div: stack.Div, scanner.Mod: stack.Mod,
}

// value pushes the value of an expression.
func (g *generator) value(e syntax.Expr) {
	switch e := e.(type) {
	case *syntax.Const:
		g.constant(e)
	case *syntax.Name:
		g.address(e)
		g.emit(stack.Load)
	case *syntax.Call:
		g.call(e)
	case *syntax.Prefix:
		g.prefix(e)
	case *syntax.Deref:
		g.follow(e.Operand, e.Carets)
	case *syntax.Chain:
		g.chain(e)
	}
}

// address pushes the address of an l-value.
func (g *generator) address(e syntax.Expr) {
	switch e := e.(type) {
	case *syntax.Name:
		g.line = e.Span.Start.Line
		g.variableAddress(e.Var)
	case *syntax.Deref:
		g.follow(e.Operand, e.Carets[:len(e.Carets)-1])
	}
}

func (g *generator) follow(pointer syntax.Expr, carets []source.Pos) {
	g.value(pointer)
	for _, caret := range carets {
		g.line = caret.Line
		g.emit(stack.Load)
	}
}

func (g *generator) variableAddress(v *syntax.Var) {
	if v.Depth == 0 {
		g.emitArg(stack.Name, g.globalLabel(&v.Header))
		return
	}
	g.framePointer(v.Depth)
	g.emitArg(stack.Push, v.Offset)
	g.emit(stack.Add)
}

// framePointer pushes the FP of the enclosing function of that depth, by
// following static links. At depth 0 it is the link that main was given.
func (g *generator) framePointer(depth int32) {
	g.emit(stack.RegnFP)
	for at := g.depth; at > depth && !g.tooLarge; at-- {
		g.emit(stack.Load)
	}
}

func (g *generator) constant(c *syntax.Const) {
	g.line = c.Span.Start.Line
	if c.Kind == scanner.StringConst {
		text := g.numberedLabel("", g.nextNumber())
		g.emitArg(stack.Name, text)
		g.data(stack.Label, text)
		g.words(c)
		return
	}
	for value := range c.Words() {
		g.emitArg(stack.Push, g.word(c, value))
	}
}

func (g *generator) call(e *syntax.Call) {
	for _, arg := range slices.Backward(e.Args) {
		g.value(arg)
	}
	g.line = e.Span.Start.Line
	g.framePointer(e.Fun.Depth - 1)
	if len(e.Fun.Body) > 0 {
		g.emitArg(stack.Name, g.functionLabel(e.Fun))
	} else {
		g.checkSystemCall(e)
		g.emitArg(stack.Name, g.systemLabel(e.Name))
	}
	g.emit(stack.Call)
}

func (g *generator) prefix(e *syntax.Prefix) {
	if e.Op == scanner.Ptr {
		g.address(e.Operand)
		return
	}
	g.value(e.Operand)
	switch e.Op {
	case scanner.Not:
		g.emit(stack.Not)
	case scanner.Sub:
		g.emit(stack.Neg)
	}
}

// chain evaluates the operands in the edition's order. If the right one comes
// first, a - b - c is c, b, a, SUB, SUB.
func (g *generator) chain(e *syntax.Chain) {
	if !g.leftFirst {
		for _, link := range slices.Backward(e.Links) {
			g.value(link.Operand)
		}
	}
	g.value(e.First)
	for _, link := range e.Links {
		if g.leftFirst {
			g.value(link.Operand)
		}
		g.line = link.Line
		g.operate(binaryOps[link.Op])
	}
}

// operate applies a binary operator to the two words on top of the stack.
func (g *generator) operate(op stack.Op) {
	if g.leftFirst == (g.Dialect == stack.Course) {
		g.emit(op)
		return
	}
	// The machine wants them the other way round, and cannot swap. So the lower
	// one is copied to the top, and the result is stored in its place.
	g.addressBelowTop()
	g.emit(stack.Load)
	g.emit(op)
	g.addressBelowTop()
	g.emit(stack.Save)
}

func (g *generator) addressBelowTop() {
	g.emit(stack.RegnSP)
	g.emitArg(stack.Push, syntax.WordSize)
	g.emit(stack.Add)
}
