// Package generator makes up PINS'24 programs for each phase of a compiler.
//
// A program grows from an empty main, a statement at a time, and a step is taken
// back unless package eval still vouches for the whole. So the steps can be
// bold, and no list of safe shapes limits what comes out. The lex phase gets a
// soup of tokens instead. A near miss is a valid program with one slip.
//
// Courses grade on these programs: a change to what a seed gives changes grades.
package generator

import (
	"errors"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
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
func (g Generator) Generate(seed uint64, index int) (sketch.Program, toolchain.Sample, error) {
	if !slices.Contains(Phases, g.Phase) {
		return sketch.Program{}, toolchain.Sample{}, fmt.Errorf("PINS'24 has no generator for the %s phase", g.Phase)
	}
	if index < 0 {
		return sketch.Program{}, toolchain.Sample{}, fmt.Errorf("found the index %d, expected 0 or more", index)
	}
	stream := fnv.New64a()
	fmt.Fprint(stream, seed, " ", g.Phase, " ", index)
	d := dice{rand.New(rand.NewPCG(seed, stream.Sum64()))}

	missing := g.misses(index)
	for {
		size := 2 + d.IntN(min(4+3*index, 36))
		if missing {
			size = 1 + size/2
		}
		p := g.valid(d, size)
		if missing && !g.slip(d, p) {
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

func (g Generator) valid(d dice, size int) sketch.Program {
	if g.Phase == toolchain.Lex {
		return sketch.Program{Root: d.soup(size)}
	}
	p := grow(d, size, g.runs())
	p.Layout = d.layout()
	p.Layout.TightSigns = g.runs()
	return p
}

// Sample prints a program and asks the reference about it. The error is
// ErrUnfit unless it is a fair test, or a fair near miss if it has a slip.
func (g Generator) Sample(p sketch.Program) (toolchain.Sample, error) {
	if !g.fit(p) {
		return toolchain.Sample{}, ErrUnfit
	}
	sample := toolchain.Sample{Source: p.Text(), Stdin: p.Input}
	var err error
	if sample.Dump, err = g.expected(sample); err != nil {
		return sample, err
	}
	if !p.Slips() {
		sample.Traits = traits(p, sample.Dump)
		return sample, nil
	}
	slipped, line := p.Slipped()
	message, fair := g.rejects(slipped, line)
	if !fair || g.Phase == toolchain.Lex && tokenAfterReturn().MatchString(slipped) {
		return sample, ErrUnfit
	}
	miss := &toolchain.NearMiss{Line: line, Message: message, Twin: sample.Source}
	return toolchain.Sample{Source: slipped, Stdin: p.Input, Miss: miss, Traits: []string{missTrait(g.Phase, message)}}, nil
}

// Whether a carriage return takes up a column is left open.
var tokenAfterReturn = text.Pattern(`(?m)^(?:[^#\n]*|.*['"].*)\r[ \t\r]*[^\s#]`)

func (g Generator) fit(p sketch.Program) bool {
	switch {
	case g.Phase == toolchain.Lex:
		text := p.Text()
		_, err := g.compile(text, g.Phase, toolchain.Spec)
		return text != "" && err == nil && !tokenAfterReturn().MatchString(text)
	case g.runs():
		_, err := eval.Run(p, nil)
		return err == nil && !p.Root.Has(negatesSlip)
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
	return execute(g.Reference, sample)
}

// rejects reports whether the reference finds one fault in both dialects, on
// the given line, and in this phase but not before. A lexer or a parser may
// stumble again after it.
func (g Generator) rejects(text string, line int) (message string, fair bool) {
	phase := g.Phase
	if phase == toolchain.Run {
		phase = toolchain.Code
	}
	texts, cascades := []string{text}, phase == toolchain.Lex || phase == toolchain.Parse
	if phase == toolchain.Parse { // the end of the file has no agreed position
		texts = append(texts, text+"\n\n)")
	}
	for _, dialect := range []toolchain.Dialect{toolchain.Course, toolchain.Spec} {
		for _, text := range texts {
			_, err := g.compile(text, phase, dialect)
			faults, rejected := errors.AsType[*source.Diagnostics](err)
			if !rejected || len(faults.List) > 1 && !cascades || int(faults.List[0].Span.Start.Line) != line {
				return "", false
			}
			message = faults.List[0].Message
		}
		if i := slices.Index(Phases, phase); i > 0 {
			if _, err := g.compile(text, Phases[i-1], dialect); err != nil {
				return "", false
			}
		}
	}
	return message, true
}

func execute(lang toolchain.Language, sample toolchain.Sample) (dump.Dump, error) {
	const farTooMany = 1_000_000
	program, err := lang.Build(file(sample.Source), toolchain.Spec)
	if err != nil {
		return nil, err
	}
	run, _, err := toolchain.Execute(program, vm.Config{Stdin: strings.NewReader(sample.Stdin), Limits: vm.Limits{Steps: farTooMany}})
	return run, err
}
