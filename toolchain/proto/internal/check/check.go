// Package check binds the names of a Proto tree and checks its types.
//
// After Program has succeeded, every Name has its Var, every Call its Fun unless
// it is built in, and every expression its Type.
package check

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scope"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type checker struct {
	faults  *source.Diagnostics
	funs    *scope.Table[*syntax.Fun] // nil stands for a built-in
	vars    *scope.Table[*syntax.Var]
	current *syntax.Fun
}

// Program annotates the tree of a file, or returns a *source.Diagnostics.
func Program(file *source.File, program []*syntax.Fun) error {
	c := checker{faults: &source.Diagnostics{File: file}, funs: scope.New[*syntax.Fun](len(program))}
	c.funs.Define(syntax.Read, nil)
	c.funs.Define(syntax.Write, nil)
	for _, fun := range program {
		switch first, duplicate := c.funs.Define(fun.Name, fun); {
		case duplicate && first == nil:
			c.faults.Addf(fun.NameSpan, "%q is built in, so no function can have that name", fun.Name)
		case duplicate:
			scope.Duplicate(c.faults, fun.NameSpan, fun.Name, first.NameSpan)
		}
	}
	c.main(program)
	for _, fun := range program {
		c.current, c.vars = fun, scope.New[*syntax.Var](0)
		for _, param := range fun.Params {
			c.declare(param)
		}
		c.statements(fun.Body)
	}
	return c.faults.Err()
}

func (c *checker) main(program []*syntax.Fun) {
	if main, defined := c.funs.Lookup("main"); defined {
		if main.Type != syntax.Void || len(main.Params) > 0 {
			c.faults.Addf(main.TypeSpan.To(main.NameSpan), "found a main that returns %s and has %s, expected void main()",
				main.Type, text.Count(len(main.Params), "parameter"))
		}
		return
	}
	for _, fun := range program {
		if hint := text.DidYouMean(fun.Name, slices.Values([]string{"main"})); hint != "" {
			c.faults.Addf(fun.NameSpan, "the program has no void main(), where a run starts%s", hint)
			return
		}
	}
	end := program[len(program)-1].Span.End
	c.faults.Addf(source.Span{Start: end, End: end}, "the program has no void main(), where a run starts")
}

func (c *checker) declare(v *syntax.Var) {
	if first, duplicate := c.vars.Define(v.Name, v); duplicate {
		scope.Duplicate(c.faults, v.NameSpan, v.Name, first.NameSpan)
	}
}

func (c *checker) block(list []syntax.Stmt) {
	c.vars.Open()
	c.statements(list)
	c.vars.Close()
}

func (c *checker) statements(list []syntax.Stmt) {
	condition := func() string { return "as a condition" }
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.Var:
			c.declare(s)
		case *syntax.Assign:
			c.want(s.Value, c.expression(s.Target), func() string { return fmt.Sprintf("to assign to %q", s.Target.Name) })
		case *syntax.If:
			c.want(s.Cond, syntax.Int, condition)
			c.block(s.Then)
			c.block(s.Else)
		case *syntax.While:
			c.want(s.Cond, syntax.Int, condition)
			c.block(s.Body)
		case *syntax.Return:
			c.result(s)
		case *syntax.ExprStmt:
			if call, isCall := s.Value.(*syntax.Call); isCall {
				c.expression(call)
			} else {
				c.value(s.Value)
			}
		}
	}
}

func (c *checker) result(s *syntax.Return) {
	switch fun := c.current; {
	case s.Value == nil && fun.Type != syntax.Void:
		c.faults.Addf(s.Span, "found a return without a value, expected %s as the result of %q", describe(fun.Type), fun.Name)
	case s.Value != nil && fun.Type == syntax.Void:
		c.expression(s.Value)
		c.faults.Addf(s.Value.Head().Span, "found a value to return, but %q is void", fun.Name)
	case s.Value != nil:
		c.want(s.Value, fun.Type, func() string { return fmt.Sprintf("as the result of %q", fun.Name) })
	}
}
