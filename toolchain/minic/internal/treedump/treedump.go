// Package treedump turns the tree of a miniC program into a dump. Names show
// their definitions once package check has found them.
package treedump

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
)

// Of returns the dump of a program.
func Of(program *syntax.Program) *dump.Node {
	root := nodes.Group("Program", program.Functions, function)
	root.Children = append(nodes.Group("Globals", program.Globals, variable).Children, root.Children...)
	return root
}

// optional is a list of none or one.
func optional[T comparable](item T) []T {
	var absent T
	if item == absent {
		return nil
	}
	return []T{item}
}

func declaration(kind string, d syntax.Declaration, parts ...*dump.Node) *dump.Node {
	return nodes.New(kind, d.Name, d.Span, append([]*dump.Node{nodes.New("Type", string(d.Type), d.TypeSpan)}, parts...)...)
}

func function(f *syntax.Function) *dump.Node {
	return declaration("FunDef", f.Declaration,
		nodes.Group("Pars", f.Parameters, variable), nodes.Group("Vars", f.Locals, variable), nodes.Group("Stmts", f.Body, statement))
}

func variable(v *syntax.Variable) *dump.Node {
	if v.Storage == syntax.Parameter {
		return declaration("ParDef", v.Declaration)
	}
	return declaration("VarDef", v.Declaration)
}

func statement(s syntax.Stmt) (n *dump.Node) {
	switch s := s.(type) {
	case *syntax.Block:
		n = nodes.New("BlockStmt", "", s.Span, nodes.Group("Stmts", s.Body, statement))
	case *syntax.Assign:
		n = nodes.New("AssignStmt", "", s.Span, expression(s.Target), expression(s.Value))
	case *syntax.Return:
		if n = nodes.New("ReturnStmt", "", s.Span); s.Value != nil {
			n.Children = []*dump.Node{expression(s.Value)}
		}
	case *syntax.If:
		n = nodes.New("IfStmt", "", s.Span, comparison(s.Test), nodes.Group("Then", optional(s.Then), statement), nodes.Group("Else", optional(s.Else), statement))
	default:
		n = added(s)
	}
	return n
}

func comparison(test syntax.Comparison) *dump.Node {
	return binary(test.Relation, expression(test.Left), expression(test.Right))
}

func binary(operator scanner.Token, left, right *dump.Node) *dump.Node {
	return nodes.New("BinExpr", string(operator.Kind), left.Span.To(right.Span), left, right)
}

func expression(e syntax.Expr) (n *dump.Node) {
	switch e := e.(type) {
	case *syntax.Const:
		n = nodes.New("AtomExpr", string(e.Token.Kind)+"("+e.Token.Text+")", e.Span)
	case *syntax.Name:
		if n = nodes.New("NameExpr", e.Token.Text, e.Span); e.Variable != nil {
			n.Def = &e.Variable.Span
		}
	case *syntax.Increment:
		n = nodes.New("IncExpr", "", e.Span, expression(e.Target))
	case *syntax.Call:
		if n = nodes.New("CallExpr", e.Token.Text, e.Span, nodes.Group("Args", e.Arguments, expression)); e.Callee != nil {
			n.Def = &e.Callee.Span
		}
	case *syntax.Sum:
		n = expression(e.First)
		for _, term := range e.Rest {
			n = binary(term.Operator, n, expression(term.Operand))
		}
		n.Span = e.Span
	}
	return n
}
