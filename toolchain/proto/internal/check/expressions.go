package check

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
)

func describe(t syntax.Type) string {
	if t == syntax.Int {
		return "an int"
	}
	return "a " + t.String()
}

// want checks an expression that must have a type, unless that is Unknown.
// purpose carries on the sentence "expected an int".
func (c *checker) want(e syntax.Expr, t syntax.Type, purpose func() string) {
	if found := c.value(e); found != t && found != syntax.Unknown && t != syntax.Unknown {
		c.faults.Addf(e.Head().Span, "found %s, expected %s %s%s", describe(found), describe(t), purpose(), floatHint(e))
	}
}

// floatHint tells how to write the first of the operands that is an int constant as a float.
func floatHint(operands ...syntax.Expr) string {
	for _, e := range operands {
		if number, ok := e.(*syntax.Const); ok && number.Type == syntax.Int {
			return "; nothing converts by itself, so write " + text.Line(number.Text, 40) + ".0"
		}
	}
	return ""
}

// value checks an expression that must be a number. It returns Int, Float or Unknown.
func (c *checker) value(e syntax.Expr) syntax.Type {
	switch t := c.expression(e); t {
	case syntax.String:
		c.faults.Addf(e.Head().Span, "found a string, expected a number; a string can only be the argument of write")
	case syntax.Void:
		c.faults.Addf(e.Head().Span, "found a call of the void function %q, expected a value", e.(*syntax.Call).Name)
	default:
		return t
	}
	return syntax.Unknown
}

func (c *checker) expression(e syntax.Expr) syntax.Type {
	switch e := e.(type) {
	case *syntax.Name:
		c.name(e)
	case *syntax.Call:
		c.call(e)
	case *syntax.Not:
		c.want(e.Operand, syntax.Int, func() string { return `after "!"` })
		e.Type = syntax.Int
	case *syntax.Chain:
		c.chain(e)
	}
	return e.Head().Type
}

func (c *checker) chain(e *syntax.Chain) {
	e.Type = c.value(e.First)
	for i, link := range e.Links {
		left, right := e.Type, c.value(link.Operand)
		intsOnly := link.Op == scanner.Mod || link.Op == scanner.And || link.Op == scanner.Or
		expected := "two ints"
		switch e.Type = syntax.Unknown; {
		case left == syntax.Unknown || right == syntax.Unknown:
			continue
		case left == right && (left == syntax.Int || !intsOnly):
			e.Type = link.Result()
			continue
		case !intsOnly && i == 0:
			expected += " or two floats" + floatHint(e.First, link.Operand)
		case !intsOnly:
			expected += " or two floats" + floatHint(link.Operand)
		}
		c.faults.Addf(link.OpSpan, "found %s %s %s, expected %s", left, link.Op.Text(), right, expected)
	}
}

func anything[T any](T) bool { return true }

func (c *checker) name(e *syntax.Name) {
	var defined bool
	if e.Var, defined = c.vars.Lookup(e.Name); defined {
		e.Type = e.Var.Type
		return
	}
	hint := ""
	if _, isFun := c.funs.Lookup(e.Name); isFun {
		hint = " as a variable; a call of the function needs parentheses"
	}
	c.vars.Undefined(c.faults, e.Span, e.Name, anything, hint)
}

func (c *checker) call(e *syntax.Call) {
	fun, defined := c.funs.Lookup(e.Name)
	params := 1
	if fun != nil {
		e.Fun, e.Type, params = fun, fun.Type, len(fun.Params)
	} else if defined {
		e.Type = syntax.Void
	}
	switch {
	case !defined:
		hint := ""
		if _, isVar := c.vars.Lookup(e.Name); isVar {
			hint = " as a function; it is a variable"
		}
		c.funs.Undefined(c.faults, e.NameSpan, e.Name, anything, hint)
	case len(e.Args) != params:
		c.faults.Addf(e.NameSpan, "found %s, expected %d for %q", text.Count(len(e.Args), "argument"), params, e.Name)
	case fun == nil:
		c.builtIn(e.Name, e.Args[0])
		return
	default:
		for i, param := range fun.Params {
			c.want(e.Args[i], param.Type, func() string { return fmt.Sprintf("for the parameter %q of %q", param.Name, fun.Name) })
		}
		return
	}
	for _, arg := range e.Args { // for the faults within them
		c.expression(arg)
	}
}

func (c *checker) builtIn(name string, arg syntax.Expr) {
	if _, isVariable := arg.(*syntax.Name); name == syntax.Read && !isVariable {
		c.faults.Addf(arg.Head().Span, "found a value, expected a variable to read into")
	} else if arg.Head().Type != syntax.String {
		c.value(arg)
	}
}
