// Package parser builds the tree of a Proto program by recursive descent. It
// returns a whole tree or all the lexical and syntax errors that it can tell
// apart, never both.
package parser

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

type parser struct {
	grammar.Guard
	tok  *scanner.Scanner // stands at the next token
	last scanner.Token    // the one before it
}

// Parse returns the functions of a file, or a *source.Diagnostics.
//
//	program = function {function}
func Parse(file *source.File) ([]*syntax.Fun, error) {
	faults := &source.Diagnostics{File: file}
	p := &parser{Guard: grammar.Guard{Faults: faults}, tok: scanner.New(faults)}
	var program []*syntax.Fun
	for more := true; more; more = p.tok.Kind != scanner.EOF && !p.Hopeless() {
		if !p.Try(func() { program = append(program, p.function()) }) {
			p.Try(p.skipFunction)
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	return program, nil
}

// take moves past a token, and returns its span.
func (p *parser) take() source.Span {
	p.last = p.tok.Token
	p.tok.Next()
	return p.last.Span
}

// takeIf moves past the next token if it is of that kind.
func (p *parser) takeIf(kind scanner.Kind) bool {
	found := p.tok.Kind == kind
	if found {
		p.take()
	}
	return found
}

// from runs from start to the last token read.
func (p *parser) from(start source.Span) source.Span { return start.To(p.last.Span) }

// bracketed parses what stands between a pair of brackets. closer words what
// else could have come in the place of the second.
func (p *parser) bracketed(left, right scanner.Kind, closer string, inside func()) {
	opened := p.tok.Span
	if !p.takeIf(left) {
		p.unexpected(text.Quote(left.Text()))
	}
	inside()
	if !p.takeIf(right) {
		p.unexpected(grammar.Closing(closer, left.Text(), opened, p.tok.Span))
	}
}

// list = "(" [item {"," item}] ")"
func (p *parser) list(item func()) {
	p.bracketed(scanner.LParen, scanner.RParen, `"," or ")"`, func() {
		for more := p.tok.Kind != scanner.RParen; more; more = p.takeIf(scanner.Comma) {
			item()
		}
	})
}

// function = ("void" | type) ID "(" [type ID {"," type ID}] ")" block
func (p *parser) function() *syntax.Fun {
	if !p.tok.Kind.IsType() {
		p.unexpected(`"void", "int" or "float" to begin a function`)
	}
	fun := &syntax.Fun{Def: p.typedName()}
	if p.tok.Kind == scanner.Semicolon || p.tok.Kind == scanner.Assign {
		p.unexpectedBecause(`"("`, "there are no global variables")
	}
	p.list(func() { fun.Params = append(fun.Params, p.variable()) })
	if p.tok.Kind == scanner.Semicolon {
		p.unexpectedBecause(`"{"`, "a function is visible in the whole file, and has no prototype")
	}
	fun.Body = p.block()
	fun.Span = p.from(fun.Span)
	return fun
}

// variable = ("int" | "float") ID
func (p *parser) variable() *syntax.Var {
	if p.tok.Kind != scanner.Int && p.tok.Kind != scanner.Float {
		p.unexpected(`"int" or "float"`)
	}
	return &syntax.Var{Def: p.typedName()}
}

var types = [...]syntax.Type{
	scanner.Void: syntax.Void, scanner.Int: syntax.Int, scanner.Float: syntax.Float,
	scanner.IntConst: syntax.Int, scanner.FloatConst: syntax.Float, scanner.StringConst: syntax.String,
}

// typedName parses the type that the parser stands at, and a name.
func (p *parser) typedName() syntax.Def {
	def := syntax.Def{Type: types[p.tok.Kind]}
	def.TypeSpan = p.take()
	if !p.takeIf(scanner.Identifier) {
		p.unexpected("a name")
	}
	def.Name, def.NameSpan, def.Span = p.last.Text, p.last.Span, p.from(def.TypeSpan)
	return def
}
