package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
)

// precedence is how tightly a binary operator binds; 0 for any other token.
var precedence = [scanner.Comma + 1]int{
	scanner.Or:  1,
	scanner.And: 2,
	scanner.Equ: 3, scanner.Neq: 3,
	scanner.Lth: 4, scanner.Gth: 4, scanner.Leq: 4, scanner.Geq: 4,
	scanner.Add: 5, scanner.Sub: 5,
	scanner.Mul: 6, scanner.Div: 6, scanner.Mod: 6,
}

// expr = unary {binop unary}
func (p *parser) expression() syntax.Expr { return p.tighterThan(0) }

// tighterThan parses an expression whose operators all bind more tightly than level.
func (p *parser) tighterThan(level int) syntax.Expr {
	first := p.unary()
	if precedence[p.tok.Kind] <= level {
		return first
	}
	chain := &syntax.Chain{First: first}
	for op := p.tok.Kind; precedence[op] > level; op = p.tok.Kind {
		chain.Links = append(chain.Links, syntax.Link{Op: op, OpSpan: p.take(), Operand: p.tighterThan(precedence[op])})
	}
	chain.Span = p.from(first.Head().Span)
	return chain
}

// unary = "!" unary | INT | FLOAT | STRING | ID | ID "(" [expr {"," expr}] ")" | "(" expr ")"
func (p *parser) unary() (e syntax.Expr) {
	first := p.tok.Token
	switch {
	case first.Kind.IsConst():
		p.take()
		e = &syntax.Const{ExprHead: syntax.ExprHead{Type: types[first.Kind]}, Text: first.Text}
	case p.takeIf(scanner.Identifier):
		e = p.nameOrCall(first)
	case p.takeIf(scanner.Not):
		p.Enter(first.Span)
		e = &syntax.Not{Operand: p.unary()}
		p.Leave()
	case first.Kind == scanner.LParen:
		e = p.parenthesised()
	default:
		p.unexpected("an expression")
	}
	e.Head().Span = p.from(first.Span)
	return e
}

// onlyWhile is for those who write a "for", which passes for a call.
const onlyWhile = `the only loop is "while"`

func (p *parser) nameOrCall(name scanner.Token) syntax.Expr {
	if p.tok.Kind != scanner.LParen {
		return &syntax.Name{Name: name.Text}
	}
	call := &syntax.Call{Name: name.Text, NameSpan: name.Span}
	p.Enter(p.tok.Span)
	p.list(func() {
		if name.Text == "for" && (p.tok.Kind.IsType() || p.tok.Kind == scanner.Semicolon) {
			p.unexpectedBecause("an expression", onlyWhile)
		}
		call.Args = append(call.Args, p.expression())
		if name.Text == "for" && p.tok.Kind == scanner.Assign {
			p.unexpectedBecause(`"," or ")"`, onlyWhile)
		}
	})
	p.Leave()
	return call
}

func (p *parser) parenthesised() (e syntax.Expr) {
	p.Enter(p.tok.Span)
	p.bracketed(scanner.LParen, scanner.RParen, `an operator or ")"`, func() { e = p.expression() })
	p.Leave()
	return e
}

func startsExpression(kind scanner.Kind) bool {
	return kind.IsConst() || kind == scanner.Identifier || kind == scanner.Not || kind == scanner.LParen
}
