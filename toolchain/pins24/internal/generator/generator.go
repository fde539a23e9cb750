// Package generator makes up PINS'24 programs for each phase of a compiler.
//
// A program grows from an empty main, a statement at a time, and a step is taken
// back unless package eval still vouches for the whole. So the steps can be
// bold, and no list of safe shapes limits what comes out. The lex phase gets
// tokens in no order instead. A near miss is a valid program with one edit.
//
// Courses grade on these programs: a change to what a seed gives changes grades.
package generator

import (
	"errors"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Phases are those that programs are made for, in order.
var Phases = []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames, toolchain.Code, toolchain.Run}

// ErrUnfit is the error for a program that would be no fair test.
var ErrUnfit = errors.New("the program is no fair test")

// A Generator makes programs for one phase.
type Generator struct {
	Reference toolchain.Language
	Phase     toolchain.Phase
}

// Generate returns a program of the series that a seed starts, and its sample.
func (g Generator) Generate(seed uint64, index int) (ast.Program, toolchain.Sample, error) {
	draw := toolchain.Draw{Phase: g.Phase, Seed: seed, Index: index}
	if err := generate.Check(g.Reference.Info(), draw); err != nil {
		return ast.Program{}, toolchain.Sample{}, err
	}
	lx, missing := lexemes{random.For(draw)}, g.misses(index)
	for {
		size := lx.Size(index)
		if missing {
			size = 1 + size/2
		}
		p := g.valid(lx, size)
		if missing && !g.addMistake(lx, p) {
			continue
		}
		if sample, err := g.Sample(p); !errors.Is(err, ErrUnfit) {
			return p, sample, err
		}
	}
}

// misses reports whether a program is to be a near miss. They are common in the
// phases that can find many rules broken.
func (g Generator) misses(index int) bool {
	if g.runs() {
		return index%16 == 15
	}
	return mistakes[g.Phase] != nil && index%2 == 1
}

func (g Generator) runs() bool { return g.Phase == toolchain.Code || g.Phase == toolchain.Run }

func (g Generator) valid(lx lexemes, size int) ast.Program {
	if g.Phase == toolchain.Lex {
		return ast.Program{Root: lx.tokens(size)}
	}
	p := grow(lx, size, g.runs())
	p.Layout = lx.layout()
	p.Layout.TightSigns = g.runs()
	return p
}

// Sample prints a program and asks the reference about it. The error is
// ErrUnfit unless it is a fair test, or a fair near miss if it has an edit.
func (g Generator) Sample(p ast.Program) (toolchain.Sample, error) {
	if !g.fit(p) {
		return toolchain.Sample{}, ErrUnfit
	}
	sample := toolchain.Sample{Source: p.Text(), Stdin: p.Input}
	var err error
	if sample.Dump, err = g.expected(sample); err != nil {
		return sample, err
	}
	if !p.HasEdit() {
		sample.Traits = traits(p, sample.Dump)
		return sample, nil
	}
	edited, line := p.Edited()
	message, fair := g.rejects(edited, line)
	if !fair || g.Phase == toolchain.Lex && tokenAfterReturn().MatchString(edited) {
		return sample, ErrUnfit
	}
	miss := &toolchain.NearMiss{Line: line, Message: message, Twin: sample.Source}
	return toolchain.Sample{Source: edited, Stdin: p.Input, Miss: miss, Traits: []string{generate.MissTrait(g.Phase, message)}}, nil
}

// Whether a carriage return takes up a column is left open.
var tokenAfterReturn = text.Pattern(`(?m)^(?:[^#\n]*|.*['"].*)\r[ \t\r]*[^\s#]`)

func (g Generator) fit(p ast.Program) bool {
	switch {
	case g.Phase == toolchain.Lex:
		text := p.Text()
		_, err := g.compile(text, g.Phase, toolchain.Spec)
		return text != "" && err == nil && !tokenAfterReturn().MatchString(text)
	case g.runs():
		_, err := eval.Run(p, nil)
		return err == nil && !p.Root.Has(negatesEdit)
	}
	return eval.Check(p.Root) == nil
}

func file(text string) *source.File { return &source.File{Name: "generated.pins24", Text: text} }

func (g Generator) compile(text string, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	return g.Reference.Compile(file(text), stop, dialect)
}

func (g Generator) expected(sample toolchain.Sample) (dump.Dump, error) {
	if !g.runs() {
		return g.compile(sample.Source, g.Phase, toolchain.Spec)
	}
	return generate.Execute(g.Reference, sample.Source, sample.Stdin)
}

// rejects reports whether both dialects find one fault, and on the given line.
func (g Generator) rejects(text string, line int) (message string, fair bool) {
	return generate.Rejects(g.Reference, g.Phase, text, line, toolchain.Course, toolchain.Spec)
}
