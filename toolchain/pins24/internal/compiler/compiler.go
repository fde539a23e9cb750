// Package compiler runs the passes, in order, under the rules of one edition.
package compiler

import (
	"io"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/listing"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/request"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/names"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/rules"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// A Compiler is a toolchain.Language and a toolchain.CodeWriter.
type Compiler struct{ Rules *rules.Rules }

// Info describes the edition, without a DialectProbe.
func (c Compiler) Info() toolchain.Info {
	return toolchain.Info{
		Name:       c.Rules.Name,
		Title:      c.Rules.Title,
		Extensions: []string{c.Rules.Extension},
		Listing:    c.Rules.Listing,
		Phases: []toolchain.Phase{
			toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames,
			toolchain.Code, toolchain.Run, toolchain.Machine,
		},
		Dialects:     []toolchain.Dialect{toolchain.Spec, toolchain.Course},
		CourseMemory: 65536,
		TabWidth:     int32(c.Rules.Tab),
	}
}

// Compile stops after a phase from Lex to Code, and returns its dump.
func (c Compiler) Compile(program *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	if err := request.Check(c.Info(), stop, dialect); err != nil {
		return nil, err
	}
	program = c.withTabs(program)
	switch stop {
	case toolchain.Lex:
		return scanner.Tokens(program, &c.Rules.Grammar.Lexis, c.Rules.Signed(dialect))
	case toolchain.Code:
		code, err := c.generate(program, dialect)
		if err != nil {
			return nil, err
		}
		return listing.Dump(code), nil
	}
	tree, err := c.analyse(program, stop, dialect)
	if err != nil {
		return nil, err
	}
	return treedump.Of(program, tree, stop)
}

// WriteCode writes the text of the Code dump, or nothing if it rejects the program.
func (c Compiler) WriteCode(w io.Writer, program *source.File, dialect toolchain.Dialect) error {
	code, err := c.generate(c.withTabs(program), dialect)
	if err != nil {
		return err
	}
	return code.WriteText(w)
}

// Build compiles a program for running. Its traps name the program's lines.
func (c Compiler) Build(program *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	code, err := c.generate(c.withTabs(program), dialect)
	if err != nil {
		return nil, err
	}
	return listing.Link(program, code)
}

// Load assembles a listing, in the given dialect unless it states its own.
func (c Compiler) Load(file *source.File, dialect toolchain.Dialect) (vm.Program, error) {
	if err := request.Check(c.Info(), toolchain.Code, dialect); err != nil {
		return nil, err
	}
	code, err := stack.Parse(file.Text, c.Rules.Machine(dialect))
	if err != nil {
		return nil, listing.Diagnose(file, err)
	}
	return listing.Link(file, code)
}

// withTabs returns the file with the edition's tab stops.
func (c Compiler) withTabs(file *source.File) *source.File {
	if int(file.NextColumn(1, '\t')) == 1+c.Rules.Tab {
		return file
	}
	return &source.File{Name: file.Name, Text: file.Text, TabWidth: int32(c.Rules.Tab)}
}

// analyse runs the passes that build and annotate the tree, up to a phase.
func (c Compiler) analyse(file *source.File, stop toolchain.Phase, dialect toolchain.Dialect) (*syntax.Program, error) {
	tree, err := parser.Parse(file, &c.Rules.Grammar, c.Rules.Signed(dialect))
	if err != nil || stop == toolchain.Parse {
		return tree, err
	}
	if err := names.Resolve(file, tree, c.Rules.DefaultResult != nil); err != nil || stop == toolchain.Names {
		return tree, err
	}
	return tree, frames.Lay(file, tree)
}

// Tree returns what code is made of: a tree with its frames, in which every body ends in its result.
func (c Compiler) Tree(file *source.File, dialect toolchain.Dialect) (*syntax.Program, error) {
	tree, err := c.analyse(file, toolchain.Frames, dialect)
	if err != nil {
		return nil, err
	}
	for _, fun := range tree.WithoutResult {
		result := &syntax.Const{Kind: scanner.IntConst, Text: strconv.Itoa(*c.Rules.DefaultResult)}
		result.Span = fun.NameSpan
		fun.Body = append(fun.Body[:len(fun.Body):len(fun.Body)], &syntax.ExprStmt{Node: result.Node, Value: result})
	}
	return tree, nil
}

func (c Compiler) generate(file *source.File, dialect toolchain.Dialect) (*stack.Listing, error) {
	if err := request.Check(c.Info(), toolchain.Code, dialect); err != nil {
		return nil, err
	}
	tree, err := c.Tree(file, dialect)
	if err != nil {
		return nil, err
	}
	return codegen.Generate(file, tree, c.Rules.Machine(dialect), c.Rules.LeftFirst(dialect))
}
