package parser

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// unexpected fails at the next token, with a guess at the slip behind it.
func (p *parser) unexpected(expected string) {
	hint := ""
	switch kind := p.tok.Kind; {
	case kind == scanner.Assign && strings.HasPrefix(expected, "an operator"):
		hint = "; equality is written =="
	case kind == p.last.Kind && (kind == scanner.Add || kind == scanner.Sub) && p.tok.Span.Start.Column == p.last.Span.End.Column+1:
		hint = "; there is no " + kind.Text() + kind.Text() + ", so write x = x " + kind.Text() + " 1"
	case kind == scanner.Sub && expected == "an expression":
		hint = "; there is no unary minus, so write 0 - x or 0.0 - x"
	case kind == scanner.Identifier && strings.Contains(expected, `"int"`):
		hint = text.DidYouMean(p.tok.Text, slices.Values([]string{"void", "int", "float"}))
	}
	p.fail(p.tok.Span, expected, hint)
}

func (p *parser) unexpectedBecause(expected, reason string) {
	p.fail(p.tok.Span, expected, "; "+reason)
}

// fail says nothing of a token that the scanner has reported, nor of an "else"
// or an end of the file, which an earlier error may explain.
func (p *parser) fail(at source.Span, expected, hint string) {
	found := text.Quote(p.tok.Text)
	switch kind := p.tok.Kind; {
	case kind == scanner.Invalid, (kind == scanner.EOF || kind == scanner.Else) && p.Faults.Err() != nil:
		p.Abandon()
	case kind == scanner.EOF:
		found = grammar.EndOfFile
	case kind == scanner.StringConst:
		found = "a string"
	case kind.IsKeyword():
		found = "the keyword " + found
	}
	p.Unexpected(at, found, expected, hint)
}

func (p *parser) startsLine() bool { return p.tok.Span.Start.Line > p.last.Span.End.Line }

// semicolon ends a statement. One that a line lacks is reported on that line.
func (p *parser) semicolon() {
	if p.takeIf(scanner.Semicolon) {
		return
	}
	at := p.tok.Span
	if p.startsLine() {
		at.Start = source.Pos{Line: p.last.Span.End.Line, Column: p.last.Span.End.Column + 1}
		at.End = at.Start
	}
	p.fail(at, `";"`, "")
}

// refuseMisspeltKeyword looks at a statement that does not end after e. Its
// first word passed for a name or a call, but may be meant as a keyword.
func (p *parser) refuseMisspeltKeyword(first scanner.Token, e syntax.Expr) {
	var keywords []string
	switch e.(type) {
	case *syntax.Name:
		keywords = []string{"int", "float", "else", "return"}
	case *syntax.Call:
		keywords = []string{"if", "while"}
	}
	if p.tok.Kind == scanner.Semicolon || p.startsLine() || first.Text == syntax.Write {
		return
	}
	if hint := text.DidYouMean(first.Text, slices.Values(keywords)); hint != "" {
		p.fail(p.tok.Span, `";" after `+text.Quote(first.Text), hint)
	}
}

// skipStatement moves past the rest of a faulty statement that began at start,
// and looks for errors in the blocks on the way.
func (p *parser) skipStatement(start source.Span) {
	for !p.Hopeless() {
		kind := p.tok.Kind
		beginsStatement := kind == scanner.Identifier || kind.IsKeyword() && kind != scanner.Else
		switch {
		case kind == scanner.EOF, kind == scanner.RBrace:
			return
		case beginsStatement && p.startsLine() && p.tok.Span != start && !p.inMidExpression():
			return
		case kind == scanner.LBrace:
			p.body()
		default:
			p.take()
		}
		if (kind == scanner.LBrace || kind == scanner.Semicolon) && p.tok.Kind != scanner.Else {
			return
		}
	}
	p.Abandon()
}

func (p *parser) inMidExpression() bool {
	kind := p.last.Kind
	return precedence[kind] > 0 || kind == scanner.Comma || kind == scanner.LParen || kind == scanner.Assign
}

// skipFunction moves on to a type in a line's first column, and looks for errors
// in the blocks on the way.
func (p *parser) skipFunction() {
	for p.tok.Kind != scanner.EOF && !p.Hopeless() {
		if p.tok.Kind == scanner.LBrace {
			p.block()
		} else {
			p.take()
		}
		if p.tok.Kind.IsType() && p.tok.Span.Start.Column == 1 {
			return
		}
	}
}
