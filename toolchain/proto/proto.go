// Package proto is the reference compiler for Proto, a small C-like language of
// ints and floats. Its programs run on the machine of package
// vm/bytecode.
//
// Each pass is a package of its own: scanner, parser, check, codegen.
package proto

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/request"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/bytecode"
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
func (l Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := request.Check(l.Info(), stop, dialect); err != nil {
		return nil, err
	}
	if stop == toolchain.Lex {
		return scanner.Tokens(program)
	}
	tree, err := analyse(program, stop)
	if err != nil {
		return nil, err
	}
	if stop == toolchain.Code {
		return listing.Dump(codegen.Generate(tree)), nil
	}
	return nodes.Dump(program, treedump.Of(tree))
}

// Build compiles a program for running. Its traps name the program's lines.
func (l Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	if err := request.Check(l.Info(), toolchain.Code, dialect); err != nil {
		return nil, err
	}
	tree, err := analyse(program, toolchain.Code)
	if err != nil {
		return nil, err
	}
	return listing.Link(program, codegen.Generate(tree))
}

// Load reads bytecode, which has no dialects.
func (Language) Load(file *source.File, _ toolchain.Dialect) (vm.Program, error) {
	code, err := bytecode.Parse(file.Text)
	if err != nil {
		return nil, listing.Diagnose(file, err)
	}
	return listing.Link(file, code)
}

func analyse(file *source.File, stop toolchain.Phase) ([]*syntax.Fun, error) {
	tree, err := parser.Parse(file)
	if err != nil || stop == toolchain.Parse {
		return tree, err
	}
	return tree, check.Program(file, tree)
}
