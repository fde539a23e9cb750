// Package hypothetical is the machine of the "hypothetical assembler", to which
// miniC is compiled: sixteen registers, four flags and 1024 bytes of data.
// docs/hypothetical-machine.md is its manual.
//
// Assemble makes a Program of a listing. The interpreter in step.go defines the
// machine; the one in fast.go runs the usual forms of instructions, and leaves
// all others, and every trap, to the first.
package hypothetical

// MemorySize is the number of bytes that globals and the stack share.
const MemorySize = 1024

const (
	wordSize  = 4
	lastWord  = MemorySize - wordSize
	unsetByte = 0xA5
)

// The registers that have a use of their own.
const (
	resultRegister = 13
	framePointer   = 14
	stackPointer   = 15
	// noRegister is always 0, so that a number is a register plus an offset too.
	noRegister = 16
)

// A Program is an assembled listing. It implements vm.Program.
type Program struct {
	listing  string
	code     []instruction // the listing's, and then the loader's
	fast     []fastInstruction
	start    uint32
	dataSize uint32
	names    map[uint32]string // the first label at each address of the code
	lineOf   func(listingLine int) int
}

type instruction struct {
	operation
	operands [3]operand
	line     int32 // 0 in the loader
	from, to int32 // its text in the listing
}

// An operand is a register plus an offset, or the word at that address.
type operand struct {
	offset   uint32
	register uint8
	inMemory bool
}

func number(n uint32) operand { return operand{offset: n, register: noRegister} }

func (o operand) isNumber() bool { return !o.inMemory && o.register == noRegister }

// loaderText is what follows every listing. A run starts at its second instruction.
var loaderText = [...]string{"HALT", "PUSH $0", "CALL main", "HALT"}

func (p *Program) appendLoader(main uint32) {
	p.start = uint32(len(p.code)) + 1
	p.code = append(p.code,
		instruction{operation: operation{op: halt}},
		instruction{operation: operation{op: push}, operands: [3]operand{number(0)}},
		instruction{operation: operation{op: call}, operands: [3]operand{number(main)}},
		instruction{operation: operation{op: halt}})
}

// WithLines returns the program as compiled from a source: its traps and traces
// name the line that lineOf gives for each line of the listing.
func (p *Program) WithLines(lineOf func(listingLine int) int) *Program {
	compiled := *p
	compiled.lineOf = lineOf
	return &compiled
}

func (p *Program) line(pc uint32) int {
	line := int(p.code[pc].line)
	if line == 0 || p.lineOf == nil {
		return line
	}
	return p.lineOf(line)
}
