// Package scanner cuts miniC source text into tokens, one at a time and by
// longest match. A character that starts no token is reported, and handed on as
// an Invalid token; the course's dialect drops it.
package scanner

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// MostDigits is the length of the longest number. A further digit starts a new token.
const MostDigits = 10

// A Scanner stands at one token of a file.
type Scanner struct {
	Token

	cursor      scan.Cursor
	faults      *source.Diagnostics
	dropsStrays bool
	on          extension.Set
}

// New returns a scanner that stands before the first token of faults.File.
func New(faults *source.Diagnostics, dialect toolchain.Dialect, on extension.Set) Scanner {
	return Scanner{cursor: scan.NewCursor(faults.File.Text), faults: faults, dropsStrays: dialect == toolchain.Course, on: on}
}

// Tokens returns the tokens of a file, up to its first fault.
func Tokens(file *source.File, dialect toolchain.Dialect, on extension.Set) (dump.Tokens, error) {
	faults := &source.Diagnostics{File: file}
	s, tokens := New(faults, dialect, on), dump.Tokens{}
	for s.Next(); s.Kind != EOF; s.Next() {
		if len(faults.List) == 0 {
			tokens = append(tokens, s.dump())
		}
	}
	return tokens, faults.Err()
}

func (t Token) dump() dump.Token {
	if t.Kind != Identifier && !t.Kind.IsConst() {
		t.Text = ""
	}
	return dump.Token{Kind: string(t.Kind), Text: t.Text, Span: t.Span}
}

// Next moves to the next token. EOF stands directly after the last token, where
// whatever is missing belongs; it also comes once no more faults are wanted.
func (s *Scanner) Next() {
	c := &s.cursor
	for c.SkipSpace(); !c.AtEnd() && !s.faults.Full(); c.SkipSpace() {
		start := c.Mark
		if kind := s.token(); kind != "" {
			s.Token = Token{kind, c.TextFrom(start), c.SpanFrom(start)}
			return
		}
	}
	if s.Kind != EOF {
		s.Token = Token{Kind: EOF, Span: scan.After(s.Span)}
	}
}

// token moves past one token, or past something that is none and has no kind.
func (s *Scanner) token() Kind {
	if s.on != 0 {
		if kind := s.addedSymbol(); kind != "" {
			return kind
		}
	}
	c := &s.cursor
	start, first, second := c.Mark, c.Peek(0), c.Peek(1)
	switch symbol := &symbols[first]; {
	case first == '/' && second == '/':
		c.SkipLine()
	case scan.IsDigit(first), (first == '+' || first == '-') && scan.IsDigit(second):
		return s.number()
	case isNamePart(first):
		c.SkipWhile(isNamePart)
		return cmp.Or(s.Keyword(c.TextFrom(start)), Identifier)
	case symbol.withEquals != "" && second == '=':
		c.Skip(2)
		return symbol.withEquals
	case symbol.alone != "":
		c.Skip(1)
		return symbol.alone
	case s.dropsStrays:
		c.Next()
	case !c.Stray(s.faults, habitHint(c.Rest())):
		return Invalid
	}
	return ""
}

func isNamePart(b byte) bool { return b != '_' && scan.IsWord(b) }

func (s *Scanner) number() Kind {
	c := &s.cursor
	signed := !scan.IsDigit(c.Peek(0))
	if signed {
		c.Skip(1)
	}
	for digits := 0; digits < MostDigits && scan.IsDigit(c.Peek(0)); digits++ {
		c.Skip(1)
	}
	if signed || c.Peek(0) != 'u' && c.Peek(0) != 'U' {
		return IntConst
	}
	c.Skip(1)
	return UintConst
}

// habitHint gives advice on what C has and miniC lacks.
func habitHint(rest string) string {
	switch first, _ := utf8.DecodeRuneInString(rest); {
	case strings.HasPrefix(rest, "/*"):
		return "; comments start with //"
	case first == '*', first == '/', first == '%':
		return "; miniC only adds and subtracts"
	case first == '_', unicode.IsLetter(first):
		return "; names are made of A-Z, a-z and 0-9"
	case first == ',':
		return "; a declaration has one name, and a function at most one parameter"
	}
	return ""
}
