// Package pins24 is the reference compiler for PINS'24, the language of the
// course "Compilers and virtual machines" at the University of Ljubljana, in
// both its dialects, and for the editions that are made of it. Its programs run
// on the machine of package vm/stack.
//
// Each pass is a package of its own: scanner, parser, names, frames, codegen.
// All take time and memory in proportion to the source and the code.
package pins24

import (
	"io"
	"sync"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/compiler"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/rules"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Language is PINS'24 as a toolchain.Language.
type Language struct{}

const dialectProbe = "fun main() = 7 - 2\n"

var original = sync.OnceValue(func() compiler.Compiler {
	r, err := rules.Of(rules.Original())
	if err != nil {
		panic(err)
	}
	return compiler.Compiler{Rules: r}
})

// Info describes the language.
func (Language) Info() toolchain.Info {
	info := original().Info()
	info.Extensions, info.DialectProbe = append(info.Extensions, ".pins"), dialectProbe
	return info
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	return original().Compile(program, stop, dialect)
}

// WriteCode writes the text of the Code dump, or nothing if it rejects the program.
func (Language) WriteCode(w io.Writer, program *source.File, dialect toolchain.Dialect) error {
	return original().WriteCode(w, program, dialect)
}

// Build compiles a program for running. Its traps name the program's lines.
func (Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	return original().Build(program, dialect)
}

// Load assembles a listing, in the given dialect unless it states its own.
func (Language) Load(file *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	return original().Load(file, dialect)
}
