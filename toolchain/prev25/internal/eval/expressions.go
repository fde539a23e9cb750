package eval

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

// An operand is a value, or else the address of one that has not been read yet.
type operand struct {
	value
	isPlace bool
	typ     *types.Type
}

func (e *evaluator) read(o operand) value {
	if o.isPlace {
		return e.load(o.value, o.typ)
	}
	return o.value
}

func (e *evaluator) place(o operand) value {
	e.require(o.isPlace, "a cast is used as a place")
	return o.value
}

func (e *evaluator) value(expr syntax.Expr) value   { return e.read(e.operand(expr)) }
func (e *evaluator) address(expr syntax.Expr) value { return e.place(e.operand(expr)) }

func (e *evaluator) number(v value) int64 {
	e.require(v.isNumber(), "an address or a padded size is used as a number")
	return v.number
}

func (e *evaluator) operand(expr syntax.Expr) operand {
	o := operand{typ: expr.Head().Type}
	switch e.step(); expr := expr.(type) {
	case *syntax.Const:
		o.value = e.constant(expr)
	case *syntax.Name:
		if v, isVar := expr.Def.(*syntax.Var); isVar {
			o.object, o.isPlace = e.enclosing(v.Depth).variables[v], true
		} else {
			o.fun, _ = expr.Def.(*syntax.Fun)
			e.require(len(o.fun.Body) > 0, "a routine of the library is used as a value")
		}
	case *syntax.Prefix:
		o.value = e.prefix(expr)
	case *syntax.Chain:
		o.value = e.value(expr.First)
		for _, link := range expr.Links {
			o.value = e.binary(link.Op, o.value, e.value(link.Operand))
		}
	case *syntax.Postfix:
		return e.postfix(expr)
	case *syntax.Sizeof:
		o.number, o.padded = expr.Of.Head().Type.Size, Padded(expr.Of.Head().Type)
	case *syntax.Cast:
		o.value = e.cast(e.value(expr.Operand), expr.Operand.Head().Type, o.typ)
	}
	return o
}

func (e *evaluator) constant(c *syntax.Const) value {
	if c.Kind != scanner.StringConst {
		return value{number: c.Value}
	}
	if e.strings[c] == nil {
		text := e.allocate(c.Value, false)
		text.text, e.strings[c] = true, text
		for i, b := range append(scanner.Unquote(c.Text), 0) {
			e.store(value{object: text, number: int64(i)}, types.CharType, value{number: int64(b)})
		}
	}
	return value{object: e.strings[c]}
}

func (e *evaluator) prefix(p *syntax.Prefix) value {
	switch p.Op {
	case scanner.Ptr:
		return e.address(p.Operand)
	case scanner.Not:
		return value{number: 1 - e.number(e.value(p.Operand))}
	}
	return e.binary(p.Op, value{}, e.value(p.Operand))
}

func (e *evaluator) cast(v value, from, to *types.Type) value {
	e.require(to.IsScalar(), "a value is cast to an array, a struct or a union")
	switch {
	case to.Is(types.Char, types.Bool):
		modulus := int64(2)
		if to.Is(types.Char) {
			modulus = 256
		}
		n := e.number(v)
		e.require(n >= 0 && (n < modulus || to.Kind != types.Named), "a cast narrows a negative number, or to a named type")
		return value{number: n % modulus}
	case v.object != nil && v.object.padded && !v.object.isFresh():
		e.require(new(types.Relations).Equivalent(from, to), "the address of something padded is cast")
	}
	return v
}

// isFresh reports whether nothing has been stored in a block of the heap, so that it may get any type.
func (o *object) isFresh() bool {
	return o.onHeap && !slices.ContainsFunc(o.bytes, func(c cell) bool { return c.part > 0 })
}

func (e *evaluator) postfix(p *syntax.Postfix) (o operand) {
	done := 0
	if name, isName := p.Operand.(*syntax.Name); isName && p.Suffixes[0].Op == scanner.LParen && !name.Addressable {
		fun, _ := name.Def.(*syntax.Fun)
		o, done = operand{value: e.callByName(fun, &p.Suffixes[0]), typ: p.Suffixes[0].Type}, 1
	} else {
		o = e.operand(p.Operand)
	}
	for ; done < len(p.Suffixes); done++ {
		s := &p.Suffixes[done]
		if s.Op == scanner.LParen {
			e.require(!orderMatters(p, done), eitherOrder)
			o = operand{value: e.callByValue(o, s), typ: s.Type}
			continue
		}
		o = operand{e.part(o, s), true, s.Type}
		o.object.padded = o.object.padded || Padded(o.typ)
	}
	return o
}

// part returns the address of an element, of a component, or of what a pointer points to.
func (e *evaluator) part(o operand, s *syntax.Suffix) (at value) {
	switch whole := o.typ.Under(); s.Op {
	case scanner.Ptr:
		at = e.read(o)
		e.require(at.object != nil, "an address leads to nothing")
	case scanner.LBracket:
		at = e.place(o)
		index := e.number(e.value(s.Operands[0]))
		e.require(0 <= index && index < whole.Length, "an index is out of range")
		at.number += index * s.Type.Size
	default:
		e.require(whole.Kind == types.Struct || !slices.ContainsFunc(whole.Parts, func(p types.Part) bool { return Padded(p.Type) }),
			"how the components of a union overlap depends on padding")
		at = e.place(o)
		at.number += whole.Component(s.Component).Offset
	}
	return at
}

func (e *evaluator) arguments(call *syntax.Suffix) (values []value) {
	for _, argument := range call.Operands {
		values = append(values, e.value(argument))
	}
	return values
}

func (e *evaluator) callByName(fun *syntax.Fun, call *syntax.Suffix) value {
	if len(fun.Body) == 0 {
		return e.library(fun, e.arguments(call))
	}
	return e.call(fun, e.enclosing(fun.Depth), e.arguments(call))
}

const eitherOrder = "a callee and its arguments may be evaluated in either order"

// orderMatters reports whether the callee of the call at a suffix could change an
// argument, or an argument the callee. Of a plain variable, callByValue sees if it does.
func orderMatters(p *syntax.Postfix, suffix int) bool {
	if _, isName := p.Operand.(*syntax.Name); isName && suffix == 0 {
		return false
	}
	callee := p.Operand.Head()
	if suffix > 0 {
		callee = &p.Suffixes[suffix-1].ExprHead
	}
	return slices.ContainsFunc(p.Suffixes[suffix].Operands, func(argument syntax.Expr) bool {
		return !argument.Head().Constant && (callee.Effects|argument.Head().Effects)&syntax.Calls != 0
	})
}

// callByValue has no static link to pass.
func (e *evaluator) callByValue(callee operand, call *syntax.Suffix) value {
	fun := e.read(callee).fun
	e.require(fun != nil && new(types.Relations).Equivalent(fun.Type, callee.typ), "a call is of no function, or of one of another type")
	arguments := e.arguments(call)
	e.require(e.read(callee).fun == fun, eitherOrder)
	return e.call(fun, nil, arguments)
}
