// Package pins24 is the reference compiler for PINS'24, the language of the
// course "Compilers and virtual machines" at the University of Ljubljana, in
// both its dialects. Its programs run on the machine of package
// vm/stack.
//
// Each pass is a package of its own: scanner, parser, names, frames, codegen.
// All take time and memory in proportion to the source and the code.
package pins24

import (
	"io"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/request"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/names"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// Language is PINS'24 as a toolchain.Language.
type Language struct{}

// Info describes the language.
func (Language) Info() toolchain.Info {
	return toolchain.Info{
		Name:       "pins24",
		Title:      "PINS'24",
		Extensions: []string{".pins24", ".pins"},
		Listing:    ".pdm",
		Phases: []toolchain.Phase{
			toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames,
			toolchain.Code, toolchain.Run, toolchain.Machine,
		},
		Dialects:     []toolchain.Dialect{toolchain.Spec, toolchain.Course},
		CourseMemory: 65536,
		DialectProbe: "fun main() = 7 - 2\n",
	}
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (l Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := request.Check(l.Info(), stop, dialect); err != nil {
		return nil, err
	}
	switch stop {
	case toolchain.Lex:
		return scanner.Tokens(program, dialect)
	case toolchain.Code:
		code, err := generate(program, dialect)
		if err != nil {
			return nil, err
		}
		return listing.Dump(code), nil
	}
	tree, err := analyse(program, stop, dialect)
	if err != nil {
		return nil, err
	}
	return treedump.Of(program, tree, stop)
}

// WriteCode writes the text of the Code dump, or nothing if it rejects the program.
func (Language) WriteCode(w io.Writer, program *source.File, dialect toolchain.Dialect) error {
	code, err := generate(program, dialect)
	if err != nil {
		return err
	}
	return code.WriteText(w)
}

// Build compiles a program for running. Its traps name the program's lines.
func (Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	code, err := generate(program, dialect)
	if err != nil {
		return nil, err
	}
	return listing.Link(program, code)
}

// Load assembles a listing, in the given dialect unless it states its own.
func (Language) Load(file *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	machine, err := machineDialect(dialect)
	if err != nil {
		return nil, err
	}
	code, err := stack.Parse(file.Text, machine)
	if err != nil {
		return nil, listing.Diagnose(file, err)
	}
	return listing.Link(file, code)
}

// analyse runs the passes that build and annotate the tree, up to a phase.
func analyse(file *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (*syntax.Program, error) {
	tree, err := parser.Parse(file, dialect)
	if err != nil || stop == toolchain.Parse {
		return tree, err
	}
	if err := names.Resolve(file, tree); err != nil || stop == toolchain.Names {
		return tree, err
	}
	return tree, frames.Lay(file, tree)
}

func generate(file *source.File, dialect toolchain.Dialect) (*stack.Listing, error) {
	machine, err := machineDialect(dialect)
	if err != nil {
		return nil, err
	}
	tree, err := analyse(file, toolchain.Frames, dialect)
	if err != nil {
		return nil, err
	}
	return codegen.Generate(file, tree, machine)
}

func machineDialect(dialect toolchain.Dialect) (stack.Dialect, error) {
	switch dialect {
	case "", toolchain.Spec:
		return stack.Spec, nil
	case toolchain.Course:
		return stack.Course, nil
	}
	_, err := Language{}.Info().Dialect(string(dialect))
	return 0, err
}
