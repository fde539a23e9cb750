package respell

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// parenthesise encloses the operands that the edition would group otherwise, and
// reports whether there are any. A program that does not parse has none.
func (p *program) parenthesise() (changed bool) {
	if p.To.Rules.Precedence == nil || p.phase == toolchain.Lex {
		return false
	}
	parsed, err := p.From.Compile(&source.File{Text: p.original}, toolchain.Parse, toolchain.Course)
	if err != nil {
		return false
	}
	starting, ending := map[source.Pos]*token{}, map[source.Pos]*token{}
	for i := range p.tokens {
		t := &p.tokens[i]
		starting[t.Span.Start], ending[t.Span.End] = t, t
	}
	levels := &p.To.Rules.Grammar.Levels
	for n := range parsed.(*dump.Node).All() {
		if n.Kind != "BinExpr" {
			continue
		}
		for side, operand := range n.Children {
			// The span of an expression includes its parentheses.
			if operand.Kind != "BinExpr" || operand.Span.Start != operand.Children[0].Span.Start {
				continue
			}
			outer, inner := p.operator(n), p.operator(operand)
			if levels[inner] < levels[outer] || levels[inner] == levels[outer] && (side > 0 || inner.IsComparison()) {
				starting[operand.Span.Start].opens++
				ending[operand.Span.End].closes++
				p.rewrote("parentheses keep the grouping")
				changed = true
			}
		}
	}
	return changed
}

func (p *program) operator(binary *dump.Node) scanner.Kind {
	return scanner.Kind(slices.Index(p.From.Rules.Grammar.Names[:], binary.Label))
}
