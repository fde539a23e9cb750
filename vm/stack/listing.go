// Package stack is the PINS'24 stack machine.
//
// A Listing comes from a compiler or from Parse. Link lays it out as a Program,
// which never changes afterwards. A run sees exactly the memory that
// docs/stack-machine.md describes, stale words included; it takes time in
// proportion to its steps, and room in proportion to what it writes.
package stack

import (
	"slices"
	"strconv"
)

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

// AppendText appends the canonical code dump, which Parse reads back.
func (l *Listing) AppendText(b []byte) []byte {
	const usualLine = 26
	b = slices.Grow(b, usualLine*(len(l.Code)+len(l.Data)))
	b = append(b, "; dialect: "...)
	b = append(b, l.Dialect.name()...)
	b = append(b, "\n"+codeHeading+"\n"...)
	b, end := l.appendSegment(b, l.Code, 0)
	b = append(b, "\n"+dataHeading+"\n"...)
	b, _ = l.appendSegment(b, l.Data, end)
	return b
}

func (l *Listing) appendSegment(b []byte, segment []Instr, addr int64) ([]byte, int64) {
	for _, in := range segment {
		info := &ops[in.Op]
		b = appendAddress(b, addr)
		switch in.Op {
		case Label:
			b = append(b, " [0] "...)
		case Size:
			b = append(b, " [ ]   "...)
		default:
			b = append(b, ' ', '[', byte('0'+info.size), ']', ' ', ' ', ' ')
		}
		b = append(b, info.mnemonic...)
		switch info.operand {
		case numberOperand:
			b = strconv.AppendInt(append(b, ' '), int64(in.Arg), 10)
		case labelOperand:
			b = append(append(b, ' '), l.Labels[in.Arg]...)
		}
		b = append(b, '\n')
		addr += in.size()
	}
	return b, addr
}

// appendAddress writes addr right-aligned in its column.
func appendAddress(b []byte, addr int64) []byte {
	if addr <= 0 {
		return strconv.AppendInt(append(b, "       "...), addr, 10)
	}
	if addr > 99_999_999 {
		return strconv.AppendInt(b, addr, 10)
	}
	b = append(b, "        "...)
	for i, rest := len(b)-1, uint32(addr); rest > 0; i, rest = i-1, rest/10 {
		b[i] = byte('0' + rest%10)
	}
	return b
}
