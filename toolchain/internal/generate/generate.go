// Package generate makes a toolchain.Generator of a language's Author, which only
// proposes programs as text and says which are fair. This package draws until one
// is, varies its white space or edits it into a near miss, and shrinks it.
//
// Courses grade on these programs: a change to what a seed gives changes grades.
package generate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// An Author writes one language's programs for one phase.
type Author interface {
	// Program proposes one, in a tidy layout and without comments.
	Program(r random.Source, size int) (program, stdin string)
	// Gap is white space or a comment to put between two tokens.
	Gap(r random.Source) string
	// Mistakes lists the ways to make a near miss. A mistake may be listed twice, to be more common.
	Mistakes() []Mistake
	// Fair reports whether the program is valid, and all correct compilers agree on it.
	Fair(program, stdin string) bool
	// FairError reports whether all correct compilers reject a near miss, and on its line.
	FairError(program string, miss *toolchain.NearMiss) bool
}

// A Generator makes the sample of one draw.
type Generator struct {
	Reference toolchain.Language
	Author    Author
	toolchain.Draw
}

// A draft is what a sample is made from.
type draft struct {
	program, stdin string
	tidy           string // the program before its white space was varied
	mistake        *Edit  // makes a near miss of the program
}

// Generate returns the draw's sample.
func (g Generator) Generate() (toolchain.Sample, error) {
	_, sample, err := g.draw()
	return sample, err
}

// Check returns an error if a language has no program for a draw.
func Check(info toolchain.Info, draw toolchain.Draw) error {
	switch {
	case draw.Phase == toolchain.Asm || draw.Phase == toolchain.Machine || !slices.Contains(info.Phases, draw.Phase):
		return fmt.Errorf("%s has no generator for the %s phase", info.Title, draw.Phase)
	case draw.Index < 0:
		return fmt.Errorf("found the index %d, expected 0 or more", draw.Index)
	}
	return nil
}

func (g Generator) draw() (draft, toolchain.Sample, error) {
	const farTooMany = 10_000
	if err := Check(g.Reference.Info(), g.Draw); err != nil {
		return draft{}, toolchain.Sample{}, err
	}
	r, mistakes := random.For(g.Draw), g.Author.Mistakes()
	missing := len(mistakes) > 0 && g.Index%2 == 1
	var mistake Mistake
	for try := range farTooMany {
		// A mistake is kept for a while, so that one with few places is as common as any.
		size := r.Size(g.Index)
		if missing {
			if size = 1 + size/2; try%16 == 0 {
				mistake = random.Pick(r, mistakes...)
			}
		}
		var d draft
		if d.program, d.stdin = g.Author.Program(r, size); !g.Author.Fair(d.program, d.stdin) {
			continue
		}
		if d.tidy = d.program; missing {
			d.mistake = g.place(r, mistake, d.program)
		} else if g.Phase == toolchain.Lex || g.Phase == toolchain.Parse && r.OneIn(3) || r.OneIn(12) {
			d.program = g.respaced(r, d.program)
		}
		if missing && d.mistake == nil {
			continue
		}
		if sample, fair := g.sample(d); fair {
			return d, sample, nil
		}
	}
	return draft{}, toolchain.Sample{}, fmt.Errorf("found no fair %s program for the %s phase, with seed %d", g.Reference.Info().Title, g.Phase, g.Seed)
}

// sample asks the reference about a draft, and reports whether it is a fair test.
func (g Generator) sample(d draft) (sample toolchain.Sample, fair bool) {
	if !g.Author.Fair(d.program, d.stdin) {
		return sample, false
	}
	if d.mistake != nil {
		return g.nearMiss(g.read(d.program), *d.mistake)
	}
	var err error
	if g.Phase == toolchain.Code || g.Phase == toolchain.Run {
		sample.Dump, err = Execute(g.Reference, d.program, d.stdin)
	} else {
		sample.Dump, err = g.compile(d.program, g.Phase, toolchain.Spec)
	}
	sample.Source, sample.Stdin, sample.Traits = d.program, d.stdin, g.traits(d.program)
	return sample, err == nil
}

func file(program string) *source.File { return &source.File{Name: "generated", Text: program} }

func (g Generator) compile(program string, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	return g.Reference.Compile(file(program), stop, dialect)
}

// faults returns the reference's diagnostics.
func (g Generator) faults(program string, stop toolchain.Phase, dialect toolchain.Dialect) []source.Diagnostic {
	_, err := g.compile(program, stop, dialect)
	if faults, rejected := errors.AsType[*source.Diagnostics](err); rejected {
		return faults.List
	}
	return nil
}

// Execute returns the reference's run of a generated program.
func Execute(lang toolchain.Language, program, stdin string) (dump.Dump, error) {
	const farTooMany = 1_000_000
	built, err := lang.Build(file(program), toolchain.Spec)
	if err != nil {
		return nil, err
	}
	run, _, err := toolchain.Execute(built, vm.Config{Stdin: strings.NewReader(stdin), Limits: vm.Limits{Steps: farTooMany}})
	return run, err
}
