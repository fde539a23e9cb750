package respell

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// listing states a listing in the only dialect that the edition's machine has, if
// it has but one. Where two constants are the operands of an OPER, they change
// places. Whether that is enough shows when the listing is run.
func (r Respeller) listing(text string) toolchain.Respelt {
	respelt := toolchain.Respelt{Source: text}
	own, other := toolchain.Course, toolchain.Spec
	if r.To.Rules.TopOfStack == toolchain.Left {
		own, other = other, own
	}
	const heading = "; dialect: "
	if r.To.Rules.TopOfStack == toolchain.ByDialect || !strings.Contains(text, heading+string(other)) {
		return respelt
	}
	lines := strings.Split(strings.Replace(text, heading+string(other), heading+string(own), 1), "\n")
	ordered := []string{"OPER.SUB", "OPER.DIV", "OPER.MOD", "OPER.LTH", "OPER.GTH", "OPER.LEQ", "OPER.GEQ"}
	for i := 2; i < len(lines); i++ {
		if slices.Contains(ordered, mnemonic(lines[i])) && pushesConstant(lines[i-1]) && pushesConstant(lines[i-2]) {
			lines[i-1], lines[i-2] = lines[i-2], lines[i-1]
			respelt.Rewritten = "operands are pushed in the other order"
		}
	}
	respelt.Source = strings.Join(lines, "\n")
	return respelt
}

func mnemonic(line string) string {
	word, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	return word
}

func pushesConstant(line string) bool { return mnemonic(line) == "PUSH" || mnemonic(line) == "NAME" }
