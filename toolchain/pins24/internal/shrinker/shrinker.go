// Package shrinker cuts a generated program down while it keeps some property.
// It proposes changes blindly, and leaves it to the caller to refuse those that
// spoil the program.
package shrinker

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

type shrinker struct {
	ast.Program // the simplest so far
	keeps       func(ast.Program) bool
	tried       map[written]bool
	changes     int
	values      map[*ast.Node]int32 // what each expression last came to, if the program runs
}

type written struct{ text, input string }

// Shrink returns a program for which keeps holds, as it must for p. An Edit
// stays in it. keeps is asked once at most about any text and input.
func Shrink(p ast.Program, keeps func(ast.Program) bool) ast.Program {
	s := &shrinker{keeps: keeps, tried: map[written]bool{writtenAs(p): true}}
	s.take(p)
	s.tidyLayout()
	// Coarse changes come first, since they leave less for the fine ones to try.
	for before := -1; before != s.changes; {
		before = s.changes
		s.repeat(s.removals, s.liftings)
		s.repeat(s.constants, s.rearrangements)
		if before == s.changes {
			s.shortenInput()
			s.tidyNames()
			s.repeat(s.spellings)
			s.tidyLayout()
		}
	}
	return s.Program
}

// A pass proposes trees for the whole program that differ around one node. Once
// one has been taken, the rest are ignored.
type pass func(n *ast.Node, propose func(root *ast.Node))

// repeat goes through the tree with each pass, staying at a node while it gets simpler.
func (s *shrinker) repeat(passes ...pass) {
	for _, pass := range passes {
		nodes := slices.Collect(s.Root.All())
		for i := 0; i < len(nodes); {
			var taken *ast.Program
			pass(nodes[i], func(root *ast.Node) {
				if p := s.withRoot(root); taken == nil && compare(root, s.Root) < 0 && s.accepts(p) {
					taken = &p
				}
			})
			if taken == nil {
				i++
				continue
			}
			s.take(*taken)
			nodes = slices.Collect(s.Root.All())
		}
	}
}

func (s *shrinker) withRoot(root *ast.Node) ast.Program {
	return ast.Program{Root: root, Input: s.Input, Layout: s.Layout}
}

// accepts reports whether p is new, and keeps the property.
func (s *shrinker) accepts(p ast.Program) bool {
	key := writtenAs(p)
	if s.tried[key] || p.HasEdit() != s.HasEdit() {
		return false
	}
	s.tried[key] = true
	return s.keeps(p)
}

func writtenAs(p ast.Program) written {
	edited, _ := p.Edited()
	if p.HasEdit() {
		edited += p.Text()
	}
	return written{edited, p.Input}
}

func (s *shrinker) try(p ast.Program) bool {
	accepted := s.accepts(p)
	if accepted {
		s.take(p)
	}
	return accepted
}

func (s *shrinker) take(p ast.Program) {
	s.Program, s.changes = p, s.changes+1
	s.values = map[*ast.Node]int32{}
	_, _ = eval.Run(s.Program, func(n *ast.Node, v eval.Value) { // one that does not run has fewer values
		if number, ok := v.Number(); ok {
			s.values[n] = number
		}
	})
}

// compare orders trees from the simplest. Every change goes down in this order,
// so shrinking ends.
func compare(a, b *ast.Node) int {
	return cmp.Or(cmp.Compare(weight(a), weight(b)), cmp.Compare(nesting(a, 0), nesting(b, 0)), compareTexts(a, b))
}

// weight counts nodes, but prefers a number, even a negative one, to any other expression.
func weight(n *ast.Node) int {
	if n.Kind == ast.Int {
		return 1
	}
	if n.Kind == ast.Prefix && n.Text == "-" && n.Kids[0].Kind == ast.Int {
		return 2
	}
	sum := 3
	if n.Kind == ast.Var && len(n.Kids) == 0 { // which is harder to read than var a = 0
		sum += 2
	}
	for _, kid := range n.Kids {
		sum += weight(kid)
	}
	return sum
}

// nesting adds up the depths of the definitions.
func nesting(n *ast.Node, depth int) (sum int) {
	if n.IsDefinition() {
		sum = depth
	}
	for _, kid := range n.Kids {
		sum += nesting(kid, depth+1)
	}
	return sum
}

var plainFirst = strings.NewReplacer("a", "\x00", " ", "\x01")

func compareTexts(a, b *ast.Node) int {
	if a.Text != b.Text {
		return cmp.Or(cmp.Compare(len(a.Text), len(b.Text)), strings.Compare(plainFirst.Replace(a.Text), plainFirst.Replace(b.Text)))
	}
	return slices.CompareFunc(a.Kids, b.Kids, compareTexts)
}

// rewrite returns the tree with each node replaced by what change makes of it,
// kids first. A list can take any number of nodes in place of one.
func rewrite(n *ast.Node, change func(old, copied *ast.Node) []*ast.Node) []*ast.Node {
	copied := *n
	copied.Kids = nil
	for _, kid := range n.Kids {
		copied.Kids = append(copied.Kids, rewrite(kid, change)...)
	}
	return change(n, &copied)
}

// replace returns the tree with other nodes in place of one.
func replace(root, n *ast.Node, others ...*ast.Node) *ast.Node {
	return rewrite(root, func(old, copied *ast.Node) []*ast.Node {
		if old == n {
			return others
		}
		return []*ast.Node{copied}
	})[0]
}

// edit returns a copy of the tree in which change has seen every node.
func edit(root *ast.Node, change func(old, copied *ast.Node)) *ast.Node {
	return rewrite(root, func(old, copied *ast.Node) []*ast.Node {
		change(old, copied)
		return []*ast.Node{copied}
	})[0]
}

func withKids(n *ast.Node, kids ...*ast.Node) *ast.Node {
	copied := *n
	copied.Kids = kids
	return &copied
}

func withText(n *ast.Node, text string) *ast.Node {
	copied := *n
	copied.Text = text
	return &copied
}

// cuts yields a list without a stretch of it: all, then halves, down to single items.
func cuts[T any](list []T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for width := len(list); width > 0; width /= 2 {
			for from := 0; from < len(list); from += width {
				if !yield(slices.Concat(list[:from], list[min(from+width, len(list)):])) {
					return
				}
			}
		}
	}
}
