package result

import "github.com/pinsgrade/pinsgrade/toolchain"

// Fuzzing is what generated programs have shown about some hand-ins.
type Fuzzing struct {
	Seed     uint64
	HandIns  []Fuzzed
	Findings []Finding // by phase, or in a class from the one that affects most
	Notes    []string  // about what belongs to no hand-in
	Saved    []string  // the files that the findings were written to
}

// Fuzzed is one hand-in of a Fuzzing. It has no scores, and no Phases.
type Fuzzed struct {
	Submission
	Programs int // how many were put to it
	Answered int // of those, the ones whose phase it has
}

// A Finding is a cause with its shrunk program as the Example. Its Cases name
// the generated programs that are put down to it.
type Finding struct {
	Phase toolchain.Phase
	Cause
	HandIns []string // the ids of those that fail the Example in this way
}
