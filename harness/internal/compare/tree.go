package compare

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Trees compares the trees of one language.
type Trees struct {
	Grader toolchain.Grader // nil if the language has none
	Spans  bool             // whether Shape compares spans too
	Typed  bool             // whether the language has a types phase
}

// A row is a node in the order of the dump.
type row struct {
	*dump.Node
	depth  int
	within *dump.Node // the nearest enclosing node that is no group
}

func rows(root *dump.Node) []row {
	var all []row
	var visit func(n *dump.Node, depth int, within *dump.Node)
	visit = func(n *dump.Node, depth int, within *dump.Node) {
		all = append(all, row{n, depth, within})
		if !n.Group {
			within = n
		}
		for _, child := range n.Children {
			visit(child, depth+1, within)
		}
	}
	visit(root, 0, root)
	return all
}

func (t Trees) sameNode(want, got *dump.Node) bool {
	return want.Kind == got.Kind && (want.Label == got.Label || t.Grader != nil && t.Grader.SameLabel(want, got))
}

// Shape compares kinds, labels and nesting.
func (t Trees) Shape(wantTree, gotTree *dump.Node) *Difference {
	want, got := rows(wantTree), rows(gotTree)
	if i := firstMismatch(want, got, func(w, g row) bool { return w.depth == g.depth && t.sameNode(w.Node, g.Node) }); i >= 0 {
		d := outlines(want, got, i, false)
		d.Message, d.Place = wrongShape(want, got, i)
		if t.onlyOperatorsDiffer(want, got) {
			d.Cause = "an operator becomes another in the tree"
		}
		return d
	}
	sameSpan := func(w, g row) bool { return w.Span == g.Span || w.Span == source.Span{} }
	if i := firstMismatch(want, got, sameSpan); t.Spans && i >= 0 {
		d := outlines(want, got, i, true)
		d.Message = fmt.Sprintf("expected %s at %s, found it at %s", short(want[i].Name()), want[i].Span, got[i].Span)
		d.Cause, d.Place = "nodes of the tree have wrong spans", want[i].Span
		return d
	}
	return nil
}

// onlyOperatorsDiffer reports whether two trees are alike but for some operators.
// If those have only changed places, the fault may be one of order.
func (t Trees) onlyOperatorsDiffer(want, got []row) bool {
	isOperator := func(r row) bool {
		return len(r.Children) > 0 && len(r.Label) > 1 && strings.Trim(r.Label, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
	}
	var wanted, found []string
	alike := firstMismatch(want, got, func(w, g row) bool {
		if w.Kind == g.Kind && isOperator(w) && isOperator(g) {
			wanted, found = append(wanted, w.Label), append(found, g.Label)
			return w.depth == g.depth
		}
		return w.depth == g.depth && t.sameNode(w.Node, g.Node)
	}) < 0
	slices.Sort(wanted)
	slices.Sort(found)
	return alike && !slices.Equal(wanted, found)
}

func wrongShape(want, got []row, i int) (message string, place source.Span) {
	switch {
	case i >= len(got) || i < len(want) && want[i].depth > got[i].depth:
		return fmt.Sprintf("%s lacks its %s", short(want[i].within.Name()), short(want[i].Name())), placeOf(want[i])
	case i >= len(want) || want[i].depth < got[i].depth:
		return fmt.Sprintf("%s has an extra %s", short(got[i].within.Name()), short(got[i].Name())), placeOf(want[i-1])
	}
	return fmt.Sprintf("expected %s, found %s", short(want[i].Name()), short(got[i].Name())), placeOf(want[i])
}

func placeOf(r row) source.Span {
	if r.Span == (source.Span{}) {
		return r.within.Span
	}
	return r.Span
}

// outlines shows both trees around row i, with only what is being compared.
func outlines(want, got []row, i int, spans bool) *Difference {
	margin := want[min(i, len(want)-1)].depth
	for _, side := range [][]row{want, got} {
		for _, r := range side[max(0, min(i, len(side))-linesBefore):min(len(side), i+1+linesAfter)] {
			margin = min(margin, r.depth)
		}
	}
	show := func(r row) string {
		line := strings.Repeat("  ", r.depth-margin) + r.Name()
		switch {
		case r.Group:
			return line + ":"
		case spans:
			return line + " " + r.Span.String()
		}
		return line
	}
	return &Difference{Expected: around(want, i, show), Actual: around(got, i, show)}
}

// A pairing maps nodes of the expected tree to those of the judged one.
type pairing map[*dump.Node]*dump.Node

// pair matches the trees node for node if they have one shape. Otherwise it
// matches the nth node of a name with the nth of that name, so that a parser's
// fault, which the parse phase has charged, spoils as little as possible.
func (t Trees) pair(wantTree, gotTree *dump.Node) pairing {
	want, got := rows(wantTree), rows(gotTree)
	pairs := make(pairing, len(want))
	if firstMismatch(want, got, func(w, g row) bool { return t.sameNode(w.Node, g.Node) }) < 0 {
		for i := range want {
			pairs[want[i].Node] = got[i].Node
		}
		return pairs
	}
	waiting := map[string][]*dump.Node{}
	for _, g := range got {
		waiting[g.Name()] = append(waiting[g.Name()], g.Node)
	}
	for _, w := range want {
		if queue := waiting[w.Name()]; len(queue) > 0 {
			pairs[w.Node], waiting[w.Name()] = queue[0], queue[1:]
		}
	}
	return pairs
}

// paired returns the pairing, or the difference in shape if a node that
// matters has no counterpart.
func (t Trees) paired(want, got *dump.Node, matters func(*dump.Node) bool) (pairing, *Difference) {
	pairs, somethingMatters := t.pair(want, got), false
	shape := Trees{Grader: t.Grader}
	for n := range want.All() {
		if matters(n) {
			somethingMatters = true
			if pairs[n] == nil {
				return nil, shape.Shape(want, got)
			}
		}
	}
	if !somethingMatters { // then any tree at all would pass
		return pairs, shape.Shape(want, got)
	}
	return pairs, nil
}
