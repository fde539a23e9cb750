// Package treedump turns a PINS'24 tree into the canonical dump of the parse,
// names or frames phase. The passes up to that phase must have succeeded.
package treedump

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// shownWords is how many of a variable's first words a dump shows.
const shownWords = 10

// A dumper knows which annotations to show.
type dumper struct{ names, frames bool }

// Of returns the dump of a program after a phase, or a *source.Diagnostics if it
// is too large to print.
func Of(file *source.File, program *syntax.Program, phase toolchain.Phase) (dump.Dump, error) {
	d := dumper{names: phase != toolchain.Parse, frames: phase == toolchain.Frames}
	return nodes.Dump(file, nodes.Group("Program", program.Defs, d.definition))
}

// enough cuts a list whose items each add a level, where the tree is certain to
// be refused, so that the refusal is quick.
func enough[T any](levels []T) []T { return levels[:min(len(levels), dumpsize.MaxDepth)] }

func (d dumper) definition(def syntax.Def) *dump.Node {
	fun, ok := def.(*syntax.Fun)
	if !ok {
		return d.variable(def.(*syntax.Var))
	}
	n := nodes.New("FunDef", fun.Name, fun.Span, nodes.Group("Pars", fun.Params, d.parameter), nodes.Group("Stmts", fun.Body, d.statement))
	if d.frames {
		n.Layout = []dump.Measure{measure("depth", fun.Depth), measure("parsSize", fun.ParsSize), measure("varsSize", fun.VarsSize)}
	}
	return n
}

func (d dumper) parameter(param syntax.Var) *dump.Node {
	n := nodes.New("ParDef", param.Name, param.Span)
	if d.frames {
		n.Layout = place(&param)
	}
	return n
}

func (d dumper) variable(v *syntax.Var) *dump.Node {
	n := nodes.New("VarDef", v.Name, v.Span, nodes.Group("Inits", v.Inits, func(init syntax.Init) *dump.Node {
		return nodes.New("Init", init.Count.Text+"*", init.Span, constant(init.Value))
	}))
	if d.frames {
		n.Layout, n.Inits = place(v), firstWords(v)
	}
	return n
}

func measure(name string, value int32) dump.Measure {
	return dump.Measure{Name: name, Value: int64(value)}
}

func place(v *syntax.Var) []dump.Measure {
	if v.Depth == 0 {
		return []dump.Measure{measure("size", v.Size)}
	}
	return []dump.Measure{measure("offset", v.Offset), measure("size", v.Size), measure("depth", v.Depth)}
}

func firstWords(v *syntax.Var) *dump.Inits {
	inits := &dump.Inits{More: v.Size > shownWords*syntax.WordSize}
	for _, init := range v.Inits {
		for range min(init.Count.Int(), shownWords) {
			for word := range init.Value.Words() {
				if len(inits.Words) == shownWords {
					return inits
				}
				inits.Words = append(inits.Words, word)
			}
		}
	}
	return inits
}

func (d dumper) statement(s syntax.Stmt) *dump.Node {
	switch s := s.(type) {
	case *syntax.ExprStmt:
		return nodes.New("ExprStmt", "", s.Span, d.expression(s.Value))
	case *syntax.Assign:
		return nodes.New("AssignStmt", "", s.Span, d.expression(s.Target), d.expression(s.Value))
	case *syntax.If:
		return nodes.New("IfStmt", "", s.Span, d.expression(s.Cond),
			nodes.Group("IfThenStmts", s.Then, d.statement), nodes.Group("IfElseStmts", s.Else, d.statement))
	case *syntax.While:
		return nodes.New("WhileStmt", "", s.Span, d.expression(s.Cond), nodes.Group("WhileStmts", s.Body, d.statement))
	case *syntax.Let:
		return nodes.New("LetStmt", "", s.Span, nodes.Group("LetDefs", s.Defs, d.definition), nodes.Group("LetStmts", s.Body, d.statement))
	}
	panic("unknown statement")
}

func (d dumper) expression(e syntax.Expr) *dump.Node {
	switch e := e.(type) {
	case *syntax.Const:
		return constant(e)
	case *syntax.Name:
		n := nodes.New("NameExpr", e.Name, e.Span)
		if d.names {
			n.Def, n.LValue = new(e.Var.Span), true
		}
		return n
	case *syntax.Call:
		n := nodes.New("CallExpr", e.Name, e.Span, nodes.Group("Args", e.Args, d.expression))
		if d.names {
			n.Def = new(e.Fun.Span)
		}
		return n
	case *syntax.Prefix:
		label := e.Op.String()
		if e.Op == scanner.Ptr {
			label = "MEMADDR"
		}
		return nodes.New("UnExpr", label, e.Span, d.expression(e.Operand))
	case *syntax.Deref:
		return d.deref(e)
	case *syntax.Chain:
		return d.chain(e)
	}
	panic("unknown expression")
}

func (d dumper) deref(e *syntax.Deref) *dump.Node {
	n := d.expression(e.Operand)
	for _, caret := range enough(e.Carets) {
		n = nodes.New("UnExpr", "VALUEAT", source.Span{Start: n.Span.Start, End: caret}, n)
		n.LValue = d.names
	}
	n.Span = e.Span
	return n
}

func (d dumper) chain(e *syntax.Chain) *dump.Node {
	n := d.expression(e.First)
	for _, link := range enough(e.Links) {
		n = nodes.New("BinExpr", link.Op.String(), n.Span.To(link.Operand.At()), n, d.expression(link.Operand))
	}
	n.Span = e.Span
	return n
}

func constant(c *syntax.Const) *dump.Node {
	kind := "INTCONST"
	switch c.Kind {
	case scanner.CharConst:
		kind = "CHRCONST"
	case scanner.StringConst:
		kind = "STRCONST"
	}
	return nodes.New("AtomExpr", kind+"("+c.Text+")", c.Span)
}
