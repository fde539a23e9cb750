// Package scanner cuts Proto source text into tokens, one at a time and by
// longest match. A mistake is reported once and handed on as an Invalid token,
// so every constant that it does return is well formed and in range.
package scanner

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Scanner stands at one token of a file.
type Scanner struct {
	Token

	cursor scan.Cursor
	faults *source.Diagnostics
}

// New returns a scanner that stands at the first token of faults.File.
func New(faults *source.Diagnostics) *Scanner {
	s := &Scanner{cursor: scan.NewCursor(faults.File.Text), faults: faults}
	s.Kind = Invalid
	s.Next()
	return s
}

// Tokens returns the tokens of a file, up to its first fault.
func Tokens(file *source.File) (dump.Tokens, error) {
	faults := &source.Diagnostics{File: file}
	tokens := dump.Tokens{}
	for s := New(faults); s.Kind != EOF; s.Next() {
		if faults.Err() == nil {
			tokens = append(tokens, dump.Token{Kind: s.Kind.String(), Text: strings.TrimPrefix(s.Text, s.Kind.Text()), Span: s.Span})
		}
	}
	return tokens, faults.Err()
}

// Next moves to the next token. EOF stands directly after the last one.
func (s *Scanner) Next() {
	c := &s.cursor
	for c.SkipSpace(); !c.AtEnd() && !s.faults.Full(); c.SkipSpace() {
		start := c.Mark
		if kind, isToken := s.token(); isToken {
			s.Token = Token{kind, c.TextFrom(start), c.SpanFrom(start)}
			return
		}
	}
	if s.Kind != EOF {
		s.Token = Token{Kind: EOF, Span: scan.After(s.Span)}
	}
}

// token moves past a token, a comment, or stray white space.
func (s *Scanner) token() (kind Kind, isToken bool) {
	c := &s.cursor
	start, first := c.Mark, c.Peek(0)
	switch {
	case scan.IsLetter(first):
		c.SkipWhile(scan.IsWord)
		if keyword, ok := byText()[c.TextFrom(start)]; ok {
			return keyword, true
		}
		return Identifier, true
	case scan.IsDigit(first):
		return s.number(), true
	case first == '"' && c.Quoted(s.faults, s.character):
		return StringConst, true
	case first == '"':
		return Invalid, true
	case first == '/' && c.Peek(1) == '/':
		c.SkipLine()
		return Invalid, false
	case first == '/' && c.Peek(1) == '*':
		return Invalid, !c.BlockComment(s.faults)
	}
	for length := min(2, len(c.Rest())); length > 0; length-- {
		if symbol, ok := byText()[c.Rest()[:length]]; ok {
			c.Skip(length)
			return symbol, true
		}
	}
	return Invalid, !c.Stray(s.faults, habits[first])
}

// habits has advice on characters that C uses.
var habits = map[byte]string{
	'&':  `; "and" is written &&, and read takes the variable itself`,
	'|':  `; "or" is written ||`,
	'.':  "; a float has digits on both sides of its point",
	'\'': "; a string stands in double quotes",
	'[':  "; there are no arrays",
	'#':  "; there is no preprocessor, and read and write are built in",
}

func (s *Scanner) number() Kind {
	c := &s.cursor
	start := c.Mark
	c.SkipWhile(scan.IsDigit)
	largest := "an int of at most 2147483647"
	if c.Peek(0) == '.' && scan.IsDigit(c.Peek(1)) {
		c.Skip(1)
		c.SkipWhile(scan.IsDigit)
		if _, err := strconv.ParseFloat(c.TextFrom(start), 32); err == nil {
			return FloatConst
		}
		largest = "a float of 32 bits, which ends near 3.4e38"
	} else if _, err := strconv.ParseInt(c.TextFrom(start), 10, 32); err == nil {
		return IntConst
	}
	s.faults.Addf(c.SpanFrom(start), "found %s, expected %s", text.Line(c.TextFrom(start), 50), largest)
	return Invalid
}

// character moves past one character of a string, and says what is wrong with it.
func (s *Scanner) character(byte) (fault string) {
	c := &s.cursor
	start := c.Mark
	if c.Next() != '\\' || !c.AtLineEnd() && strings.ContainsRune(`nt\"`, c.Next()) {
		return ""
	}
	return "found the escape " + c.TextFrom(start) + `, expected \n, \t, \\ or \"`
}
