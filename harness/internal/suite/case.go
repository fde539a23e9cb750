// Package suite loads what an instructor writes: cases in YAML files, scripts,
// the rules that they test, and the course file. What it returns is valid;
// every fault in a file is an error with its line.
package suite

import (
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A Case is one test of one phase.
type Case struct {
	Test
	Name          string
	Rule          string
	Hint          string
	Points        float64
	Hidden        bool
	ReferenceOnly bool
	Origin        yamlfile.Mapping

	builtIn bool
}

// A Test is the part of a case that decides its verdict. Exactly one of Dump,
// Valid, Rejection and Script says what is expected, unless Stated does.
type Test struct {
	Phase   toolchain.Phase
	Dialect toolchain.Dialect // in which the expectation is stated; "" if it is no matter
	Source  string
	Stdin   string

	Dump      dump.Dump // a *dump.Run in the phases that are judged by behaviour
	Valid     bool      // the program must be accepted, with any dump or none
	Rejection *Rejection
	Script    string  // a txtar archive, as written
	Stated    *Stated // in a course's own language, and only there

	Balanced bool // a stack leak fails the case
	// Extension marks a program beyond the reference's language. It is judged by
	// what the test states, and the reference is never asked about it.
	Extension bool
	// With names the switches with which the reference has that Extension, if it can.
	With    []string
	Warning Warning
}

// A Rejection expects the program to be refused.
type Rejection struct {
	Line int    // 0 if any line will do
	Twin string // the nearest valid program, which must be accepted
}

// Behavioural reports whether a phase is judged by what the program does.
func Behavioural(phase toolchain.Phase) bool {
	return phase == toolchain.Code || phase == toolchain.Run || phase == toolchain.Asm || phase == toolchain.Machine
}

func (t *Test) asksOnlyForVerdict() bool { return t.Rejection != nil || t.Valid }

// Input is what a person would call the test's input.
func (t *Test) Input() string {
	if t.Script != "" {
		return t.Script
	}
	return t.Source
}
