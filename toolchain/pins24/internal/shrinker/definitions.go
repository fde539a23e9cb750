package shrinker

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// rearrangements are the changes that touch a definition and its uses at once.
func (s *shrinker) rearrangements(n *ast.Node, propose func(*ast.Node)) {
	root := s.Root
	switch n.Kind {
	case ast.Fun:
		for i := range n.Parameters() {
			propose(s.withoutParameter(n, i))
		}
		if n.Body() != nil {
			propose(asMain(root, n))
		}
	case ast.Let:
		for _, def := range n.Kids[0].Kids {
			for _, home := range homes(root, n) {
				propose(moved(root, def, home))
			}
		}
	case ast.Stmts:
		for _, statement := range n.Kids {
			if f := s.callee(statement); f != nil {
				propose(inlined(root, statement, f))
			}
		}
	case ast.Call:
		if n.Text == "putint" {
			propose(asResult(root, n))
		}
		if f := s.callee(n); f != nil && len(f.Body().Kids) == 1 && f.Body().Kids[0].IsExpression() {
			propose(inlined(root, n, f))
		}
	case ast.Name:
		for _, scope := range scopesAround(root, n) {
			for _, def := range scope.Defs { // using another variable may leave one unused
				if def.Kind != ast.Fun {
					propose(replace(root, n, withText(n, def.Text)))
				}
			}
		}
	}
}

// scopesAround lists those that a node stands in, from the innermost.
func scopesAround(root, n *ast.Node) (all []*ast.Scope) {
	for m, scope := range root.Scoped() {
		for ; m == n && scope != nil; scope = scope.Outer {
			all = append(all, scope)
		}
	}
	return all
}

// meanings maps each use of a name to its definition.
func meanings(root *ast.Node) map[*ast.Node]*ast.Node {
	defs := map[*ast.Node]*ast.Node{}
	for n, scope := range root.Scoped() {
		if n.IsUse() {
			defs[n] = scope.Find(n.Text)
		}
	}
	return defs
}

// callee is the function with a body that n calls from outside it, or nil.
func (s *shrinker) callee(n *ast.Node) *ast.Node {
	if n.Kind != ast.Call {
		return nil
	}
	f := meanings(s.Root)[n]
	if f == nil || f.Body() == nil || f.Has(func(inner *ast.Node) bool { return inner == n }) {
		return nil
	}
	return f
}

// inlined returns the tree with a function's statements in place of a call, and without the function.
func inlined(root, call, f *ast.Node) *ast.Node {
	return withoutEmptyLets(rewrite(root, func(old, copied *ast.Node) []*ast.Node {
		switch old {
		case call:
			return f.Body().Kids
		case f:
			return nil
		}
		return []*ast.Node{copied}
	})[0])
}

// withoutDefinition puts in place of each use the value that it had, or 0.
func (s *shrinker) withoutDefinition(def *ast.Node) *ast.Node {
	return withoutEmptyLets(s.without(def, func(_, _ *ast.Node) {}))
}

func (s *shrinker) withoutParameter(f *ast.Node, i int) *ast.Node {
	defs := meanings(s.Root)
	return s.without(f.Parameters()[i], func(old, copied *ast.Node) {
		if defs[old] == f {
			copied.Kids = slices.Delete(copied.Kids, i, i+1)
		}
	})
}

func (s *shrinker) without(def *ast.Node, adjust func(old, copied *ast.Node)) *ast.Node {
	defs := meanings(s.Root)
	return rewrite(s.Root, func(old, copied *ast.Node) []*ast.Node {
		switch {
		case old == def:
			return nil
		case defs[old] == def:
			copied = ast.Number(s.values[old])
		case old.Kind == ast.Assign && defs[old.Kids[0]] == def:
			copied = copied.Kids[1]
		default:
			adjust(old, copied)
		}
		return []*ast.Node{copied}
	})[0]
}

func withoutEmptyLets(root *ast.Node) *ast.Node {
	return rewrite(root, func(_, n *ast.Node) []*ast.Node {
		if n.Kind == ast.Let && len(n.Kids[0].Kids) == 0 {
			return n.Kids[1].Kids
		}
		return []*ast.Node{n}
	})[0]
}

// homes lists the definitions of the program and of each let around n.
func homes(root, n *ast.Node) []*ast.Node {
	all := []*ast.Node{root}
	for _, scope := range scopesAround(root, n) {
		if scope.Of != nil && scope.Of.Kind == ast.Let {
			all = append(all, scope.Of.Kids[0])
		}
	}
	return all
}

// moved returns the tree with a definition at the start of another list.
func moved(root, def, home *ast.Node) *ast.Node {
	return withoutEmptyLets(rewrite(root, func(old, copied *ast.Node) []*ast.Node {
		switch old {
		case def:
			return nil
		case home:
			copied.Kids = slices.Insert(copied.Kids, 0, def)
		}
		return []*ast.Node{copied}
	})[0])
}

// asResult returns the tree with what a call prints as the result of its
// function, and of every function that is called on the way there.
func asResult(root, call *ast.Node) *ast.Node {
	defs, leads := meanings(root), map[*ast.Node]bool{call: true}
	for grown := true; grown; {
		grown = false
		for n := range root.All() {
			leading := func(kid *ast.Node) bool { return leads[kid] && kid.Kind != ast.Fun }
			if !leads[n] && (leads[defs[n]] || slices.ContainsFunc(n.Kids, leading)) {
				leads[n], grown = true, true
			}
		}
	}
	return edit(root, func(old, n *ast.Node) {
		switch i := slices.IndexFunc(old.Kids, func(kid *ast.Node) bool { return leads[kid] }); {
		case old.Kind == ast.Call && old.Text == "putint" && leads[old]:
			*n = *n.Kids[0]
		case old.Kind == ast.Stmts && i >= 0:
			n.Kids = n.Kids[:i+1]
		}
	})
}

// asMain returns the tree with f as its main, and without the old one.
func asMain(root, f *ast.Node) *ast.Node {
	others := slices.DeleteFunc(slices.Clone(root.Kids), func(def *ast.Node) bool { return def == f || def.Text == "main" })
	return withKids(root, append(others, withText(f, "main").Clone())...)
}
