// Package register is a 64-bit, byte-addressed machine whose operands are slots
// of the current frame. It runs PREV'25. docs/register-machine.md is its manual.
//
// A Listing is built by a compiler or read by Parse. Link checks it, and makes a
// Program. Frames lie in the program's own memory, but return addresses do not,
// so no store can lead the machine astray.
package register

import (
	"fmt"
	"sort"
	"strconv"
)

const wordSize = 8

// A Listing is a program that has not been linked. It starts at the function
// labelled "_main".
type Listing struct {
	Data  []Datum // in the order of their offsets, as AddData makes them
	Funcs []Func
}

// A Datum is a labelled piece of static memory.
type Datum struct {
	Label        string
	Offset, Size int32
	Init         []byte // its first bytes; the others are 0
}

// A Func is a function, or if it has no Code, the library's routine of that Name.
type Func struct {
	Label  string
	Name   string // in traps and traces
	Params int32  // how many words lie above the static link
	Frame  int32  // bytes below FP
	Slots  []Slot
	Code   []Instr
	Line   int32
}

// A Slot gives a place in the frame a name, for traces.
type Slot struct {
	Name   string
	Offset int32
}

// An Instr has its operands in the order of the listing. A function is an index
// of Funcs, and a jump's target an index of the function's Code.
type Instr struct {
	Op      Op
	A, B, C int32
	Line    int32 // for traps and traces
}

// ConstInstr returns the instruction that puts a number in a slot.
func ConstInstr(slot int32, n int64) Instr {
	return Instr{Op: Const, A: slot, B: int32(n), C: int32(n >> 32)}
}

func joinHalves(low, high int32) int64 { return int64(high)<<32 | int64(uint32(low)) }

func (in *Instr) field(i int) *int32 { return [...]*int32{&in.A, &in.B, &in.C}[i] }

// DataSize is the size of all data, in which each datum takes whole words.
func (l *Listing) DataSize() int64 {
	if len(l.Data) == 0 {
		return 0
	}
	last := l.Data[len(l.Data)-1]
	return int64(last.Offset) + padded(int64(last.Size))
}

func padded(size int64) int64 { return (size + wordSize - 1) &^ (wordSize - 1) }

// AddData appends a datum, and returns its offset. All data must fit in 2 GiB.
func (l *Listing) AddData(label string, size int32, init []byte) (offset int32) {
	offset = int32(l.DataSize())
	l.Data = append(l.Data, Datum{label, offset, size, init})
	return offset
}

// AppendText adds the text that Parse reads to b. The listing must be one that links.
func (l *Listing) AppendText(b []byte) []byte {
	for _, d := range l.Data {
		b = fmt.Appendf(b, "DATA %s %d", d.Label, d.Size)
		if len(d.Init) > 0 {
			b = strconv.AppendQuoteToASCII(append(b, ' '), string(d.Init))
		}
		b = append(b, '\n')
	}
	for i := range l.Funcs {
		b = l.appendFunc(b, &l.Funcs[i])
	}
	return b
}

func (l *Listing) appendFunc(b []byte, f *Func) []byte {
	if len(f.Code) == 0 {
		return fmt.Appendf(b, "EXTERN %s %s %d\n", f.Label, f.Name, f.Params)
	}
	b = fmt.Appendf(b, "\nFUNC %s %s %d %d\n", f.Label, f.Name, f.Params, f.Frame)
	for _, s := range f.Slots {
		b = fmt.Appendf(b, "SLOT %s [%d]\n", s.Name, s.Offset)
	}
	targeted := make([]bool, len(f.Code))
	for _, in := range f.Code {
		if in.Op.Jumps() {
			targeted[in.A] = true
		}
	}
	for i, in := range f.Code {
		if targeted[i] {
			b = append(appendTarget(b, int32(i)), ":\n"...)
		}
		b = append(l.appendInstr(append(b, "    "...), in), '\n')
	}
	return b
}

func appendTarget(b []byte, index int32) []byte {
	return strconv.AppendInt(append(b, '.'), int64(index), 10)
}

func (l *Listing) appendInstr(b []byte, in Instr) []byte {
	info := &ops[in.Op]
	b = append(b, info.mnemonic...)
	for i := range len(info.operands) {
		b = append(b, ' ')
		switch value := *in.field(i); info.operand(i) {
		case number:
			b = strconv.AppendInt(b, int64(value), 10)
		case wide:
			b = strconv.AppendInt(b, joinHalves(in.B, in.C), 10)
		case target:
			b = appendTarget(b, value)
		case function:
			b = append(b, l.Funcs[value].Label...)
		case data:
			d := &l.Data[sort.Search(len(l.Data), func(i int) bool { return l.Data[i].Offset > value })-1]
			if b = append(b, d.Label...); value > d.Offset {
				b = strconv.AppendInt(append(b, '+'), int64(value-d.Offset), 10)
			}
		default:
			b = append(strconv.AppendInt(append(b, '['), int64(value), 10), ']')
		}
	}
	return b
}
