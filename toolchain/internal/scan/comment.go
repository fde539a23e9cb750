package scan

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// BlockComment moves from a /* past the first */, and reports whether there is
// one. If not, the comment takes the rest of the text.
func (c *Cursor) BlockComment(faults *source.Diagnostics) (closed bool) {
	start := c.Mark
	c.Skip(len("/*"))
	inside, _, closed := strings.Cut(c.Rest(), "*/")
	if !closed {
		faults.Addf(c.SpanFrom(start), "found the end of the file, expected */ to close this comment")
	}
	for end := c.Offset + len(inside); c.Offset < end; {
		c.Next()
	}
	if closed {
		c.Skip(len("*/"))
	}
	return closed
}
