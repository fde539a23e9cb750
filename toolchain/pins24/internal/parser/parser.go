// Package parser builds the tree of a PINS'24 program by recursive descent,
// with one token of look-ahead. It returns a whole tree or all the lexical and
// syntax errors that it can tell apart, never both.
package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type parser struct {
	grammar.Guard
	*Grammar
	looseSigns bool // a sign is a token of its own

	tok    scanner.Scanner // stands at the next token
	last   source.Span     // of the token before it
	size   syntax.Size     // of what has been read
	parens int             // open ones, since the last keyword
	lone   *syntax.Name    // the latest name that was a whole statement

	new struct {
		funs      arena.Arena[syntax.Fun]
		vars      arena.Arena[syntax.Var]
		defs      arena.Arena[syntax.Def]
		inits     arena.Arena[syntax.Init]
		stmts     arena.Arena[syntax.Stmt]
		exprStmts arena.Arena[syntax.ExprStmt]
		assigns   arena.Arena[syntax.Assign]
		exprs     arena.Arena[syntax.Expr]
		consts    arena.Arena[syntax.Const]
		names     arena.Arena[syntax.Name]
		calls     arena.Arena[syntax.Call]
		chains    arena.Arena[syntax.Chain]
		links     arena.Arena[syntax.Link]
		derefs    arena.Arena[syntax.Deref]
		carets    arena.Arena[source.Pos]
	}
	one, zero syntax.Const // what an initializer may leave out
}

// Parse returns the tree of a file, or a *source.Diagnostics.
// If signed, a sign directly before digits is part of the number.
func Parse(file *source.File, g *Grammar, signed bool) (*syntax.Program, error) {
	faults := &source.Diagnostics{File: file}
	p := &parser{
		Guard:      grammar.Guard{Faults: faults},
		Grammar:    g,
		looseSigns: !signed,
		tok:        scanner.New(faults, &g.Lexis, signed),
		one:        syntax.Const{Kind: scanner.IntConst, Text: "1"},
		zero:       syntax.Const{Kind: scanner.IntConst, Text: "0"},
	}
	p.tok.Next()
	var program *syntax.Program
	if !p.Try(func() { program = p.program() }) {
		p.findMoreErrors()
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	return program, nil
}

// next moves past a token, and returns its span.
func (p *parser) next() source.Span {
	switch kind := p.tok.Kind; {
	case kind == scanner.LParen:
		p.parens++
	case kind == scanner.RParen:
		p.parens--
	case kind.IsKeyword():
		p.parens = 0
	}
	p.last = p.tok.Span
	p.size.Tokens++
	p.tok.Next()
	return p.last
}

// accept moves past the next token if it is of that kind.
func (p *parser) accept(kind scanner.Kind) bool {
	if p.tok.Kind != kind {
		return false
	}
	p.next()
	return true
}

// expect moves past a token that must come next.
func (p *parser) expect(kind scanner.Kind, expected string) {
	if !p.accept(kind) {
		p.unexpected(expected)
	}
}

// close moves past the token that must end what opener began.
func (p *parser) close(kind scanner.Kind, expected, opener string, opened source.Span) {
	if !p.accept(kind) {
		p.unexpected(grammar.Closing(expected, opener, opened, p.tok.Span))
	}
	p.Leave()
}

// open moves past a token that begins a level of nesting.
func (p *parser) open() source.Span {
	p.Enter(p.tok.Span)
	return p.next()
}

// from is a node that runs from start to the last token read.
func (p *parser) from(start source.Span) syntax.Node {
	return syntax.Node{Span: start.To(p.last)}
}
