package respell

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/rules"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// OpenPoint returns the key of an open point that a program of an edition
// touches, or "". The order of operands cannot be told from the text.
func OpenPoint(r *rules.Rules, text string, phase toolchain.Phase) string {
	if len(r.Open) == 0 {
		return ""
	}
	lenient := r.Grammar.Lexis
	lenient.LeadingZeros, lenient.UpperHex, lenient.LowerHex = true, true, true
	tokens := tokensOf(text, &lenient)
	for i, t := range tokens {
		touches := func(key string, does bool) bool { return does && r.Leaves(key) }
		quoted := t.Kind == scanner.CharConst || t.Kind == scanner.StringConst
		switch {
		case touches("tab", t.Kind != scanner.EOF && strings.Contains(t.gap[strings.LastIndexByte(t.gap, '\n')+1:], "\t")):
			return "tab"
		case touches("leading_zeros", t.Kind == scanner.IntConst && scanner.HasLeadingZero(t.Text)):
			return "leading_zeros"
		case touches("hex_digits", quoted) && tokensOf(t.Text, &r.Grammar.Lexis)[0].Kind == scanner.Invalid:
			return "hex_digits"
		case touches("empty_initializers", phase != toolchain.Lex && lacksInitializers(tokens, i)):
			return "empty_initializers"
		case touches("empty_program", phase != toolchain.Lex && len(tokens) == 1):
			return "empty_program"
		}
	}
	return ""
}
