// Package names binds each name in a PINS'24 tree to its definition, and checks
// the rules that need no more than that: what is called, with how many
// arguments, what is assigned to, and how a function's body ends.
//
// After Resolve has succeeded, every Name has its Var and every Call its Fun.
package names

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scope"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

type resolver struct {
	faults         *source.Diagnostics
	scopes         *scope.Table[syntax.Def]
	program        *syntax.Program
	resultOptional bool
}

// Resolve annotates the tree of a file, or returns a *source.Diagnostics.
func Resolve(file *source.File, program *syntax.Program, resultOptional bool) error {
	r := resolver{&source.Diagnostics{File: file}, scope.New[syntax.Def](len(program.Defs)), program, resultOptional}
	r.definitions(program.Defs)
	return r.faults.Err()
}

// definitions defines all names before it looks at any body, since a name is
// visible in its whole scope.
func (r *resolver) definitions(defs []syntax.Def) {
	for _, def := range defs {
		r.define(def)
	}
	for _, def := range defs {
		if fun, ok := def.(*syntax.Fun); ok {
			r.function(fun)
		}
	}
}

func (r *resolver) define(def syntax.Def) {
	head := def.Head()
	if first, duplicate := r.scopes.Define(head.Name, def); duplicate {
		scope.Duplicate(r.faults, head.NameSpan, head.Name, first.Head().NameSpan)
	}
}

func (r *resolver) function(fun *syntax.Fun) {
	r.scopes.Open()
	for i := range fun.Params {
		r.define(&fun.Params[i])
	}
	r.statements(fun.Body)
	r.scopes.Close()
	if len(fun.Body) > 0 {
		r.checkResult(fun, fun.Body)
	}
}

// checkResult checks that the statements which end a function give it a value.
func (r *resolver) checkResult(fun *syntax.Fun, body []syntax.Stmt) {
	var found string
	last := body[len(body)-1]
	switch last := last.(type) {
	case *syntax.ExprStmt:
		return
	case *syntax.Let:
		r.checkResult(fun, last.Body)
		return
	case *syntax.Assign:
		found = "an assignment"
	case *syntax.If:
		found = `an "if"`
	case *syntax.While:
		found = `a "while"`
	}
	if r.resultOptional {
		r.program.WithoutResult = append(r.program.WithoutResult, fun)
		return
	}
	r.faults.Addf(last.At(), "found %s at the end of %q, expected an expression that gives its result", found, fun.Name)
}

func (r *resolver) statements(list []syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.ExprStmt:
			r.expression(s.Value)
		case *syntax.Assign:
			r.lvalue(s.Target, `on the left of "="`)
			r.expression(s.Value)
		case *syntax.If:
			r.expression(s.Cond)
			r.statements(s.Then)
			r.statements(s.Else)
		case *syntax.While:
			r.expression(s.Cond)
			r.statements(s.Body)
		case *syntax.Let:
			r.scopes.Open()
			r.definitions(s.Defs)
			r.statements(s.Body)
			r.scopes.Close()
		}
	}
}

func (r *resolver) expression(e syntax.Expr) {
	switch e := e.(type) {
	case *syntax.Name:
		r.name(e)
	case *syntax.Call:
		r.call(e)
	case *syntax.Prefix:
		if e.Op == scanner.Ptr {
			r.lvalue(e.Operand, `after a prefix "^"`)
		} else {
			r.expression(e.Operand)
		}
	case *syntax.Deref:
		r.expression(e.Operand)
	case *syntax.Chain:
		r.expression(e.First)
		for _, link := range e.Links {
			r.expression(link.Operand)
		}
	}
}

func (r *resolver) lvalue(e syntax.Expr, where string) {
	if !syntax.IsLValue(e) {
		r.faults.Addf(e.At(), `found a value without an address %s, expected a variable, a parameter or a postfix "^"`, where)
	}
	r.expression(e)
}

func (r *resolver) name(e *syntax.Name) {
	def, _ := r.scopes.Lookup(e.Name)
	switch def := def.(type) {
	case *syntax.Var:
		e.Var = def
	case *syntax.Fun:
		r.faults.Addf(e.Span, "found the function %q of line %d, expected a variable or a parameter", e.Name, def.NameSpan.Start.Line)
	default:
		r.scopes.Undefined(r.faults, e.Span, e.Name, is[*syntax.Var], "")
	}
}

func (r *resolver) call(e *syntax.Call) {
	def, _ := r.scopes.Lookup(e.Name)
	switch def := def.(type) {
	case *syntax.Fun:
		e.Fun = def
		if len(e.Args) != len(def.Params) {
			r.faults.Addf(e.Span, "found %s, expected %d for %q of line %d",
				text.Count(len(e.Args), "argument"), len(def.Params), e.Name, def.NameSpan.Start.Line)
		}
	case *syntax.Var:
		r.faults.Addf(e.Span, "found a call of the variable %q of line %d, expected a function", e.Name, def.NameSpan.Start.Line)
	default:
		r.scopes.Undefined(r.faults, e.Span, e.Name, is[*syntax.Fun], declarationHint(e.Name))
	}
	for _, arg := range e.Args {
		r.expression(arg)
	}
}

func is[Kind syntax.Def](def syntax.Def) bool {
	_, ok := def.(Kind)
	return ok
}

// declarationHint tells how to declare a system function, if name is one.
func declarationHint(name string) string {
	params, ok := stack.SystemFunction(name)
	if !ok {
		return ""
	}
	list := "(x)"
	if params == 0 {
		list = "()"
	}
	return "; a system function must be declared: fun " + name + list
}
