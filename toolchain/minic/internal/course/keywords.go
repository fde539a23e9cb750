package course

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// keywordRule is a scanner's rule for a type or for return, with the course's names of tokens.
var keywordRule = text.Pattern(`(?m)^"([^"\n]+)"[ \t]+\{[^}\n]*\breturn +(_TYPE|_RETURN)\b`)

// reader is that of the stage, except for a project that translates the keywords. Whether
// that was its task we cannot know, so a program in miniC's own words leaves it
// undecided. Tests in its words grade it as usual.
func (p *project) reader() func(toolchain.Phase, toolchain.Output) toolchain.Outcome {
	words, read := p.ownKeywords(), stages[p.stage].read
	if words == "" {
		return read
	}
	return func(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
		if outcome := read(phase, out); out.Status != syntaxError && outcome.Blames != toolchain.Parse || !usesInt(out.Input) {
			return outcome
		}
		return toolchain.Outcome{
			Kind:    toolchain.Undecided,
			Message: "the hand-in has keywords of its own (" + words + "), so it needs tests that are written in them",
		}
	}
}

func usesInt(program string) bool {
	tokens, _ := scanner.Tokens(&source.File{Text: program}, toolchain.Course, 0)
	return slices.ContainsFunc(tokens, func(t dump.Token) bool { return t.Kind == string(scanner.Int) })
}

// ownKeywords names the words that stand for both int and return in a project
// that translates the language. One wrong keyword is merely a fault.
func (p *project) ownKeywords() string {
	spellings := map[string][]string{}
	for _, m := range keywordRule().FindAllStringSubmatch(p.source(p.name+".l"), -1) {
		spellings[m[2]] = append(spellings[m[2]], m[1])
	}
	types, returns := spellings["_TYPE"], spellings["_RETURN"]
	if types == nil || returns == nil || slices.Contains(types, "int") || slices.Contains(returns, "return") {
		return ""
	}
	return fmt.Sprintf("%q for int, %q for return", text.Line(types[0], 40), text.Line(returns[0], 40))
}
