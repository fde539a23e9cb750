package dump

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A cursor stands on one line of a text. Copying it is how readers look ahead.
type cursor struct {
	text       string
	line       string // without the blanks around it
	number     int
	indent     int32 // the column at which line starts
	start, end int   // of line in text
	next       int   // where the following line starts
}

// newCursor stands before the first line.
func newCursor(s string) cursor { return cursor{text: printed.Plain(s)} }

// advance moves to the next line that is not blank, if there is one.
func (c *cursor) advance() bool {
	for c.next < len(c.text) {
		raw, _, _ := strings.Cut(c.text[c.next:], "\n")
		start := c.next
		c.next += len(raw) + 1
		c.number++
		if c.line = strings.Trim(raw, printed.Blanks); c.line == "" {
			continue
		}
		margin := raw[:len(raw)-len(strings.TrimLeft(raw, printed.Blanks))]
		c.indent = 1
		for _, blank := range margin {
			c.indent = source.NextColumn(c.indent, blank)
		}
		c.start = start + len(margin)
		c.end = c.start + len(c.line)
		return true
	}
	return false
}

// fail is an error that quotes the current line.
func (c *cursor) fail(format string, args ...any) error {
	return fmt.Errorf("line %d: %s: %s", c.number, fmt.Sprintf(format, args...), text.Line(c.line, 120))
}

// absent is the error for a text that holds no dump at all.
func absent(s, expected string) error {
	c := newCursor(s)
	if !c.advance() {
		return fmt.Errorf("nothing was printed: expected %s", expected)
	}
	return c.fail("expected %s, here or further on", expected)
}

// A recordShape tells how the lines of one kind of dump begin and end, so that
// a lexeme printed with raw line feeds can be told from the lines after it.
type recordShape struct {
	begins func(line string) bool // the line reads as a token or node of its own
	closes func(line string) bool // the line could be the last of a lexeme
}

// extend makes the current line take in all the lines of its lexeme, whose text
// starts with lexeme and follows the word kind. It fails if nothing closes it.
func (c *cursor) extend(shape recordShape, kind, lexeme string) error {
	textual, closed := holdsText(kind), shape.closes(c.line)
	if closed && (!textual || isQuoted(strings.TrimSuffix(lexeme, ")"))) {
		return nil
	}
	sure, last := *c, *c
	for ahead := *c; ; {
		if !ahead.advance() {
			last = sure // chatter after the dump may end in a parenthesis too
			break
		}
		begins, closes := shape.begins(ahead.line), shape.closes(ahead.line)
		if begins && (closed || !textual || closes && balanced(ahead.line)) {
			break
		}
		if closes {
			if !closed || !balanced(ahead.line) || !strings.HasSuffix(ahead.line, ")") {
				sure = ahead
			}
			last, closed = ahead, true
		}
	}
	if !closed {
		return c.fail("the text after %s( is never closed", text.Line(kind, 40))
	}
	c.end, c.next = last.end, last.next
	c.line, c.number = c.text[c.start:c.end], last.number
	return nil
}

// holdsText reports whether a kind is that of strings or characters, whose
// decoded text may hold anything at all.
func holdsText(kind string) bool {
	kind = strings.ToUpper(kind)
	return strings.Contains(kind, "STR") || strings.Contains(kind, "CHAR") || strings.Contains(kind, "CHR")
}

// isQuoted recognises source text, which has no raw line feeds.
func isQuoted(s string) bool {
	return len(s) >= 2 && (s[0] == '"' || s[0] == '\'') && s[len(s)-1] == s[0]
}

func balanced(line string) bool { return strings.Count(line, "(") == strings.Count(line, ")") }

// unknownSpan is what a course's printer shows where no span was recorded.
const unknownSpan = "???"

// parseSpan reads [1.5:1.7], [[1.5:1.7]] or ???.
func parseSpan(word string) (source.Span, bool) {
	inner := word
	for range 2 {
		if len(inner) > 2 && inner[0] == '[' && inner[len(inner)-1] == ']' {
			inner = inner[1 : len(inner)-1]
		}
	}
	if inner == unknownSpan || inner == word {
		return source.Span{}, inner == unknownSpan
	}
	from, to, _ := strings.Cut(inner, ":")
	start, startOK := parsePos(from)
	end, endOK := parsePos(to)
	return source.Span{Start: start, End: end}, startOK && endOK
}

// parsePos takes negative figures too: they are wrong, but not unreadable.
func parsePos(s string) (source.Pos, bool) {
	left, right, _ := strings.Cut(s, ".")
	line, lineErr := strconv.ParseInt(left, 10, 32)
	column, columnErr := strconv.ParseInt(right, 10, 32)
	return source.Pos{Line: int32(line), Column: int32(column)}, lineErr == nil && columnErr == nil
}
