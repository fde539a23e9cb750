package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// spell gives each keyword and symbol its spelling.
func (r *Rules) spell() error {
	g := &r.Grammar
	for kind := range scanner.Kinds {
		g.Spellings[kind] = kind.Original()
	}
	for _, original := range slices.Sorted(maps.Keys(r.Spelling)) {
		kind, found := scanner.ByOriginal(original)
		switch {
		case !found:
			return refuse("spelling", "spelling: PINS'24 has no keyword or symbol %q", original)
		case r.Spelling[original] == "":
			return refuse("spelling", "spelling: %q needs a spelling; YAML wants symbols in quotes", original)
		}
		g.Spellings[kind] = r.Spelling[original]
	}
	g.StatementMark, g.RepeatMark = r.ownKind(r.StatementMark, scanner.Comma, scanner.Semic), r.ownKind(r.RepeatMark, scanner.Mul, scanner.Repeat)

	for kind, spelling := range g.Spellings {
		kind := scanner.Kind(kind)
		switch first, _ := r.bySpelling(spelling); {
		case spelling == "":
		case !isWord(spelling) && !isSymbol(spelling):
			return refuse(keyOf(kind), "found the spelling %q, expected a word, or ASCII symbols without quotes and spaces", spelling)
		case first != kind:
			return refuse(keyOf(kind), "the edition is ambiguous: %q would stand for both %s and %s", spelling, describe(first), describe(kind))
		}
	}
	if g.Spellings[scanner.Add] != "+" || g.Spellings[scanner.Sub] != "-" {
		if r.Sign == toolchain.Constant {
			return refuse("sign", "a sign can be part of a constant only if it is spelt + or -")
		}
		r.Sign = toolchain.Token
	}
	return nil
}

// ownKind returns the kind of a mark: the usual one, unless the mark is spelt otherwise.
func (r *Rules) ownKind(mark string, usual, own scanner.Kind) scanner.Kind {
	if mark == "" || mark == r.Grammar.Spellings[usual] {
		return usual
	}
	r.Grammar.Spellings[own] = mark
	return own
}

func keyOf(kind scanner.Kind) string {
	switch kind {
	case scanner.Semic:
		return "statement_mark spelling"
	case scanner.Repeat:
		return "repeat_mark spelling"
	}
	return "spelling"
}

func describe(kind scanner.Kind) string {
	switch kind {
	case scanner.Semic:
		return "the mark of statements"
	case scanner.Repeat:
		return "the mark of a repeat count"
	}
	return `PINS'24's "` + kind.Original() + `"`
}

func (r *Rules) nameTokens() error {
	names := &r.Grammar.Names
	for kind := range scanner.Kinds {
		names[kind] = kind.String()
	}
	spellings := slices.Sorted(maps.Keys(r.TokenNames))
	for _, spelling := range spellings {
		kind, found := r.bySpelling(spelling)
		switch name := r.TokenNames[spelling]; {
		case !found:
			return refuse("token_names", "token_names: the edition has no keyword or symbol %q", spelling)
		case !isWord(name) || name != strings.ToUpper(name):
			return refuse("token_names", "token_names: found %q, expected a word in capitals", name)
		}
		names[kind] = r.TokenNames[spelling]
	}
	for _, spelling := range spellings {
		name := r.TokenNames[spelling]
		if slices.Contains(names[slices.Index(names[:], name)+1:], name) {
			return refuse("token_names", "token_names: two tokens would be called %s", name)
		}
	}
	return nil
}

func (r *Rules) markComments() error {
	g := &r.Grammar
	g.Comment, g.Nested = r.Comment, r.NestedComments
	if err := r.checkOpener("comment", r.Comment); err != nil {
		return err
	}
	switch {
	case len(r.BlockComment) == 0 && !g.Nested:
		return nil
	case len(r.BlockComment) != 2 || !isSymbol(r.BlockComment[1]):
		return refuse("block_comment nested_comments", `block_comment needs two markers, as in ["/*", "*/"]`)
	}
	g.BlockOpen, g.BlockClose = r.BlockComment[0], r.BlockComment[1]
	switch {
	case g.BlockOpen == g.Comment:
		return refuse("block_comment", "the edition is ambiguous: %q would start both kinds of comment", g.Comment)
	case g.Nested && (strings.HasPrefix(g.BlockOpen, g.BlockClose) || strings.HasPrefix(g.BlockClose, g.BlockOpen)):
		return refuse("block_comment", "the edition is ambiguous: within a comment, %q could close it or open another", max(g.BlockOpen, g.BlockClose))
	}
	return r.checkOpener("block_comment", g.BlockOpen)
}

func (r *Rules) checkOpener(key, marker string) error {
	if !isSymbol(marker) {
		return refuse(key, `%s: found %q, expected ASCII symbols in quotes, such as "//" or "#"`, key, marker)
	}
	for kind, spelling := range r.Grammar.Spellings {
		if kind := scanner.Kind(kind); strings.HasPrefix(spelling, marker) {
			return refuse(key+" "+keyOf(kind), "the edition is ambiguous: %q could start a comment or stand for %s", spelling, describe(kind))
		}
	}
	return nil
}

// originalLevels are the binary operators of PINS'24, the loosest first.
var originalLevels = [][]scanner.Kind{
	{scanner.Or}, {scanner.And},
	{scanner.Equ, scanner.Neq, scanner.Lth, scanner.Gth, scanner.Leq, scanner.Geq},
	{scanner.Add, scanner.Sub}, {scanner.Mul, scanner.Div, scanner.Mod},
}

// rank gives each binary operator its level.
func (r *Rules) rank() error {
	g := &r.Grammar
	for i, level := range originalLevels {
		for _, kind := range level {
			g.Levels[kind] = parser.Level(i + 1)
		}
	}
	if r.Precedence == nil {
		return nil
	}
	original := g.Levels
	clear(g.Levels[:])
	for i, level := range r.Precedence {
		operators := strings.Fields(level)
		if len(operators) == 0 {
			return refuse("precedence", "precedence: level %d has no operator; YAML wants symbols in quotes", i+1)
		}
		first, _ := r.bySpelling(operators[0])
		for _, spelling := range operators {
			switch kind, found := r.bySpelling(spelling); {
			case !found || original[kind] == 0:
				return refuse("precedence", "precedence: the edition has no binary operator %q", spelling)
			case g.Levels[kind] != 0:
				return refuse("precedence", "the edition is ambiguous: %q has two places in the order of precedence", spelling)
			case kind.IsComparison() != first.IsComparison():
				return refuse("precedence", "the edition is ambiguous: %q and %q share a level, but only one of them associates", operators[0], spelling)
			default:
				g.Levels[kind] = parser.Level(i + 1)
			}
		}
	}
	for kind, level := range original {
		if level != 0 && g.Levels[kind] == 0 {
			return refuse("precedence", "the edition is ambiguous: %q has no place in the order of precedence", g.Spellings[kind])
		}
	}
	return nil
}
