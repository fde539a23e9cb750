// Package bytecode is the machine of the Proto language, with the reader and
// writer of its textual bytecode. Every call has a bank of 32-bit ints and one
// of 32-bit floats; there is no other memory.
//
// A Listing comes from Parse or from a compiler, and Link makes a Program of it.
package bytecode

import (
	"math"
	"slices"
	"strconv"
)

// A Listing is a program as it is written.
type Listing struct {
	Funcs   []Func
	Strings []string   // the operands of WriteStr, with their quotes and escapes
	Calls   []CallSite // the operands of Call
}

// A Func is one function.
type Func struct {
	Name      string
	Line      int32    // in the source, or in the listing that was parsed
	Offset    int32    // of the name, in the listing that was parsed
	Registers [2]int32 // the size of each Bank
	Code      []Instr
}

// An Instr is one instruction.
type Instr struct {
	Op     Op
	Line   int32
	Offset int32 // of the opcode, in the listing that was parsed
	// Operands are in the order of the text. That of FLoad is the float's bits,
	// that of WriteStr indexes Listing.Strings, and that of Call Listing.Calls.
	Operands [3]int32
}

// A CallSite is what a Call names.
type CallSite struct {
	Callee string
	Args   []Register
	Result Register
}

// A Register is a place in one call's banks.
type Register struct {
	Bank   Bank
	Number int32
}

// A Bank is the registers of one type.
type Bank uint8

// The banks.
const (
	Ints Bank = iota
	Floats
)

var bankNames = [...]string{Ints: "int", Floats: "float"}

// AppendText adds the text that Parse reads to b. A comment gives each
// instruction's number, which is what jumps name.
func (l *Listing) AppendText(b []byte) []byte {
	b = append(appendInt(b, int32(len(l.Funcs))), '\n')
	for _, f := range l.Funcs {
		b = append(append(append(b, '\n'), f.Name...), '\n')
		b = append(appendInt(b, f.Registers[Ints]), " // int registers\n"...)
		b = append(appendInt(b, f.Registers[Floats]), " // float registers\n"...)
		b = append(appendInt(b, int32(len(f.Code))), " // instructions\n"...)
		width := len(strconv.Itoa(len(f.Code) - 1))
		for i, in := range f.Code {
			number := strconv.Itoa(i)
			b = append(append(append(b, "/*           "[:3+width-len(number)]...), number...), " */ "...)
			b = append(l.appendInstr(b, in), '\n')
		}
	}
	return b
}

func (l *Listing) appendInstr(b []byte, in Instr) []byte {
	b = append(b, ops[in.Op].opcode...)
	for i, kind := range []byte(ops[in.Op].signature) {
		b = append(b, ' ')
		switch operand := in.Operands[i]; kind {
		case floatConstant:
			b = appendFloatConstant(b, asFloat(operand))
		case quotedString:
			b = append(b, l.Strings[operand]...)
		case callOperands:
			b = l.Calls[operand].appendText(b)
		default:
			b = appendInt(b, operand)
		}
	}
	return b
}

func (c *CallSite) appendText(b []byte) []byte {
	b = append(b, c.Callee...)
	for _, r := range append(slices.Clip(c.Args), c.Result) {
		if b = append(b, ' '); r.Bank == Floats {
			b = append(b, 'f')
		}
		b = appendInt(b, r.Number)
	}
	return b
}

func appendInt(b []byte, n int32) []byte { return strconv.AppendInt(b, int64(n), 10) }

// appendFloatConstant writes the fewest digits that read back as x.
func appendFloatConstant(b []byte, x float32) []byte {
	b = strconv.AppendFloat(b, float64(x), 'f', -1, 32)
	if float64(x) == math.Trunc(float64(x)) {
		b = append(b, ".0"...)
	}
	return b
}

// Registers of both banks are held as int32.
func asFloat(word int32) float32 { return math.Float32frombits(uint32(word)) }
func asWord(x float32) int32     { return int32(math.Float32bits(x)) }
