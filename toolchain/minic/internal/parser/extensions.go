package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
)

// skips moves past a token if it comes next, and the extension that allows it is on.
func (p *parser) skips(kind scanner.Kind, with extension.Set) bool {
	if p.tok.Kind != kind || !p.on.Has(with) {
		return false
	}
	p.next()
	return true
}

func (p *parser) startsGlobal() bool {
	return p.on.Has(extension.Globals) && p.tok.Kind.IsType() && !p.startsFunction()
}

func (p *parser) variableName() *syntax.Name {
	return name(p.expect(scanner.Identifier, "a variable's name"))
}

func (p *parser) number() *syntax.Const {
	if !p.tok.Kind.IsConst() {
		p.unexpected("a number")
	}
	return &syntax.Const{Node: syntax.Node{Span: p.tok.Span}, Token: p.next()}
}

// while = "while" "(" comparison ")" statement
func (p *parser) while(keyword scanner.Token) syntax.Stmt {
	s := &syntax.While{Test: p.condition(keyword), Body: p.statement()}
	s.Node = p.from(keyword)
	return s
}

// for = "for" "(" [type] ID "=" number ";" comparison ";" ID "++" ")" statement
func (p *parser) forStatement(keyword scanner.Token) syntax.Stmt {
	if p.on.Has(extension.ForIn) && (p.tok.Kind == scanner.Identifier || !p.on.Has(extension.For|extension.ForLocal)) {
		return p.forIn(keyword)
	}
	p.expect(scanner.LParen, `"(" after "for"`)
	s := &syntax.For{}
	if p.on.Has(extension.ForLocal) && (p.tok.Kind.IsType() || !p.on.Has(extension.For)) {
		s.Local = p.newLocal(p.declaration("the counter's type"))
		s.Counter = name(p.last)
	} else {
		s.Counter = p.variableName()
	}
	p.expect(scanner.Assign, `"=" and the counter's first value`)
	s.Start = p.number()
	p.expect(scanner.Semicolon, `";"`)
	s.Test = p.comparison()
	p.expect(scanner.Semicolon, `";"`)
	s.Stepped = p.variableName()
	p.expect(scanner.Increment, `"++"`)
	p.expect(scanner.RParen, `")"`)
	s.Body = p.statement()
	s.Node = p.from(keyword)
	return s
}

// for-in = "for" ID "in" "(" number ".." number ")" statement
func (p *parser) forIn(keyword scanner.Token) syntax.Stmt {
	s := &syntax.Range{Counter: p.variableName()}
	p.expect(scanner.In, `"in"`)
	p.expect(scanner.LParen, `"(" after "in"`)
	s.First = p.number()
	p.expect(scanner.Dots, `".."`)
	s.Last = p.number()
	p.expect(scanner.RParen, `")"`)
	s.Body = p.statement()
	s.Node = p.from(keyword)
	return s
}

// iterate = "iterate" ID number "to" number statement
func (p *parser) iterate(keyword scanner.Token) syntax.Stmt {
	s := &syntax.Range{Counter: p.variableName(), Step: p.number()}
	p.expect(scanner.To, `"to"`)
	s.Last, s.Body = p.number(), p.statement()
	s.Node = p.from(keyword)
	return s
}

// switch = "switch" "(" ID ")" "{" case {case} ["default" ":" statement] "}"
func (p *parser) switchStatement(keyword scanner.Token) syntax.Stmt {
	p.expect(scanner.LParen, `"(" after "switch"`)
	s := &syntax.Switch{Subject: p.variableName()}
	p.expect(scanner.RParen, `")"`)
	brace := p.expect(scanner.LBrace, `"{"`)
	for more := true; more; more = p.tok.Kind == scanner.Case {
		s.Cases = append(s.Cases, p.switchCase())
	}
	expected := `"case", "default" or `
	if p.skips(scanner.Default, extension.Switch) {
		p.expect(scanner.Colon, `":"`)
		s.Default, expected = p.statement(), ""
	}
	p.expect(scanner.RBrace, expected+grammar.Closing(`"}"`, "{", brace.Span, p.tok.Span))
	s.Node = p.from(keyword)
	return s
}

// case = "case" number ":" statement ["break" ";"]
func (p *parser) switchCase() (c syntax.Case) {
	p.expect(scanner.Case, `"case"`)
	c.Value = p.number()
	p.expect(scanner.Colon, `":"`)
	c.Body = p.statement()
	if c.Breaks = p.skips(scanner.Break, extension.Switch); c.Breaks {
		p.expect(scanner.Semicolon, `";"`)
	}
	return c
}
