package grammar

import "fmt"

// A Form is one thing that the grammar allows, and that a parser could refuse.
type Form struct {
	Kind FormKind
	Text string
}

// A FormKind is a way to derive forms from a grammar.
type FormKind string

// The kinds of form.
const (
	// Pair is two tokens side by side.
	Pair FormKind = "pairs of tokens"
	// PlacedPair tells apart the places of a token in the grammar, such as the
	// parenthesis of a call from that of a group.
	PlacedPair FormKind = "pairs by their places"
	// Count is a repetition taken 0 to 3 times, or an option taken or left.
	Count FormKind = "repetitions and options"
	// Chain is a repetition taken three times in a row with the same first token.
	Chain FormKind = "chains"
	// Alternative is a production that fills the place of a nonterminal, directly
	// or through others that add nothing. Each of its own tokens makes one form.
	Alternative FormKind = "alternatives in each place"
)

// FormKinds lists them all.
var FormKinds = []FormKind{Pair, PlacedPair, Count, Chain, Alternative}

// longest is how often a repetition must be taken.
const longest = 3

// Forms is a set of forms.
type Forms map[Form]bool

func (f Forms) addPair(left, right *node) {
	f[Form{Pair, left.text + " then " + right.text}] = true
	f[Form{PlacedPair, left.place + ", then " + right.place}] = true
}

func (f Forms) addCount(n *node, times int) {
	f[Form{Count, fmt.Sprintf("%s with a count of %d", n.place, times)}] = true
}

func (f Forms) addChain(n, first *node) {
	f[Form{Chain, fmt.Sprintf("%s, %d times in a row from %s", n.place, longest, first.place)}] = true
}

func (f Forms) addAlternative(place, token *node) {
	f[Form{Alternative, token.place + ", as " + place.place}] = true
}

// Forms lists all that the grammar allows.
func (g *Grammar) Forms() Forms {
	forms := Forms{}
	addPairs := func(left, right *node) {
		for last := range left.last {
			for first := range right.first {
				forms.addPair(last, first)
			}
		}
	}
	for _, n := range g.nodes {
		switch n.kind {
		case sequence:
			for i, left := range n.parts {
				for j := i + 1; j < len(n.parts) && allMayBeEmpty(n.parts[i+1:j]); j++ {
					addPairs(left, n.parts[j])
				}
			}
		case option:
			forms.addCount(n, 0)
			forms.addCount(n, 1)
		case repetition:
			addPairs(n, n)
			for times := range longest + 1 {
				forms.addCount(n, times)
			}
			for first := range n.first {
				forms.addChain(n, first)
			}
		case reference:
			for token := range n.alternatives() {
				forms.addAlternative(n, token)
			}
		case terminal, choice:
		}
	}
	return forms
}

// alternatives finds the own tokens of the productions that can fill a reference.
func (n *node) alternatives() set {
	fillers := n.descendants(func(n *node, part int) bool { return n.mayStartWith(part) && n.mayEndWith(part) })
	fillers[n] = true
	tokens := set{}
	for filler := range fillers {
		if filler.kind != reference {
			continue
		}
		for own := range filler.parts[0].descendants(func(n *node, _ int) bool { return n.kind != reference }) {
			if own.kind == terminal {
				tokens[own] = true
			}
		}
	}
	return tokens
}

// FormsOf lists the forms in a sentence, and reports whether it is one.
func (g *Grammar) FormsOf(sentence []Terminal) (Forms, bool) {
	root := g.derive(sentence)
	if root == nil {
		return nil, false
	}
	forms, tokens := Forms{}, root.terminals()
	for i, right := range tokens[1:] {
		forms.addPair(tokens[i], right)
	}
	root.walk(func(d *derivation) bool {
		switch d.node.kind {
		case option, repetition:
			if len(d.parts) <= longest {
				forms.addCount(d.node, len(d.parts))
			}
			inARow := 0
			for i, part := range d.parts {
				if i > 0 && tokens[part.start] != tokens[d.parts[i-1].start] {
					inARow = 0
				}
				if inARow++; inARow == longest {
					forms.addChain(d.node, tokens[part.start])
				}
			}
		case reference:
			d.walk(func(inner *derivation) bool {
				if inner.node.kind == terminal {
					forms.addAlternative(d.node, inner.node)
				}
				return inner.node.kind != reference || inner.start == d.start && inner.end == d.end
			})
		case terminal, sequence, choice:
		}
		return true
	})
	return forms, true
}
