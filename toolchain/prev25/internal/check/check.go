// Package check gives every definition, written type and expression of a
// PREV'25 tree its type, and enforces the typing rules. Names must be resolved.
//
// What is wrong gets the invalid type, which fits everywhere, so that one
// mistake makes one error.
package check

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type checker struct {
	types.Relations
	faults *source.Diagnostics
	fun    *syntax.Fun // whose body is being checked
}

// Program annotates the tree of a file, or returns a *source.Diagnostics.
func Program(file *source.File, program *syntax.Program) error {
	c := checker{faults: &source.Diagnostics{File: file}}
	c.definitions(program.Defs)
	c.main(program.Defs)
	return c.faults.Err()
}

func (c *checker) main(defs []syntax.Def) {
	const expected = `"fun main():int" with a body`
	for _, def := range defs {
		head := def.Head()
		if head.Name != "main" {
			continue
		}
		switch fun, isFun := def.(*syntax.Fun); {
		case !isFun:
			c.faults.Addf(head.NameSpan, "found a main that is no function, expected %s", expected)
		case len(fun.Params) > 0 || !fun.Type.Elem.Is(types.Int):
			c.faults.Addf(head.NameSpan, "found a main of type %s, expected %s", fun.Type, expected)
		case len(fun.Body) == 0:
			c.faults.Addf(head.NameSpan, "found a main without a body, expected %s", expected)
		}
		return
	}
	end := defs[len(defs)-1].Head().Span.End
	c.faults.Addf(source.Span{Start: end, End: end}, "the program ends without a global %s", expected)
}

// definitions takes a scope in steps, since each definition may use any other.
func (c *checker) definitions(defs []syntax.Def) {
	var named []*syntax.Typ
	for _, def := range defs {
		if typ, isTyp := def.(*syntax.Typ); isTyp {
			typ.Type = &types.Type{Kind: types.Named, Name: typ.Name}
			named = append(named, typ)
		}
	}
	for _, typ := range named {
		typ.Type.Elem = c.build(typ.Written)
	}
	for _, typ := range named {
		typ.Type.Settle()
	}
	for _, def := range defs {
		c.declare(def)
	}
	for _, def := range defs {
		if fun, isFun := def.(*syntax.Fun); isFun {
			outer := c.fun
			c.fun = fun
			c.statements(fun.Body)
			c.fun = outer
		}
	}
}

func (c *checker) declare(def syntax.Def) {
	switch def := def.(type) {
	case *syntax.Typ:
		switch def.Type.Flaw {
		case types.ContainsItself:
			c.faults.Addf(def.NameSpan, "the type %q contains itself; a cycle of types must pass through a pointer", def.Name)
		case types.TooDeep:
			c.faults.Addf(def.NameSpan, "the type %q is part of one nested more than %d levels deep, which is the limit", def.Name, types.MaxHeight)
		}
		c.validate(def.Written)
	case *syntax.Var:
		c.written(def.Written)
		def.Type = c.notVoid(def.Written, "a variable")
	case *syntax.Fun:
		def.Type = &types.Type{Kind: types.Function, Parts: make([]types.Part, len(def.Params))}
		for i := range def.Params {
			param := &def.Params[i]
			c.written(param.Written)
			param.Type = c.parameter(param.Written)
			def.Type.Parts[i].Type = param.Type
		}
		c.written(def.Written)
		def.Type.Elem = c.result(def.Written)
		def.Type.Settle()
	}
}

func (c *checker) statements(list []syntax.Stmt) {
	for _, s := range list {
		if c.faults.Full() { // a comparison that fails is not linear
			return
		}
		switch s := s.(type) {
		case *syntax.ExprStmt:
			c.expression(s.Value)
		case *syntax.Assign:
			c.assignment(s)
		case *syntax.Return:
			c.returnStatement(s)
		case *syntax.If:
			c.require(c.expression(s.Cond), types.BoolType, `after "if"`)
			c.statements(s.Then)
			c.statements(s.Else)
		case *syntax.While:
			c.require(c.expression(s.Cond), types.BoolType, `after "while"`)
			c.statements(s.Body)
		case *syntax.Let:
			c.definitions(s.Defs)
			c.statements(s.Body)
		}
	}
}

func (c *checker) assignment(s *syntax.Assign) {
	target, value := c.expression(s.Target), c.expression(s.Value)
	switch {
	case !c.addressable(target, `on the left of "="`):
	case !target.Type.IsScalar():
		c.faults.Addf(target.Span, `found %s on the left of "=", expected %s; arrays, structs and unions are never copied`, describe(target.Type), aScalar)
	case !c.Coerces(value.Type, target.Type):
		c.mismatch(value, target.Type, `on the right of "="`)
	}
}

func (c *checker) returnStatement(s *syntax.Return) {
	switch value, result := c.expression(s.Value), c.fun.Type.Elem; {
	case result.IsVoid():
		c.faults.Addf(s.Span, `found "return" in %q, whose result is %s; such a function ends only at its end`, c.fun.Name, describe(result))
	case !c.Coerces(value.Type, result):
		c.mismatch(value, result, fmt.Sprintf("as the result of %q", c.fun.Name))
	}
}
