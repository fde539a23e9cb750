// Package names binds each name in a PREV'25 tree to its definition.
//
// After Resolve has succeeded, every NameType has its *Typ, every Name its *Var
// or *Fun, and the components of each struct and union are distinct. Which
// component a "." means depends on types, and is left to package check.
package names

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/scope"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

type resolver struct {
	faults *source.Diagnostics
	scopes *scope.Table[syntax.Def]
}

// Resolve annotates the tree of a file, or returns a *source.Diagnostics.
func Resolve(file *source.File, program *syntax.Program) error {
	r := resolver{&source.Diagnostics{File: file}, scope.New[syntax.Def](len(program.Defs))}
	r.definitions(program.Defs)
	return r.faults.Err()
}

// definitions defines all names first, since a name is visible in its whole scope.
func (r *resolver) definitions(defs []syntax.Def) {
	for _, def := range defs {
		r.define(def)
	}
	for _, def := range defs {
		r.typeExpr(def.Head().Written)
		if fun, isFun := def.(*syntax.Fun); isFun {
			r.function(fun)
		}
	}
}

func (r *resolver) define(def syntax.Def) {
	if first, duplicate := r.scopes.Define(def.Head().Name, def); duplicate {
		scope.Duplicate(r.faults, def.Head().NameSpan, def.Head().Name, first.Head().NameSpan)
	}
}

func (r *resolver) function(fun *syntax.Fun) {
	for i := range fun.Params { // their types belong to the scope around
		r.typeExpr(fun.Params[i].Written)
	}
	r.scopes.Open()
	defer r.scopes.Close()
	for i := range fun.Params {
		r.define(&fun.Params[i])
	}
	r.statements(fun.Body)
}

func (r *resolver) typeExpr(t syntax.TypeExpr) {
	switch t := t.(type) {
	case *syntax.NameType:
		t.Def, _ = r.lookup(t.Name, t.Span, true).(*syntax.Typ)
	case *syntax.ArrayType:
		r.typeExpr(t.Elem)
	case *syntax.PointerType:
		r.typeExpr(t.Elem)
	case *syntax.RecordType:
		r.components(t.Components)
	case *syntax.FunType:
		for _, param := range t.Params {
			r.typeExpr(param)
		}
		r.typeExpr(t.Result)
	}
}

func (r *resolver) components(list []syntax.Var) {
	lines := make(map[string]int32, len(list))
	for _, c := range list {
		if line, duplicate := lines[c.Name]; duplicate {
			r.faults.Addf(c.NameSpan, "there is already a component %q, on line %d", c.Name, line)
		} else {
			lines[c.Name] = c.NameSpan.Start.Line
		}
		r.typeExpr(c.Written)
	}
}

func (r *resolver) statements(list []syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.ExprStmt:
			r.expressions(s.Value)
		case *syntax.Assign:
			r.expressions(s.Target, s.Value)
		case *syntax.Return:
			r.expressions(s.Value)
		case *syntax.If:
			r.expressions(s.Cond)
			r.statements(slices.Concat(s.Then, s.Else))
		case *syntax.While:
			r.expressions(s.Cond)
			r.statements(s.Body)
		case *syntax.Let:
			r.let(s)
		}
	}
}

func (r *resolver) let(s *syntax.Let) {
	r.scopes.Open()
	defer r.scopes.Close()
	r.definitions(s.Defs)
	r.statements(s.Body)
}

func (r *resolver) expressions(list ...syntax.Expr) {
	for _, e := range list {
		switch e := e.(type) {
		case *syntax.Name:
			e.Def = r.lookup(e.Name, e.Span, false)
		case *syntax.Prefix:
			r.expressions(e.Operand)
		case *syntax.Chain:
			r.expressions(e.First)
			for i := range e.Links {
				r.expressions(e.Links[i].Operand)
			}
		case *syntax.Postfix:
			r.expressions(e.Operand)
			for i := range e.Suffixes {
				r.expressions(e.Suffixes[i].Operands...)
			}
		case *syntax.Sizeof:
			r.typeExpr(e.Of)
		case *syntax.Cast:
			r.expressions(e.Operand)
			r.typeExpr(e.To)
		}
	}
}

// lookup finds a name that stands for a type, or for a value.
func (r *resolver) lookup(name string, at source.Span, wantType bool) syntax.Def {
	fits := func(def syntax.Def) bool {
		_, isType := def.(*syntax.Typ)
		return isType == wantType
	}
	def, defined := r.scopes.Lookup(name)
	switch {
	case !defined:
		var hint string
		if declaration := register.Declaration(name); declaration != "" && !wantType {
			hint = "; a library function must be declared: " + declaration
		}
		r.scopes.Undefined(r.faults, at, name, fits, hint)
	case fits(def):
	case wantType:
		what := "variable"
		if _, isFun := def.(*syntax.Fun); isFun {
			what = "function"
		}
		r.faults.Addf(at, "found the %s %q of line %d, expected a type", what, name, def.Head().NameSpan.Start.Line)
	default:
		r.faults.Addf(at, "found the type %q of line %d, expected a value", name, def.Head().NameSpan.Start.Line)
	}
	return def
}
