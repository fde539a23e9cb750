package check

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

func (c *checker) suffix(operand *syntax.ExprHead, s *syntax.Suffix) syntax.Facts {
	facts := syntax.Facts{Addressable: true, Effects: operand.Effects}
	for _, e := range s.Operands {
		facts.Effects |= c.expression(e).Effects
	}
	switch {
	case operand.Type.Is() || c.faults.Full():
	case s.Op == scanner.LParen:
		facts.Type, facts.Addressable = c.call(operand, s), false
		facts.Effects |= syntax.Calls
	case s.Op == scanner.LBracket:
		facts.Type = c.element(operand, s)
		facts.Effects |= syntax.Traps
	case s.Op == scanner.Ptr:
		facts.Type = c.pointee(operand, s)
		facts.Effects |= syntax.Traps
	default:
		facts.Type = c.component(operand, s)
	}
	if facts.Type == nil {
		return invalid
	}
	return facts
}

// misapplied reports an operand of the wrong kind. A pointer to the right kind
// gets a hint.
func (c *checker) misapplied(operand *syntax.ExprHead, s *syntax.Suffix, expected string, kinds ...types.Kind) {
	var hint string
	if t := operand.Type.Under(); t.Kind == types.Pointer && t.Elem.Is(kinds...) {
		hint = `; follow the pointer first, with "^"`
	}
	c.faults.Addf(operand.Span, "found %s before %q, expected %s%s", describe(operand.Type), s.Op.Spelling(), expected, hint)
}

func (c *checker) call(callee *syntax.ExprHead, s *syntax.Suffix) *types.Type {
	fun := callee.Type.Under()
	switch {
	case fun.Kind != types.Function:
		c.misapplied(callee, s, "a function", types.Function)
		return nil
	case len(s.Operands) != len(fun.Parts):
		c.faults.Addf(s.Own, "found %s, expected %d for a function of type %s", text.Count(len(s.Operands), "argument"), len(fun.Parts), fun)
		return fun.Elem
	}
	for i, arg := range s.Operands {
		if param := fun.Parts[i].Type; !c.faults.Full() && !c.Coerces(arg.Head().Type, param) {
			c.mismatch(arg.Head(), param, fmt.Sprint("as argument ", i+1))
		}
	}
	c.fun.WidestCall = max(c.fun.WidestCall, int32(len(s.Operands))+1)
	return fun.Elem
}

func (c *checker) element(array *syntax.ExprHead, s *syntax.Suffix) *types.Type {
	c.require(s.Operands[0].Head(), types.IntType, "as an index")
	if !array.Type.Is(types.Array) {
		c.misapplied(array, s, "an array", types.Array)
		return nil
	}
	c.addressable(array, `before "["`)
	return array.Type.Under().Elem
}

func (c *checker) pointee(pointer *syntax.ExprHead, s *syntax.Suffix) *types.Type {
	switch t := pointer.Type.Under(); {
	case t.Kind != types.Pointer || t == types.NullType:
		c.misapplied(pointer, s, "a pointer to something")
	case pointer.Constant:
		c.faults.Addf(pointer.Span, `found a constant before "^", expected a pointer that is not constant; put it in a variable first`)
	case !t.Elem.IsVoid(): // else the pointer's type has been refused
		return t.Elem
	}
	return nil
}

func (c *checker) component(record *syntax.ExprHead, s *syntax.Suffix) *types.Type {
	if !record.Type.Is(types.Struct, types.Union) {
		c.misapplied(record, s, "a struct or a union", types.Struct, types.Union)
		return nil
	}
	c.addressable(record, `before "."`)
	t := record.Type.Under()
	part := t.Component(s.Component)
	if part == nil {
		c.faults.Addf(s.Own, "%s has no component %q%s", describe(record.Type), s.Component, text.DidYouMean(s.Component, t.ComponentNames()))
		return nil
	}
	return part.Type
}
