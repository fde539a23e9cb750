package pins24

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/compiler"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/follow"
)

var _ toolchain.Inspector = Language{}

// Inspect finds the first call, return, store or branch that does not do what
// the program means, and traces it back to the step that is at fault.
func (Language) Inspect(in toolchain.Inspection) *toolchain.WrongStep {
	return inspect(original(), in)
}

func inspect(c compiler.Compiler, in toolchain.Inspection) *toolchain.WrongStep {
	tree, err := c.Tree(in.Program, in.Dialect)
	if err != nil {
		return nil
	}
	return follow.FirstWrongStep(tree, in)
}
