// Package scanner cuts PINS'24 source text into tokens, one at a time and by
// longest match. It reports each mistake once and hands it on as an Invalid
// token, so every constant that it does return is well formed.
package scanner

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Scanner stands at one token of a file.
type Scanner struct {
	Token

	cursor scan.Cursor
	faults *source.Diagnostics
	signed bool // a sign directly before digits is part of the number
}

// New returns a scanner that stands before the first token of faults.File.
func New(faults *source.Diagnostics, dialect toolchain.Dialect) Scanner {
	return Scanner{cursor: scan.NewCursor(faults.File.Text), faults: faults, signed: dialect != toolchain.Course}
}

// Tokens returns the tokens of a file, up to its first fault.
func Tokens(file *source.File, dialect toolchain.Dialect) (dump.Tokens, error) {
	faults := &source.Diagnostics{File: file}
	s := New(faults, dialect)
	tokens := dump.Tokens{}
	for s.Next(); s.Kind != EOF; s.Next() {
		token := dump.Token{Kind: s.Kind.String(), Span: s.Span}
		if s.Kind.IsConst() || s.Kind == Identifier {
			token.Text = s.Text
		}
		if len(faults.List) == 0 {
			tokens = append(tokens, token)
		}
	}
	return tokens, faults.Err()
}

// Next moves to the next token. EOF stands directly after the last token, where
// whatever is missing belongs; it also comes once no more faults are wanted.
func (s *Scanner) Next() {
	c := &s.cursor
	for c.SkipSpace(); !c.AtEnd() && !s.faults.Full(); c.SkipSpace() {
		if c.Peek(0) == '#' {
			c.SkipLine()
			continue
		}
		start := c.Mark
		if kind, ok := s.token(); ok {
			s.Kind, s.Text, s.Span = kind, c.TextFrom(start), c.SpanFrom(start)
			return
		}
	}
	if s.Kind != EOF || s.Span.End.Line == 0 {
		s.Token = Token{Kind: EOF, Span: scan.After(s.Span)}
	}
}

// token moves past one token, or past stray white space, which is not ok.
func (s *Scanner) token() (kind Kind, ok bool) {
	c := &s.cursor
	start, first := c.Mark, c.Peek(0)
	switch symbol := &symbols[first]; {
	case scan.IsLetter(first):
		c.SkipWhile(scan.IsWord)
		return wordKind(c.TextFrom(start)), true
	case scan.IsDigit(first), s.signed && (first == '+' || first == '-') && scan.IsDigit(c.Peek(1)):
		c.Skip(1)
		c.SkipWhile(scan.IsDigit)
		return IntConst, true
	case symbol.pair != EOF && c.Peek(1) == symbol.second:
		c.Skip(2)
		return symbol.pair, true
	case symbol.alone != EOF:
		c.Skip(1)
		return symbol.alone, true
	case first == '"':
		return s.quoted(StringConst), true
	case first == '\'':
		return s.quoted(CharConst), true
	}
	return Invalid, !c.Stray(s.faults, habitHint(first))
}

// habitHint gives advice on a character that other languages use.
func habitHint(stray byte) string {
	switch stray {
	case '&':
		return `; "and" is written &&, and "address of" is a prefix ^`
	case '|':
		return `; "or" is written ||`
	case ';':
		return "; commas separate statements"
	case '[', ']':
		return "; element i of a is written (^a + 4*i)^"
	}
	return ""
}

// quoted scans a character or a string constant.
func (s *Scanner) quoted(kind Kind) Kind {
	if !s.cursor.Quoted(s.faults, s.character) {
		return Invalid
	}
	return kind
}

// character moves past one character of a constant, and says what is wrong with it.
func (s *Scanner) character(quote byte) (fault string) {
	c := &s.cursor
	switch first, second := c.Peek(0), c.Peek(1); {
	case !scan.IsPrintable(first):
		return "found " + scan.Describe(c.Next()) + ` in a constant, expected printable ASCII or an escape such as \09`
	case first != '\\':
		c.Skip(1)
	case second == 'n', second == '\\', second == quote:
		c.Skip(2)
	case scan.IsUpperHex(second) && scan.IsUpperHex(c.Peek(2)):
		c.Skip(3)
	default:
		start := c.Mark
		if c.Skip(1); scan.IsPrintable(second) {
			c.Skip(1)
		}
		return "found the escape " + c.TextFrom(start) + `, expected \n, \\, \` + string(rune(quote)) + ` or \XX with two digits from 0-9 and A-F`
	}
	return ""
}
