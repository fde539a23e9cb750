package shrinker

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

// tidyLayout keeps of an odd layout only what the failure needs.
func (s *shrinker) tidyLayout() {
	p := s.Program
	if p.Layout.Gaps, p.Layout.Breaks = nil, nil; s.try(p) {
		return
	}
	shorten(s, s.Layout.Gaps, func(p *ast.Program, gaps []string) { p.Layout.Gaps = gaps })
	shorten(s, s.Layout.Breaks, func(p *ast.Program, breaks []string) { p.Layout.Breaks = breaks })
}

func (s *shrinker) shortenInput() {
	shorten(s, slices.Collect(strings.Lines(s.Input)), func(p *ast.Program, lines []string) { p.Input = strings.Join(lines, "") })
	if p := s.Program; len(p.Input) > len("1\n") {
		p.Input = "1\n"
		s.try(p)
	}
}

// shorten cuts a list, which set puts into a program, for as long as that is accepted.
func shorten(s *shrinker, list []string, set func(*ast.Program, []string)) {
	for rest := range cuts(list) {
		p := s.Program
		if set(&p, rest); s.try(p) {
			shorten(s, rest, set)
			return
		}
	}
}

// tidyNames gives each definition a plain name of its own. If the failure needs
// two to share a name, it keeps them so.
func (s *shrinker) tidyNames() {
	apart := func(def *ast.Node) *ast.Node { return def }
	first := map[string]*ast.Node{}
	byName := func(def *ast.Node) *ast.Node {
		if first[def.Text] == nil {
			first[def.Text] = def
		}
		return first[def.Text]
	}
	for _, namesake := range []func(*ast.Node) *ast.Node{apart, byName} {
		if p := s.withRoot(renamed(s.Root, namesake)); writtenAs(p) == writtenAs(s.Program) || s.try(p) {
			return
		}
	}
}

// renamed gives one name to the definitions that have one namesake.
func renamed(root *ast.Node, namesake func(def *ast.Node) *ast.Node) *ast.Node {
	names, byOldName := map[*ast.Node]string{}, map[string]string{}
	var functions, variables int
	for n, scope := range root.Scoped() {
		if !n.IsDefinition() {
			continue
		}
		switch like := namesake(n); {
		case names[like] != "":
			names[n] = names[like]
		case eval.IsSystem(n.Text), scope.Outer == nil && n.Text == "main", n.Kind == ast.Param && eval.IsSystem(scope.Of.Text):
			names[n] = n.Text
		case n.Kind == ast.Fun:
			names[n], functions = nth("fghk", functions), functions+1
		default:
			names[n], variables = nth("abcdexyz", variables), variables+1
		}
		byOldName[n.Text] = names[n]
	}

	defs := meanings(root)
	return edit(root, func(old, n *ast.Node) {
		if name := names[old] + names[defs[old]]; name != "" {
			n.Text = name
		}
		if n.Edit != nil {
			edit := *n.Edit
			edit.Tokens = slices.Clone(edit.Tokens)
			for i, token := range edit.Tokens {
				if name, defined := byOldName[token]; defined {
					edit.Tokens[i] = name
				}
			}
			n.Edit = &edit
		}
	})
}

func nth(letters string, n int) string {
	if n < len(letters) {
		return letters[n : n+1]
	}
	return letters[:1] + strconv.Itoa(n)
}
