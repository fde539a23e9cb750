package toolchain

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/shrink"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Shrink returns the shortest program that it can reach from a given one by steps
// on which keep holds. It removes parts of the tree, puts children and constants in
// their place, inlines values, and drops tokens. keep sees only programs that the
// language parses, each once, and which those are depends on nothing but its answers.
func Shrink(lang Language, program string, keep func(candidate string) bool) string {
	dialects := lang.Info().Dialects
	return shrink.Program(source.File{Text: program, TabWidth: lang.Info().TabWidth}, keep, func(text string) (dump.Tokens, *dump.Node) {
		for _, dialect := range slices.Backward(dialects) { // the course's takes the most
			file := &source.File{Text: text}
			if parsed, err := lang.Compile(file, Parse, dialect); err == nil {
				scanned, _ := lang.Compile(file, Lex, dialect) // what parses has tokens
				tokens, _ := scanned.(dump.Tokens)
				tree, _ := parsed.(*dump.Node)
				return tokens, tree
			}
		}
		return nil, nil
	})
}
