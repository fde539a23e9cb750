// Package prev25 is the reference compiler for PREV'25, the language of the
// course "Compilers" at the University of Ljubljana, in both its dialects. Its
// programs run on the machine of package vm/register.
//
// Each pass is a package of its own: scanner, parser, names, check, frames, codegen.
package prev25

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/request"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/names"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// Language is PREV'25 as a toolchain.Language.
type Language struct{}

// Info describes the language.
func (Language) Info() toolchain.Info {
	return toolchain.Info{
		Name:       "prev25",
		Title:      "PREV'25",
		Extensions: []string{".prev25"},
		Listing:    ".prm",
		Phases: []toolchain.Phase{
			toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Types, toolchain.Frames,
			toolchain.Code, toolchain.Run, toolchain.Asm, toolchain.Machine,
		},
		Dialects: []toolchain.Dialect{toolchain.Spec, toolchain.Course},
	}
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (l Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := request.Check(l.Info(), stop, dialect); err != nil {
		return nil, err
	}
	if stop == toolchain.Lex {
		return scanner.Tokens(program, dialect)
	}
	tree, err := analyse(program, stop, dialect)
	if err != nil {
		return nil, err
	}
	if stop == toolchain.Code {
		return listing.Dump(codegen.Generate(tree)), nil
	}
	return treedump.Of(program, tree, stop)
}

// Build compiles a program for running. Its traps name the program's lines.
func (l Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	if err := request.Check(l.Info(), toolchain.Code, dialect); err != nil {
		return nil, err
	}
	tree, err := analyse(program, toolchain.Code, dialect)
	if err != nil {
		return nil, err
	}
	return listing.Link(program, codegen.Generate(tree))
}

// Load assembles a listing. Listings have no dialects.
func (Language) Load(file *source.File, _ toolchain.Dialect) (vm.Program, error) {
	code, err := register.Parse(file.Text)
	if err != nil {
		return nil, listing.Diagnose(file, err)
	}
	return listing.Link(file, code)
}

// passes annotate the tree. Code needs them all.
var passes = []struct {
	phase toolchain.Phase
	run   func(*source.File, *syntax.Program) error
}{{toolchain.Names, names.Resolve}, {toolchain.Types, check.Program}, {toolchain.Frames, frames.Lay}}

func analyse(file *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (*syntax.Program, error) {
	tree, err := parser.Parse(file, dialect)
	if err != nil || stop == toolchain.Parse {
		return tree, err
	}
	for _, pass := range passes {
		if err := pass.run(file, tree); err != nil || stop == pass.phase {
			return tree, err
		}
	}
	return tree, nil
}
