package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
)

// nextOperator is the kind of the next token, which follows an operand. By longest
// match n-1 is a name and a signed constant, so there it is that of the sign.
func (p *parser) nextOperator() scanner.Kind {
	if p.tok.Kind == scanner.IntConst {
		switch p.tok.Text[0] {
		case '+':
			return scanner.Add
		case '-':
			return scanner.Sub
		}
	}
	return p.tok.Kind
}

func (p *parser) operatorLevel() Level { return p.Levels[p.nextOperator()] }

// operator moves past a binary operator, which may be the sign of a constant.
func (p *parser) operator() scanner.Kind {
	op := p.nextOperator()
	if op == p.tok.Kind {
		p.next()
		return op
	}
	p.tok.Text = p.tok.Text[1:]
	p.tok.Span.Start.Column++
	return op
}

// expr = prefixed {binary prefixed}
func (p *parser) expression() syntax.Expr { return p.chain(loosest) }

// chain parses an expression whose operators bind at least as tightly as least.
func (p *parser) chain(least Level) syntax.Expr {
	first := p.prefixed()
	current := p.operatorLevel()
	if current < least {
		return first
	}
	links := p.new.links.Begin()
	for previous := noOperator; current >= least; previous, current = current, p.operatorLevel() {
		if current == previous && p.tok.Kind.IsComparison() {
			p.Failf(p.tok.Span, "found %s after a comparison, but comparisons do not associate; join them with %s or add parentheses", p.found(), p.Spellings[scanner.And])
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
		number.Negated = p.looseSigns && op == scanner.Sub && bare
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
