// Package check binds the names of a miniC program and checks its types, in one
// pass and in the order of the source. An expression with a fault has no type,
// and causes no further faults.
package check

import (
	"math"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scope"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type checker struct {
	faults    *source.Diagnostics
	course    bool
	all       map[string]*syntax.Function // the last of each name, visible or not
	functions *scope.Table[*syntax.Function]

	// Of the function that is being checked.
	function   *syntax.Function
	variables  *scope.Table[*syntax.Variable]
	outOfRange map[string]bool
	lastNamed  *syntax.Function // in a call
}

// Program fills in the tree, or returns a *source.Diagnostics.
func Program(file *source.File, program *syntax.Program, dialect toolchain.Dialect) error {
	c := &checker{
		faults: &source.Diagnostics{File: file}, course: dialect == toolchain.Course,
		all: map[string]*syntax.Function{}, functions: scope.New[*syntax.Function](len(program.Functions)),
	}
	for _, f := range program.Functions {
		c.all[f.Name] = f
	}
	for _, f := range program.Functions {
		c.checkFunction(f)
	}
	if c.all["main"] == nil {
		c.faults.Addf(program.End, `the program ends without a function "main"`)
	}
	return c.faults.Err()
}

func (c *checker) checkFunction(f *syntax.Function) {
	if first, duplicate := c.functions.Define(f.Name, f); duplicate {
		scope.Duplicate(c.faults, f.NameSpan, f.Name, first.NameSpan)
	}
	c.function, c.variables, c.outOfRange = f, scope.New[*syntax.Variable](len(f.Locals)+1), map[string]bool{}
	if f.Parameter != nil {
		c.variables.Define(f.Parameter.Name, f.Parameter)
	}
	for _, v := range f.Locals {
		if first, duplicate := c.variables.Define(v.Name, v); duplicate {
			scope.Duplicate(c.faults, v.NameSpan, v.Name, first.NameSpan)
		}
	}
	c.statements(f.Body...)
}

func (c *checker) statements(list ...syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.Block:
			c.statements(s.Body...)
		case *syntax.Assign:
			c.want(s.Value, c.variable(s.Target), "the variable", s.Target.Token.Text)
		case *syntax.Return:
			c.want(s.Value, c.function.Type, "the result of", c.function.Name)
		case *syntax.If:
			s.Operands = c.expression(s.Left)
			c.want(s.Right, s.Operands, "the left side of", s.Relation.Text)
			c.statements(s.Then, s.Else)
		}
	}
}

// want checks an expression that must have the type of something else.
func (c *checker) want(e syntax.Expr, wanted syntax.Type, what, name string) {
	c.match(e, c.expression(e), wanted, what, name)
}

func (c *checker) match(e syntax.Expr, found, wanted syntax.Type, what, name string) {
	if found == wanted || found == "" || wanted == "" {
		return
	}
	hint := ""
	if number, is := e.(*syntax.Const); is && number.Type() == syntax.Unsigned {
		hint = "; write " + number.Digits()
	} else if is && scan.IsDigit(number.Digits()[0]) {
		hint = "; write " + number.Digits() + "u"
	}
	c.faults.Addf(e.Base().Span, "found an %s, but %s %q is an %s%s", found, what, name, wanted, hint)
}

func (c *checker) expression(e syntax.Expr) syntax.Type {
	switch e := e.(type) {
	case *syntax.Const:
		c.checkRange(e)
		return e.Type()
	case *syntax.Name:
		return c.variable(e)
	case *syntax.Call:
		return c.call(e)
	case *syntax.Sum:
		e.Type = c.expression(e.First)
		for _, term := range e.Rest {
			c.want(term.Operand, e.Type, "the left side of", term.Operator.Text)
		}
		return e.Type
	}
	return ""
}

func (c *checker) checkRange(number *syntax.Const) {
	least, most := int64(math.MinInt32), int64(math.MaxInt32)
	if number.Type() == syntax.Unsigned {
		least, most = 0, math.MaxUint32
	}
	spelling := number.Token.Text
	value, _ := strconv.ParseInt(number.Digits(), 10, 64) // ten digits always fit
	if (value < least || value > most) && !c.outOfRange[spelling] {
		c.outOfRange[spelling] = true
		c.faults.Addf(number.Token.Span, "found %s, but an %s is from %d to %d", spelling, number.Type(), least, most)
	}
}

func (c *checker) variable(use *syntax.Name) syntax.Type {
	name := use.Token.Text
	if use.Variable, _ = c.variables.Lookup(name); use.Variable != nil {
		return use.Variable.Type
	}
	hint := ""
	if c.all[name] != nil {
		hint = " as a variable; it is a function"
	}
	c.variables.Undefined(c.faults, use.Token.Span, name, anyFits, hint)
	return ""
}

func anyFits[Def any](Def) bool { return true }

func (c *checker) call(call *syntax.Call) syntax.Type {
	callee := c.callee(call)
	c.lastNamed = callee
	found := c.expression(call.Argument)
	if c.course && callee != nil { // the course's compiler keeps one callee for all calls under way
		callee = c.lastNamed
	}
	if call.Callee = callee; callee == nil {
		return ""
	}
	switch parameter := callee.Parameter; {
	case parameter == nil && call.Argument != nil:
		c.faults.Addf(call.Argument.Base().Span, "found an argument, but %q has no parameter", callee.Name)
	case parameter != nil && call.Argument == nil:
		c.faults.Addf(call.Token.Span, "found no argument, but %q needs an %s", callee.Name, parameter.Type)
	case parameter != nil:
		c.match(call.Argument, found, parameter.Type, "the parameter of", callee.Name)
	}
	return callee.Type
}

func (c *checker) callee(call *syntax.Call) *syntax.Function {
	name := call.Token.Text
	if f, visible := c.functions.Lookup(name); visible {
		return f
	}
	hint := ""
	if later := c.all[name]; later != nil {
		hint = " yet; move it from line " + strconv.Itoa(int(later.Span.Start.Line)) + " to above its callers"
	} else if _, isVariable := c.variables.Lookup(name); isVariable {
		hint = " as a function; it is a variable"
	}
	c.functions.Undefined(c.faults, call.Token.Span, name, anyFits, hint)
	return nil
}
