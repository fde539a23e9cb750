package parser

import (
	"iter"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// statementMark stands in an expectation for the edition's own.
const statementMark = `";"`

// unexpected fails at the next token. What was expected quotes tokens as PINS'24 spells them.
func (p *parser) unexpected(expected string) {
	if p.tok.Kind == scanner.Invalid {
		p.Abandon()
	}
	// The odd parts of an expectation, cut at its quotes, are tokens.
	parts := strings.Split(expected, `"`)
	var kinds []scanner.Kind
	for i := 1; i < len(parts); i += 2 {
		kind, found := scanner.ByOriginal(parts[i])
		if !found {
			kind = p.StatementMark
		}
		parts[i], kinds = p.Spellings[kind], append(kinds, kind)
	}
	p.Unexpected(p.tok.Span, p.found(), strings.Join(parts, `"`), p.hint(kinds))
}

// keywords spells those of the kinds that are keywords.
func (p *parser) keywords(kinds ...scanner.Kind) iter.Seq[string] {
	var words []string
	for _, kind := range kinds {
		if kind.IsKeyword() {
			words = append(words, p.Spellings[kind])
		}
	}
	return slices.Values(words)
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
func (p *parser) hint(expected []scanner.Kind) string {
	switch p.tok.Kind {
	case scanner.Assign:
		if slices.Contains(expected, scanner.Then) || slices.Contains(expected, scanner.Do) {
			return "; equality is written " + p.Spellings[scanner.Equ]
		}
	case scanner.Div:
		return "; comments start with " + p.Comment
	case scanner.Identifier:
		if hint := text.DidYouMean(p.tok.Text, p.keywords(expected...)); hint != "" {
			return hint
		}
	}
	// A misspelt keyword passes for a statement, and what follows it is unexpected.
	if p.lone != nil && p.lone.Span == p.last {
		if hint := text.DidYouMean(p.lone.Name, p.keywords(scanner.If, scanner.While, scanner.Let)); hint != "" {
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
		case scanner.Then, scanner.Else, scanner.Do, scanner.In, p.StatementMark:
			if p.parens <= 0 && startsExpression(p.tok.Kind) {
				return true
			}
		}
	}
	return false
}

func (p *parser) fragment() {
	expected := p.moreStatements()
	if startsDefinition(p.tok.Kind) {
		expected = p.continuation(p.definitions())
	} else {
		p.statements()
	}
	if startsExpression(p.tok.Kind) || startsBlock(p.tok.Kind) || p.operatorLevel() != noOperator {
		p.unexpected(expected)
	}
}
