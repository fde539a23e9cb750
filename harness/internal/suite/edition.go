package suite

import "github.com/pinsgrade/pinsgrade/toolchain"

// edition returns the edition of a built-in language that the course declares,
// or nil. Its Info has the course's Language for its Name, and == can compare it.
func (c *Course) edition() (toolchain.Language, error) { return nil, nil }

// lendToEdition completes the set of a declared edition, as lendEmbedded does
// that of a built-in language.
func (l *loader) lendToEdition(*Set) {}
