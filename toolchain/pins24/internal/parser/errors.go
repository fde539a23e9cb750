package parser

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// unexpected fails at the next token.
func (p *parser) unexpected(expected string) {
	if p.tok.Kind == scanner.Invalid {
		p.Abandon()
	}
	p.Unexpected(p.tok.Span, p.found(), expected, p.hint(expected))
}

// found words the next token.
func (p *parser) found() string {
	switch kind := p.tok.Kind; {
	case kind == scanner.EOF:
		return grammar.EndOfFile
	case kind == scanner.Identifier:
		return "the name " + text.Quote(p.tok.Text)
	case kind.IsConst():
		return "the constant " + text.Line(p.tok.Text, 40)
	case kind.IsKeyword():
		return "the keyword " + text.Quote(p.tok.Text)
	}
	return text.Quote(p.tok.Text)
}

// hint guesses at the slip behind an unexpected token.
func (p *parser) hint(expected string) string {
	// The odd parts of an expectation, cut at its quotes, are tokens.
	var keywords []string
	for i, part := range strings.Split(expected, `"`) {
		if i%2 == 1 && len(part) > 1 {
			keywords = append(keywords, part)
		}
	}
	switch p.tok.Kind {
	case scanner.Assign:
		if slices.Contains(keywords, "then") || slices.Contains(keywords, "do") {
			return "; equality is written =="
		}
	case scanner.Div:
		return "; comments start with #"
	case scanner.Identifier:
		if hint := text.DidYouMean(p.tok.Text, slices.Values(keywords)); hint != "" {
			return hint
		}
	}
	// A misspelt keyword passes for a statement, and what follows it is unexpected.
	if p.lone != nil && p.lone.Span == p.last {
		if hint := text.DidYouMean(p.lone.Name, slices.Values([]string{"if", "while", "let"})); hint != "" {
			return " after " + text.Quote(p.lone.Name) + hint
		}
	}
	return ""
}

// findMoreErrors reads on after a syntax error. What is open around the error
// cannot be known, and guessing it is what makes errors cascade. So it parses
// only fragments that must be whole wherever they stand: definitions, and lists
// of statements. Whatever lies between them is skipped.
func (p *parser) findMoreErrors() {
	for failed := true; !p.Hopeless(); failed = !p.Try(p.fragment) {
		// A keyword in a name's place starts nothing, unless it starts its line.
		startsLine := p.tok.Span.Start.Line > p.last.End.Line
		if failed && p.tok.Kind.IsKeyword() && !startsLine {
			p.next()
		}
		if !p.skipToFragment() {
			return
		}
	}
}

// skipToFragment reports false if the file ends first.
func (p *parser) skipToFragment() bool {
	for p.tok.Kind != scanner.EOF {
		kind := p.tok.Kind
		if startsDefinition(kind) || startsBlock(kind) {
			return true
		}
		p.next()
		switch kind {
		case scanner.Then, scanner.Else, scanner.Do, scanner.In, scanner.Comma:
			if p.parens <= 0 && startsExpression(p.tok.Kind) {
				return true
			}
		}
	}
	return false
}

func (p *parser) fragment() {
	expected := `","`
	if startsDefinition(p.tok.Kind) {
		expected = continuation(p.definitions())
	} else {
		p.statements()
	}
	if startsExpression(p.tok.Kind) || startsBlock(p.tok.Kind) || p.operatorLevel() != noOperator {
		p.unexpected(expected)
	}
}
