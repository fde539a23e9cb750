package register

import (
	"fmt"
	"math"
	"sort"
	"unsafe"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	entryLabel = "_main"
	maxParams  = math.MaxInt32/wordSize - 1
)

// A Program is a linked listing. It implements vm.Program.
//
// Linking proves what the interpreter relies on: slots lie in their frame, data
// operands in the data, and control never leaves a function but by a call or RET.
type Program struct {
	listing  *Listing
	code     []instruction // of all functions, with each target counted from its jump
	funcs    []linkedFunc
	main     int
	dataSize int64
	headroom int64 // above the first frame, so that no call's parameters lie outside the stack
}

type instruction struct {
	op      Op
	a, b, c int32
}

const instructionSize = int64(unsafe.Sizeof(instruction{}))

// after is the instruction n further on. The linker has proved that there is one.
func (in *instruction) after(n int64) *instruction {
	return (*instruction)(unsafe.Add(unsafe.Pointer(in), n*instructionSize))
}

func (p *Program) indexOf(in *instruction) int32 {
	return int32((uintptr(unsafe.Pointer(in)) - uintptr(unsafe.Pointer(unsafe.SliceData(p.code)))) / uintptr(instructionSize))
}

type linkedFunc struct {
	entry, frame int32
	routine      routine // nil if the function has code
}

// Link checks the listing, which must not change afterwards. Its error is a
// *assembly.SyntaxError.
func (l *Listing) Link() (*Program, error) {
	p := &Program{listing: l, funcs: make([]linkedFunc, len(l.Funcs)), main: -1, dataSize: l.DataSize()}
	if err := l.checkData(); err != nil {
		return nil, err
	}
	length := 0
	for i := range l.Funcs {
		length += len(l.Funcs[i].Code)
	}
	p.code = make([]instruction, 0, length)
	for i := range l.Funcs {
		if err := p.add(i); err != nil {
			return nil, err
		}
	}
	if p.main < 0 {
		return nil, faultAt(1, "there is no FUNC with the label %s, where the program starts", entryLabel)
	}
	return p, nil
}

func faultAt(line int32, format string, args ...any) error {
	return &assembly.SyntaxError{Line: int(line), Message: fmt.Sprintf(format, args...)}
}

func (l *Listing) checkData() error {
	var end int64
	for _, d := range l.Data {
		if int64(d.Offset) != end || d.Size < 1 || len(d.Init) > int(d.Size) {
			return faultAt(1, "the datum %s has an impossible size or offset", text.Line(d.Label, longestWord))
		}
		end += padded(int64(d.Size))
	}
	return nil
}

func (p *Program) add(index int) error {
	f, entry := &p.listing.Funcs[index], int32(len(p.code))
	p.funcs[index] = linkedFunc{entry: entry, frame: f.Frame}
	switch {
	case f.Params < 0 || f.Params > maxParams || f.Frame < 0:
		return faultAt(f.Line, "the function has an impossible frame")
	case f.Code == nil:
		p.funcs[index].routine = routineFor(f)
		return nil
	case len(f.Code) == 0:
		return faultAt(f.Line, "the function has no instructions")
	case f.Label == entryLabel:
		p.main = index
	}
	p.headroom = max(p.headroom, int64(f.Params+1)*wordSize)
	for i, in := range f.Code {
		if err := p.checkOperands(f, &in); err != nil {
			return err
		}
		if in.Op.Jumps() {
			in.A -= int32(i)
		}
		p.code = append(p.code, instruction{in.Op, in.A, in.B, in.C})
	}
	if last := f.Code[len(f.Code)-1]; last.Op != Ret && last.Op != Jump {
		return faultAt(last.Line, "found %s at the end of the function, expected RET or JUMP", ops[last.Op].mnemonic)
	}
	return nil
}

func (p *Program) checkOperands(f *Func, in *Instr) error {
	if int(in.Op) >= len(ops) {
		return faultAt(in.Line, "there is no instruction number %d", in.Op)
	}
	info := &ops[in.Op]
	for i := range len(info.operands) {
		what, least, most := "the slot", int64(-f.Frame), int64(f.Params)*wordSize
		switch info.operand(i) {
		case number, wide:
			continue
		case arguments:
			what, most = "the callee's FP", -wordSize
		case data:
			what, least, most = "the data offset", 0, p.dataSize-1
		case target:
			what, least, most = "a jump to instruction", 0, int64(len(f.Code)-1)
		case function:
			what, least, most = "the function", 0, int64(len(p.funcs)-1)
		}
		if value := int64(*in.field(i)); value < least || value > most {
			return faultAt(in.Line, "found %s %d, expected one from %d to %d", what, value, least, most)
		}
	}
	return nil
}

// source finds the function that an instruction belongs to, and its index there.
func (p *Program) source(pc int32) (f *Func, index int32) {
	i := sort.Search(len(p.funcs), func(i int) bool { return p.funcs[i].entry > pc }) - 1
	return &p.listing.Funcs[i], pc - p.funcs[i].entry
}
