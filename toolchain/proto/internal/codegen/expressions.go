package codegen

import (
	"math"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm/bytecode"
)

// anywhere leaves the choice of a register to the expression.
const anywhere = -1

// binary gives an operator's instruction for each bank of operands.
var binary = [...][2]bytecode.Op{
	scanner.Add: {bytecode.IAdd, bytecode.FAdd}, scanner.Sub: {bytecode.ISub, bytecode.FSub},
	scanner.Mul: {bytecode.IMul, bytecode.FMul}, scanner.Div: {bytecode.IDiv, bytecode.FDiv},
	scanner.Equ: {bytecode.CmpEQ, bytecode.FCmpEQ}, scanner.Neq: {bytecode.CmpNE, bytecode.FCmpNE},
	scanner.Gth: {bytecode.CmpBG, bytecode.FCmpBG}, scanner.Lth: {bytecode.CmpLS, bytecode.FCmpLS},
	scanner.Leq: {bytecode.CmpBE, bytecode.FCmpBE}, scanner.Geq: {bytecode.CmpGE, bytecode.FCmpGE},
	scanner.Mod: {bytecode.IMod}, scanner.And: {bytecode.LAnd}, scanner.Or: {bytecode.LOr},
}

// briefly computes a value that only the next instruction needs.
func (g *generator) briefly(e syntax.Expr) (register int32) {
	before := g.used
	register = g.expression(e, anywhere)
	g.used = before
	return register
}

// expression computes a value into a register, which only its last instruction
// writes, or anywhere. No expression changes a variable, so a variable's own
// register can stand for its value.
func (g *generator) expression(e syntax.Expr, into int32) (register int32) {
	head, before := e.Head(), g.used
	// result frees the operands' temporaries, and finds a place for their result.
	result := func(t syntax.Type, into int32) int32 {
		if g.used = before; into == anywhere {
			return g.allocate(t)
		}
		return into
	}
	switch e := e.(type) {
	case *syntax.Const:
		register = result(head.Type, into)
		g.emit(head.Span, load[bank(head.Type)], constant(e), register)
	case *syntax.Name:
		if register = e.Var.Register; into != anywhere && into != register {
			g.emit(head.Span, move[bank(head.Type)], register, into)
			return into
		}
	case *syntax.Not:
		operand := g.expression(e.Operand, anywhere)
		register = result(head.Type, into)
		g.emit(head.Span, bytecode.LNot, operand, register)
	case *syntax.Call:
		args := make([]bytecode.Register, len(e.Args))
		for i, arg := range e.Args {
			args[i] = bytecode.Register{Bank: bank(arg.Head().Type), Number: g.expression(arg, anywhere)}
		}
		register = result(head.Type, into)
		g.emit(e.NameSpan, bytecode.Call, int32(len(g.listing.Calls)))
		g.listing.Calls = append(g.listing.Calls,
			bytecode.CallSite{Callee: e.Name, Args: args, Result: bytecode.Register{Bank: bank(head.Type), Number: register}})
	case *syntax.Chain:
		register = g.expression(e.First, anywhere)
		for i, link := range e.Links {
			left, right := register, g.expression(link.Operand, anywhere)
			if i < len(e.Links)-1 {
				register = result(link.Result(), anywhere)
			} else {
				register = result(link.Result(), into)
			}
			g.emit(link.OpSpan, binary[link.Op][bank(link.Operand.Head().Type)], left, right, register)
		}
	}
	return register
}

// constant is the operand that loads a number. The scanner has checked its range.
func constant(c *syntax.Const) int32 {
	if c.Type == syntax.Float {
		x, _ := strconv.ParseFloat(c.Text, 32)
		return int32(math.Float32bits(float32(x)))
	}
	n, _ := strconv.ParseInt(c.Text, 10, 32)
	return int32(n)
}
