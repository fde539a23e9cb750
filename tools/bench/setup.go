package main

import (
	"fmt"
	"slices"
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
		t.add(memory.flag, fmt.Sprintf("%.1f", 1000*milliseconds(bare)), fmt.Sprintf("%.1f", 1000*milliseconds(whole)))
	}
	return b.show(t)
}

// timeHere is the median time of some work, which other processes hardly move.
func (b *bench) timeHere(work func() error) (time.Duration, error) {
	times := make([]time.Duration, 500*b.rounds)
	for i := range times {
		start := time.Now()
		if err := work(); err != nil {
			return 0, err
		}
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	return times[len(times)/2], nil
}
