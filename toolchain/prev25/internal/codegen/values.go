package codegen

import (
	"math"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// A value is what an expression has come to: a number, or a slot that holds it.
type value struct {
	kind valueKind
	n    int64
}

type valueKind uint8

const (
	number valueKind = iota
	temporary
	variable // which a call may change
)

func constant(n int64) value { return value{number, n} }

// isSmall reports whether v is a number that fits in an instruction, also when negated.
func (v value) isSmall() bool { return v.kind == number && fits(v.n) }

func fits(n int64) bool { return -math.MaxInt32 <= n && n <= math.MaxInt32 }

func (g *generator) slotOf(v value) int32 {
	if v.kind != number {
		return int32(v.n)
	}
	slot := g.push()
	g.move(slot, v)
	return slot
}

// move puts v in a slot, if possible by redirecting the instruction that made it.
func (g *generator) move(to int32, v value) {
	last := len(g.out.Code) - 1
	switch from := int32(v.n); {
	case v.kind == number:
		in := register.ConstInstr(to, v.n)
		g.emit(in.Op, in.A, in.B, in.C)
	case from == to:
	case v.kind == temporary && g.out.Code[last].Op.Yields() && g.out.Code[last].A == from:
		g.out.Code[last].A = to
	default:
		g.emit(register.Move, to, from, 0)
	}
}

// keep makes v last while another expression is evaluated.
func (g *generator) keep(v value, during syntax.Expr) value {
	if v.kind == variable && during.Head().Effects&syntax.Calls != 0 {
		return g.yield(register.Move, int32(v.n), 0)
	}
	return v
}

// replace emits an instruction whose result replaces the temporaries below top.
func (g *generator) replace(top int32, op register.Op, b, c int32) value {
	g.top = top
	return g.yield(op, b, c)
}

// value evaluates e. That of an array, a struct or a union is its first word.
func (g *generator) value(e syntax.Expr) value {
	top := g.top
	switch e := e.(type) {
	case *syntax.Const:
		if e.Kind == scanner.StringConst {
			return g.yield(register.Addr, g.AddData(g.freshLabel(), int32(e.Value), scanner.Unquote(e.Text)), 0)
		}
		return constant(e.Value)
	case *syntax.Sizeof:
		return constant(e.Of.Head().Type.Size)
	case *syntax.Name:
		if fun, isFun := e.Def.(*syntax.Fun); isFun {
			return g.yield(register.Code, g.places[fun], 0)
		}
	case *syntax.Prefix:
		return g.prefix(e)
	case *syntax.Chain:
		return g.chain(e.First, e.Links)
	case *syntax.Cast:
		return g.narrow(top, g.value(e.Operand), e.Type)
	case *syntax.Postfix:
		return g.valueOf(top, g.postfix(e))
	}
	return g.load(top, g.place(e), e.Head().Type)
}

func (g *generator) narrow(top int32, v value, to *types.Type) value {
	op, mask := register.LowByte, int64(math.MaxUint8)
	if to.Is(types.Bool) {
		op, mask = register.LowBit, 1
	}
	switch {
	case !to.Is(types.Char, types.Bool):
		return v
	case v.kind == number:
		return constant(v.n & mask)
	}
	return g.replace(top, op, int32(v.n), 0)
}

func (g *generator) prefix(e *syntax.Prefix) value {
	top := g.top
	if e.Op == scanner.Ptr {
		return g.address(g.place(e.Operand))
	}
	switch v := g.value(e.Operand); {
	case e.Op == scanner.Add:
		return v
	case e.Op == scanner.Not:
		return g.replace(top, register.Not, g.slotOf(v), 0)
	case v.kind == number:
		return constant(-v.n)
	default:
		return g.replace(top, register.Neg, int32(v.n), 0)
	}
}

func (g *generator) chain(first syntax.Expr, links []syntax.Link) value {
	top := g.top
	left := g.value(first)
	for i := range links {
		link := &links[i]
		left = g.keep(left, link.Operand)
		right := g.value(link.Operand)
		g.line = link.Line
		left = g.binary(top, link.Op, left, right)
	}
	return left
}

var operators = [...]struct{ onSlots, onNumber register.Op }{
	scanner.Add: {register.Add, register.AddI}, scanner.Sub: {onSlots: register.Sub},
	scanner.Mul: {register.Mul, register.MulI}, scanner.Div: {register.Div, register.DivI}, scanner.Mod: {register.Mod, register.ModI},
	scanner.And: {onSlots: register.And}, scanner.Or: {onSlots: register.Or},
}

func (g *generator) binary(top int32, op scanner.Kind, left, right value) value {
	if op == scanner.Sub && right.kind == number {
		op, right.n = scanner.Add, -right.n
	}
	switch commutes := op == scanner.Add || op == scanner.Mul; {
	case op == scanner.Add && left.kind == number && right.kind == number:
		return constant(left.n + right.n)
	case op == scanner.Mul && left.kind == number && right.kind == number:
		return constant(left.n * right.n)
	case commutes && left.kind == number:
		left, right = right, left
	case isGreater(op):
		op, left, right = comparisons[op].mirror, right, left
	}
	switch {
	case op.IsComparison():
		return g.replace(top, comparisons[op].yields, g.slotOf(left), g.slotOf(right))
	case right.isSmall() && operators[op].onNumber != 0:
		return g.replace(top, operators[op].onNumber, g.slotOf(left), int32(right.n))
	}
	return g.replace(top, operators[op].onSlots, g.slotOf(left), g.slotOf(right))
}
