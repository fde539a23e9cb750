package generator

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// traits names what a program is made of. It leaves out what only serves to
// show a value, since two programs with one cause do that in different ways.
func traits(p sketch.Program, expected dump.Dump) []string {
	found := map[string]bool{}
	if tokens, isSoup := expected.(dump.Tokens); isSoup {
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

func trait(n *sketch.Node, scope *sketch.Scope) string {
	switch n.Kind {
	case sketch.Binary:
		return "binary " + n.Text
	case sketch.Prefix:
		return "prefix " + n.Text
	case sketch.Call:
		if eval.IsSystem(n.Text) && n.Text != "putint" {
			return n.Text
		}
	case sketch.Fun:
		if scope.Outer != nil {
			return "nested function"
		}
	case sketch.Params:
		if len(n.Kids) > 1 {
			return "several parameters"
		}
	case sketch.Var:
		if eval.Size(n) > 1 {
			return "array"
		}
	case sketch.Char, sketch.String:
		return "quoted"
	case sketch.If, sketch.While, sketch.Deref, sketch.Repeat, sketch.Paren:
		return fmt.Sprint("kind ", n.Kind)
	}
	return ""
}

var (
	details         = text.Pattern(`;.*| to close .*`)
	namesAndNumbers = text.Pattern(`"\w*"|\d+`)
)

// missTrait keeps of the reference's message what all breaches of a rule share:
// what a lexer has found, and what a later phase has expected.
func missTrait(phase toolchain.Phase, message string) string {
	message = details().ReplaceAllString(message, "")
	if words := strings.Fields(message); phase == toolchain.Lex {
		return strings.Join(words[:min(3, len(words))], " ")
	}
	if _, expected, found := strings.Cut(message, "expected"); found {
		message = expected
	}
	if phase == toolchain.Parse {
		return message
	}
	return namesAndNumbers().ReplaceAllString(message, "")
}
