package toolchain

import "github.com/pinsgrade/pinsgrade/toolchain/dump"

// A Generator is a language that makes up programs to test compilers with. They
// end, fit the course's machine, and depend on nothing that the course leaves
// open. Its methods are safe for concurrent use.
type Generator interface {
	// Generate returns the sample of a draw: the same one on every machine. An
	// error means that it has none for the phase, or that the reference failed.
	Generate(Draw) (Sample, error)
	// Shrink returns the simplest sample that it can reach from the draw's by
	// steps on which fails holds. Each step keeps the promises of Generate, and
	// which steps are tried depends on nothing but the answers of fails.
	Shrink(draw Draw, fails func(Sample) bool) (Sample, error)
}

// A Vetter is a language that can tell whether any valid program is a fair test.
// Only then can a program that is judged by its behaviour be shrunk.
type Vetter interface {
	// Fair reports whether all correct compilers agree on the program in that
	// phase. A run must end soon, and read nothing that is unset.
	Fair(phase Phase, program, stdin string) bool
}

// A Draw names one sample in an endless series. The first few are small.
type Draw struct {
	Phase Phase
	Seed  uint64
	Index int // from 0
	// Dialect is the one that the course names, or "". A program may test what only that dialect settles.
	Dialect Dialect
}

// A Sample is a generated program, with what the reference does with it in the
// Spec dialect.
type Sample struct {
	Source string
	Stdin  string

	Dump dump.Dump // a *dump.Run from Code on; nil for a near miss
	Miss *NearMiss

	// Traits names what the program is made of, in sorted order. Failures of two
	// shrunk samples probably have one cause if one has all the other's traits.
	Traits []string
}

// A NearMiss tells how a sample breaks one rule of its phase.
type NearMiss struct {
	Line    int    // holds every reasonable position of the fault
	Message string // the reference's
	Twin    string // the program without the fault
}
