package check

import (
	"math"
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

var invalid = syntax.Facts{Type: types.InvalidType}

// expression fills in the facts of e, and returns its head.
func (c *checker) expression(e syntax.Expr) *syntax.ExprHead {
	head := e.Head()
	switch e := e.(type) {
	case *syntax.Const:
		head.Facts = syntax.Facts{Type: c.constant(e), Constant: true}
	case *syntax.Name:
		_, isVar := e.Def.(*syntax.Var)
		head.Facts = syntax.Facts{Type: e.Def.Head().Type, Addressable: isVar}
	case *syntax.Prefix:
		head.Facts = c.prefix(e.Op, c.expression(e.Operand))
	case *syntax.Chain:
		left := c.expression(e.First)
		for i := range e.Links {
			link := &e.Links[i]
			link.Facts = c.binary(left, link)
			left = &link.ExprHead
		}
		head.Facts = left.Facts
	case *syntax.Postfix:
		operand := c.expression(e.Operand)
		for i := range e.Suffixes {
			suffix := &e.Suffixes[i]
			suffix.Facts = c.suffix(operand, suffix)
			operand = &suffix.ExprHead
		}
		head.Facts = operand.Facts
	case *syntax.Sizeof:
		c.written(e.Of)
		c.notVoid(e.Of, `what "sizeof" measures`)
		head.Facts = syntax.Facts{Type: types.IntType, Constant: true}
	case *syntax.Cast:
		head.Facts = c.cast(e)
	}
	return head
}

func (c *checker) constant(e *syntax.Const) *types.Type {
	switch e.Kind {
	case scanner.IntConst:
		e.Value = c.number(e)
		return types.IntType
	case scanner.CharConst:
		e.Value = int64(scanner.Unquote(e.Text)[0])
		return types.CharType
	case scanner.StringConst:
		e.Value = int64(len(scanner.Unquote(e.Text))) + 1
		return types.StringType
	case scanner.Null:
		return types.NullType
	case scanner.True:
		e.Value = 1
	}
	return types.BoolType
}

func (c *checker) number(e *syntax.Const) int64 {
	value, err := strconv.ParseInt(e.Text, 10, 64)
	if err == nil {
		return value
	}
	if negated, err := strconv.ParseInt("-"+e.Text, 10, 64); err == nil && e.Negated {
		return negated // which is its own negation
	}
	c.faults.Addf(e.Span, "found the number %s, expected one from %d to %d", text.Line(e.Text, 40), int64(math.MinInt64), int64(math.MaxInt64))
	return 0
}

func (c *checker) prefix(op scanner.Kind, operand *syntax.ExprHead) syntax.Facts {
	facts := syntax.Facts{Type: operand.Type, Constant: operand.Constant, Effects: operand.Effects}
	var fits bool
	switch op {
	case scanner.Ptr:
		fits = c.addressable(operand, `after a prefix "^"`) && !operand.Type.Is()
		facts.Type, facts.Constant = types.PointerTo(operand.Type), false
	case scanner.Not:
		fits = c.require(operand, types.BoolType, `after "!"`)
	default:
		fits = c.require(operand, types.IntType, "after a sign")
	}
	if !fits {
		return invalid
	}
	return facts
}

func (c *checker) binary(left *syntax.ExprHead, link *syntax.Link) syntax.Facts {
	right, op := c.expression(link.Operand), link.Op
	facts := syntax.Facts{Type: left.Type, Constant: left.Constant && right.Constant, Effects: left.Effects | right.Effects}
	if op == scanner.Div || op == scanner.Mod {
		facts.Effects |= syntax.Traps
	}

	fit, expected := left.Type.Is(types.Int) && right.Type.Is(types.Int), "int on both sides"
	switch {
	case op.IsComparison():
		fit, expected = left.Type.IsScalar() && right.Type.IsScalar(), aScalar+" on both sides"
	case op == scanner.And, op == scanner.Or:
		fit, expected = left.Type.Is(types.Bool) && right.Type.Is(types.Bool), "bool on both sides"
	case left.Type.Under().Kind == types.Pointer:
		expected += "; pointer arithmetic goes through casts: {{p:int} + 8:^int}"
	}
	switch {
	case !fit, c.faults.Full():
	case c.Coerces(right.Type, left.Type):
	case c.Coerces(left.Type, right.Type):
		facts.Type = right.Type
	default:
		fit, expected = false, "one of them to be accepted as the other"
	}
	if !fit {
		c.faults.Addf(link.Span, "found %s and %s around %q, expected %s", describe(left.Type), describe(right.Type), op.Spelling(), expected)
		facts = invalid
	}
	if op.IsComparison() {
		facts.Type = types.BoolType
	}
	return facts
}

func (c *checker) cast(e *syntax.Cast) syntax.Facts {
	operand := c.expression(e.Operand)
	facts := operand.Facts
	c.written(e.To)
	facts.Type = c.notVoid(e.To, "a cast")
	if operand.Type.IsVoid() {
		c.faults.Addf(operand.Span, "found %s in a cast, expected a value", describe(operand.Type))
	}
	if operand.Type.Is(types.Void) {
		return invalid
	}
	return facts
}
