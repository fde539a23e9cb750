// Package stack is the PINS'24 stack machine.
//
// A Listing comes from a compiler or from Parse. Link lays it out as a Program,
// which never changes afterwards. A run sees exactly the memory that
// docs/stack-machine.md describes, stale words included, on either engine; it takes time in
// proportion to its steps, and room in proportion to what it writes.
package stack

const wordSize = 4

// A Dialect is one reading of the machine's definition.
type Dialect uint8

const (
	// Spec is the machine as written: a binary operator finds its left operand
	// on top, and the stack starts at the end of memory.
	Spec Dialect = iota
	// Course is the course's own machine: the right operand is on top, and the
	// stack starts at 65536.
	Course
)

func (d Dialect) name() string {
	if d == Course {
		return "course"
	}
	return "spec"
}

// An Instr is one line of a listing. It holds no pointers, so the garbage
// collector never scans code.
type Instr struct {
	Op   Op
	Arg  int32 // for Name and Label, an index into Listing.Labels
	Line int32 // in the source, or in the text that was parsed; 0 if unknown
}

func (in Instr) size() int64 {
	if in.Op == Size {
		return int64(in.Arg)
	}
	return int64(ops[in.Op].size)
}

// A Function names a stretch of code and its frame in traps and the trace. It
// reaches from its label to that of the next function.
type Function struct {
	Label          int32 // an index into Listing.Labels
	Name           string
	Params, Locals []Slot
}

// A Slot is a variable's place in a frame: Size bytes from FP+Offset on.
type Slot struct {
	Name         string
	Offset, Size int32
}

// A Listing is a program before its labels have addresses.
type Listing struct {
	Dialect    Dialect
	Code, Data []Instr
	Labels     []string   // all different, without white space or semicolons
	Functions  []Function // optional: without them, Link works them out from the calls
}
