package toolchain

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// An Extensible language has extensions that its course sets as tasks. Each is
// a switch of the reference, and is off by default.
type Extensible interface {
	Language
	// Switches names the extensions.
	Switches() []string
	// With returns the language with just those extensions on. Other names are ignored.
	With(switches ...string) Language
}

// Extend returns a language with the named extensions on, or says which one it lacks.
func Extend(lang Language, switches ...string) (Language, error) {
	if len(switches) == 0 {
		return lang, nil
	}
	extensible, is := lang.(Extensible)
	if !is {
		return nil, fmt.Errorf("%s has no extensions", lang.Info().Title)
	}
	for _, name := range switches {
		if _, err := choose(lang.Info().Title, "extension", name, extensible.Switches()); err != nil {
			return nil, err
		}
	}
	return extensible.With(switches...), nil
}

// A Warner is a language whose compilers must warn of some valid programs.
type Warner interface {
	// Warnings returns nil for a program that is rejected.
	Warnings(program *source.File, dialect Dialect) []source.Diagnostic
}
