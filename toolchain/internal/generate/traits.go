package generate

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// everyday are the kinds of token that serve to show a value, which two programs
// with one cause do in different ways.
var everyday = strings.Fields("IDENTIFIER INTCONST INT VOID FUN VAR LET IN END RETURN ASSIGN COMMA COLON SEMICOLON LPAREN RPAREN LBRACE RBRACE")

// traits names what a program is made of: its other kinds of token, and its odd characters.
func (g Generator) traits(program string) (traits []string) {
	for _, token := range g.tokens(program) {
		if !slices.Contains(everyday, token.Kind) || g.Phase == toolchain.Lex && token.Kind != "IDENTIFIER" {
			traits = append(traits, token.Kind)
		}
	}
	for _, odd := range []string{"\t", "\r", "#", "//", `\`} {
		if strings.Contains(program, odd) {
			traits = append(traits, odd)
		}
	}
	slices.Sort(traits)
	return slices.Compact(traits)
}

var (
	details         = text.Pattern(`;.*| to close .*`)
	namesAndNumbers = text.Pattern(`"\w*"|\d+`)
)

// MissTrait keeps of the reference's message what all breaches of a rule share:
// what a lexer has found, and what a later phase has expected.
func MissTrait(phase toolchain.Phase, message string) string {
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
