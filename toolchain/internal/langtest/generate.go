package langtest

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Generate returns the sample of a draw.
func (s Subject) Generate(t testing.TB, draw toolchain.Draw) toolchain.Sample {
	t.Helper()
	sample, err := s.Language.(toolchain.Generator).Generate(draw)
	if err != nil {
		t.Fatalf("%+v: %v", draw, err)
	}
	return sample
}

// CheckSeed compares a digest of each phase's programs with the one that is pinned.
// Courses grade on these programs: whoever changes a digest changes grades, and must
// say so in the release's notes. On the way it checks each near miss.
func (s Subject) CheckSeed(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, phase := range append(slices.Clone(s.Phases()), toolchain.Run) {
		digest := sha256.New()
		for index := range 48 {
			sample := s.Generate(t, toolchain.Draw{Phase: phase, Seed: 2024, Index: index})
			fmt.Fprintf(digest, "%q %q", sample.Source, sample.Stdin)
			s.checkNearMiss(t, phase, sample)
		}
		got = append(got, fmt.Sprintf("%s %.6x", phase, digest.Sum(nil)))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %#v", got)
	}
}

func (s Subject) checkNearMiss(t *testing.T, phase toolchain.Phase, sample toolchain.Sample) {
	t.Helper()
	if sample.Miss == nil {
		return
	}
	_, err := s.Dump(sample.Source, phase, toolchain.Spec)
	if faults, rejected := errors.AsType[*source.Diagnostics](err); !rejected || int(faults.List[0].Span.Start.Line) != sample.Miss.Line {
		t.Fatalf("%s: got %v, want an error on line %d\n%s", phase, err, sample.Miss.Line, sample.Source)
	}
	lines, twin := strings.Split(sample.Source, "\n"), strings.Split(sample.Miss.Twin, "\n")
	lines[sample.Miss.Line-1] = twin[sample.Miss.Line-1]
	if !slices.Equal(lines, twin) || !s.Language.(toolchain.Vetter).Fair(phase, sample.Miss.Twin, "") {
		t.Fatalf("%s: the twin is unfair, or differs on another line than %d\n%s\n%s", phase, sample.Miss.Line, sample.Source, sample.Miss.Twin)
	}
}

// CheckShrinking finds the first few samples of a phase on which fails holds, and
// wants each shrunk to a number of lines.
func (s Subject) CheckShrinking(t *testing.T, phase toolchain.Phase, mostLines int, fails func(toolchain.Sample) bool) {
	t.Helper()
	found := 0
	for draw := (toolchain.Draw{Phase: phase, Seed: 5, Index: 10}); found < 2; draw.Index++ {
		if draw.Index > 400 {
			t.Fatalf("%s: the fault is not found", phase)
		}
		if !fails(s.Generate(t, draw)) {
			continue
		}
		found++
		shrunk, err := s.Language.(toolchain.Generator).Shrink(draw, fails)
		if err != nil || !fails(shrunk) || strings.Count(shrunk.Source, "\n") > mostLines {
			t.Errorf("%+v: got %v and\n%s\nwant a failure in %d lines", draw, err, shrunk.Source, mostLines)
		}
		s.checkNearMiss(t, phase, shrunk)
	}
}

// Misreads stands for a compiler that takes one phrase for another: it reports whether that changes a sample's run.
func (s Subject) Misreads(phrase, as string) func(toolchain.Sample) bool {
	return func(sample toolchain.Sample) bool {
		run, err := generate.Execute(s.Language, strings.ReplaceAll(sample.Source, phrase, as), sample.Stdin)
		return err == nil && dump.Text(run) != dump.Text(sample.Dump)
	}
}

// Overlooks stands for a compiler that accepts the near misses whose message has a phrase.
func Overlooks(phrase string) func(toolchain.Sample) bool {
	return func(sample toolchain.Sample) bool {
		return sample.Miss != nil && strings.Contains(sample.Miss.Message, phrase)
	}
}
