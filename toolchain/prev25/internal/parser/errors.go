package parser

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
)

// Expectations that hints depend on.
const (
	aType                = "a type"
	aStatement           = "a statement"
	anExpression         = "an expression"
	aFunctionTypesResult = `":" and the result of this function type`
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
	var class string
	switch kind := p.tok.Kind; {
	case kind == scanner.EOF:
		return grammar.EndOfFile
	case kind.IsConst():
		return "the constant " + text.Line(p.tok.Text, 40)
	case kind == scanner.Identifier:
		class = "the name "
	case kind.IsKeyword():
		class = "the keyword "
	}
	return class + text.Quote(p.tok.Text)
}

// hint guesses at the slip behind an unexpected token.
func (p *parser) hint(expected string) string {
	found, last := p.tok.Kind, p.last.Kind
	expects := func(kind scanner.Kind) bool { return strings.Contains(expected, `"`+kind.Spelling()+`"`) }
	switch {
	case expected == aFunctionTypesResult:
		return "; types have no grouping parentheses, so write sizeof int, say"
	case found == scanner.Geq && expects(scanner.Gth):
		return "; put a space between > and ="
	case found == scanner.Assign && (expects(scanner.Then) || expects(scanner.Do)):
		return "; equality is written =="
	case found == last && (found == scanner.And || found == scanner.Or):
		return "; the operator is a single " + found.Spelling()
	case found == scanner.Div:
		return "; comments start with #"
	case last == scanner.Comma && (expected == aStatement || expected == anExpression):
		return "; a comma only separates, and ends no list"
	case last == scanner.Return:
		return `; "return" needs a value, and a void function cannot use it`
	case found == scanner.LBracket && !expects(scanner.Colon) && expected != anExpression && expected != aStatement:
		return "; an array's length comes first, as in [10]int"
	}
	var keywords []string
	for kind := scanner.Bool; kind.IsKeyword(); kind++ {
		if expects(kind) {
			keywords = append(keywords, kind.Spelling())
		}
	}
	if hint := text.DidYouMean(p.tok.Text, slices.Values(keywords)); hint != "" && found == scanner.Identifier {
		return hint
	}
	// A misspelt keyword passes for a statement, and what follows it is unexpected.
	if hint := text.DidYouMean(p.last.Text, slices.Values([]string{"while", "let", "return"})); hint != "" && last == scanner.Identifier {
		return " after " + text.Quote(p.last.Text) + hint
	}
	return ""
}

// findMoreErrors reads on after a syntax error. What is open around the error
// cannot be known, so it parses only fragments that must be whole wherever they
// stand: definitions, and lists of statements. It skips what lies between them.
func (p *parser) findMoreErrors() {
	for failed := true; !p.Hopeless(); failed = !p.Try(p.fragment) {
		// A keyword in a name's place starts nothing, unless it starts its line.
		if failed && p.tok.Kind.IsKeyword() && !p.atLineStart() {
			p.next()
		}
		for ; !p.atFragment(); p.next() {
			if p.tok.Kind == scanner.EOF {
				return
			}
		}
	}
}

func (p *parser) atLineStart() bool { return p.tok.Span.Start.Line > p.last.Span.End.Line }

func (p *parser) atFragment() bool {
	switch kind := p.tok.Kind; {
	case startsDefinition(kind), startsKeywordStatement(kind):
		return true
	case !startsExpression(kind):
		return false
	case p.last.Kind != scanner.Comma:
		return precedesStatements(p.last.Kind)
	}
	ahead := p.tok // a colon would make it a component of a struct
	ahead.Next()
	return p.brackets <= 0 && p.atLineStart() && ahead.Kind != scanner.Colon
}

func (p *parser) fragment() {
	expected := `","`
	if startsDefinition(p.tok.Kind) {
		expected = continuation(p.definitions()) + aDefinition
	} else {
		p.statements(true)
	}
	if startsExpression(p.tok.Kind) || startsKeywordStatement(p.tok.Kind) {
		p.unexpected(expected)
	}
}
