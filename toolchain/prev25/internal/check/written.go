package check

import (
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

// written checks a type whose names are all settled.
func (c *checker) written(t syntax.TypeExpr) {
	c.build(t)
	c.validate(t)
}

var atoms = map[scanner.Kind]*types.Type{
	scanner.Int: types.IntType, scanner.Char: types.CharType, scanner.Bool: types.BoolType, scanner.Void: types.VoidType,
}

// build makes the type that t denotes, without looking behind its names.
func (c *checker) build(t syntax.TypeExpr) (built *types.Type) {
	switch t := t.(type) {
	case *syntax.AtomType:
		built = atoms[t.Kind]
	case *syntax.NameType:
		built = t.Def.Type
	case *syntax.PointerType:
		built = types.PointerTo(c.build(t.Elem))
	case *syntax.ArrayType:
		length, err := strconv.ParseInt(t.Length, 10, 64)
		built = &types.Type{Kind: types.Array, Length: length, Elem: c.build(t.Elem)}
		if err != nil || length < 1 {
			c.faults.Addf(t.Span, "found an array of length %s, expected a length from 1 to 2^63-1", text.Line(t.Length, 40))
			built = types.InvalidType
		}
	case *syntax.RecordType:
		built = &types.Type{Kind: types.Struct, Parts: make([]types.Part, len(t.Components))}
		if t.Union {
			built.Kind = types.Union
		}
		for i := range t.Components {
			component := &t.Components[i]
			component.Type = c.build(component.Written)
			built.Parts[i] = types.Part{Name: component.Name, Type: component.Type}
		}
	case *syntax.FunType:
		built = &types.Type{Kind: types.Function, Elem: c.build(t.Result)}
		for _, param := range t.Params {
			built.Parts = append(built.Parts, types.Part{Type: c.build(param)})
		}
	}
	t.Head().Type = built
	return built
}

// validate settles a type that has been built, and applies the rules for its parts.
func (c *checker) validate(t syntax.TypeExpr) {
	switch t := t.(type) {
	case *syntax.PointerType:
		c.validate(t.Elem)
		c.notVoid(t.Elem, "what a pointer points to")
	case *syntax.ArrayType:
		c.validate(t.Elem)
		c.notVoid(t.Elem, "an array's element")
	case *syntax.RecordType:
		for _, component := range t.Components {
			c.validate(component.Written)
			c.notVoid(component.Written, "a component")
		}
	case *syntax.FunType:
		for _, param := range t.Params {
			c.validate(param)
			c.parameter(param)
		}
		c.validate(t.Result)
		c.result(t.Result)
	}
	t.Head().Type.Settle()
}

// allow returns the type of t if it is fit for its role, and else reports it.
func (c *checker) allow(t syntax.TypeExpr, fit bool, role, expected string) *types.Type {
	head := t.Head()
	if !fit {
		c.faults.Addf(head.Span, "found %s as the type of %s, expected %s", describe(head.Type), role, expected)
		return types.InvalidType
	}
	return head.Type
}

func (c *checker) notVoid(t syntax.TypeExpr, role string) *types.Type {
	return c.allow(t, !t.Head().Type.IsVoid(), role, "any other type")
}

func (c *checker) parameter(t syntax.TypeExpr) *types.Type {
	return c.allow(t, t.Head().Type.IsScalar(), "a parameter", aScalar)
}

func (c *checker) result(t syntax.TypeExpr) *types.Type {
	return c.allow(t, t.Head().Type.IsScalar() || t.Head().Type.IsVoid(), "a result", "void, "+aScalar)
}
