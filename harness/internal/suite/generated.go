package suite

import (
	"fmt"
	"regexp"

	"github.com/sourcegraph/conc/iter"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// MostGenerated bounds the generated cases of a phase, which are all kept in memory.
const MostGenerated = 2000

// Generated asks for cases from the language's generator, in each phase that tests a compiler.
type Generated struct {
	yamlfile.Mapping
	Count int   `yaml:"count,required"`
	Seed  int64 `yaml:"seed,required"`
}

func (g *Generated) validate(lang toolchain.Language) error {
	switch {
	case g == nil:
		return nil
	case g.Count < 0 || g.Count > MostGenerated:
		return g.At("count").Errorf("found the count %d, expected one from 0 to %d", g.Count, MostGenerated)
	case g.Seed < 0:
		return g.At("seed").Errorf("found the seed %d, expected 0 or more", g.Seed)
	}
	if _, err := GeneratorOf(lang); err != nil {
		return g.Errorf("%w", err)
	}
	return nil
}

// Outlines returns a phase's generated cases with nothing but their names. g may be nil.
func (g *Generated) Outlines() (cases []*Case) {
	for i := 0; g != nil && i < g.Count; i++ {
		cases = append(cases, &Case{Name: fmt.Sprint("generated-", i+1)})
	}
	return cases
}

// generate returns those of a phase's generated cases whose names match, if there is a pattern.
func (p *Plan) generate(phase toolchain.Phase, run *regexp.Regexp) ([]*Case, error) {
	var draws []toolchain.Draw
	outlines := p.Generated.Outlines()
	for i, c := range outlines {
		if written := p.named[caseName{phase, c.Name}]; written != nil {
			return nil, written.Origin.At("name").Errorf("%q is also the name of a case that %s generates", c.Name, p.Generated.Place)
		}
		if phase != toolchain.Asm && phase != toolchain.Machine && (run == nil || run.MatchString(c.Name)) {
			draws = append(draws, toolchain.Draw{Phase: phase, Seed: uint64(p.Generated.Seed), Index: i, Dialect: p.Dialect})
		}
	}
	generator, _ := p.Language.(toolchain.Generator) // validate has seen to it
	return iter.MapErr(draws, func(draw *toolchain.Draw) (*Case, error) {
		sample, err := generator.Generate(*draw)
		if err != nil {
			return nil, p.Generated.Errorf("%w", err)
		}
		c := CaseOf(outlines[draw.Index].Name, phase, sample)
		c.Origin = p.Generated.Mapping
		return c, nil
	})
}

// GeneratorOf returns the language's generator, which it must have for the phases.
func GeneratorOf(lang toolchain.Language, phases ...toolchain.Phase) (toolchain.Generator, error) {
	generator, has := lang.(toolchain.Generator)
	if _, own := lang.(*OwnLanguage); own {
		return nil, fmt.Errorf("cannot generate programs in %s: it is the course's own language, and pinsgrade knows neither its grammar nor its meaning", lang.Info().Title)
	}
	if !has {
		return nil, fmt.Errorf("%s has no generator of programs", lang.Info().Title)
	}
	for _, phase := range phases {
		if _, err := generator.Generate(toolchain.Draw{Phase: phase}); err != nil {
			return nil, err
		}
	}
	return generator, nil
}

// CaseOf makes a case of a generated program.
func CaseOf(name string, phase toolchain.Phase, sample toolchain.Sample) *Case {
	c := &Case{Name: name, Points: 1, Test: Test{Phase: phase, Source: sample.Source, Dump: sample.Dump}}
	if Behavioural(phase) {
		c.Stdin = sample.Stdin
	}
	if miss := sample.Miss; miss != nil {
		c.Rejection, c.Hint = &Rejection{Line: miss.Line, Twin: miss.Twin}, "The reference says: "+miss.Message
	}
	return c
}
