// Package parser builds the tree of a miniC program by recursive descent, with
// one token of look-ahead. It returns a whole tree or the lexical and syntax
// errors that it can tell apart, never both.
package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type parser struct {
	grammar.Guard
	tok    scanner.Scanner // stands at the next token
	last   scanner.Token   // the one before it
	braces int             // open ones
	on     extension.Set
	words  int // for the locals of the function so far
}

// Parse returns the tree of a file, or a *source.Diagnostics.
//
//	program = {variables} function {function}
func Parse(file *source.File, dialect toolchain.Dialect, on extension.Set) (*syntax.Program, error) {
	faults := &source.Diagnostics{File: file}
	p := &parser{Guard: grammar.Guard{Faults: faults}, tok: scanner.New(faults, dialect, on), on: on}
	p.tok.Next()
	program := &syntax.Program{}
	for p.startsGlobal() && !p.Hopeless() {
		if !p.Try(func() { program.Globals = append(program.Globals, p.variables(newGlobal)...) }) {
			p.findMoreErrors()
		}
	}
	for more := len(faults.List) == 0 || p.tok.Kind != scanner.EOF; more; more = p.tok.Kind != scanner.EOF && !p.Hopeless() {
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

// function = type ID "(" [type ID {"," type ID}] ")" "{" {variables} {statement} "}"
func (p *parser) function() *syntax.Function {
	f := &syntax.Function{Declaration: p.declaration(`"int" or "unsigned" to start a function`)}
	p.expect(scanner.LParen, `"(" after a function's name`)
	expected := `"int", "unsigned" or ")"`
	for more := p.tok.Kind != scanner.RParen; more; more = p.skips(scanner.Comma, extension.Parameters) {
		f.Parameters = append(f.Parameters, &syntax.Variable{Declaration: p.declaration(expected), Storage: syntax.Parameter, Number: len(f.Parameters) + 1})
		expected = "a parameter's type"
	}
	p.expect(scanner.RParen, `")"`)
	brace := p.expect(scanner.LBrace, `"{"`)
	p.words = 0
	for p.tok.Kind.IsType() {
		f.Locals = append(f.Locals, p.variables(p.newLocal)...)
	}
	f.Body = p.statements(brace)
	f.Span, f.Words = f.Span.To(p.last.Span), p.words
	return f
}

// variables = type ID {"," ID} ";"
func (p *parser) variables(newVariable func(syntax.Declaration) *syntax.Variable) []*syntax.Variable {
	d := p.declaration("a type")
	list := []*syntax.Variable{newVariable(d)}
	for p.skips(scanner.Comma, extension.Declarations) {
		name := p.expect(scanner.Identifier, "a name")
		d.Span, d.Name, d.NameSpan = d.Span.To(name.Span), name.Text, name.Span
		list = append(list, newVariable(d))
	}
	p.expect(scanner.Semicolon, `";" after a variable's name`)
	return list
}

func (p *parser) newLocal(d syntax.Declaration) *syntax.Variable {
	p.words++
	return &syntax.Variable{Declaration: d, Number: p.words}
}

func newGlobal(d syntax.Declaration) *syntax.Variable {
	return &syntax.Variable{Declaration: d, Storage: syntax.Global}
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
	switch k {
	case scanner.LBrace, scanner.Identifier, scanner.Return, scanner.If, scanner.While, scanner.For, scanner.Iterate, scanner.Switch:
		return true
	}
	return false
}

// statement = "{" {statement} "}" | ID "=" expression ";" | "return" expression ";" | if
//
// Extensions add ID "++" ";", "return" ";", loops and switch.
func (p *parser) statement() syntax.Stmt {
	if !startsStatement(p.tok.Kind) {
		p.unexpected("a statement")
	}
	start := p.next()
	switch start.Kind {
	case scanner.Identifier:
		if p.skips(scanner.Increment, extension.Increment) {
			p.expect(scanner.Semicolon, `";"`)
			return &syntax.Increment{Node: p.from(start), Target: name(start)}
		}
		p.expect(scanner.Assign, assignment)
		value := p.value()
		return &syntax.Assign{Node: p.from(start), Target: name(start), Value: value}
	case scanner.Return:
		if p.skips(scanner.Semicolon, extension.Void) {
			return &syntax.Return{Node: p.from(start)}
		}
		value := p.value()
		return &syntax.Return{Node: p.from(start), Value: value}
	}
	p.Enter(start.Span)
	defer p.Leave()
	switch start.Kind {
	case scanner.If:
		return p.ifStatement(start)
	case scanner.While:
		return p.while(start)
	case scanner.For:
		return p.forStatement(start)
	case scanner.Iterate:
		return p.iterate(start)
	case scanner.Switch:
		return p.switchStatement(start)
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

// if = "if" "(" comparison ")" statement ["else" statement]
func (p *parser) ifStatement(keyword scanner.Token) *syntax.If {
	s := &syntax.If{Test: p.condition(keyword)}
	if s.Then = p.statement(); p.tok.Kind == scanner.Else {
		p.next()
		s.Else = p.statement()
	}
	s.Node = p.from(keyword)
	return s
}

// condition reads the comparison in parentheses that follows a keyword.
func (p *parser) condition(keyword scanner.Token) syntax.Comparison {
	if p.tok.Kind != scanner.LParen {
		p.unexpected(`"(" after "` + keyword.Text + `"`)
	}
	p.next()
	test := p.comparison()
	p.expect(scanner.RParen, `")"`)
	return test
}

// comparison = expression relation expression
func (p *parser) comparison() syntax.Comparison {
	left := p.expression()
	if !p.tok.Kind.IsRelation() {
		p.unexpected(comparison)
	}
	return syntax.Comparison{Left: left, Relation: p.next(), Right: p.expression()}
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

// term = INT | UINT | ID ["++"] | ID "(" [expression {"," expression}] ")" | "(" expression ")"
func (p *parser) term() syntax.Expr {
	start := p.tok.Token
	switch {
	case start.Kind.IsConst():
		return &syntax.Const{Node: syntax.Node{Span: start.Span}, Token: p.next()}
	case start.Kind == scanner.LParen:
		inner := p.parenthesised(false)[0]
		*inner.Base() = p.from(start)
		return inner
	}
	if p.expect(scanner.Identifier, "an expression"); p.skips(scanner.Increment, extension.Increment) {
		return &syntax.Increment{Node: p.from(start), Target: name(start)}
	}
	if p.tok.Kind != scanner.LParen {
		return name(start)
	}
	arguments := p.parenthesised(true)
	return &syntax.Call{Node: p.from(start), Token: start, Arguments: arguments}
}

func (p *parser) parenthesised(isCall bool) (inner []syntax.Expr) {
	opened := p.next().Span
	p.Enter(opened)
	for more := !isCall || p.tok.Kind != scanner.RParen; more; more = isCall && p.skips(scanner.Comma, extension.Parameters) {
		inner = append(inner, p.expression())
	}
	p.expect(scanner.RParen, grammar.Closing(`")"`, "(", opened, p.tok.Span))
	p.Leave()
	return inner
}

func name(t scanner.Token) *syntax.Name {
	return &syntax.Name{Node: syntax.Node{Span: t.Span}, Token: t}
}
