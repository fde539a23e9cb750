// Package treedump turns the tree of a miniC program into a dump. Names show
// their definitions once package check has found them.
package treedump

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Of returns the dump of a program.
func Of(program *syntax.Program) *dump.Node { return group("Program", function, program.Functions...) }

func node(kind, label string, span source.Span, children ...*dump.Node) *dump.Node {
	return &dump.Node{Kind: kind, Label: label, Span: span, Children: children}
}

// group leaves out what is nil.
func group[T comparable](kind string, show func(T) *dump.Node, members ...T) *dump.Node {
	g := &dump.Node{Kind: kind, Group: true}
	var absent T
	for _, member := range members {
		if member != absent {
			g.Children = append(g.Children, show(member))
		}
	}
	return g
}

func declaration(kind string, d syntax.Declaration, parts ...*dump.Node) *dump.Node {
	return node(kind, d.Name, d.Span, append([]*dump.Node{node("Type", string(d.Type), d.TypeSpan)}, parts...)...)
}

func function(f *syntax.Function) *dump.Node {
	return declaration("FunDef", f.Declaration,
		group("Pars", variable, f.Parameter), group("Vars", variable, f.Locals...), group("Stmts", statement, f.Body...))
}

func variable(v *syntax.Variable) *dump.Node {
	if v.Number == 0 {
		return declaration("ParDef", v.Declaration)
	}
	return declaration("VarDef", v.Declaration)
}

func statement(s syntax.Stmt) (n *dump.Node) {
	switch s := s.(type) {
	case *syntax.Block:
		n = node("BlockStmt", "", s.Span, group("Stmts", statement, s.Body...))
	case *syntax.Assign:
		n = node("AssignStmt", "", s.Span, expression(s.Target), expression(s.Value))
	case *syntax.Return:
		n = node("ReturnStmt", "", s.Span, expression(s.Value))
	case *syntax.If:
		condition := binary(s.Relation, expression(s.Left), expression(s.Right))
		n = node("IfStmt", "", s.Span, condition, group("Then", statement, s.Then), group("Else", statement, s.Else))
	}
	return n
}

func binary(operator scanner.Token, left, right *dump.Node) *dump.Node {
	return node("BinExpr", string(operator.Kind), left.Span.To(right.Span), left, right)
}

func expression(e syntax.Expr) (n *dump.Node) {
	switch e := e.(type) {
	case *syntax.Const:
		n = node("AtomExpr", string(e.Token.Kind)+"("+e.Token.Text+")", e.Span)
	case *syntax.Name:
		if n = node("NameExpr", e.Token.Text, e.Span); e.Variable != nil {
			n.Def = &e.Variable.Span
		}
	case *syntax.Call:
		if n = node("CallExpr", e.Token.Text, e.Span, group("Args", expression, e.Argument)); e.Callee != nil {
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
