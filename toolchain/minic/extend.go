package minic

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

var _ interface {
	toolchain.Extensible
	toolchain.Warner
} = Language{}

// Switches names the tasks that all students do, and then those that differ by student.
func (Language) Switches() []string { return extension.Names() }

// With returns miniC with those extensions.
func (Language) With(switches ...string) toolchain.Language {
	return Language{on: extension.Named(switches...)}
}

// Warnings tells where a function owes a value. They come with the extension void.
func (l Language) Warnings(program *source.File, dialect toolchain.Dialect) []source.Diagnostic {
	if !l.on.Has(extension.Void) {
		return nil
	}
	tree, err := l.analyse(program, toolchain.Names, dialect)
	if err != nil {
		return nil
	}
	return check.Warnings(tree)
}
