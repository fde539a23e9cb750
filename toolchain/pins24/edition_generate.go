package pins24

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// Generate respells a program of PINS'24.
func (e *edition) Generate(draw toolchain.Draw) (toolchain.Sample, error) {
	_, sample, err := e.draw(draw)
	return sample, err
}

// Shrink cuts the program of PINS'24 down, and respells each step.
func (e *edition) Shrink(draw toolchain.Draw, fails func(toolchain.Sample) bool) (toolchain.Sample, error) {
	draw, sample, err := e.draw(draw)
	if err != nil {
		return sample, err
	}
	smallest, err := Language{}.Shrink(draw, func(smaller toolchain.Sample) bool {
		respelt, err := e.respellSample(draw.Phase, smaller)
		return err == nil && fails(respelt)
	})
	if err != nil {
		return sample, err
	}
	return e.respellSample(draw.Phase, smallest)
}

// draw tries one series after another, until a sample keeps its meaning in the
// edition. It returns that sample, and its draw in PINS'24.
func (e *edition) draw(draw toolchain.Draw) (toolchain.Draw, toolchain.Sample, error) {
	const tries, nextSeries = 200, 0x9E3779B97F4A7C15
	for try := 1; ; try++ {
		sample, err := Language{}.Generate(draw)
		if err != nil {
			return draw, sample, err
		}
		if sample, err = e.respellSample(draw.Phase, sample); err == nil {
			return draw, sample, nil
		} else if try == tries {
			return draw, sample, fmt.Errorf("no generated program keeps its meaning in %s: %w", e.Rules.Title, err)
		}
		draw.Seed += nextSeries
	}
}

func (e *edition) respellSample(phase toolchain.Phase, sample toolchain.Sample) (_ toolchain.Sample, err error) {
	if sample.Source, err = e.respeller.Generated(sample.Source, phase); err != nil {
		return sample, err
	}
	file := &source.File{Text: sample.Source}
	switch stated, runs := sample.Dump.(*dump.Run); {
	case sample.Miss != nil:
		miss := *sample.Miss
		if phase == toolchain.Run {
			phase = toolchain.Code
		}
		_, err = e.Compile(file, phase, toolchain.Spec)
		if faults, rejected := errors.AsType[*source.Diagnostics](err); rejected {
			miss.Message = faults.List[0].Message
		}
		miss.Twin, err = e.respeller.Generated(miss.Twin, phase)
		sample.Miss = &miss
	case runs:
		err = e.checkRun(file, sample.Stdin, stated)
	default:
		sample.Dump, err = e.Compile(file, phase, toolchain.Spec)
	}
	return sample, err
}

func (e *edition) checkRun(file *source.File, stdin string, stated *dump.Run) error {
	const farTooMany = 1_000_000
	program, err := e.Build(file, toolchain.Spec)
	if err != nil {
		return err
	}
	run, _, err := toolchain.Execute(program, vm.Config{Stdin: strings.NewReader(stdin), Limits: vm.Limits{Steps: farTooMany}})
	if err == nil && dump.Text(run) != dump.Text(stated) {
		err = errors.New("its run has another result")
	}
	return err
}
