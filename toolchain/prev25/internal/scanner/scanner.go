// Package scanner cuts PREV'25 source text into tokens, one at a time and by
// longest match. It reports each mistake once and hands it on as an Invalid
// token, so every constant that it does return is well formed.
package scanner

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Scanner stands at one token of a file. A copy of it can look further ahead.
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
	faults, tokens := &source.Diagnostics{File: file}, dump.Tokens{}
	s := New(faults, dialect)
	for s.Next(); s.Kind != EOF; s.Next() {
		if faults.Err() == nil {
			tokens = append(tokens, s.Dump())
		}
	}
	return tokens, faults.Err()
}

// Dump is the token as a dump shows it.
func (t Token) Dump() dump.Token {
	if t.Kind.Spelling() != "" {
		t.Text = ""
	}
	return dump.Token{Kind: t.Kind.String(), Text: t.Text, Span: t.Span}
}

// Classify returns the kind of the one token that text is, or Invalid.
func Classify(text string) Kind {
	s := New(&source.Diagnostics{File: &source.File{Text: text}}, toolchain.Spec)
	if s.Next(); s.Text != text || s.Kind == EOF {
		return Invalid
	}
	return s.Kind
}

// Next moves to the next token. EOF stands directly after the last token, where
// whatever is missing belongs; it also comes once no more faults are wanted.
func (s *Scanner) Next() {
	c := &s.cursor
	for c.SkipSpace(); !c.AtEnd() && !s.faults.Full(); c.SkipSpace() {
		start := c.Mark
		if kind, isToken := s.token(); isToken {
			s.Token = Token{kind, c.TextFrom(start), c.SpanFrom(start)}
			return
		}
	}
	if s.Kind != EOF || s.Span.End.Line == 0 {
		s.Token = Token{Kind: EOF, Span: scan.After(s.Span)}
	}
}

// token moves past one token, or past a comment or stray white space.
func (s *Scanner) token() (kind Kind, isToken bool) {
	c := &s.cursor
	start, first := c.Mark, c.Peek(0)
	switch {
	case scan.IsLetter(first):
		c.SkipWhile(scan.IsWord)
		return spelt(c.TextFrom(start), Identifier), true
	case scan.IsDigit(first), s.signed && (first == '+' || first == '-') && scan.IsDigit(c.Peek(1)):
		c.Skip(1)
		c.SkipWhile(scan.IsDigit)
		return IntConst, true
	case len(byInitial()[first]) > 0:
		if c.Skip(1); c.Peek(0) == '=' && strings.IndexByte("=!<>", first) >= 0 {
			c.Skip(1)
		}
		return spelt(c.TextFrom(start), Invalid), true
	case first == '"', first == '\'':
		return s.quoted(), true
	case first == '#':
		for c.SkipWhile(scan.IsPrintable); !c.AtLineEnd() && c.Peek(0) != '\r'; c.SkipWhile(scan.IsPrintable) {
			c.Next()
		}
		return Invalid, false
	case first == ';':
		return Invalid, !c.Stray(s.faults, "; commas separate statements")
	}
	return Invalid, !c.Stray(s.faults, "")
}

func (s *Scanner) quoted() Kind {
	c := &s.cursor
	start, quote := c.Mark, c.Peek(0)
	switch {
	case !c.Quoted(s.faults, s.item):
		return Invalid
	case quote == '\'':
		return CharConst
	case c.TextFrom(start) == `""`:
		s.faults.Addf(c.SpanFrom(start), `found an empty string, expected at least one character; one that prints nothing is "\0x00"`)
		return Invalid
	}
	return StringConst
}

const hexEscape = `\0x`

// item moves past one character of a constant, and says what is wrong with it.
func (s *Scanner) item(quote byte) (fault string) {
	c := &s.cursor
	start := c.Mark
	switch first, second := c.Peek(0), c.Peek(1); {
	case !scan.IsPrintable(first):
		return "found " + scan.Describe(c.Next()) + ` in a constant, expected printable ASCII or an escape such as \0x09`
	case first != '\\':
		c.Skip(1)
	case second == '\\', second == quote:
		c.Skip(2)
	case strings.HasPrefix(c.Rest(), hexEscape):
		c.Skip(len(hexEscape))
		if !scan.IsUpperHex(c.Peek(0)) || !scan.IsUpperHex(c.Peek(1)) {
			return `found \0x without its digits, expected two from 0-9 and A-F, in upper case`
		}
		c.Skip(2)
	default:
		if c.Skip(1); scan.IsPrintable(second) {
			c.Skip(1)
		}
		fault = "found the escape " + c.TextFrom(start) + `, expected \\, \` + string(rune(quote)) + ` or \0xHH`
		if second == 'n' {
			fault += `; a line feed is \0x0A`
		}
	}
	return fault
}

// Unquote returns the bytes that a character or string token stands for.
func Unquote(token string) []byte {
	rest := token[1 : len(token)-1]
	bytes := make([]byte, 0, len(rest))
	for rest != "" {
		b, length := rest[0], 1
		if digits, isHex := strings.CutPrefix(rest, hexEscape); isHex {
			code, _ := strconv.ParseUint(digits[:2], 16, 8)
			b, length = byte(code), len(hexEscape)+2
		} else if b == '\\' {
			b, length = rest[1], 2
		}
		bytes, rest = append(bytes, b), rest[length:]
	}
	return bytes
}
