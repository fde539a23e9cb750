package toolchain

import "github.com/pinsgrade/pinsgrade/toolchain/dump"

// Output is all that one call of somebody's compiler left behind.
type Output struct {
	Stdout, Stderr string
	Product        string // the file that Call.Product names; "" if there is none
	Status         int
	Input          string // the program that the compiler was given
}

// An Outcome is what an Output means.
type Outcome struct {
	Kind    OutcomeKind
	Dump    dump.Dump // if Accepted; nil from a call that gives a verdict only. If Undecided: a listing for a machine that we lack
	Line    int       // if Rejected: the line of the first diagnostic, or 0
	Message string    // unless Accepted: the diagnostic, or what went wrong
	// Blames is the phase to which a Rejected program's error belongs, from a
	// compiler that runs all its phases at once and tells which one failed.
	Blames Phase
	// Warned tells that an Accepted program got a warning.
	Warned bool
	// Note is a sentence that a person should read, once for a whole hand-in.
	Note string
}

// An OutcomeKind classifies an Output.
type OutcomeKind int

// The kinds of Outcome.
const (
	Crashed    OutcomeKind = iota // it failed without a diagnostic
	Accepted                      // it ended well
	Rejected                      // it refused the program, with a diagnostic
	Unreadable                    // it ended well, but printed no dump of this phase
	Missing                       // the phase has not been written
	Undecided                     // it may be right or wrong, and a person must look; the hand-in gets no grade
)
