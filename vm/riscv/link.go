package riscv

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sort"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// The memory map of Ripes.
const (
	dataStart = 0x1000_0000
	bssStart  = 0x1100_0000
	stackTop  = 0x7fff_fff0
)

const (
	textSection = iota
	dataSection
	otherSection
	bssSection
	sectionCount
)

type section struct {
	items []item
	end   int64
}

type itemKind uint8

const (
	instructionItem itemKind = iota
	numberItem
	bytesItem
	zerosItem
	paddingItem // up to a multiple of its value
)

// An item is a piece of a section.
type item struct {
	instruction
	kind   itemKind
	part   part
	isBits bool // the immediate is written as its bits
	line   int32
	value  value
	bytes  []byte

	offset        int // in the source
	address, size int64
}

// A program is ready to run.
type program struct {
	is32     bool
	written  []instruction // one for each word of the text
	code     []instruction // the same, as it is executed, and then opEnd and opReturned
	lines    []int32       // of code
	labels   map[int]string
	named    [32]bool // the registers in its instructions
	entry    int
	segments []segment
	dataEnd  int64
}

// A segment is a piece of memory as it is at the start.
type segment struct {
	address int64
	bytes   []byte
}

func (a *assembler) link() *program {
	if a.fault != nil {
		return nil
	}
	a.layOut()
	if a.fault != nil {
		return nil
	}
	words := (a.sections[textSection].end + instructionSize - 1) / instructionSize
	p := &program{
		is32: a.is32, written: make([]instruction, words), lines: make([]int32, words+2),
		labels: map[int]string{}, dataEnd: a.sections[bssSection].end,
	}
	for i := range a.sections {
		for j := range a.sections[i].items {
			a.emit(p, &a.sections[i].items[j])
		}
	}
	for _, label := range slices.Backward(a.labels) {
		p.labels[int(label.address()/instructionSize)] = label.name
	}
	p.entry = a.entry(p)
	for i, in := range p.written {
		p.code = append(p.code, p.executable(in, i))
	}
	p.code = append(p.code, instruction{op: opEnd}, instruction{op: opReturned})
	return p
}

// layOut first makes every branch long and all padding widest. A branch that
// reaches its label even so is short, and shortening others cannot spoil that.
func (a *assembler) layOut() {
	code := a.sections[textSection].items
	if !slices.ContainsFunc(code, func(it item) bool { return it.kind == instructionItem }) {
		a.failAt(len(a.source), "there is no instruction to run")
	}
	for i := range code {
		if code[i].isBranch() {
			code[i].size = 2 * instructionSize
		}
	}
	a.place(true)
	for i := range code {
		if it := &code[i]; it.isBranch() && (it.value.isConstant() || within(a.resolve(it, it.value)-it.address, 13)) {
			it.size = instructionSize
		}
	}
	a.place(false)
}

func (it *item) isBranch() bool { return ops[it.op].format == formatBranch }

func within(n int64, bits int) bool { return n == n<<(64-bits)>>(64-bits) }

func alignUp(n, to int64) int64 { return (n + to - 1) &^ (to - 1) }

func (a *assembler) place(widest bool) {
	var at int64
	for i, start := range [sectionCount]int64{dataSection: dataStart, bssSection: bssStart} {
		s := &a.sections[i]
		at = max(alignUp(at, 16), start)
		for j := range s.items {
			it := &s.items[j]
			if it.address = at; it.kind == paddingItem {
				if it.size = alignUp(at, it.value.n) - at; widest {
					it.size = it.value.n - 1
				}
			}
			if at += it.size; at > bssStart+largestData {
				a.failAt(it.offset, "the data take more than %s", text.Size(largestData))
			}
		}
		s.end = at
	}
}

func (s *symbol) address() int64 {
	if s.item == len(s.section.items) {
		return s.section.end
	}
	return s.section.items[s.item].address
}

// resolve works out a value of an item. It follows a name for others through at
// most deepest steps in all, so a cycle ends and time stays linear.
func (a *assembler) resolve(it *item, v value) int64 {
	steps := 0
	var of func(*symbol) int64
	of = func(s *symbol) int64 {
		switch steps++; {
		case s == nil || a.fault != nil:
		case !s.defined:
			a.failAt(it.offset, "%s is not defined", text.Quote(s.name))
		case s.section != nil:
			return s.address()
		case steps > deepest:
			a.failAt(it.offset, "%s is defined by itself, or through too many other names", text.Quote(s.name))
		default:
			return s.value.n + of(s.value.plus) - of(s.value.minus)
		}
		return 0
	}
	return v.n + of(v.plus) - of(v.minus)
}

func (a *assembler) emit(p *program, it *item) {
	if a.fault != nil {
		return
	}
	inText := it.address < a.sections[textSection].end
	if inText {
		for at := it.address; at < it.address+it.size; at += instructionSize {
			p.lines[at/instructionSize] = it.line
		}
	}
	switch it.kind {
	case instructionItem:
		a.emitInstruction(p, it)
	case numberItem:
		n := a.resolve(it, it.value)
		if !fits(n, it.size) {
			a.failAt(it.offset, "%d does not fit in %s", n, text.Count(int(it.size), "byte"))
		}
		var b [8]byte
		binary.LittleEndian.PutUint64(b[:], uint64(n))
		p.put(it.address, b[:it.size])
	case bytesItem:
		p.put(it.address, it.bytes)
	case paddingItem:
		for at := alignUp(it.address, instructionSize); inText && at < it.address+it.size; at += instructionSize {
			p.putInstruction(at, instruction{op: opAddi})
		}
	case zerosItem:
	}
}

func (p *program) put(address int64, b []byte) {
	if n := len(p.segments); n == 0 || p.segments[n-1].address+int64(len(p.segments[n-1].bytes)) != address {
		p.segments = append(p.segments, segment{address: address})
	}
	last := &p.segments[len(p.segments)-1]
	last.bytes = append(last.bytes, b...)
}

func (p *program) putInstruction(address int64, in instruction) {
	p.written[address/instructionSize] = in
	p.named[in.rd], p.named[in.rs1], p.named[in.rs2] = true, true, true
	var b [instructionSize]byte
	binary.LittleEndian.PutUint32(b[:], in.encode())
	p.put(address, b[:])
}

func (a *assembler) emitInstruction(p *program, it *item) {
	if it.address%instructionSize != 0 {
		a.failAt(it.offset, "this instruction's address is no multiple of 4; write .align 2 after the data above it")
		return
	}
	in, at, n := it.instruction, it.address, a.immediate(it)
	check := func(least, most int64) {
		if n < least || n > most {
			a.failAt(it.offset, "%d does not fit in %q, which takes %d to %d", n, ops[in.op].mnemonic, least, most)
		}
	}
	switch format := ops[in.op].format; format {
	case formatBranch, formatJump:
		if it.value.isConstant() { // a distance, as in Ripes
			n += at
		}
		if n < 0 || n > int64(len(p.written))*instructionSize || n%instructionSize != 0 {
			a.failAt(it.offset, "this jumps to address %#x, where there is no instruction", n)
		}
		if it.size > instructionSize {
			p.putInstruction(at, instruction{op: in.op.opposite(), rs1: in.rs1, rs2: in.rs2, imm: 2 * instructionSize})
			in, at = instruction{op: opJal}, at+instructionSize
		}
		if n -= at; in.op == opJal {
			check(-1<<20, 1<<20-1)
		} else {
			check(-1<<12, 1<<12-1)
		}
	case formatUpper:
		check(-1<<19, 1<<20-1)
		n <<= 12
	case formatShift:
		if a.is32 || ops[in.op].only64 {
			check(0, 31)
		}
		check(0, 63)
	default:
		if it.isBits && (uint64(n) < 1<<12 || a.is32 && fits(n, 4) && within(int64(int32(n)), 12)) {
			n = lower12(n)
		}
		check(-2048, 2047)
	}
	in.imm = int32(n)
	p.putInstruction(at, in)
}

// immediate is the part of its value that an instruction takes.
func (a *assembler) immediate(it *item) int64 {
	n := a.resolve(it, it.value)
	switch it.part {
	case whole:
		return n
	case low:
		return lower12(n)
	case lowFromPC:
		return lower12(n - it.address + instructionSize)
	case lowOfLabel:
		code := a.sections[textSection].items
		i := sort.Search(len(code), func(i int) bool { return code[i].address+code[i].size > n })
		if i == len(code) || code[i].address != n || code[i].part != highFromPC {
			a.failAt(it.offset, "%%pcrel_lo needs the label of an instruction with %%pcrel_hi")
			return 0
		}
		return lower12(a.resolve(it, code[i].value) - n)
	case highFromPC:
		if n -= it.address; !a.is32 && !within(n-lower12(n), 32) {
			a.failAt(it.offset, "the address is %d bytes away, and auipc reaches 2 GiB", n)
		}
	case high:
	}
	if !fits(n, 4) {
		a.failAt(it.offset, "%d does not fit in 32 bits", n)
	}
	return (n - lower12(n)) >> 12 & (1<<20 - 1)
}

// entry is _start, as for the GNU linker, or else the first instruction, as in
// Ripes. But a main that no code above leads to is meant to be called.
func (a *assembler) entry(p *program) int {
	for _, name := range []string{"_start", "main", "_main"} {
		s := a.symbols[name]
		if s == nil || s.section != &a.sections[textSection] {
			continue
		}
		at := int(s.address() / instructionSize)
		if name == "_start" || !s.usedAbove && !p.fallsInto(at) {
			return at
		}
	}
	return 0
}

func (p *program) fallsInto(index int) bool {
	for _, in := range slices.Backward(p.written[:index]) {
		if in != (instruction{op: opAddi}) {
			return in.op != opData && (in.op != opJal && in.op != opJalr || in.rd != zero)
		}
	}
	return false
}

// executable turns a label's distance into its index, and RV32 into operations on words.
func (p *program) executable(in instruction, index int) instruction {
	if format := ops[in.op].format; format == formatBranch || format == formatJump {
		in.imm = int32(index) + in.imm/instructionSize
	}
	if p.is32 {
		if in.op == opAuipc {
			in.op, in.imm = opLui, in.imm+int32(index)*instructionSize
		}
		in.op = cmp.Or(ops[in.op].on32, in.op)
	}
	in.rd = cmp.Or(in.rd, discarded)
	return in
}
