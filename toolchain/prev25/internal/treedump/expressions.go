package treedump

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
)

func (d *dumper) valueNode(kind, label string, head *syntax.ExprHead, children ...*dump.Node) *dump.Node {
	n := d.node(kind, label, head.Span, head.Type, children...)
	n.Const, n.LValue = head.Constant, head.Addressable
	return n
}

func (d *dumper) expression(e syntax.Expr) (n *dump.Node) {
	head := e.Head()
	switch e := e.(type) {
	case *syntax.Const:
		n = d.valueNode("AtomExpr", e.Text, head)
		if d.frames && e.Kind == scanner.StringConst {
			n.Layout = []dump.Measure{measure("size", e.Value)}
		}
	case *syntax.Name:
		n = d.valueNode("NameExpr", e.Name, head)
		if d.names {
			n.Def = new(e.Def.Head().Span)
		}
	case *syntax.Prefix:
		n = d.valueNode("PfxExpr", e.Op.String(), head, d.expression(e.Operand))
	case *syntax.Sizeof:
		n = d.valueNode("SizeExpr", "", head, d.typeExpr(e.Of))
	case *syntax.Cast:
		n = d.valueNode("CastExpr", "", head, d.expression(e.Operand), d.typeExpr(e.To))
	// A list that is cut short here is certain to be refused as too deep.
	case *syntax.Chain:
		n = d.expression(e.First)
		for _, link := range e.Links[:min(len(e.Links), dumpsize.MaxDepth)] {
			n = d.valueNode("BinExpr", link.Op.String(), &link.ExprHead, n, d.expression(link.Operand))
		}
	case *syntax.Postfix:
		n = d.expression(e.Operand)
		for i := range min(len(e.Suffixes), dumpsize.MaxDepth) {
			n = d.suffix(n, &e.Suffixes[i])
		}
	}
	n.Span = head.Span
	return n
}

func (d *dumper) suffix(operand *dump.Node, s *syntax.Suffix) *dump.Node {
	switch s.Op {
	case scanner.LParen:
		return d.valueNode("CallExpr", "", &s.ExprHead, operand, nodes.Group("Args", s.Operands, d.expression))
	case scanner.LBracket:
		return d.valueNode("ArrExpr", "", &s.ExprHead, operand, d.expression(s.Operands[0]))
	case scanner.Dot:
		return d.valueNode("CompExpr", s.Component, &s.ExprHead, operand)
	}
	return d.valueNode("SfxExpr", s.Op.String(), &s.ExprHead, operand)
}
