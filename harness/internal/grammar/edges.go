package grammar

import (
	"fmt"
	"maps"
	"slices"
)

type set map[*node]bool

// findEdges fills in mayBeEmpty, first and last, until nothing changes.
func (g *Grammar) findEdges() {
	for _, n := range g.nodes {
		n.first, n.last = set{}, set{}
	}
	for changed := true; changed; {
		changed = false
		for _, n := range g.nodes {
			wasEmpty, size := n.mayBeEmpty, len(n.first)+len(n.last)
			n.takeEdgesOfParts()
			changed = changed || n.mayBeEmpty != wasEmpty || len(n.first)+len(n.last) != size
		}
	}
}

func (n *node) takeEdgesOfParts() {
	switch n.kind {
	case terminal:
		n.first[n], n.last[n] = true, true
	case sequence:
		n.mayBeEmpty = allMayBeEmpty(n.parts)
	case option, repetition:
		n.mayBeEmpty = true
	case choice, reference:
		n.mayBeEmpty = slices.ContainsFunc(n.parts, func(part *node) bool { return part.mayBeEmpty })
	}
	for i, part := range n.parts {
		if n.mayStartWith(i) {
			maps.Copy(n.first, part.first)
		}
		if n.mayEndWith(i) {
			maps.Copy(n.last, part.last)
		}
	}
}

func (n *node) mayStartWith(part int) bool {
	return n.kind != sequence || allMayBeEmpty(n.parts[:part])
}
func (n *node) mayEndWith(part int) bool {
	return n.kind != sequence || allMayBeEmpty(n.parts[part+1:])
}

func allMayBeEmpty(nodes []*node) bool {
	return !slices.ContainsFunc(nodes, func(n *node) bool { return !n.mayBeEmpty })
}

// checkProgress refuses a grammar on which the parser would never end.
func (g *Grammar) checkProgress() error {
	for _, n := range g.nodes {
		switch {
		case n.kind == repetition && n.parts[0].mayBeEmpty:
			return fmt.Errorf("%s repeats what may be empty", n.place)
		case n.kind == reference && n.descendants((*node).mayStartWith)[n]:
			return fmt.Errorf("%s is left-recursive", n.place)
		}
	}
	return nil
}

// descendants finds the nodes below n, through the parts that follow allows.
func (n *node) descendants(follow func(n *node, part int) bool) set {
	found := set{}
	var visit func(*node)
	visit = func(n *node) {
		for i, part := range n.parts {
			if !found[part] && follow(n, i) {
				found[part] = true
				visit(part)
			}
		}
	}
	visit(n)
	return found
}
