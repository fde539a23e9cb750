// Package parser builds the tree of a PREV'25 program by recursive descent,
// with one token of look-ahead. It returns a whole tree or all the lexical and
// syntax errors that it can tell apart, never both.
package parser

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type parser struct {
	grammar.Guard
	program syntax.Program

	tok      scanner.Scanner // stands at the next token
	last     scanner.Token   // the one before it
	brackets int             // open ones, since the last keyword of a statement or definition

	new struct {
		vars     arena.Arena[syntax.Var]
		stmts    arena.Arena[syntax.Stmt]
		assigns  arena.Arena[syntax.Assign]
		exprs    arena.Arena[syntax.Expr]
		consts   arena.Arena[syntax.Const]
		names    arena.Arena[syntax.Name]
		chains   arena.Arena[syntax.Chain]
		links    arena.Arena[syntax.Link]
		postfix  arena.Arena[syntax.Postfix]
		suffixes arena.Arena[syntax.Suffix]
	}
}

// Parse returns the tree of a file, or a *source.Diagnostics.
func Parse(file *source.File, dialect toolchain.Dialect) (*syntax.Program, error) {
	p := &parser{Guard: grammar.Guard{Faults: &source.Diagnostics{File: file}}}
	p.tok = scanner.New(p.Faults, dialect)
	p.tok.Next()
	if !p.Try(p.wholeProgram) {
		p.findMoreErrors()
	}
	if err := p.Faults.Err(); err != nil {
		return nil, err
	}
	return &p.program, nil
}

// next moves past a token, and returns it.
func (p *parser) next() scanner.Token {
	switch kind := p.tok.Kind; kind {
	case scanner.LParen, scanner.LBracket, scanner.LBrace:
		p.brackets++
	case scanner.RParen, scanner.RBracket, scanner.RBrace:
		p.brackets--
	default:
		if startsDefinition(kind) || startsKeywordStatement(kind) || precedesStatements(kind) {
			p.brackets = 0
		}
	}
	p.last = p.tok.Token
	p.tok.Next()
	return p.last
}

// accept moves past the next token if it is of that kind.
func (p *parser) accept(kind scanner.Kind) bool {
	found := p.tok.Kind == kind
	if found {
		p.next()
	}
	return found
}

// expect moves past a token that must come next, and returns it.
func (p *parser) expect(kind scanner.Kind, expected string) scanner.Token {
	if p.tok.Kind != kind {
		p.unexpected(expected)
	}
	return p.next()
}

// open moves past a token that begins a level of nesting.
func (p *parser) open() scanner.Token {
	p.Enter(p.tok.Span)
	return p.next()
}

// close moves past the token that must end what opener began, and returns the
// span of it all.
func (p *parser) close(opener scanner.Token, kind scanner.Kind, expected string) source.Span {
	p.expectCloser(opener, kind, expected)
	p.Leave()
	return p.from(opener.Span)
}

func (p *parser) expectCloser(opener scanner.Token, kind scanner.Kind, expected string) {
	if !p.accept(kind) {
		p.unexpected(grammar.Closing(expected, opener.Text, opener.Span, p.tok.Span))
	}
}

// from runs from start to the last token read.
func (p *parser) from(start source.Span) source.Span { return start.To(p.last.Span) }

// commaList parses item {"," item}, or nothing unless there is one.
func commaList[T any](p *parser, items *arena.Arena[T], present bool, item func() T) []T {
	list := items.Begin()
	for more := present; more; more = p.accept(scanner.Comma) {
		items.Add(item())
	}
	return items.End(list)
}
