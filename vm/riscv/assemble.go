// Package riscv is RV64IM and RV32IM with the memory map and the environment
// calls of the Ripes simulator. Its assembler takes the usual syntax of the GNU
// assembler, and that of Ripes. docs/riscv-machine.md is its manual.
package riscv

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Width is the size of a register in bits.
type Width int

// The widths.
const (
	// AnyWidth is RV32 for a source that says so, or that saves ra with sw and
	// has nothing of RV64. Otherwise it is RV64.
	AnyWidth Width = 0
	RV32     Width = 32
	RV64     Width = 64
)

// Assemble makes a program of its source. An error tells the first fault and its line.
func Assemble(source string, width Width) (vm.Program, error) {
	if width != AnyWidth && width != RV32 && width != RV64 {
		return nil, fmt.Errorf("there is no RISC-V of %d bits", width)
	}
	a := read(source, width)
	if width == AnyWidth && (a.statesRV32 || a.savesRAWord) {
		if narrow := read(source, RV32); narrow.fault == nil || a.statesRV32 {
			a = narrow
		}
	}
	p := a.link()
	if a.fault != nil {
		return nil, a.fault
	}
	return p, nil
}

// An assembler reads a source into the items of its sections.
type assembler struct {
	reader
	vocabulary
	is32 bool

	sections [sectionCount]section
	section  *section
	symbols  map[string]*symbol
	labels   []*symbol      // of the text, in order
	numbered map[string]int // how often each label that is a number has been defined
	filled   int64          // bytes of padding that take room

	start    int // of the statement
	line     int32
	hasComma bool // the line has

	statesRV32, savesRAWord bool

	given, bound []operand // reused
}

// A symbol is a label, or a name for a value.
type symbol struct {
	name    string
	defined bool
	section *section // of a label
	item    int      // that follows a label
	value   value    // of a name
	// usedAbove tells that an instruction names it before it is defined.
	usedAbove bool
}

func read(source string, width Width) *assembler {
	a := &assembler{
		reader: reader{source: source}, vocabulary: known(), is32: width == RV32,
		symbols: map[string]*symbol{}, numbered: map[string]int{},
	}
	a.section = &a.sections[textSection]
	if strings.HasPrefix(source, text.BOM) {
		a.at = len(text.BOM)
	}
	for lineEnd := -1; a.at < len(source); {
		a.peek()
		for lineEnd < a.at {
			line, _, _ := strings.Cut(source[lineEnd+1:], "\n")
			code, _, _ := strings.Cut(line, "#")
			lineEnd, a.line, a.hasComma = lineEnd+1+len(line), a.line+1, strings.Contains(code, ",")
		}
		a.statement()
	}
	return a
}

func (a *assembler) statement() {
	a.start = a.at
	if a.atEnd() {
		a.at = min(a.at+1, len(a.source))
		return
	}
	switch name := a.word(); {
	case name == "":
		a.expected("a label, an instruction or a directive")
	case a.take(':'):
		a.label(name)
		return
	case a.take('='):
		a.equate(name)
	case name[0] == '.':
		a.directive(name)
	default:
		a.instruction(name)
	}
	if !a.atEnd() {
		a.expected("the end of the line")
	}
}

func (a *assembler) symbol(name string) *symbol {
	s := a.symbols[name]
	if s == nil {
		s = &symbol{name: name}
		a.symbols[name] = s
	}
	return s
}

// use is the value that a name has at this place.
func (a *assembler) use(name string) value {
	s := a.symbol(name)
	if s.defined && s.section == nil {
		return s.value
	}
	s.usedAbove = s.usedAbove || !s.defined
	return value{plus: s}
}

func (a *assembler) here(s *symbol) *symbol {
	s.defined, s.section, s.item = true, a.section, len(a.section.items)
	return s
}

func (a *assembler) label(name string) {
	if isNumeral(name) {
		a.numbered[name]++
		a.here(a.symbol(numberedName(name, a.numbered[name])))
		return
	}
	s := a.symbol(name)
	if s.defined {
		a.failAt(a.start, "%s is defined twice", text.Quote(name))
	}
	if a.here(s); a.inText() {
		a.labels = append(a.labels, s)
	}
}

func (a *assembler) equate(name string) {
	v, s := a.expression(), a.symbol(name)
	if s.section != nil {
		a.failAt(a.start, "%s is defined twice", text.Quote(name))
	}
	if s.defined { // earlier uses keep the earlier value
		s = &symbol{name: name}
		a.symbols[name] = s
	}
	s.defined, s.value = true, v
}

func (a *assembler) inText() bool { return a.section == &a.sections[textSection] }

func (a *assembler) add(it item) {
	it.offset, it.line = a.start, a.line
	a.section.items = append(a.section.items, it)
}

func (a *assembler) instruction(mnemonic string) {
	forms := a.forms[strings.ToLower(mnemonic)]
	if forms == nil {
		a.failAt(a.start, "there is no instruction %s%s", text.Quote(mnemonic), text.DidYouMean(mnemonic, slices.Values(slices.Sorted(maps.Keys(a.forms)))))
		return
	}
	if !a.inText() {
		a.failAt(a.start, "this instruction stands among the data; write .text before it")
	}
	for a.given = a.given[:0]; a.more(); {
		a.given = append(a.given, a.operand())
	}
	for i := range forms {
		if bound, fits := forms[i].bind(a.bound[:0], a.given); fits {
			a.bound = bound
			a.expand(&forms[i], bound)
			return
		}
	}
	a.misfit(forms)
}

// misfit tells why the operands fit none of the forms.
func (a *assembler) misfit(forms []form) {
	var written []string
	for _, f := range forms {
		written = append(written, strconv.Quote(f.written))
	}
	advice := ""
	for i, o := range a.given[:min(len(a.given), len(forms[0].parameters))] {
		if o.kind == isValue && o.value.plus != nil && !o.value.plus.defined && forms[0].parameters[i][0] == 'r' {
			advice = "; " + text.Quote(o.value.plus.name) + " is no register"
			break
		}
	}
	a.failAt(a.start, "the operands do not fit %s%s", strings.Join(written, " or "), advice)
}

func (a *assembler) expand(f *form, bound []operand) {
	if f.steps == nil {
		a.loadImmediate(bound[0].register, bound[1])
	}
	for _, s := range f.steps {
		it := item{instruction: instruction{op: s.op}}
		for i, parameter := range s.parameters {
			switch o := a.argument(f, bound, s.arguments[i]); parameter {
			case "(":
			case "rd":
				it.rd = o.register
			case "rs1":
				it.rs1 = o.register
			case "rs2":
				it.rs2 = o.register
			default:
				it.value, it.part = o.value, o.part
				it.isBits = o.offset > 0 && o.value.isConstant() && isBitPattern(a.source[o.offset:])
			}
		}
		a.addInstruction(it)
	}
}

// isBitPattern reports a number in hexadecimal or binary. Ripes takes 0xFFF for -1.
func isBitPattern(s string) bool {
	return len(s) > 1 && s[0] == '0' && (s[1]|0x20 == 'x' || s[1]|0x20 == 'b')
}

func (a *assembler) argument(f *form, bound []operand, name string) operand {
	if name == "hi" || name == "lo" {
		o := a.argument(f, bound, "label")
		if o.part = highFromPC; name == "lo" {
			o.part = lowFromPC
		}
		return o
	}
	if i := slices.Index(f.parameters, name); i >= 0 {
		if name == "label" && bound[i].kind == isRegister {
			return operand{value: a.use(bound[i].name)}
		}
		return bound[i]
	}
	if r, ok := a.registers[name]; ok {
		return operand{register: r}
	}
	n, _ := strconv.Atoi(name) // the table has nothing else
	return operand{value: value{n: int64(n)}}
}

func (a *assembler) addInstruction(it item) {
	if a.is32 && ops[it.op].only64 {
		a.failAt(a.start, "RV32 has no instruction %q", ops[it.op].mnemonic)
	}
	a.savesRAWord = a.savesRAWord || it.op == opSw && it.rs2 == ra
	it.kind, it.size = instructionItem, instructionSize
	a.add(it)
}

func (a *assembler) loadImmediate(rd register, o operand) {
	n, addWord := o.value.n, opAddiw
	if a.is32 {
		if addWord = opAddi; !fits(n, 4) {
			a.failAt(o.offset, "%d does not fit in 32 bits", n)
		}
		n = int64(int32(n))
	}
	switch {
	case o.part != whole:
		a.addInstruction(item{instruction: instruction{op: opAddi, rd: rd}, value: o.value, part: o.part})
	case !o.value.isConstant():
		a.addInstruction(item{instruction: instruction{op: opLui, rd: rd}, value: o.value, part: high})
		a.addInstruction(item{instruction: instruction{op: addWord, rd: rd, rs1: rd}, value: o.value, part: low})
	case n == lower12(n):
		a.addInstruction(item{instruction: instruction{op: opAddi, rd: rd}, value: value{n: n}})
	default:
		for _, in := range loadConstant(nil, rd, n, addWord) {
			imm := int64(in.imm)
			if in.op == opLui {
				imm = int64(uint32(in.imm) >> 12)
			}
			a.addInstruction(item{instruction: in, value: value{n: imm}})
		}
	}
}

// fits reports whether a number, signed or not, takes no more than so many bytes.
func fits(n, bytes int64) bool { return bytes == 8 || -1<<(8*bytes-1) <= n && n < 1<<(8*bytes) }
