package shrink

import (
	"iter"
	"slices"
)

// inlinings yields the program with a value moved to where it is used, and without
// the assignment, function or statement that held it, and with a distant descendant
// in a node's place. They are many, so only a
// program that is nearly done gets them.
func (p *program) inlinings(at int) iter.Seq[string] {
	return func(yield func(string) bool) {
		const mostTokens = 160
		if at >= len(p.nodes) || len(p.tokens) > mostTokens {
			return
		}
		n := p.nodes[at]
		if edits := p.asMain(n); edits != nil && !yield(p.edited(edits...)) {
			return
		}
		for _, part := range n.parts(4) {
			if !yield(p.edited(p.move(part, n.stretch))) {
				return
			}
		}
		uses, values := p.usesOf(n)
		for _, value := range values {
			for _, removed := range p.withSeparators(n) {
				edits := []edit{{stretch: removed}}
				for _, use := range uses {
					edits = append(edits, p.move(value, use))
				}
				if len(uses) > 0 && !yield(p.edited(edits...)) {
					return
				}
			}
		}
	}
}

// defines reports whether a node is a keyword or a type, its own name, and the rest of a definition.
func (p *program) defines(n *node) bool { return n.label != "" && p.token(n.from+1) == n.label }

// asMain removes main, and gives its name to another global definition.
func (p *program) asMain(n *node) []edit {
	main := slices.IndexFunc(p.nodes, func(other *node) bool { return other.parent == nil && other.label == "main" })
	if main < 0 || n == p.nodes[main] || n.parent != nil || !p.defines(n) {
		return nil
	}
	return []edit{{stretch: p.nodes[main].stretch}, {stretch{n.from + 1, n.from + 2}, "main"}}
}

// usesOf returns the places to which a node hands a value, and those of its parts that may be it.
func (p *program) usesOf(n *node) (uses, values []stretch) {
	isUse := func(other *node) bool { return p.token(other.from-1) == "return" && other.from > n.to }
	switch {
	case len(n.children) == 2 && p.token(n.children[0].to) == "=" && n.children[0].from == n.from:
		target := p.textOf(n.children[0].stretch)
		isUse = func(other *node) bool { return other.from > n.to && p.textOf(other.stretch) == target }
		values = []stretch{n.children[1].stretch}
	case p.defines(n):
		isUse = func(other *node) bool {
			return p.token(other.from) == n.label && p.token(other.from+1) == "(" && p.balanced(stretch{other.from, other.from + 2}) == other.stretch
		}
		values = n.parts(3)
	default:
		values = n.parts(2)
	}
	for _, other := range p.nodes {
		if isUse(other) && !slices.Contains(uses, other.stretch) {
			uses = append(uses, other.stretch)
		}
	}
	return uses, values
}

// parts lists the lists and descendants of a node, to a depth, that are more than a token.
func (n *node) parts(depth int) []stretch {
	if depth == 0 {
		return nil
	}
	parts := slices.Clone(n.lists)
	for _, child := range n.children {
		if child.to > child.from+1 {
			parts = append(append(parts, child.stretch), child.parts(depth-1)...)
		}
	}
	return parts
}
