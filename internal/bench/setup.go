package main

import (
	"fmt"
	"math"
	"time"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// setUp times a short case in this process, as the harness runs it.
func (b *bench) setUp() error {
	build := func(program string) (vm.Program, error) {
		return pins24.Language{}.Build(&source.File{Text: program}, toolchain.Spec)
	}
	empty, err := build("fun main() = 0")
	if err != nil {
		return err
	}
	short := tenLines(fewRounds)
	t := table{{"Memory", "set up and end a run, µs", "compile and run the ten lines, µs"}}
	for _, memory := range memories {
		config := vm.Config{Limits: vm.Limits{Memory: memory.bytes}}
		bare, err := b.timeHere(func() error {
			_, err := empty.Run(config)
			return err
		})
		if err != nil {
			return err
		}
		whole, err := b.timeHere(func() error {
			built, err := build(short)
			if err == nil {
				_, err = built.Run(config)
			}
			return err
		})
		if err != nil {
			return err
		}
		t.add(memory.flag, fmt.Sprint(bare.Microseconds()), fmt.Sprint(whole.Microseconds()))
	}
	return b.show(t)
}

// timeHere is the mean time of some work in the best of several batches, each
// long enough to collect its garbage.
func (b *bench) timeHere(work func() error) (time.Duration, error) {
	const batch = 500
	best := time.Duration(math.MaxInt64)
	for range b.rounds {
		start := time.Now()
		for range batch {
			if err := work(); err != nil {
				return 0, err
			}
		}
		best = min(best, time.Since(start)/batch)
	}
	return best, nil
}
