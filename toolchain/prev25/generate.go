package prev25

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/generator"
)

var _ interface {
	toolchain.Generator
	toolchain.Vetter
} = Language{}

// Generate makes up a program for a phase from Lex to Run.
func (l Language) Generate(draw toolchain.Draw) (toolchain.Sample, error) {
	return l.generator(draw).Generate()
}

// Shrink cuts a generated program down for as long as fails holds.
func (l Language) Shrink(draw toolchain.Draw, fails func(toolchain.Sample) bool) (toolchain.Sample, error) {
	return l.generator(draw).Shrink(fails)
}

// Fair reports whether a program is valid, and its result in the phase depends on
// nothing that the course leaves open.
func (Language) Fair(phase toolchain.Phase, program, stdin string) bool {
	return generator.Author{Phase: phase, Analyse: analyse}.Fair(program, stdin)
}

func (l Language) generator(draw toolchain.Draw) generate.Generator {
	return generate.Generator{Reference: l, Author: generator.Author{Phase: draw.Phase, Analyse: analyse}, Draw: draw}
}
