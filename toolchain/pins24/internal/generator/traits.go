package generator

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

// traits names what a program is made of. It leaves out what only serves to
// show a value, since two programs with one cause do that in different ways.
func traits(p ast.Program, expected dump.Dump) []string {
	found := map[string]bool{}
	if tokens, isTokens := expected.(dump.Tokens); isTokens {
		for _, token := range tokens {
			found[token.Kind] = token.Kind != "IDENTIFIER"
		}
	} else {
		for n, scope := range p.Root.Scoped() {
			found[trait(n, scope)] = true
		}
	}
	text := p.Text()
	for _, odd := range []string{"\t", "\r", "#", `\`} {
		found[odd] = strings.Contains(text, odd)
	}
	maps.DeleteFunc(found, func(trait string, has bool) bool { return !has || trait == "" })
	return slices.Sorted(maps.Keys(found))
}

func trait(n *ast.Node, scope *ast.Scope) string {
	switch n.Kind {
	case ast.Binary:
		return "binary " + n.Text
	case ast.Prefix:
		return "prefix " + n.Text
	case ast.Call:
		if eval.IsSystem(n.Text) && n.Text != "putint" {
			return n.Text
		}
	case ast.Fun:
		if scope.Outer != nil {
			return "nested function"
		}
	case ast.Params:
		if len(n.Kids) > 1 {
			return "several parameters"
		}
	case ast.Var:
		if eval.Size(n) > 1 {
			return "array"
		}
	case ast.Char, ast.String:
		return "quoted"
	case ast.If, ast.While, ast.Deref, ast.Repeat, ast.Paren:
		return fmt.Sprint("kind ", n.Kind)
	}
	return ""
}
