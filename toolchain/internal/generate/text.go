package generate

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Range is the bytes of a program from one offset up to another.
type Range struct{ From, To int }

// A Text is a program as the reference reads it.
type Text struct {
	Source string
	Tokens []Range
	Root   *dump.Node // an empty group if it does not parse

	lines []int // the offset of each
}

func (g Generator) read(program string) *Text {
	t := &Text{Source: program, Root: &dump.Node{Group: true}}
	offset := 0
	for line := range strings.Lines(program) {
		t.lines, offset = append(t.lines, offset), offset+len(line)
	}
	for _, token := range g.tokens(program) {
		t.Tokens = append(t.Tokens, t.rangeOf(token.Span))
	}
	if tree, err := g.compile(program, toolchain.Parse, toolchain.Spec); err == nil {
		t.Root, _ = tree.(*dump.Node)
	}
	return t
}

// tokens returns those before the first lexical error.
func (g Generator) tokens(program string) dump.Tokens {
	scanned, _ := g.compile(program, toolchain.Lex, toolchain.Spec)
	tokens, _ := scanned.(dump.Tokens)
	return tokens
}

// rangeOf expects a span that ends in an ASCII character.
func (t *Text) rangeOf(span source.Span) Range {
	return Range{t.offset(span.Start), t.offset(span.End) + 1}
}

func (t *Text) offset(at source.Pos) int {
	start, column := t.lines[at.Line-1], int32(1)
	for i, c := range t.Source[start:] {
		if column >= at.Column {
			return start + i
		}
		column = source.NextColumn(column, c)
	}
	return len(t.Source)
}

// Range is that of a node, or of all the children of a group. It is empty if there are none.
func (t *Text) Range(n *dump.Node) Range {
	switch {
	case !n.Group:
		return t.rangeOf(n.Span)
	case len(n.Children) == 0:
		return Range{}
	}
	return Range{t.Range(n.Children[0]).From, t.Range(n.Children[len(n.Children)-1]).To}
}

// At is the text of a range.
func (t *Text) At(r Range) string { return t.Source[r.From:r.To] }

// Nodes lists those of some kinds.
func (t *Text) Nodes(kinds ...string) (found []*dump.Node) {
	for n := range t.Root.All() {
		if slices.Contains(kinds, n.Kind) && t.Range(n) != (Range{}) {
			found = append(found, n)
		}
	}
	return found
}

// Labels lists those of the nodes of some kinds, such as the names that are defined.
func (t *Text) Labels(kinds ...string) (labels []string) {
	for _, n := range t.Nodes(kinds...) {
		labels = append(labels, n.Label)
	}
	return labels
}

// respaced writes the same tokens with other white space, or with none.
func (g Generator) respaced(r random.Source, program string) string {
	t, touching, odd := g.read(program), 1+r.IntN(4), 3+r.IntN(20)
	var b strings.Builder
	var before Range
	for _, token := range t.Tokens {
		gap := t.At(Range{before.To, token.From})
		switch {
		case r.OneIn(odd):
			gap = g.Author.Gap(r)
		case gap == " " && r.OneIn(touching) && g.mayTouch(t.At(before), t.At(token)):
			gap = ""
		}
		b.WriteString(gap + t.At(token))
		before = token
	}
	return b.String() + random.Pick(r, "\n", "", strings.TrimRight(g.Author.Gap(r), "\n"))
}

// mayTouch reports whether two tokens are still read as such with nothing between
// them. A sign is kept apart from what is before it, which courses read differently.
func (g Generator) mayTouch(first, second string) bool {
	tokens := g.tokens(first + second)
	return len(tokens) == 2 && int(tokens[0].Span.End.Column) == len(first) && (len(second) == 1 || !strings.ContainsAny(second[:1], "+-"))
}

// Lines joins the lines of a block, each with a separator after all but the last, and indents them.
func Lines(separator string, items ...string) string {
	return "  " + strings.ReplaceAll(strings.Join(items, separator+"\n"), "\n", "\n  ")
}
