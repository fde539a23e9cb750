// Package pins26 is PINS'26, an edition of PINS'24. It has no written definition
// that we know of, so it is what its students' compilers agree on.
package pins26

import (
	"sync"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
)

// Language returns PINS'26.
func Language() toolchain.Derived { return language() }

var language = sync.OnceValue(func() toolchain.Derived {
	e := pins24.Language{}.Edition()
	e.Name, e.Title, e.Package, e.Extension, e.Listing = "pins26", "PINS'26", "pins26", ".pins26", ".pdm26"
	e.Comment, e.HexDigits, e.Sign = "//", toolchain.Lower, toolchain.Token
	e.Statements, e.StatementMark, e.EmptyProgram = toolchain.Terminated, ";", true
	e.FirstOperand, e.TopOfStack = toolchain.Left, toolchain.Right
	e.Open = []string{"tab", "leading_zeros", "hex_digits", "empty_initializers", "first_operand"}
	lang, err := pins24.Language{}.Edit(e)
	if err != nil {
		panic(err)
	}
	return lang
})
