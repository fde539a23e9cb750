package codegen

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// An operand is a postfix expression so far: a place if it is addressable, and
// else a value.
type operand struct {
	*syntax.ExprHead
	place place
	value value
}

func (g *generator) valueOf(top int32, o operand) value {
	if o.Addressable {
		return g.load(top, o.place, o.Type)
	}
	return o.value
}

func (g *generator) postfix(e *syntax.Postfix) operand {
	top, suffixes := g.top, e.Suffixes
	o := operand{ExprHead: e.Operand.Head()}
	switch fun := functionNamed(e.Operand); {
	case fun != nil && suffixes[0].Op == scanner.LParen:
		o, suffixes = operand{ExprHead: &suffixes[0].ExprHead, value: g.call(fun, &suffixes[0])}, suffixes[1:]
	case suffixes[0].Op == scanner.LBracket, suffixes[0].Op == scanner.Dot:
		o.place = g.place(e.Operand)
	default: // a cast's value need not be what lies at its address
		o.ExprHead, o.value = &syntax.ExprHead{}, g.value(e.Operand)
	}
	for i := range suffixes {
		s := &suffixes[i]
		g.line = s.Own.Start.Line
		switch s.Op {
		case scanner.LParen:
			o.value = g.callValue(top, g.valueOf(top, o), s)
		case scanner.Ptr:
			o.place = place{base: atPointer, pointer: g.valueOf(top, o)}
		case scanner.Dot:
			o.place.offset += o.Type.Under().Component(s.Component).Offset
		default:
			o.place = g.element(o.place, s)
		}
		o.ExprHead = &s.ExprHead
	}
	return o
}

// functionNamed sees through casts that keep a value, or returns nil.
func functionNamed(e syntax.Expr) *syntax.Fun {
	switch e := e.(type) {
	case *syntax.Name:
		fun, _ := e.Def.(*syntax.Fun)
		return fun
	case *syntax.Cast:
		if e.Type.Is(types.Function) {
			return functionNamed(e.Operand)
		}
	}
	return nil
}

func (g *generator) call(fun *syntax.Fun, s *syntax.Suffix) value {
	base := g.arguments(s)
	if fun.Depth > 0 && len(fun.Body) > 0 {
		g.move(base, g.frameAt(fun.Depth))
	}
	g.emit(register.Call, base, g.places[fun], 0)
	g.top = base
	return value{temporary, int64(base)}
}

func (g *generator) callValue(top int32, callee value, s *syntax.Suffix) value {
	for _, arg := range s.Operands {
		callee = g.keep(callee, arg)
	}
	slot := g.slotOf(callee)
	base := g.arguments(s)
	g.emit(register.CallVia, base, slot, 0)
	return g.replace(top, register.Move, base, 0)
}

// arguments evaluates them into a block of temporaries, and returns the lowest,
// which is for the static link and then the result.
func (g *generator) arguments(s *syntax.Suffix) (base int32) {
	g.top -= int32(len(s.Operands)) * types.Word
	base = g.push()
	for i, arg := range s.Operands {
		g.move(base+int32(i+1)*types.Word, g.value(arg))
		g.top = base
	}
	g.line = s.Own.Start.Line
	return base
}

// frameAt gives the FP of the enclosing function whose variables have that depth.
func (g *generator) frameAt(depth int32) value {
	switch links := g.fun.Depth + 1 - depth; links {
	case 0:
		return g.yield(register.Frame, 0, 0)
	case 1:
		return value{variable, 0}
	default:
		return g.yield(register.Outer, links, 0)
	}
}
