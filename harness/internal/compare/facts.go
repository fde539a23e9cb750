package compare

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// definitions finds what a tree's names point at, by its own spans.
type definitions map[binding][]*dump.Node

type binding struct {
	name string
	span source.Span
}

func definitionsOf(tree *dump.Node) definitions {
	defs := definitions{}
	for n := range tree.All() {
		if n.Def == nil && n.Label != "" {
			key := binding{n.Label, n.Span}
			defs[key] = append(defs[key], n)
		}
	}
	return defs
}

// of lists the nodes that a use may mean: several if they share name and span.
func (d definitions) of(use *dump.Node) []*dump.Node {
	if use.Def == nil {
		return nil
	}
	return d[binding{use.Label, *use.Def}]
}

// Names compares bindings and l-values. A binding is right if it points at the
// right node of the judged tree, whatever that tree's spans are. Where they
// cannot tell definitions apart, it gets the benefit of the doubt and
// ambiguous is set.
func (t Trees) Names(want, got *dump.Node) (d *Difference, ambiguous bool) {
	pairs, d := t.paired(want, got, func(n *dump.Node) bool { return n.Def != nil || n.LValue })
	if d != nil {
		return d, false
	}
	wantDefs, gotDefs := definitionsOf(want), definitionsOf(got)
	for w := range want.All() {
		g := pairs[w]
		if g == nil {
			continue
		}
		if w.Def != nil {
			meant, found := wantDefs.of(w), gotDefs.of(g)
			right := func(def *dump.Node) bool { return pairs[def] != nil && g.Def != nil && pairs[def].Span == *g.Def }
			asStated := len(meant) == 0 && g.Def != nil && *g.Def == *w.Def // a built-in has no node
			if !asStated && !slices.ContainsFunc(meant, right) {
				return wrongBinding(w, g, meant, pairs.origins(found)), false
			}
			ambiguous = ambiguous || len(found) > 1
		}
		// A language with types finds its l-values in that phase.
		if w.LValue != g.LValue && !t.Typed {
			d := wrongMark(w, "an l-value", w.LValue)
			if w.LValue && w.Def != nil { // whichever rule of scope the case is about
				d.Cause = "a variable is not marked as an l-value"
			}
			return d, false
		}
	}
	return nil, ambiguous
}

// origins maps judged nodes back to the expected tree, whose spans are right.
func (p pairing) origins(nodes []*dump.Node) (wanted []*dump.Node) {
	for w, g := range p {
		if len(nodes) > 0 && g == nodes[0] {
			wanted = append(wanted, w)
		}
	}
	return wanted
}

func wrongBinding(use, got *dump.Node, meant, found []*dump.Node) *Difference {
	describe := func(defs []*dump.Node, span *source.Span) string {
		switch {
		case len(defs) > 0:
			return fmt.Sprintf("%s at %s", short(defs[0].Name()), position(defs[0]))
		case span == nil:
			return "nothing"
		}
		return fmt.Sprintf("%s, where no %s is defined", span, short(use.Label))
	}
	right, wrong := describe(meant, use.Def), describe(found, got.Def)
	subject := fmt.Sprintf("%s at %s", short(use.Label), position(use))
	return &Difference{
		Message:  fmt.Sprintf("%s means %s, but is bound to %s", subject, right, wrong),
		Place:    use.Span,
		Expected: subject + " → " + right,
		Actual:   subject + " → " + wrong,
	}
}

func wrongMark(n *dump.Node, what string, is bool) *Difference {
	format := "%s at %s is not %s, but is marked as one"
	if is {
		format = "%s at %s is %s, but is not marked as one"
	}
	return &Difference{Message: fmt.Sprintf(format, short(n.Name()), position(n), what), Place: n.Span}
}

func position(n *dump.Node) string {
	return fmt.Sprintf("%d.%d", n.Span.Start.Line, n.Span.Start.Column)
}

// Types compares the type of each node that has one, and which are constants
// and l-values.
func (t Trees) Types(want, got *dump.Node) *Difference {
	pairs, d := t.paired(want, got, func(n *dump.Node) bool { return n.Type != "" })
	if d != nil {
		return d
	}
	for w := range want.All() {
		switch g := pairs[w]; {
		case w.Type == "":
		case w.Type != g.Type:
			return &Difference{
				Message:  fmt.Sprintf("%s at %s has the type %s, found %q", short(w.Name()), position(w), short(w.Type), short(g.Type)),
				Place:    w.Span,
				Expected: text.Line(w.Type, lineWidth),
				Actual:   text.Line(g.Type, lineWidth),
			}
		case w.Const != g.Const:
			return wrongMark(w, "a constant", w.Const)
		case w.LValue != g.LValue:
			return wrongMark(w, "an l-value", w.LValue)
		}
	}
	return nil
}

// Frames has the language judge the layout. Without a Grader, every figure
// must be the expected one.
func (t Trees) Frames(want, got *dump.Node) *Difference {
	pairs, d := t.paired(want, got, func(n *dump.Node) bool { return len(n.Layout) > 0 })
	if d != nil {
		return d
	}
	wrong := func(w *dump.Node, cause, message string) *Difference {
		d := &Difference{Message: text.Line(message, 2*lineWidth), Cause: cause}
		if g := pairs[w]; g != nil {
			d.Place, d.Expected, d.Actual = w.Span, layoutLine(w), layoutLine(g)
		}
		if d.Expected != "" && d.Expected == d.Actual { // the fault is in what lies around it
			d.Expected, d.Actual = pairs.frameAround(want, w)
		}
		return d
	}
	if t.Grader != nil {
		if fault := t.Grader.CheckFrames(want, func(w *dump.Node) *dump.Node { return pairs[w] }); fault != nil {
			return wrong(fault.Node, fault.Cause, fault.Message)
		}
		return nil
	}
	for w := range want.All() {
		for _, m := range w.Layout {
			if value, ok := pairs[w].Measure(m.Name); !ok || value != m.Value {
				return wrong(w, "wrong "+m.Name, fmt.Sprintf("%s has %s=%d", w.Name(), m.Name, m.Value))
			}
		}
	}
	return nil
}

// frameAround shows the definition that holds a node, with those directly in it.
func (p pairing) frameAround(tree, n *dump.Node) (expected, actual string) {
	var frame []*dump.Node
	var visit func(at *dump.Node, members *[]*dump.Node)
	visit = func(at *dump.Node, members *[]*dump.Node) {
		for _, child := range at.Children {
			if len(child.Layout) == 0 {
				visit(child, members)
				continue
			}
			own := []*dump.Node{child}
			*members = append(*members, child)
			if visit(child, &own); slices.Index(own, n) > 0 {
				frame = own
			}
		}
	}
	visit(tree, new([]*dump.Node))
	if frame == nil {
		frame = []*dump.Node{n}
	}
	at := slices.Index(frame, n)
	frame = slices.Delete(frame, 1, max(1, at-linesBefore+1)) // the function's own line always shows
	at = slices.Index(frame, n)
	return around(frame, at, layoutLine), around(frame, at, func(w *dump.Node) string { return layoutLine(cmp.Or(p[w], w)) })
}

func layoutLine(n *dump.Node) string {
	line := n.Name()
	for _, m := range n.Layout {
		line += fmt.Sprintf(" %s=%d", m.Name, m.Value)
	}
	if n.Inits != nil {
		line += " inits=" + n.Inits.String()
	}
	return text.Line(line, lineWidth)
}
