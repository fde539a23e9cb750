// Package dataflow describes a run by what it does and not by its instructions:
// a row of calls, returns, stores and branches, each with the history of the
// values that it uses. A machine writes it, and a language reads it.
package dataflow

// A Trace is a run, or its start. Steps count instructions, from 0.
type Trace struct {
	Events []Event
	// LastStep is the last that the machine really began. The events go on
	// after a load or a division has trapped, to show what it was for.
	LastStep int64
}

// An EventKind tells what an Event does, and what its Operands are.
type EventKind uint8

// The kinds of events.
const (
	Call   EventKind = iota // address, static link, arguments
	Return                  // size of the arguments, result
	Store                   // address, value
	Init                    // description, address
	Branch                  // two addresses, condition
)

// An Event is a step that does more than compute a value.
type Event struct {
	Kind     EventKind
	Step     int64
	Site     int32    // the instruction's address
	SP       int32    // before the step
	Frame    *Frame   // in which it runs
	Operands []*Value // the top of the stack first, and some words beyond them

	Label  string   // of what is called, if it is called by a label
	Callee *Frame   // nil for a system function
	Result *Value   // of a system function
	Reads  []*Value // by a system function
	Words  []int32  // written by Init or a system function

	Dropped *Value // the last value that was taken off the stack unused, since the event before
}

// A Frame is one activation of a function.
type Frame struct {
	FP       int32
	Reserved int32 // bytes made for locals at its start
	// These are steps, or 0: the one that made the room, the first to drop a
	// word of the frame itself, and the one that returned.
	Reserves, Overdraws, Returns int64
}

// A Kind tells how a Value was made.
type Kind uint8

// The kinds of values.
const (
	Unknown Kind = iota
	Constant
	Label
	FramePointer
	Loaded    // from the address A
	Operation // of A and B, or of A alone
	Result    // of a call
)

// A Value is a word and how it was computed. Moving one about on the stack
// leaves it the same Value.
type Value struct {
	Kind     Kind
	N        int32
	Step     int64
	Operator string // as in C
	A, B     *Value // the left operand and the right one
	Origin   Write  // of what was Loaded
	Trapped  bool   // computing it trapped, so N means nothing
}

// A Write is the last change of a word of memory.
type Write struct {
	How  How
	Step int64
}

// How tells what kind of step wrote a word.
type How uint8

// The ways of writing a word.
const (
	Never  How = iota // it is as the listing has it
	Pushed            // as the stack grew
	Stored            // by an Event
)
