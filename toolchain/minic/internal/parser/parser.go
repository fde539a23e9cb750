// Package parser builds the tree of a miniC program by recursive descent, with
// one token of look-ahead. It returns a whole tree or the lexical and syntax
// errors that it can tell apart, never both.
package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type parser struct {
	grammar.Guard
	tok    scanner.Scanner // stands at the next token
	last   scanner.Token   // the one before it
	braces int             // open ones
}

// Parse returns the tree of a file, or a *source.Diagnostics.
//
//	program = function {function}
func Parse(file *source.File, dialect toolchain.Dialect) (*syntax.Program, error) {
	faults := &source.Diagnostics{File: file}
	p := &parser{Guard: grammar.Guard{Faults: faults}, tok: scanner.New(faults, dialect)}
	p.tok.Next()
	program := &syntax.Program{}
	for more := true; more; more = p.tok.Kind != scanner.EOF && !p.Hopeless() {
		if !p.Try(func() { program.Functions = append(program.Functions, p.function()) }) {
			p.findMoreErrors()
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	program.End = p.last.Span
	return program, nil
}

// next moves past a token, and returns it.
func (p *parser) next() scanner.Token {
	switch p.last = p.tok.Token; p.last.Kind {
	case scanner.LBrace:
		p.braces++
	case scanner.RBrace:
		p.braces--
	}
	p.tok.Next()
	return p.last
}

// expect moves past a token that must come next.
func (p *parser) expect(kind scanner.Kind, expected string) scanner.Token {
	if p.tok.Kind != kind {
		p.unexpected(expected)
	}
	return p.next()
}

// from is a node that runs from start to the last token read.
func (p *parser) from(start scanner.Token) syntax.Node {
	return syntax.Node{Span: start.Span.To(p.last.Span)}
}

// function = type ID "(" [type ID] ")" "{" {type ID ";"} {statement} "}"
func (p *parser) function() *syntax.Function {
	f := &syntax.Function{Declaration: p.declaration(`"int" or "unsigned" to start a function`)}
	p.expect(scanner.LParen, `"(" after a function's name`)
	if p.tok.Kind != scanner.RParen {
		f.Parameter = &syntax.Variable{Declaration: p.declaration(`"int", "unsigned" or ")"`)}
	}
	p.expect(scanner.RParen, `")"`)
	brace := p.expect(scanner.LBrace, `"{"`)
	for p.tok.Kind.IsType() {
		f.Locals = append(f.Locals, p.local(len(f.Locals)+1))
	}
	f.Body = p.statements(brace)
	f.Span = f.Span.To(p.last.Span)
	return f
}

func (p *parser) local(number int) *syntax.Variable {
	v := &syntax.Variable{Declaration: p.declaration("a type"), Number: number}
	p.expect(scanner.Semicolon, `";" after a variable's name`)
	return v
}

func (p *parser) declaration(expected string) syntax.Declaration {
	if !p.tok.Kind.IsType() {
		p.unexpected(expected)
	}
	keyword := p.next()
	name := p.expect(scanner.Identifier, "a name")
	return syntax.Declaration{
		Span: keyword.Span.To(name.Span),
		Type: syntax.Type(keyword.Text), TypeSpan: keyword.Span,
		Name: name.Text, NameSpan: name.Span,
	}
}

// statements reads up to and past the "}" that closes brace.
func (p *parser) statements(brace scanner.Token) (list []syntax.Stmt) {
	for startsStatement(p.tok.Kind) {
		list = append(list, p.statement())
	}
	if p.tok.Kind != scanner.RBrace {
		p.unexpected("a statement, or " + grammar.Closing(`"}"`, "{", brace.Span, p.tok.Span))
	}
	p.next()
	return list
}

func startsStatement(k scanner.Kind) bool {
	return k == scanner.LBrace || k == scanner.Identifier || k == scanner.Return || k == scanner.If
}

// statement = "{" {statement} "}" | ID "=" expression ";" | "return" expression ";" | if
func (p *parser) statement() syntax.Stmt {
	if !startsStatement(p.tok.Kind) {
		p.unexpected("a statement")
	}
	start := p.next()
	switch start.Kind {
	case scanner.Identifier:
		p.expect(scanner.Assign, assignment)
		value := p.value()
		return &syntax.Assign{Node: p.from(start), Target: name(start), Value: value}
	case scanner.Return:
		value := p.value()
		return &syntax.Return{Node: p.from(start), Value: value}
	}
	p.Enter(start.Span)
	defer p.Leave()
	if start.Kind == scanner.If {
		return p.ifStatement(start)
	}
	body := p.statements(start)
	return &syntax.Block{Node: p.from(start), Body: body}
}

// value reads the expression that ends a statement.
func (p *parser) value() syntax.Expr {
	value := p.expression()
	p.expect(scanner.Semicolon, `";"`)
	return value
}

// if = "if" "(" expression relation expression ")" statement ["else" statement]
func (p *parser) ifStatement(keyword scanner.Token) *syntax.If {
	p.expect(scanner.LParen, `"(" after "if"`)
	s := &syntax.If{Left: p.expression()}
	if !p.tok.Kind.IsRelation() {
		p.unexpected(comparison)
	}
	s.Relation = p.next()
	s.Right = p.expression()
	p.expect(scanner.RParen, `")"`)
	if s.Then = p.statement(); p.tok.Kind == scanner.Else {
		p.next()
		s.Else = p.statement()
	}
	s.Node = p.from(keyword)
	return s
}

// expression = term {("+" | "-") term}
func (p *parser) expression() syntax.Expr {
	start := p.tok.Token
	first := p.term()
	var rest []syntax.Term
	for p.tok.Kind == scanner.Add || p.tok.Kind == scanner.Sub {
		rest = append(rest, syntax.Term{Operator: p.next(), Operand: p.term()})
	}
	if rest == nil {
		return first
	}
	return &syntax.Sum{Node: p.from(start), First: first, Rest: rest}
}

// term = INT | UINT | ID | ID "(" [expression] ")" | "(" expression ")"
func (p *parser) term() syntax.Expr {
	start := p.tok.Token
	switch {
	case start.Kind.IsConst():
		return &syntax.Const{Node: syntax.Node{Span: start.Span}, Token: p.next()}
	case start.Kind == scanner.LParen:
		inner := p.parenthesised(false)
		*inner.Base() = p.from(start)
		return inner
	}
	if p.expect(scanner.Identifier, "an expression"); p.tok.Kind != scanner.LParen {
		return name(start)
	}
	argument := p.parenthesised(true)
	return &syntax.Call{Node: p.from(start), Token: start, Argument: argument}
}

func (p *parser) parenthesised(mayBeEmpty bool) (inner syntax.Expr) {
	opened := p.next().Span
	p.Enter(opened)
	if !mayBeEmpty || p.tok.Kind != scanner.RParen {
		inner = p.expression()
	}
	p.expect(scanner.RParen, grammar.Closing(`")"`, "(", opened, p.tok.Span))
	p.Leave()
	return inner
}

func name(t scanner.Token) *syntax.Name {
	return &syntax.Name{Node: syntax.Node{Span: t.Span}, Token: t}
}
