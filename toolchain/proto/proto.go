// Package proto is the reference compiler for Proto, a small C-like language of
// ints and floats. Its programs run on the machine of package
// internal/machines/bytecode.
//
// Each pass is a package of its own: scanner, parser, check, codegen.
package proto

import (
	"cmp"
	"fmt"

	"github.com/pinsgrade/pinsgrade/internal/machines/bytecode"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Language is Proto as a toolchain.Language.
type Language struct{}

// Info describes the language. Its Names phase checks types too.
func (Language) Info() toolchain.Info {
	return toolchain.Info{
		Name:       "proto",
		Title:      "Proto",
		Extensions: []string{".prt"},
		Listing:    ".prb",
		Phases:     []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code, toolchain.Run, toolchain.Machine},
		Dialects:   []toolchain.Dialect{toolchain.Spec},
	}
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := checkDialect(dialect); err != nil {
		return nil, err
	}
	switch stop {
	case toolchain.Lex:
		return scanner.Tokens(program)
	case toolchain.Parse, toolchain.Names:
		return dumpTree(program, stop)
	case toolchain.Code:
		code, err := generate(program)
		if err != nil {
			return nil, err
		}
		return listing.Dump(code), nil
	}
	return nil, fmt.Errorf("the Proto compiler cannot stop after a phase %q", stop)
}

// Build compiles a program for running. Its traps name the program's lines.
func (Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	if err := checkDialect(dialect); err != nil {
		return nil, err
	}
	code, err := generate(program)
	if err != nil {
		return nil, err
	}
	return listing.Link(program, code)
}

// Load reads bytecode, which has no dialects.
func (Language) Load(file *source.File, _ toolchain.Dialect) (vm.Program, error) {
	code, err := bytecode.Parse(file.Text)
	if err != nil {
		return nil, listing.Diagnose(file, err)
	}
	return listing.Link(file, code)
}

func dumpTree(file *source.File, stop toolchain.Phase) (dump.Dump, error) {
	tree, err := parser.Parse(file)
	if err == nil && stop == toolchain.Names {
		err = check.Program(file, tree)
	}
	if err != nil {
		return nil, err
	}
	root := treedump.Of(tree)
	if err := dumpsize.Check(file, root); err != nil {
		return nil, err
	}
	return root, nil
}

func generate(file *source.File) (*bytecode.Listing, error) {
	tree, err := parser.Parse(file)
	if err == nil {
		err = check.Program(file, tree)
	}
	if err != nil {
		return nil, err
	}
	return codegen.Generate(tree), nil
}

func checkDialect(dialect toolchain.Dialect) error {
	_, err := Language{}.Info().Dialect(string(cmp.Or(dialect, toolchain.Spec)))
	return err
}
