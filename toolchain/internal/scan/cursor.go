// Package scan holds what the scanners of all languages share: a cursor that
// knows its line and column, and words for characters that have no place in a
// program.
package scan

import (
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Mark is a place in a text.
type Mark struct {
	Offset int
	Pos    source.Pos
}

// A Cursor moves forward through a text. Only a line feed ends a line.
type Cursor struct {
	Mark // of the next character
	file source.File
}

// NewCursor returns a cursor at the start of text.
func NewCursor(text string) Cursor { return CursorIn(&source.File{Text: text}) }

// CursorIn returns a cursor at the start of a file, which may have tab stops of its own.
func CursorIn(file *source.File) Cursor {
	return Cursor{Mark{Pos: source.Pos{Line: 1, Column: 1}}, *file}
}

// AtEnd reports whether the text is used up.
func (c *Cursor) AtEnd() bool { return c.Offset >= len(c.file.Text) }

// AtLineEnd reports whether LF, CRLF or the end of the text comes next.
func (c *Cursor) AtLineEnd() bool {
	return c.AtEnd() || c.Peek(0) == '\n' || c.Peek(0) == '\r' && c.Peek(1) == '\n'
}

// Peek is the byte that many places ahead, or 0 past the end.
func (c *Cursor) Peek(ahead int) byte {
	if i := c.Offset + ahead; i < len(c.file.Text) {
		return c.file.Text[i]
	}
	return 0
}

// Rest is the text from the cursor on.
func (c *Cursor) Rest() string { return c.file.Text[c.Offset:] }

// Skip moves past n characters that are known to be printable ASCII.
func (c *Cursor) Skip(n int) {
	c.Offset += n
	c.Pos.Column += int32(n)
}

// Next moves past one character of any kind, and returns it.
func (c *Cursor) Next() rune {
	r, size := utf8.DecodeRuneInString(c.Rest())
	c.Offset += size
	if r == '\n' {
		c.Pos = source.Pos{Line: c.Pos.Line + 1, Column: 1}
	} else {
		c.Pos.Column = c.file.NextColumn(c.Pos.Column, r)
	}
	return r
}

// SkipSpace moves past spaces, tabs, carriage returns and line feeds.
func (c *Cursor) SkipSpace() {
	i, pos := c.Offset, c.Pos
	for text := c.file.Text; i < len(text) && text[i] <= ' '; i++ {
		if text[i] == ' ' { // by far the commonest
			pos.Column++
			continue
		}
		switch text[i] {
		case '\r':
			pos.Column++
		case '\n':
			pos = source.Pos{Line: pos.Line + 1, Column: 1}
		case '\t':
			pos.Column = c.file.NextColumn(pos.Column, '\t')
		default:
			c.Mark = Mark{i, pos}
			return
		}
	}
	c.Mark = Mark{i, pos}
}

// SkipLine moves to the start of the next line, or to the end of the text.
func (c *Cursor) SkipLine() {
	if n := strings.IndexByte(c.Rest(), '\n'); n >= 0 {
		c.Offset += n
		c.Next()
		return
	}
	for !c.AtEnd() {
		c.Next()
	}
}

// SkipWhile moves past the bytes of a class of printable ASCII, such as IsDigit.
func (c *Cursor) SkipWhile(class func(byte) bool) {
	i := c.Offset
	for i < len(c.file.Text) && class(c.file.Text[i]) {
		i++
	}
	c.Skip(i - c.Offset)
}

// TextFrom is the text between start and the cursor.
func (c *Cursor) TextFrom(start Mark) string { return c.file.Text[start.Offset:c.Offset] }

// SpanFrom runs from start to the character before the cursor, which must not
// be a line feed.
func (c *Cursor) SpanFrom(start Mark) source.Span {
	return source.Span{Start: start.Pos, End: source.Pos{Line: c.Pos.Line, Column: c.Pos.Column - 1}}
}

// After is the place directly after a token, where the end of the file stands.
// After no token at all, it is the start of the text.
func After(last source.Span) source.Span {
	at := source.Pos{Line: max(last.End.Line, 1), Column: last.End.Column + 1}
	return source.Span{Start: at, End: at}
}

// IsDigit reports whether b is a decimal digit.
func IsDigit(b byte) bool { return '0' <= b && b <= '9' }

// IsLetter reports whether b is an ASCII letter or an underscore.
func IsLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' || b == '_' }

// IsWord reports whether b may continue a name.
func IsWord(b byte) bool { return IsLetter(b) || IsDigit(b) }

// IsPrintable reports whether b is one of the characters 32 to 126.
func IsPrintable(b byte) bool { return ' ' <= b && b <= '~' }
