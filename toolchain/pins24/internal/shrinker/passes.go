package shrinker

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// removals cuts stretches out of a list.
func (s *shrinker) removals(n *ast.Node, propose func(*ast.Node)) {
	switch n.Kind {
	case ast.Tokens, ast.Defs, ast.Stmts, ast.Var:
		for kids := range cuts(n.Kids) {
			propose(replace(s.Root, n, withKids(n, kids...)))
		}
	case ast.If:
		propose(replace(s.Root, n, withKids(n, n.Kids[:2]...)))
		propose(replace(s.Root, n, withKids(n, n.Kids[0], n.Kids[len(n.Kids)-1])))
	case ast.Fun:
		if n.Body() != nil {
			propose(replace(s.Root, n.Body(), withKids(n.Body(), ast.Number(0))))
		}
	}
	if n.IsDefinition() && n.Kind != ast.Param {
		propose(s.withoutDefinition(n))
	}
}

// liftings puts a part of a node in its place.
func (s *shrinker) liftings(n *ast.Node, propose func(*ast.Node)) {
	switch {
	case n.Kind == ast.Stmts:
		for _, statement := range n.Kids {
			for _, part := range parts(statement) {
				propose(replace(s.Root, statement, part...))
			}
		}
	case n.Kind == ast.Repeat || n.IsExpression():
		for _, kid := range n.Kids {
			propose(replace(s.Root, n, kid))
			for _, grandchild := range kid.Kids {
				propose(replace(s.Root, n, grandchild))
			}
		}
		if n.Kind == ast.Binary { // so that conditions which only have to change come out alike
			propose(replace(s.Root, n, ast.New(ast.Prefix, "!", n.Kids[0])))
		}
	case n.Body() != nil:
		for _, inner := range slices.Collect(n.Body().All())[1:] {
			if inner.Kind == ast.Stmts {
				propose(replace(s.Root, n.Body(), inner))
			}
		}
	}
}

// parts lists what of a statement could stand in its place.
func parts(statement *ast.Node) (all [][]*ast.Node) {
	for _, kid := range slices.Backward(statement.Kids) {
		if kid.Kind == ast.Stmts {
			all = append(all, kid.Kids)
		} else if kid.IsExpression() {
			all = append(all, []*ast.Node{kid})
		}
	}
	return all
}

// constants puts a number in place of an expression: a plain one, or its own value.
func (s *shrinker) constants(n *ast.Node, propose func(*ast.Node)) {
	if n.Kind == ast.Var {
		propose(replace(s.Root, n, withKids(n, ast.Number(0))))
		propose(replace(s.Root, n, withKids(n, ast.Number(1))))
	}
	if !n.IsExpression() || n.Kind == ast.Int {
		return
	}
	numbers := []int32{0, 1}
	if value, known := s.values[n]; known {
		numbers = append(numbers, value)
	}
	for _, number := range numbers {
		propose(replace(s.Root, n, ast.Number(number)))
	}
}

// spellings shortens constants and pieces.
func (s *shrinker) spellings(n *ast.Node, propose func(*ast.Node)) {
	var texts []string
	switch n.Kind {
	case ast.Int, ast.Repeat:
		value, _ := strconv.Atoi(n.Text)
		for _, smaller := range []int{0, 1, 2, 4, value / 256, value / 10, value / 2, value - 4, value - 1} {
			if smaller >= 0 && (value < 20 || smaller <= value/2) {
				texts = append(texts, strconv.Itoa(smaller))
			}
		}
	case ast.Char:
		texts = []string{"'a'"}
	case ast.String:
		for _, inside := range simpler(n.Characters()) {
			texts = append(texts, `"`+inside+`"`)
		}
	case ast.Piece:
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
