package shrinker

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// removals cuts stretches out of a list.
func (s *shrinker) removals(n *sketch.Node, propose func(*sketch.Node)) {
	switch n.Kind {
	case sketch.Soup, sketch.Defs, sketch.Stmts, sketch.Var:
		for kids := range cuts(n.Kids) {
			propose(replace(s.Root, n, withKids(n, kids...)))
		}
	case sketch.If:
		propose(replace(s.Root, n, withKids(n, n.Kids[:2]...)))
		propose(replace(s.Root, n, withKids(n, n.Kids[0], n.Kids[len(n.Kids)-1])))
	case sketch.Fun:
		if n.Body() != nil {
			propose(replace(s.Root, n.Body(), withKids(n.Body(), sketch.Number(0))))
		}
	}
	if n.IsDefinition() && n.Kind != sketch.Param {
		propose(s.withoutDefinition(n))
	}
}

// liftings puts a part of a node in its place.
func (s *shrinker) liftings(n *sketch.Node, propose func(*sketch.Node)) {
	switch {
	case n.Kind == sketch.Stmts:
		for _, statement := range n.Kids {
			for _, part := range parts(statement) {
				propose(replace(s.Root, statement, part...))
			}
		}
	case n.Kind == sketch.Repeat || n.IsExpression():
		for _, kid := range n.Kids {
			propose(replace(s.Root, n, kid))
			for _, grandchild := range kid.Kids {
				propose(replace(s.Root, n, grandchild))
			}
		}
		if n.Kind == sketch.Binary { // so that conditions which only have to change come out alike
			propose(replace(s.Root, n, sketch.New(sketch.Prefix, "!", n.Kids[0])))
		}
	case n.Body() != nil:
		for _, inner := range slices.Collect(n.Body().All())[1:] {
			if inner.Kind == sketch.Stmts {
				propose(replace(s.Root, n.Body(), inner))
			}
		}
	}
}

// parts lists what of a statement could stand in its place.
func parts(statement *sketch.Node) (all [][]*sketch.Node) {
	for _, kid := range slices.Backward(statement.Kids) {
		if kid.Kind == sketch.Stmts {
			all = append(all, kid.Kids)
		} else if kid.IsExpression() {
			all = append(all, []*sketch.Node{kid})
		}
	}
	return all
}

// constants puts a number in place of an expression: a plain one, or its own value.
func (s *shrinker) constants(n *sketch.Node, propose func(*sketch.Node)) {
	if n.Kind == sketch.Var {
		propose(replace(s.Root, n, withKids(n, sketch.Number(0))))
		propose(replace(s.Root, n, withKids(n, sketch.Number(1))))
	}
	if !n.IsExpression() || n.Kind == sketch.Int {
		return
	}
	numbers := []int32{0, 1}
	if value, known := s.values[n]; known {
		numbers = append(numbers, value)
	}
	for _, number := range numbers {
		propose(replace(s.Root, n, sketch.Number(number)))
	}
}

// spellings shortens constants and pieces.
func (s *shrinker) spellings(n *sketch.Node, propose func(*sketch.Node)) {
	var texts []string
	switch n.Kind {
	case sketch.Int, sketch.Repeat:
		value, _ := strconv.Atoi(n.Text)
		for _, smaller := range []int{0, 1, 2, 4, value / 256, value / 10, value / 2, value - 4, value - 1} {
			if smaller >= 0 && (value < 20 || smaller <= value/2) {
				texts = append(texts, strconv.Itoa(smaller))
			}
		}
	case sketch.Char:
		texts = []string{"'a'"}
	case sketch.String:
		for _, inside := range simpler(n.Characters()) {
			texts = append(texts, `"`+inside+`"`)
		}
	case sketch.Piece:
		texts = append([]string{"a", " ", "\n"}, simpler(strings.Split(n.Text, ""))...)
	}
	for _, text := range texts {
		propose(replace(s.Root, n, withText(n, text)))
	}
}

// simpler lists texts with fewer of the characters and, of a few, with one made plain.
func simpler(characters []string) (texts []string) {
	const few, most = 12, 40
	for rest := range cuts(characters) {
		if texts = append(texts, strings.Join(rest, "")); len(texts) == most {
			break
		}
	}
	for i := range characters {
		if len(characters) <= few {
			texts = append(texts, strings.Join(characters[:i], "")+"a"+strings.Join(characters[i+1:], ""))
		}
	}
	return texts
}
