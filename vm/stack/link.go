package stack

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Program is a linked listing. It is a vm.Program.
type Program struct {
	layout
	dialect   Dialect
	labels    []string
	code      []Instr    // without labels
	ordinal   []int32    // for each byte of code: 1 + the index of the instruction that starts there, or 0
	data      []chunk    // what DATA gives; SIZE takes no room
	functions []function // in order of address
}

type chunk struct {
	addr  int64
	bytes []byte
}

// A layout is where everything in a listing lies.
type layout struct {
	address          []int32 // of each label
	codeEnd, dataEnd int64
}

const undefined = math.MinInt32

// Link gives every label its address. An error is a *assembly.SyntaxError with the
// Line of the instruction at fault.
func (l *Listing) Link() (*Program, error) {
	layout, err := l.layOut()
	if err != nil {
		return nil, err
	}
	p := &Program{layout: layout, dialect: l.Dialect, labels: slices.Clone(l.Labels)}
	p.placeCode(l.Code)
	p.placeData(l.Data)
	p.placeFunctions(l.Functions)
	return p, nil
}

func (p *Program) placeCode(code []Instr) {
	p.code = make([]Instr, 0, len(code))
	p.ordinal = make([]int32, p.codeEnd)
	var addr int64
	for _, in := range code {
		if in.Op != Label {
			p.code = append(p.code, in)
			p.ordinal[addr] = int32(len(p.code))
			addr += in.size()
		}
	}
}

func (p *Program) placeData(data []Instr) {
	addr, chunkEnd := p.codeEnd, int64(-1)
	for _, in := range data {
		if in.Op == Data {
			if addr != chunkEnd {
				p.data = append(p.data, chunk{addr: addr})
			}
			last := &p.data[len(p.data)-1]
			last.bytes = binary.LittleEndian.AppendUint32(last.bytes, uint32(in.Arg))
			chunkEnd = addr + wordSize
		}
		addr += in.size()
	}
}

// startsInstr tells whether a jump to addr is allowed.
func (p *Program) startsInstr(addr int64) bool {
	return 0 <= addr && addr < p.codeEnd && p.ordinal[addr] != 0
}

// instrAt returns the instruction that starts at addr.
func (p *Program) instrAt(addr int64) Instr { return p.code[p.ordinal[addr]-1] }

// layOut holds every check that a listing must pass.
func (l *Listing) layOut() (lay layout, err *assembly.SyntaxError) {
	lay.address = slices.Repeat([]int32{undefined}, len(l.Labels))
	if lay.codeEnd, err = l.defineLabels(lay.address, l.Code, 0, true); err != nil {
		return lay, err
	}
	if lay.dataEnd, err = l.defineLabels(lay.address, l.Data, lay.codeEnd, false); err != nil {
		return lay, err
	}
	if lay.codeEnd == 0 {
		return lay, &assembly.SyntaxError{Message: "the listing has no instructions"}
	}
	for _, in := range l.Code {
		if in.Op != Name || lay.address[in.Arg] != undefined {
			continue
		}
		addr, ok := systemAddress(l.Labels[in.Arg])
		if !ok {
			return lay, l.undefinedLabel(in, lay.address)
		}
		lay.address[in.Arg] = addr
	}
	return lay, nil
}

// defineLabels fills in the addresses of a segment that starts at addr, and returns its end.
func (l *Listing) defineLabels(address []int32, segment []Instr, addr int64, isCode bool) (int64, *assembly.SyntaxError) {
	for _, in := range segment {
		if err := l.check(in, isCode); err != nil {
			return 0, err
		}
		if in.Op == Label {
			if address[in.Arg] != undefined {
				return 0, l.duplicateLabel(in)
			}
			address[in.Arg] = int32(addr)
		}
		if addr += in.size(); addr > math.MaxInt32 {
			return 0, faultAt(in, "code and data take more than the 2 GiB that addresses reach")
		}
	}
	return addr, nil
}

func (l *Listing) check(in Instr, isCode bool) *assembly.SyntaxError {
	switch {
	case int(in.Op) >= len(ops):
		return faultAt(in, "there is no instruction number %d", in.Op)
	case ops[in.Op].operand == labelOperand && (in.Arg < 0 || int(in.Arg) >= len(l.Labels)):
		return faultAt(in, "there is no label number %d", in.Arg)
	case isCode && in.Op > Label:
		return faultAt(in, "%s belongs under %q", ops[in.Op].mnemonic, dataHeading)
	case !isCode && in.Op < Label:
		return faultAt(in, "%s belongs under %q", ops[in.Op].mnemonic, codeHeading)
	case in.Op == Size && in.Arg < 0:
		return faultAt(in, "the size %d is negative", in.Arg)
	}
	return nil
}

func (l *Listing) duplicateLabel(label Instr) *assembly.SyntaxError {
	all := slices.Concat(l.Code, l.Data)
	first := slices.IndexFunc(all, func(in Instr) bool { return in.Op == Label && in.Arg == label.Arg })
	return faultAt(label, "the label %s is already defined on line %d", quote(l.Labels[label.Arg]), all[first].Line)
}

func (l *Listing) undefinedLabel(use Instr, address []int32) *assembly.SyntaxError {
	var known []string
	for _, f := range systemFunctions {
		known = append(known, f.name)
	}
	for i, name := range l.Labels {
		if address[i] != undefined {
			known = append(known, name)
		}
	}
	name := l.Labels[use.Arg]
	return faultAt(use, "the label %s is not defined%s", quote(name), text.Inert(text.DidYouMean(name, slices.Values(known))))
}

func faultAt(in Instr, format string, args ...any) *assembly.SyntaxError {
	return &assembly.SyntaxError{Line: int(in.Line), Message: fmt.Sprintf(format, args...)}
}
