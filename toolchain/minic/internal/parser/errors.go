package parser

import (
	"fmt"
	"maps"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/grammar"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
)

// Expectations that have hints of their own.
const (
	assignment = `"="`
	comparison = "a comparison: <, >, <=, >=, == or !="
)

// unexpected fails at the next token.
func (p *parser) unexpected(expected string) {
	found := text.Quote(p.tok.Text)
	switch kind := p.tok.Kind; {
	case kind == scanner.Invalid:
		p.Abandon()
	case kind == scanner.EOF:
		found = grammar.EndOfFile
	case kind == scanner.Identifier:
		found = "the name " + found
	case kind.IsConst():
		found = "the constant " + p.tok.Text
	case p.tok.Keyword(p.tok.Text) != "":
		found = "the keyword " + found
	}
	p.Unexpected(p.tok.Span, found, expected, p.hint(expected))
}

// hint guesses at the slip behind an unexpected token.
func (p *parser) hint(expected string) string {
	next, last := p.tok.Token, p.last
	touching := last.Span.End.Line == next.Span.Start.Line && last.Span.End.Column+1 == next.Span.Start.Column
	switch afterOperand := last.Kind == scanner.Identifier || last.Kind.IsConst() || last.Kind == scanner.RParen; {
	case expected == assignment && (last.Text == "while" || last.Text == "for" || last.Text == "do"):
		return "; miniC has no loops"
	case expected == assignment:
		if hint := text.DidYouMean(last.Text, maps.Keys(scanner.Keywords)); hint != "" {
			return " after " + text.Quote(last.Text) + hint
		} else if next.Kind == scanner.LParen {
			return "; a call is no statement, so assign its result"
		}
	case expected == comparison && next.Kind == scanner.Assign:
		return "; equality is written =="
	case next.Kind == scanner.IntConst && afterOperand && strings.ContainsAny(next.Text, "+-"):
		return fmt.Sprintf("; a sign that touches digits belongs to them, so write %s %s", next.Text[:1], next.Text[1:])
	case last.Kind == scanner.IntConst && touching && next.Kind.IsConst():
		return fmt.Sprintf("; a number has at most %d digits", scanner.MostDigits)
	case last.Kind == scanner.IntConst && touching && strings.EqualFold(next.Text, "u"):
		return "; an unsigned number has no sign"
	case next.Kind.IsType() && strings.HasPrefix(expected, "a statement"):
		return "; variables are declared before the function's first statement"
	case next.Kind == scanner.Identifier && strings.HasPrefix(expected, `"int"`):
		return text.DidYouMean(next.Text, maps.Keys(scanner.Keywords))
	}
	return ""
}

// findMoreErrors reads on after a syntax error, up to the next function. What is
// open around the error cannot be known, so it parses only the declarations and
// statements that follow a ";" or a brace, which are whole wherever they stand.
func (p *parser) findMoreErrors() {
	for !p.Hopeless() && p.tok.Kind != scanner.EOF {
		if ended := p.next().Kind; ended != scanner.Semicolon && ended != scanner.LBrace && ended != scanner.RBrace {
			continue
		}
		for whole := true; whole && !p.Hopeless(); {
			switch kind := p.tok.Kind; {
			case kind.IsType() && (p.braces <= 0 || p.startsFunction()):
				p.braces = 0
				return
			case kind.IsType():
				whole = p.Try(func() { p.variables(p.newLocal) })
			default:
				whole = startsStatement(kind) && p.Try(func() { p.statement() })
			}
		}
	}
}

// startsFunction looks past a type and a name for a "(".
func (p *parser) startsFunction() bool {
	ahead := p.tok
	ahead.Next()
	ahead.Next()
	return ahead.Kind == scanner.LParen
}
