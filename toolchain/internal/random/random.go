// Package random is the source of chance for the generators of programs. What it
// gives for a draw is the same on every machine, and grades depend on that.
package random

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Source is the random numbers of one sample.
type Source struct{ *rand.Rand }

// For returns the source of a draw.
func For(draw toolchain.Draw) Source {
	stream := fnv.New64a()
	fmt.Fprint(stream, draw.Seed, " ", draw.Phase, " ", draw.Index)
	return Source{rand.New(rand.NewPCG(draw.Seed, stream.Sum64()))}
}

// OneIn is true once in n times.
func (r Source) OneIn(n int) bool { return r.IntN(n) == 0 }

// Count is mostly at most usual, but now and then up to rare.
func (r Source) Count(usual, rare int) int {
	if r.OneIn(16) {
		return r.IntN(rare + 1)
	}
	return r.IntN(usual + 1)
}

// Size is about how many statements the program at an index has. The first few are small.
func (r Source) Size(index int) int { return 2 + r.IntN(min(4+3*index, 36)) }

// Numbers is a Source, or a type that embeds one.
type Numbers interface {
	IntN(n int) int
	Shuffle(n int, swap func(i, j int))
}

// Pick returns one of some items.
func Pick[T any](r Numbers, from ...T) T { return from[r.IntN(len(from))] }

// Shuffle puts a list in a random order.
func Shuffle[T any](r Numbers, list []T) {
	r.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// A Choice is one way to make something. Make returns the zero value where it does not apply.
type Choice[T comparable] struct {
	Weight int
	Make   func() T
}

// Weighted returns a Choice.
func Weighted[T comparable](weight int, maker func() T) Choice[T] { return Choice[T]{weight, maker} }

// Choose tries choices, by their weights, until one applies.
func Choose[T comparable](r Numbers, choices ...Choice[T]) (none T) {
	total := 0
	for _, c := range choices {
		total += c.Weight
	}
	for total > 0 {
		i, lot := 0, r.IntN(total)
		for ; lot >= choices[i].Weight; i++ {
			lot -= choices[i].Weight
		}
		if made := choices[i].Make(); made != none {
			return made
		}
		total, choices[i].Weight = total-choices[i].Weight, 0
	}
	return none
}
