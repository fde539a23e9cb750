// Package dumpsize refuses trees that cannot be printed. A dump indents each
// level, so its size is quadratic in the length of a chain such as 1+1+1+...,
// which compiles in linear time.
package dumpsize

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	// MaxDepth is the number of levels that a tree may have, its root included.
	MaxDepth = 4000
	// MaxIndentation is the number of bytes that all lines together may be indented by.
	MaxIndentation = 256 << 20
)

// Check returns a *source.Diagnostics if the tree of a file is beyond a limit.
func Check(file *source.File, root *dump.Node) error {
	c := checker{faults: source.Diagnostics{File: file}}
	c.fits(root, 0, source.Span{})
	return c.faults.Err()
}

type checker struct {
	faults      source.Diagnostics
	indentation int
}

// fits measures a subtree; at is the span of its nearest ancestor that has one.
func (c *checker) fits(n *dump.Node, depth int, at source.Span) bool {
	const comfort = `; "code" and "run" have no such limit`
	if n.Span != (source.Span{}) {
		at = n.Span
	}
	if depth >= MaxDepth {
		c.faults.Addf(at, "the tree is too deep to print: it has more than %d levels%s", MaxDepth, comfort)
		return false
	}
	if c.indentation += 2 * depth; c.indentation > MaxIndentation {
		c.faults.Addf(at, "the tree is too large to print: its indentation takes more than %s%s", text.Size(MaxIndentation), comfort)
		return false
	}
	for _, child := range n.Children {
		if !c.fits(child, depth+1, at) {
			return false
		}
	}
	return true
}
