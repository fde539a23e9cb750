package scan

import "github.com/pinsgrade/pinsgrade/toolchain/source"

// Quoted moves past a string or a character constant, which ends on its line
// with the quote that starts it, and reports whether it is well formed. item
// moves past one character or escape, and says what is wrong with it.
func (c *Cursor) Quoted(faults *source.Diagnostics, item func(quote byte) (fault string)) (ok bool) {
	start, quote := c.Mark, c.Peek(0)
	length, valid := 0, true
	for c.Skip(1); !c.AtLineEnd() && c.Peek(0) != quote; length++ {
		at := c.Mark
		if fault := item(quote); fault != "" && valid {
			faults.Addf(c.SpanFrom(at), "%s", fault)
			valid = false
		}
	}
	closed, isChar := !c.AtLineEnd(), quote == '\''
	if closed {
		c.Skip(1)
	}
	switch {
	case !valid:
	case !closed && isChar:
		faults.Addf(c.SpanFrom(start), "found the end of the line, expected ' to close this character constant")
	case !closed:
		faults.Addf(c.SpanFrom(start), `found the end of the line, expected " to close this string`)
	case isChar && length == 0:
		if c.Peek(0) == quote { // the rest of '''
			c.Skip(1)
		}
		faults.Addf(c.SpanFrom(start), `found an empty character constant, expected one character; a quote is written '\''`)
	case isChar && length > 1:
		faults.Addf(c.SpanFrom(start), "found %d characters in a character constant, expected one; a string stands in double quotes", length)
	default:
		return true
	}
	return false
}

// IsUpperHex reports whether b is one of 0-9 and A-F.
func IsUpperHex(b byte) bool { return IsDigit(b) || 'A' <= b && b <= 'F' }
