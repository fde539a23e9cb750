// Package check binds the names of a miniC program and checks its types, in one
// pass and in the order of the source. An expression with a fault has no type,
// and causes no further faults.
package check

import (
	"math"
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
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
	globals   map[string]*syntax.Variable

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
	c.variables, c.globals = scope.New[*syntax.Variable](len(program.Globals)), map[string]*syntax.Variable{}
	for _, v := range program.Globals {
		c.declare(v)
		c.globals[v.Name] = v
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
	if global := c.globals[f.Name]; global != nil { // both would have one label
		scope.Duplicate(c.faults, f.NameSpan, f.Name, global.NameSpan)
	}
	c.function, c.variables, c.outOfRange = f, scope.New[*syntax.Variable](len(f.Parameters)+f.Words), map[string]bool{}
	c.declare(f.Parameters...)
	c.declare(f.Locals...)
	c.statements(f.Body...)
}

func (c *checker) declare(variables ...*syntax.Variable) {
	for _, v := range variables {
		if v.Type == syntax.Void {
			c.faults.Addf(v.TypeSpan, "%q is a variable, and only a function can be void", v.Name)
		}
		if first, duplicate := c.variables.Define(v.Name, v); duplicate {
			scope.Duplicate(c.faults, v.NameSpan, v.Name, first.NameSpan)
		}
	}
}

func (c *checker) statements(list ...syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.Block:
			c.statements(s.Body...)
		case *syntax.Assign:
			c.want(s.Value, c.variable(s.Target), "the variable", s.Target.Token.Text)
		case *syntax.Return:
			c.returnStatement(s)
		case *syntax.If:
			c.comparison(&s.Test)
			c.statements(s.Then, s.Else)
		case *syntax.Increment:
			c.variable(s.Target)
		case *syntax.While:
			c.comparison(&s.Test)
			c.statements(s.Body)
		case *syntax.For:
			c.forStatement(s)
		case *syntax.Range:
			c.rangeStatement(s)
		case *syntax.Switch:
			c.switchStatement(s)
		}
	}
}

func (c *checker) returnStatement(s *syntax.Return) {
	f := c.function
	if f.Returns = append(f.Returns, s); f.Type == syntax.Void && s.Value != nil {
		c.faults.Addf(s.Value.Base().Span, "found a value, but %q is void", f.Name)
		return
	}
	c.want(s.Value, f.Type, "the result of", f.Name)
}

func (c *checker) comparison(test *syntax.Comparison) {
	test.Operands = c.expression(test.Left)
	c.want(test.Right, test.Operands, "the left side of", test.Relation.Text)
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
	case *syntax.Increment:
		return c.variable(e.Target)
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
	spelling, value := number.Token.Text, number.Value()
	if (value < least || value > most) && !c.outOfRange[spelling] {
		c.outOfRange[spelling] = true
		c.faults.Addf(number.Token.Span, "found %s, but an %s is from %d to %d", spelling, number.Type(), least, most)
	}
}

func (c *checker) variable(use *syntax.Name) syntax.Type {
	name := use.Token.Text
	if use.Variable, _ = c.variables.Lookup(name); use.Variable == nil {
		use.Variable = c.globals[name]
	}
	if use.Variable != nil {
		return valueType(use.Variable)
	}
	hint := ""
	if c.all[name] != nil {
		hint = " as a variable; it is a function"
	}
	c.variables.Undefined(c.faults, use.Token.Span, name, anyFits, hint)
	return ""
}

// valueType gives no type to a void variable, whose declaration is the fault.
func valueType(v *syntax.Variable) syntax.Type {
	if v.Type == syntax.Void {
		return ""
	}
	return v.Type
}

func anyFits[Def any](Def) bool { return true }

func (c *checker) call(call *syntax.Call) syntax.Type {
	callee := c.callee(call)
	c.lastNamed = callee
	var found []syntax.Type
	for _, argument := range call.Arguments {
		found = append(found, c.expression(argument))
	}
	if c.course && callee != nil { // the course's compiler keeps one callee for all calls under way
		callee = c.lastNamed
	}
	if call.Callee = callee; callee == nil {
		return ""
	}
	switch parameters := callee.Parameters; {
	case len(parameters) == len(found):
		for i, parameter := range parameters {
			c.match(call.Arguments[i], found[i], valueType(parameter), "the parameter of", callee.Name)
		}
	case len(parameters) == 0:
		c.faults.Addf(call.Arguments[0].Base().Span, "found an argument, but %q has no parameter", callee.Name)
	case len(parameters) == 1 && len(found) == 0:
		c.faults.Addf(call.Token.Span, "found no argument, but %q needs an %s", callee.Name, parameters[0].Type)
	default:
		c.faults.Addf(call.Token.Span, "found %s, but %q has %s", text.Count(len(found), "argument"), callee.Name, text.Count(len(parameters), "parameter"))
	}
	if callee.Type == syntax.Void {
		c.faults.Addf(call.Token.Span, "%q is void, so its call has no value", callee.Name)
		return ""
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
