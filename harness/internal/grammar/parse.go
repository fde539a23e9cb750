package grammar

import "slices"

// A derivation tells how a node matched the tokens from start up to end.
type derivation struct {
	node       *node
	start, end int
	parts      []*derivation // of an option or a repetition, one for each time
}

// A parser tries every way to match, and so needs no lookahead.
type parser struct {
	tokens []Terminal
	known  map[attempt][]*derivation
}

type attempt struct {
	node  *node
	start int
}

// derive returns nil if the tokens are no sentence. Of several derivations it
// takes the one whose earlier parts are longest: an else goes to the nearest if.
func (g *Grammar) derive(sentence []Terminal) *derivation {
	p := parser{slices.Concat([]Terminal{startOfFile}, sentence, []Terminal{endOfFile}), map[attempt][]*derivation{}}
	if found := p.match(g.file, 0); len(found) > 0 {
		return found[0]
	}
	return nil
}

// Allows reports whether the tokens are a sentence of the grammar.
func (g *Grammar) Allows(sentence []Terminal) bool { return g.derive(sentence) != nil }

// match returns a derivation for each place at which n can end, longest first.
func (p *parser) match(n *node, start int) []*derivation {
	found, known := p.known[attempt{n, start}]
	if known {
		return found
	}
	empty := []*derivation{{node: n, start: start, end: start}}
	switch n.kind {
	case terminal:
		if start < len(p.tokens) && p.tokens[start] == Terminal(n.text) {
			found = []*derivation{{node: n, start: start, end: start + 1}}
		}
	case sequence:
		found = empty
		for _, part := range n.parts {
			found = p.extend(found, part)
		}
	case choice, reference:
		for _, part := range n.parts {
			found = append(found, p.extend(empty, part)...)
		}
	case option:
		found = append(p.extend(empty, n.parts[0]), empty...)
	case repetition:
		for more := empty; len(more) > 0; more = p.extend(more, n.parts[0]) {
			found = append(found, more...)
		}
	}
	found = oneForEachEnd(found)
	p.known[attempt{n, start}] = found
	return found
}

func (p *parser) extend(begun []*derivation, part *node) (longer []*derivation) {
	for _, d := range begun {
		for _, next := range p.match(part, d.end) {
			longer = append(longer, &derivation{d.node, d.start, next.end, append(slices.Clip(d.parts), next)})
		}
	}
	return oneForEachEnd(longer)
}

func oneForEachEnd(found []*derivation) []*derivation {
	slices.SortStableFunc(found, func(a, b *derivation) int { return b.end - a.end })
	return slices.CompactFunc(found, func(a, b *derivation) bool { return a.end == b.end })
}

// walk visits d and what is below it, in the order of the text. It goes below
// a derivation only if visit returns true.
func (d *derivation) walk(visit func(*derivation) bool) {
	if visit(d) {
		for _, part := range d.parts {
			part.walk(visit)
		}
	}
}

// terminals lists the nodes that matched d's tokens.
func (d *derivation) terminals() (nodes []*node) {
	d.walk(func(d *derivation) bool {
		if d.node.kind == terminal {
			nodes = append(nodes, d.node)
		}
		return true
	})
	return nodes
}
