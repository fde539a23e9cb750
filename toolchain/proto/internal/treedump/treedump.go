// Package treedump turns a Proto tree into the canonical dump. Names show their
// definitions if the tree has been checked.
package treedump

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
)

// Of returns the dump of a program. It may be too large to print.
func Of(program []*syntax.Fun) *dump.Node {
	return nodes.Group("Program", program, func(fun *syntax.Fun) *dump.Node {
		params := nodes.Group("Pars", fun.Params, func(v *syntax.Var) *dump.Node { return definition("ParDef", v.Def) })
		return definition("FunDef", fun.Def, params, nodes.Group("Stmts", fun.Body, statement))
	})
}

func definition(kind string, def syntax.Def, parts ...*dump.Node) *dump.Node {
	n := nodes.New(kind, def.Name, def.Span, nodes.New("AtomType", strings.ToUpper(def.Type.String()), def.TypeSpan))
	n.Children = append(n.Children, parts...)
	return n
}

func statement(s syntax.Stmt) *dump.Node {
	switch s := s.(type) {
	case *syntax.Var:
		return definition("VarDef", s.Def)
	case *syntax.Assign:
		return nodes.New("AssignStmt", "", s.Span, expression(s.Target), expression(s.Value))
	case *syntax.If:
		return nodes.New("IfStmt", "", s.Span, expression(s.Cond),
			nodes.Group("IfThenStmts", s.Then, statement), nodes.Group("IfElseStmts", s.Else, statement))
	case *syntax.While:
		return nodes.New("WhileStmt", "", s.Span, expression(s.Cond), nodes.Group("WhileStmts", s.Body, statement))
	case *syntax.Return:
		if s.Value == nil {
			return nodes.New("ReturnStmt", "", s.Span)
		}
		return nodes.New("ReturnStmt", "", s.Span, expression(s.Value))
	case *syntax.ExprStmt:
		return nodes.New("ExprStmt", "", s.Span, expression(s.Value))
	}
	panic("unknown statement")
}

func expression(e syntax.Expr) (n *dump.Node) {
	switch e := e.(type) {
	case *syntax.Const:
		n = nodes.New("AtomExpr", strings.ToUpper(e.Type.String())+"CONST("+e.Text+")", e.Span)
	case *syntax.Name:
		if n = nodes.New("NameExpr", e.Name, e.Span); e.Var != nil {
			n.Def = new(e.Var.Span)
		}
	case *syntax.Call:
		if n = nodes.New("CallExpr", e.Name, e.Span, nodes.Group("Args", e.Args, expression)); e.Fun != nil {
			n.Def = new(e.Fun.Span)
		}
	case *syntax.Not:
		n = nodes.New("UnExpr", "NOT", e.Span, expression(e.Operand))
	case *syntax.Chain:
		n = expression(e.First)
		for _, link := range e.Links[:min(len(e.Links), dumpsize.MaxDepth)] { // more would be refused too
			n = nodes.New("BinExpr", link.Op.String(), n.Span.To(link.Operand.Head().Span), n, expression(link.Operand))
		}
		n.Span = e.Span
	}
	return n
}
