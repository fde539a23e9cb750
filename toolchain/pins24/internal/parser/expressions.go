package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
)

// A level is how tightly a binary operator binds.
type level int

const (
	noOperator level = iota
	disjunction
	conjunction
	comparison
	additive
	multiplicative
)

// operatorLevel is the level of the next token, which follows an operand.
func (p *parser) operatorLevel() level {
	switch p.tok.Kind {
	case scanner.Or:
		return disjunction
	case scanner.And:
		return conjunction
	case scanner.Equ, scanner.Neq, scanner.Gth, scanner.Lth, scanner.Geq, scanner.Leq:
		return comparison
	case scanner.Add, scanner.Sub:
		return additive
	case scanner.Mul, scanner.Div, scanner.Mod:
		return multiplicative
	case scanner.IntConst:
		if sign := p.tok.Text[0]; sign == '+' || sign == '-' {
			return additive
		}
	}
	return noOperator
}

// operator moves past a binary operator. By longest match n-1 is a name and a
// signed constant, so there it moves past the sign alone.
func (p *parser) operator() scanner.Kind {
	op := p.tok.Kind
	if op != scanner.IntConst {
		p.next()
		return op
	}
	op = scanner.Add
	if p.tok.Text[0] == '-' {
		op = scanner.Sub
	}
	p.tok.Text = p.tok.Text[1:]
	p.tok.Span.Start.Column++
	return op
}

// expr = prefixed {binary prefixed}
func (p *parser) expression() syntax.Expr { return p.chain(disjunction) }

// chain parses an expression whose operators bind at least as tightly as loosest.
func (p *parser) chain(loosest level) syntax.Expr {
	first := p.prefixed()
	current := p.operatorLevel()
	if current < loosest {
		return first
	}
	links := p.new.links.Begin()
	for previous := noOperator; current >= loosest; previous, current = current, p.operatorLevel() {
		if current == comparison && previous == comparison {
			p.Failf(p.tok.Span, "found %s after a comparison, but comparisons do not associate; join them with && or add parentheses", p.found())
		}
		line := p.tok.Span.Start.Line
		op := p.operator()
		p.new.links.Add(syntax.Link{Op: op, Line: line, Operand: p.chain(current + 1)})
	}
	chain := p.new.chains.New(syntax.Chain{First: first, Links: p.new.links.End(links)})
	chain.Node = p.from(first.At())
	return chain
}

// prefixed = ("!" | "+" | "-" | "^") prefixed | postfixed
func (p *parser) prefixed() syntax.Expr {
	op := p.tok.Kind
	if !isPrefix(op) {
		return p.postfixed()
	}
	start := p.open()
	bare := p.tok.Kind == scanner.IntConst
	e := &syntax.Prefix{Op: op, Operand: p.prefixed()}
	p.Leave()
	if number, ok := e.Operand.(*syntax.Const); ok {
		number.Negated = p.course && op == scanner.Sub && bare
	}
	e.Node = p.from(start)
	return e
}

// postfixed = primary {"^"}
func (p *parser) postfixed() syntax.Expr {
	operand := p.primary()
	if p.tok.Kind != scanner.Ptr {
		return operand
	}
	carets := p.new.carets.Begin()
	for p.tok.Kind == scanner.Ptr {
		p.new.carets.Add(p.next().End)
	}
	e := p.new.derefs.New(syntax.Deref{Operand: operand, Carets: p.new.carets.End(carets)})
	e.Node = p.from(operand.At())
	return e
}

// primary = INTCONST | CHARCONST | STRINGCONST | ID [arguments] | "(" expr ")"
func (p *parser) primary() syntax.Expr {
	switch kind := p.tok.Kind; {
	case kind == scanner.Identifier:
		return p.nameOrCall()
	case kind.IsConst():
		return p.constant()
	case kind != scanner.LParen:
		p.unexpected("an expression")
	}
	start := p.open()
	e := p.expression()
	p.close(scanner.RParen, `an operator or ")"`, "(", start)
	e.Enclose(start.To(p.last))
	return e
}

func (p *parser) constant() *syntax.Const {
	c := p.new.consts.New(syntax.Const{Kind: p.tok.Kind, Text: p.tok.Text})
	c.Span = p.next()
	if c.Kind == scanner.StringConst {
		p.size.StringBytes += len(c.Text)
	}
	return c
}

func (p *parser) nameOrCall() syntax.Expr {
	name := p.tok.Text
	start := p.next()
	if p.tok.Kind != scanner.LParen {
		e := p.new.names.New(syntax.Name{Name: name})
		e.Span = start
		return e
	}
	e := p.new.calls.New(syntax.Call{Name: name, Args: p.arguments()})
	e.Node = p.from(start)
	return e
}

// arguments = "(" [expr {"," expr}] ")"
func (p *parser) arguments() []syntax.Expr {
	start := p.open()
	list := p.new.exprs.Begin()
	for more := p.tok.Kind != scanner.RParen; more; more = p.accept(scanner.Comma) {
		p.new.exprs.Add(p.expression())
	}
	p.close(scanner.RParen, `"," or ")"`, "(", start)
	return p.new.exprs.End(list)
}

func isPrefix(kind scanner.Kind) bool {
	return kind == scanner.Not || kind == scanner.Add || kind == scanner.Sub || kind == scanner.Ptr
}

func startsExpression(kind scanner.Kind) bool {
	return kind == scanner.Identifier || kind.IsConst() || kind == scanner.LParen || isPrefix(kind)
}
