package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
)

// A level is how tightly a binary operator binds.
type level uint8

const (
	disjunction level = iota + 1
	conjunction
	comparison
	additive
	multiplicative
)

var levels = [scanner.RBracket + 1]level{
	scanner.Or: disjunction, scanner.And: conjunction,
	scanner.Equ: comparison, scanner.Neq: comparison, scanner.Lth: comparison,
	scanner.Gth: comparison, scanner.Leq: comparison, scanner.Geq: comparison,
	scanner.Add: additive, scanner.Sub: additive,
	scanner.Mul: multiplicative, scanner.Div: multiplicative, scanner.Mod: multiplicative,
}

func isSigned(number string) bool { return number[0] == '+' || number[0] == '-' }

// operator is the next token, which follows an operand. By longest match k-1 is
// a name and a signed constant, so there it is that constant's sign.
func (p *parser) operator() scanner.Kind {
	switch {
	case p.tok.Kind != scanner.IntConst || !isSigned(p.tok.Text):
		return p.tok.Kind
	case p.tok.Text[0] == '+':
		return scanner.Add
	}
	return scanner.Sub
}

func (p *parser) skipOperator() {
	if p.tok.Kind == scanner.IntConst {
		p.tok.Text = p.tok.Text[1:]
		p.tok.Span.Start.Column++
	} else {
		p.next()
	}
}

// expr = prefixed {binary prefixed}
func (p *parser) expression() syntax.Expr { return p.chain(disjunction) }

// chain parses an expression whose operators bind at least as tightly as loosest.
func (p *parser) chain(loosest level) syntax.Expr {
	start, first := p.tok.Span, syntax.Expr(nil)
	if first = p.prefixed(); levels[p.operator()] < loosest {
		return first
	}
	links := p.new.links.Begin()
	for op := p.operator(); levels[op] >= loosest; op = p.operator() {
		link := syntax.Link{Op: op, Line: p.tok.Span.Start.Line}
		p.skipOperator()
		link.Operand = p.chain(levels[op] + 1)
		link.Span = p.from(start)
		p.new.links.Add(link)
		if op.IsComparison() && p.tok.Kind.IsComparison() {
			p.Failf(p.tok.Span, "found %s after a comparison, but comparisons do not associate; join them with & or add parentheses", p.found())
		}
	}
	return p.new.chains.New(syntax.Chain{ExprHead: syntax.ExprHead{Span: p.from(start)}, First: first, Links: p.new.links.End(links)})
}

// prefixed = ("+" | "-" | "!" | "^") prefixed | postfixed
func (p *parser) prefixed() syntax.Expr {
	if !isPrefix(p.tok.Kind) {
		return p.postfixed()
	}
	op := p.open()
	negates := op.Kind == scanner.Sub && p.tok.Kind == scanner.IntConst
	e := &syntax.Prefix{Op: op.Kind, Operand: p.prefixed()}
	if number, bare := e.Operand.(*syntax.Const); bare {
		number.Negated = negates
	}
	p.Leave()
	e.Span = p.from(op.Span)
	return e
}

// postfixed = primary {suffix}
func (p *parser) postfixed() syntax.Expr {
	start, operand := p.tok.Span, syntax.Expr(nil)
	if operand = p.primary(); !startsSuffix(p.tok.Kind) {
		return operand
	}
	list := p.new.suffixes.Begin()
	for startsSuffix(p.tok.Kind) {
		suffix := p.suffix()
		suffix.Span = p.from(start)
		p.new.suffixes.Add(suffix)
	}
	return p.new.postfix.New(syntax.Postfix{ExprHead: syntax.ExprHead{Span: p.from(start)}, Operand: operand, Suffixes: p.new.suffixes.End(list)})
}

// suffix = "(" [expr {"," expr}] ")" | "[" expr "]" | "^" | "." ID
func (p *parser) suffix() syntax.Suffix {
	s := syntax.Suffix{Op: p.tok.Kind}
	switch s.Op {
	case scanner.LParen:
		opener := p.open()
		s.Operands = commaList(p, &p.new.exprs, p.tok.Kind != scanner.RParen, p.expression)
		s.Own = p.close(opener, scanner.RParen, `"," or ")"`)
	case scanner.LBracket:
		opener := p.open()
		s.Operands = []syntax.Expr{p.expression()}
		s.Own = p.close(opener, scanner.RBracket, `an operator or "]"`)
	case scanner.Dot:
		p.next()
		name := p.expect(scanner.Identifier, "a component's name")
		s.Component, s.Own = name.Text, name.Span
	default:
		s.Own = p.next().Span
	}
	return s
}

// primary = constant | ID | "sizeof" type | "{" expr ":" type "}" | "(" expr ")"
func (p *parser) primary() (e syntax.Expr) {
	first := p.tok.Token
	switch {
	case isConstant(first.Kind):
		e = p.new.consts.New(syntax.Const{Kind: first.Kind, Text: p.next().Text})
	case p.accept(scanner.Identifier):
		e = p.new.names.New(syntax.Name{Name: first.Text})
	case p.accept(scanner.Sizeof):
		e = &syntax.Sizeof{Of: p.typeExpr()}
	case first.Kind == scanner.LBrace:
		p.open()
		operand := p.expression()
		p.expect(scanner.Colon, `":" and the type to cast to`)
		e = &syntax.Cast{Operand: operand, To: p.typeExpr()}
		p.close(first, scanner.RBrace, `"}"`)
	case first.Kind == scanner.LParen:
		p.open()
		e = p.expression()
		p.close(first, scanner.RParen, `an operator or ")"`)
	default:
		p.unexpected(anExpression)
	}
	e.Head().Span = p.from(first.Span)
	return e
}

func isPrefix(kind scanner.Kind) bool {
	return kind == scanner.Add || kind == scanner.Sub || kind == scanner.Not || kind == scanner.Ptr
}

func isConstant(kind scanner.Kind) bool {
	return kind.IsConst() || kind == scanner.True || kind == scanner.False || kind == scanner.Null
}

func startsSuffix(kind scanner.Kind) bool {
	return kind == scanner.LParen || kind == scanner.LBracket || kind == scanner.Ptr || kind == scanner.Dot
}

func startsExpression(kind scanner.Kind) bool {
	return isConstant(kind) || isPrefix(kind) ||
		kind == scanner.Identifier || kind == scanner.Sizeof || kind == scanner.LBrace || kind == scanner.LParen
}
