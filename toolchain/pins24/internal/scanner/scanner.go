// Package scanner cuts PINS'24 source text into tokens, one at a time and by
// longest match. It reports each mistake once and hands it on as an Invalid
// token, so every constant that it does return is well formed.
package scanner

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Scanner stands at one token of a file.
type Scanner struct {
	Token

	lexis  *Lexis
	cursor scan.Cursor
	faults *source.Diagnostics
	signed bool
}

// New returns a scanner that stands before the first token of faults.File.
// If signed, a sign directly before digits is part of the number.
func New(faults *source.Diagnostics, lexis *Lexis, signed bool) Scanner {
	return Scanner{lexis: lexis, cursor: scan.CursorIn(faults.File), faults: faults, signed: signed}
}

// Offset is that of the byte after the token.
func (s *Scanner) Offset() int { return s.cursor.Offset }

// Tokens returns the tokens of a file, up to its first fault.
func Tokens(file *source.File, lexis *Lexis, signed bool) (dump.Tokens, error) {
	faults := &source.Diagnostics{File: file}
	s := New(faults, lexis, signed)
	tokens := dump.Tokens{}
	for s.Next(); s.Kind != EOF; s.Next() {
		token := dump.Token{Kind: lexis.Names[s.Kind], Span: s.Span}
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
		if s.lexis.startsComment[c.Peek(0)] && s.comment() {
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
	switch alone := s.lexis.alone[first]; {
	case alone != EOF:
		c.Skip(1)
		return alone, true
	case scan.IsLetter(first):
		c.SkipWhile(scan.IsWord)
		return s.lexis.Word(c.TextFrom(start)), true
	case scan.IsDigit(first), s.signed && (first == '+' || first == '-') && scan.IsDigit(c.Peek(1)):
		c.Skip(1)
		c.SkipWhile(scan.IsDigit)
		if !s.lexis.LeadingZeros && HasLeadingZero(c.TextFrom(start)) {
			s.faults.Addf(c.SpanFrom(start), "found a number with a leading zero, expected one without")
			return Invalid, true
		}
		return IntConst, true
	case first == '"':
		return s.quoted(StringConst), true
	case first == '\'':
		return s.quoted(CharConst), true
	}
	if symbol := s.lexis.symbol(c, first); symbol != nil {
		c.Skip(len(symbol.text))
		return symbol.kind, true
	}
	return Invalid, !c.Stray(s.faults, s.lexis.habitHint(first))
}

// HasLeadingZero reports whether a number, which may have a sign, starts with a needless 0.
func HasLeadingZero(number string) bool {
	digits := strings.TrimLeft(number, "+-")
	return len(digits) > 1 && digits[0] == '0'
}

// comment moves past a comment, if one starts here. Of two markers, the longer counts.
func (s *Scanner) comment() bool {
	l, rest := s.lexis, s.cursor.Rest()
	isLine := strings.HasPrefix(rest, l.Comment)
	if l.BlockOpen != "" && strings.HasPrefix(rest, l.BlockOpen) && (!isLine || len(l.BlockOpen) > len(l.Comment)) {
		s.blockComment()
		return true
	}
	if isLine {
		s.cursor.SkipLine()
	}
	return isLine
}

func (s *Scanner) blockComment() {
	c, l := &s.cursor, s.lexis
	start := c.Mark
	c.Skip(len(l.BlockOpen))
	opener := c.SpanFrom(start)
	for depth := 1; depth > 0; {
		switch {
		case c.AtEnd():
			s.faults.Addf(opener, "found the end of the file, expected %s to close this comment", l.BlockClose)
			return
		case strings.HasPrefix(c.Rest(), l.BlockClose):
			c.Skip(len(l.BlockClose))
			depth--
		case l.Nested && strings.HasPrefix(c.Rest(), l.BlockOpen):
			c.Skip(len(l.BlockOpen))
			depth++
		default:
			c.Next()
		}
	}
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
	case s.lexis.isHex(second) && s.lexis.isHex(c.Peek(2)):
		c.Skip(3)
	default:
		start := c.Mark
		if c.Skip(1); scan.IsPrintable(second) {
			c.Skip(1)
		}
		return "found the escape " + c.TextFrom(start) + `, expected \n, \\, \` + string(rune(quote)) + ` or \XX with two digits from 0-9 and ` + s.lexis.hexLetters()
	}
	return ""
}
