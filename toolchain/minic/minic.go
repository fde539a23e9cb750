// Package minic is the reference compiler for miniC, a small part of C that is
// taught with flex and bison. Its programs run on the machine of package
// vm/hypothetical.
//
// Each pass is a package of its own: scanner, parser, check, codegen. The course
// dialect drops stray characters and has the two bugs of the course's compiler.
package minic

import (
	"cmp"
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/request"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/hypothetical"
)

// Language is miniC as a toolchain.Language. Its zero value has no extensions.
type Language struct{ on extension.Set }

// Info describes the language. Its names phase checks types too.
func (Language) Info() toolchain.Info {
	return toolchain.Info{
		Name: "minic", Title: "miniC", Extensions: []string{".mc"}, Listing: ".asm",
		Phases:       []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code, toolchain.Run, toolchain.Machine},
		Dialects:     []toolchain.Dialect{toolchain.Spec, toolchain.Course},
		CourseMemory: hypothetical.MemorySize,
	}
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (l Language) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := request.Check(l.Info(), stop, dialect); err != nil {
		return nil, err
	}
	switch stop {
	case toolchain.Lex:
		return scanner.Tokens(program, dialect, l.on)
	case toolchain.Code:
		code, err := l.translate(program, dialect)
		if err != nil {
			return nil, err
		}
		return &dump.Listing{Text: code.Text}, nil
	}
	tree, err := l.analyse(program, stop, dialect)
	if err != nil {
		return nil, err
	}
	return nodes.Dump(program, treedump.Of(tree))
}

// Build compiles a program for running. Its traps name the program's lines.
func (l Language) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	if err := request.Check(l.Info(), toolchain.Code, dialect); err != nil {
		return nil, err
	}
	code, err := l.translate(program, dialect)
	if err != nil {
		return nil, err
	}
	assembled, err := hypothetical.Assemble(code.Text)
	if err != nil {
		return nil, fmt.Errorf("assembling the code of %s: %w", program.Name, err)
	}
	return assembled.WithLines(code.SourceLine), nil
}

// Load assembles a listing, which means the same in both dialects.
func (l Language) Load(file *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	assembled, err := hypothetical.Assemble(file.Text)
	if err = cmp.Or(request.Check(l.Info(), toolchain.Code, dialect), listing.Diagnose(file, err)); err != nil {
		return nil, err
	}
	return assembled, nil
}

func (l Language) analyse(file *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (*syntax.Program, error) {
	tree, err := parser.Parse(file, dialect, l.on)
	if err != nil || stop == toolchain.Parse {
		return tree, err
	}
	return tree, check.Program(file, tree, dialect)
}

func (l Language) translate(file *source.File, dialect toolchain.Dialect) (*codegen.Code, error) {
	tree, err := l.analyse(file, toolchain.Names, dialect)
	if err != nil {
		return nil, err
	}
	return codegen.Generate(file, tree, dialect)
}
