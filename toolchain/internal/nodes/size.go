package nodes

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Dump returns the tree of a file, or a *source.Diagnostics if it is too large to print.
func Dump(file *source.File, root *dump.Node) (dump.Dump, error) {
	c := checker{faults: source.Diagnostics{File: file}}
	if !c.fits(root, 0, source.Span{}) {
		return nil, c.faults.Err()
	}
	return root, nil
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
	if depth >= dumpsize.MaxDepth {
		c.faults.Addf(at, "the tree is too deep to print: it has more than %d levels%s", dumpsize.MaxDepth, comfort)
		return false
	}
	if c.indentation += 2 * depth; c.indentation > dumpsize.MaxIndentation {
		c.faults.Addf(at, "the tree is too large to print: its indentation takes more than %s%s", text.Size(dumpsize.MaxIndentation), comfort)
		return false
	}
	for _, child := range n.Children {
		if !c.fits(child, depth+1, at) {
			return false
		}
	}
	return true
}
