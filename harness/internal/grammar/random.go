package grammar

import "math/rand/v2"

// Sentence draws a random sentence. From about the given number of tokens on,
// it only finishes what it has begun.
func (g *Grammar) Sentence(r *rand.Rand, size int) []Terminal {
	var tokens []Terminal
	var expand func(n *node)
	expand = func(n *node) {
		if len(tokens) > 4*size {
			return
		}
		switch n.kind {
		case terminal:
			tokens = append(tokens, Terminal(n.text))
		case sequence, reference:
			for _, part := range n.parts {
				expand(part)
			}
		case choice:
			expand(n.parts[r.IntN(len(n.parts))])
		case option:
			if len(tokens) < size && r.IntN(2) == 0 {
				expand(n.parts[0])
			}
		case repetition:
			for len(tokens) < size && r.IntN(4) == 0 {
				expand(n.parts[0])
			}
		}
	}
	// Choices alone may nest without end, so a sentence that grows too long is dropped.
	for {
		tokens = nil
		if expand(g.file); len(tokens) <= 4*size {
			return tokens[1 : len(tokens)-1]
		}
	}
}
