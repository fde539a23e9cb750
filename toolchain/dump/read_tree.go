package dump

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
)

const (
	usualRoot      = "Program"
	listingHeading = "CODE SEGMENT:"
	expectedNode   = `expected a node such as "NameExpr x [1.5:1.5]", with known annotations only`
)

// ReadTree reads a tree from its text or JSON. It skips what stands before and
// after the tree and the blocks of code within it, and fails on anything else
// among the nodes. A tree has at most 4000 levels.
func ReadTree(s string) (*Node, error) {
	if isJSON(s) {
		return treeFromJSON(s)
	}
	c := newCursor(s)
	if !seekRoot(&c) {
		return nil, absent(s, `a tree, starting with a line such as "Program:"`)
	}
	root := &parseNodeLine(c.line).Node
	r := treeReader{cursor: c, path: []level{{root, c.indent}}}
	if err := r.read(); err != nil {
		return nil, err
	}
	return root, nil
}

// seekRoot moves to the usual root or, failing that, to the first node under
// which one with a span is indented. Prose has headings too, but no spans.
func seekRoot(c *cursor) bool {
	var candidate, found *cursor
	for c.advance() {
		n := parseNodeLine(c.line)
		switch {
		case n.Group && n.Kind == usualRoot:
			return true
		case found != nil:
		case !n.valid:
			candidate = nil
		case candidate == nil || c.indent <= candidate.indent:
			if candidate = nil; n.certain() {
				candidate = new(*c)
			}
		case n.spanned:
			found = candidate
		}
	}
	if found != nil {
		*c = *found
	}
	return found != nil
}

type treeReader struct {
	cursor
	path    []level // from the root to the latest node
	spanned bool    // some node has had a span
}

type level struct {
	node   *Node
	indent int32
}

func (r *treeReader) read() error {
	for r.advance() && r.skipBlocks() {
		if r.indent <= r.path[0].indent {
			return r.checkRest()
		}
		first := r.cursor
		n, err := readNode(&r.cursor)
		if err != nil {
			return err
		}
		if !n.valid {
			if n.Kind != "" && strings.ContainsAny(r.line, "[=") {
				return first.fail(expectedNode)
			}
			return r.checkRest()
		}
		r.spanned = r.spanned || n.spanned
		if err := r.attach(&n.Node, &first); err != nil {
			return err
		}
	}
	return nil
}

// attach puts a node under the latest one that is indented less.
func (r *treeReader) attach(n *Node, at *cursor) error {
	depth := len(r.path)
	for r.path[depth-1].indent >= at.indent {
		depth--
	}
	if depth < len(r.path) && r.path[depth].indent != at.indent {
		return at.fail("the indentation matches no node above")
	}
	if depth >= dumpsize.MaxDepth {
		return at.fail("the tree has more than %d levels", dumpsize.MaxDepth)
	}
	parent := r.path[depth-1].node
	parent.Children = append(parent.Children, n)
	r.path = append(r.path[:depth], level{n, at.indent})
	return nil
}

func isBlockHeading(line string) bool { return line == "--- Code: ---" || line == "--- Data: ---" }

// skipBlocks moves past the code and data shown under a node, and reports
// whether a line is left.
func (r *treeReader) skipBlocks() bool {
	for isBlockHeading(r.line) {
		for indent := r.indent; ; {
			if !r.advance() {
				return false
			}
			if r.indent < indent || r.line == listingHeading || parseNodeLine(r.line).certain() {
				break
			}
		}
	}
	return r.line != listingHeading
}

// checkRest makes sure that the tree is over at the current line: else a part
// of it would be taken for the whole.
func (r *treeReader) checkRest() error {
	root := r.path[0]
	for ahead := r.cursor; ahead.line != listingHeading; {
		n := parseNodeLine(ahead.line)
		under := ahead.indent > root.indent
		switch {
		case n.Group && n.Kind == root.node.Kind:
			return ahead.fail("a second tree starts")
		case under && (n.certain() || n.valid && !r.spanned):
			return r.fail(expectedNode)
		case n.spanned && !strings.ContainsAny(n.Label, " \t"):
			return ahead.fail("the node is not indented under the root")
		}
		if !ahead.advance() {
			break
		}
	}
	return nil
}
