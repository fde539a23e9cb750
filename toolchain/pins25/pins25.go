// Package pins25 is PINS'25, an edition of PINS'24 that follows its written definition.
package pins25

import (
	"sync"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
)

// Language returns PINS'25.
func Language() toolchain.Derived { return language() }

var language = sync.OnceValue(func() toolchain.Derived {
	e := pins24.Language{}.Edition()
	e.Name, e.Title, e.Package, e.Extension, e.Listing = "pins25", "PINS'25", "pins25", ".pins25", ".pdm25"
	e.Comment, e.Tab, e.HexDigits = "//", 4, toolchain.Lower
	e.LeadingZeros = false
	e.FirstOperand, e.TopOfStack = toolchain.Left, toolchain.Right
	lang, err := pins24.Language{}.Edit(e)
	if err != nil {
		panic(err)
	}
	return lang
})
