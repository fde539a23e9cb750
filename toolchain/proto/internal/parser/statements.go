package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
)

// block = "{" {stmt} "}"
func (p *parser) block() (list []syntax.Stmt) {
	p.bracketed(scanner.LBrace, scanner.RBrace, `"}"`, func() {
		for p.tok.Kind != scanner.RBrace && p.tok.Kind != scanner.EOF {
			start := p.tok.Span
			if !p.Try(func() { list = append(list, p.statement()) }) {
				p.skipStatement(start)
			}
		}
	})
	return list
}

const unclosed = `if this is the next function, a "}" is missing before it`

// stmt = variable ";" | simple
func (p *parser) statement() syntax.Stmt {
	switch {
	case !p.tok.Kind.IsType():
		return p.simple()
	case p.tok.Kind == scanner.Void:
		p.unexpectedBecause("a statement", "no variable is void, and "+unclosed)
	}
	v := p.variable()
	switch p.tok.Kind {
	case scanner.Assign:
		p.unexpectedBecause(`";"`, "a declaration has no initial value, so assign it in a statement of its own")
	case scanner.Comma:
		p.unexpectedBecause(`";"`, "each variable has a declaration of its own")
	case scanner.LParen:
		p.unexpectedBecause(`";"`, unclosed)
	}
	p.semicolon()
	v.Span = p.from(v.Span)
	return v
}

// body = block | simple
func (p *parser) body() []syntax.Stmt {
	p.Enter(p.tok.Span)
	defer p.Leave()
	switch {
	case p.tok.Kind == scanner.LBrace:
		return p.block()
	case p.tok.Kind.IsType():
		p.unexpectedBecause("a statement", "a declaration needs braces around it here")
	}
	return []syntax.Stmt{p.simple()}
}

// simple = "if" "(" expr ")" body ["else" body] | "while" "(" expr ")" body
//
//	| "return" [expr] ";" | ID "=" expr ";" | expr ";"
func (p *parser) simple() syntax.Stmt {
	start := p.tok.Span
	switch {
	case p.takeIf(scanner.If):
		s := &syntax.If{Cond: p.parenthesised(), Then: p.body()}
		if p.takeIf(scanner.Else) {
			s.Else = p.body()
		}
		s.Span = p.from(start)
		return s
	case p.takeIf(scanner.While):
		return &syntax.While{Cond: p.parenthesised(), Body: p.body(), Span: p.from(start)}
	case p.takeIf(scanner.Return):
		s := &syntax.Return{}
		if p.tok.Kind != scanner.Semicolon && p.tok.Kind != scanner.RBrace {
			s.Value = p.expression()
		}
		p.semicolon()
		s.Span = p.from(start)
		return s
	case p.tok.Kind == scanner.LBrace:
		p.unexpectedBecause("a statement", `a block stands only after "if", "else" or "while"`)
	case p.tok.Kind == scanner.Semicolon:
		p.unexpectedBecause("a statement", "there is no empty one")
	case !startsExpression(p.tok.Kind):
		p.unexpected("a statement")
	}
	return p.assignmentOrExpression()
}

func (p *parser) assignmentOrExpression() syntax.Stmt {
	first := p.tok.Token
	e := p.expression()
	if p.tok.Kind != scanner.Assign {
		p.refuseMisspeltKeyword(first, e)
		p.semicolon()
		return &syntax.ExprStmt{Span: p.from(first.Span), Value: e}
	}
	target, isName := e.(*syntax.Name)
	if !isName || first.Kind != scanner.Identifier {
		p.unexpectedBecause(`";"`, "only a variable can be assigned to")
	}
	p.take()
	value := p.expression()
	p.semicolon()
	return &syntax.Assign{Span: p.from(first.Span), Target: target, Value: value}
}
