package pins24

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/generator"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/shrinker"
)

var _ toolchain.Generator = Language{}

// Generate makes up a program for a phase from Lex to Run.
func (l Language) Generate(draw toolchain.Draw) (toolchain.Sample, error) {
	_, sample, err := generator.Generator{Reference: l, Phase: draw.Phase}.Generate(draw.Seed, draw.Index)
	return sample, err
}

// Shrink cuts a generated program down for as long as fails holds.
func (l Language) Shrink(draw toolchain.Draw, fails func(toolchain.Sample) bool) (toolchain.Sample, error) {
	g := generator.Generator{Reference: l, Phase: draw.Phase}
	program, sample, err := g.Generate(draw.Seed, draw.Index)
	if err != nil {
		return sample, err
	}
	return g.Sample(shrinker.Shrink(program, func(p ast.Program) bool {
		smaller, err := g.Sample(p)
		return err == nil && fails(smaller)
	}))
}
