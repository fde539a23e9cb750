// Package treedump turns a PREV'25 tree into the canonical dump of the parse,
// names, types or frames phase. The passes up to that phase must have succeeded.
package treedump

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// maxTypeText bounds the bytes of all types in a dump, which repeats a long one
// at each of its uses.
const maxTypeText = 64 << 20

type dumper struct {
	names, types, frames bool // which annotations to show

	faults   source.Diagnostics
	typeText int
}

// Of returns the dump of a program after a phase, or a *source.Diagnostics if it
// is too large to print.
func Of(file *source.File, program *syntax.Program, phase toolchain.Phase) (dump.Dump, error) {
	d := &dumper{names: phase != toolchain.Parse, frames: phase == toolchain.Frames, faults: source.Diagnostics{File: file}}
	d.types = d.frames || phase == toolchain.Types
	root := nodes.Group("Program", program.Defs, d.definition)
	if err := d.faults.Err(); err != nil {
		return nil, err
	}
	return nodes.Dump(file, root)
}

// node makes a node, with its type if it has one to show.
func (d *dumper) node(kind, label string, span source.Span, t *types.Type, children ...*dump.Node) *dump.Node {
	n := nodes.New(kind, label, span, children...)
	if d.types && t != nil && d.typeText <= maxTypeText {
		n.Type = t.Compact(maxTypeText - d.typeText)
		if d.typeText += len(n.Type); d.typeText > maxTypeText {
			d.faults.Addf(span, `the tree is too large to print: its types take more than %s; "code" and "run" have no such limit`, text.Size(maxTypeText))
		}
	}
	return n
}

func measure[N int32 | int64](name string, value N) dump.Measure {
	return dump.Measure{Name: name, Value: int64(value)}
}

func (d *dumper) definition(def syntax.Def) *dump.Node {
	switch def := def.(type) {
	case *syntax.Var:
		return d.variable("VarDefn", def)
	case *syntax.Fun:
		return d.function(def)
	}
	return d.header("TypDefn", def.Head())
}

func (d *dumper) header(kind string, h *syntax.Header) *dump.Node {
	return d.node(kind, h.Name, h.Span, h.Type, d.typeExpr(h.Written))
}

func (d *dumper) variable(kind string, v *syntax.Var) *dump.Node {
	n := d.header(kind, &v.Header)
	switch {
	case d.frames && v.Depth == 0:
		n.Layout = []dump.Measure{measure("size", v.Type.Size)}
	case d.frames:
		n.Layout = []dump.Measure{measure("offset", v.Offset), measure("size", v.Type.Size), measure("depth", v.Depth)}
	}
	return n
}

func (d *dumper) function(fun *syntax.Fun) *dump.Node {
	params := nodes.Group("Pars", fun.Params, func(param syntax.Var) *dump.Node { return d.variable("ParDefn", &param) })
	n := d.node("FunDefn", fun.Name, fun.Span, fun.Type, params, d.typeExpr(fun.Written), d.statements("Stmts", fun.Body))
	if outgoing := fun.WidestCall * types.Word; d.frames && len(fun.Body) > 0 {
		n.Layout = []dump.Measure{
			measure("depth", fun.Depth), measure("locsSize", fun.LocalsSize),
			measure("argsSize", outgoing), measure("size", fun.LocalsSize+frames.Linkage+outgoing),
		}
	}
	return n
}

func (d *dumper) typeExpr(t syntax.TypeExpr) *dump.Node {
	node := func(kind, label string, children ...*dump.Node) *dump.Node {
		return d.node(kind, label, t.Head().Span, t.Head().Type, children...)
	}
	switch t := t.(type) {
	case *syntax.AtomType:
		return node("AtomType", t.Kind.String())
	case *syntax.NameType:
		n := node("NameType", t.Name)
		if d.names {
			n.Def = new(t.Def.Span)
		}
		return n
	case *syntax.ArrayType:
		return node("ArrType", t.Length, d.typeExpr(t.Elem))
	case *syntax.PointerType:
		return node("PtrType", "", d.typeExpr(t.Elem))
	case *syntax.RecordType:
		if t.Union {
			return node("UniType", "", d.components(t))
		}
		return node("StrType", "", d.components(t))
	case *syntax.FunType:
		return node("FunType", "", nodes.Group("ParTypes", t.Params, d.typeExpr), d.typeExpr(t.Result))
	}
	panic("unknown type")
}

func (d *dumper) components(record *syntax.RecordType) *dump.Node {
	list := nodes.Group("Comps", record.Components, func(c syntax.Var) *dump.Node { return d.header("CompDefn", &c.Header) })
	if d.frames {
		for i, part := range record.Type.Parts {
			list.Children[i].Layout = []dump.Measure{measure("offset", part.Offset), measure("size", part.Type.Size)}
		}
	}
	return list
}

func (d *dumper) statements(kind string, list []syntax.Stmt) *dump.Node {
	return nodes.Group(kind, list, d.statement)
}

func (d *dumper) statement(s syntax.Stmt) *dump.Node {
	node := func(kind string, children ...*dump.Node) *dump.Node {
		return d.node(kind, "", s.At(), nil, children...)
	}
	switch s := s.(type) {
	case *syntax.ExprStmt:
		return node("ExprStmt", d.expression(s.Value))
	case *syntax.Assign:
		return node("AssignStmt", d.expression(s.Target), d.expression(s.Value))
	case *syntax.Return:
		return node("ReturnStmt", d.expression(s.Value))
	case *syntax.If:
		return node("IfStmt", d.expression(s.Cond), d.statements("Then", s.Then), d.statements("Else", s.Else))
	case *syntax.While:
		return node("WhileStmt", d.expression(s.Cond), d.statements("Stmts", s.Body))
	case *syntax.Let:
		return node("LetStmt", nodes.Group("Defns", s.Defs, d.definition), d.statements("Stmts", s.Body))
	}
	panic("unknown statement")
}
