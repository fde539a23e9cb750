// Package shrink cuts down a program in any language. It knows the program only by
// the spans of its tokens and of its tree's nodes, so most edits that it tries do
// not parse, and cost no more than finding that out.
package shrink

import (
	"iter"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Parser returns a program's tokens and tree, or a nil tree if it has none.
type Parser func(text string) (dump.Tokens, *dump.Node)

// Program shrinks a file's text for as long as keep holds.
func Program(file source.File, keep func(string) bool, parse Parser) string {
	p := read(file.Text, file.NextColumn, parse)
	if p == nil {
		return file.Text
	}
	tried := map[string]bool{file.Text: true}
	passes := []func(*program, int) iter.Seq[string]{(*program).removals, (*program).replacements, (*program).tokenRemovals, (*program).inlinings}
	for progress := true; progress; {
		progress = false
		for _, pass := range passes {
			// After a success the same place is tried again, since something else is there now.
			for at := 0; at < max(len(p.nodes), len(p.tokens)); at++ {
				for candidate := range pass(p, at) {
					if tried[candidate] {
						continue
					}
					tried[candidate] = true
					if next := read(candidate, file.NextColumn, parse); next != nil && next.simplerThan(p) && keep(candidate) {
						p, progress, at = next, true, at-1
						break
					}
				}
			}
		}
	}
	return p.text
}

// removals yields the program without a node: alone, with a separator beside it,
// and together with what stands in its position in each use of its parent's name.
func (p *program) removals(at int) iter.Seq[string] {
	return func(yield func(string) bool) {
		if at >= len(p.nodes) {
			return
		}
		n := p.nodes[at]
		for _, removed := range p.withSeparators(n) {
			if !yield(p.edited(edit{stretch: removed})) {
				return
			}
		}
		yield(p.edited(p.withArguments(n)...))
	}
}

// withSeparators lists a node alone, and with the token on either side of it.
func (p *program) withSeparators(n *node) []stretch {
	return []stretch{n.stretch, {n.from, min(n.to+1, len(p.tokens))}, {max(n.from-1, 0), n.to}}
}

// withArguments removes a parameter, and its argument in every call.
func (p *program) withArguments(n *node) (edits []edit) {
	if n.parent == nil || n.parent.label == "" {
		return nil
	}
	position := slices.Index(n.parent.children, n)
	for _, other := range p.nodes {
		items := other.children
		if len(items) > 0 && items[0].from == other.from && items[0].label == n.parent.label && p.token(items[0].to) == "(" {
			items = items[1:] // the callee is a node of its own
		} else if other.label != n.parent.label {
			continue
		}
		if position >= len(items) {
			continue
		}
		item := items[position].stretch
		if p.token(item.to) == "," {
			item.to++
		} else if p.token(item.from-1) == "," {
			item.from--
		}
		edits = append(edits, edit{stretch: item})
	}
	return edits
}

// replacements yields the program with a constant, a child or a list of children in a node's place.
func (p *program) replacements(at int) iter.Seq[string] {
	return func(yield func(string) bool) {
		if at >= len(p.nodes) {
			return
		}
		n := p.nodes[at]
		parts := slices.Clone(n.lists)
		for _, child := range n.children {
			parts = append(parts, child.stretch)
		}
		for _, part := range parts {
			if !yield(p.edited(p.move(part, n.stretch))) {
				return
			}
		}
		for _, constant := range constants {
			if !yield(p.edited(edit{n.stretch, constant})) {
				return
			}
		}
	}
}

// constants has the plainest of each type, and the plainest type, in all the languages.
var constants = []string{"1", "0", "1u", "true", "'a'", "null", "int"}

// tokenRemovals yields the program without a few tokens, or without a pair of brackets.
func (p *program) tokenRemovals(at int) iter.Seq[string] {
	return func(yield func(string) bool) {
		const most = 3
		for to := min(at+most, len(p.tokens)); to > at; to-- {
			if !yield(p.edited(edit{stretch: stretch{at, to}})) {
				return
			}
		}
		if at < len(p.tokens) && bracket(p.token(at)) > 0 {
			pair := p.balanced(stretch{at, at + 1})
			yield(p.edited(edit{stretch: stretch{at, at + 1}}, edit{stretch: stretch{pair.to - 1, pair.to}}))
		}
	}
}

// simplerThan prefers fewer tokens, then more of the plainest constants.
func (p *program) simplerThan(other *program) bool {
	return len(p.tokens) < len(other.tokens) || len(p.tokens) == len(other.tokens) && p.plain() > other.plain()
}

func (p *program) plain() (n int) {
	for i := range p.tokens {
		if slices.Contains(constants, p.token(i)) {
			n++
		}
	}
	return n
}
