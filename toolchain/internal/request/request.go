// Package request refuses what a language is asked for and does not have.
package request

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Check returns an error unless the language has that dialect, and its compiler
// can stop after that phase.
func Check(info toolchain.Info, stop toolchain.Phase, dialect toolchain.Dialect) error {
	if _, err := info.Dialect(string(cmp.Or(dialect, toolchain.Spec))); err != nil {
		return err
	}
	if stop == toolchain.Run || stop == toolchain.Asm || stop == toolchain.Machine || !slices.Contains(info.Phases, stop) {
		return fmt.Errorf("the %s compiler cannot stop after a phase %q", info.Title, stop)
	}
	return nil
}
