package bytecode

import (
	"fmt"
	"maps"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

type parser struct {
	reader
	listing Listing
	words   []word // the operands of the current instruction
}

// Parse reads a listing, or returns a *assembly.SyntaxError. It checks the text's
// form and counts; whether registers, targets and callees exist is for Link.
func Parse(listing string) (*Listing, error) {
	p := &parser{reader: newReader(listing)}
	count := int(p.count("the number of functions"))
	declared := fmt.Sprintf("line %d declares %s", p.last.line, text.Count(count, "function"))
	for len(p.listing.Funcs) < count && p.fault == nil {
		p.function(declared)
	}
	if extra := p.take(); extra.text != "" {
		p.refuseSurplus(extra)
		p.unexpected(extra, "the end of the file: "+declared)
	}
	if p.fault != nil {
		return nil, p.fault
	}
	return &p.listing, nil
}

// count reads a number that has a line to itself.
func (p *parser) count(what string) int32 {
	n := p.natural(p.take(), what)
	p.endLine(what)
	return n
}

func (p *parser) endLine(after string) {
	if p.onLine() {
		p.unexpected(p.next, "the end of the line after "+after)
	}
}

func (p *parser) natural(w word, what string) int32 {
	n, err := strconv.ParseUint(w.text, 10, 31)
	if err != nil {
		if isDigits(w.text) {
			what += ", at most 2147483647"
		}
		p.unexpected(w, what)
	}
	return int32(n)
}

func (p *parser) function(declared string) {
	name := p.take()
	p.refuseSurplus(name)
	if !isName(name.text) {
		p.unexpected(name, "the name of a function: "+declared)
	}
	p.endLine("the name of a function")
	f := Func{Name: name.text, Line: name.line, Offset: int32(name.offset)}
	f.Registers[Ints] = p.count("the number of int registers")
	f.Registers[Floats] = p.count("the number of float registers")
	count := int(p.count("the number of instructions"))
	for len(f.Code) < count && p.fault == nil {
		first := p.take()
		op, known := byOpcode()[first.text]
		switch {
		case known:
			f.Code = append(f.Code, p.instruction(op, first))
		case first.text == "" || p.beginsFunction():
			p.unexpected(first, fmt.Sprintf("an opcode: %s declares %s, but has %d", text.Quote(f.Name), text.Count(count, "instruction"), len(f.Code)))
		default:
			p.unexpected(first, "an opcode"+text.DidYouMean(first.text, maps.Keys(byOpcode())))
		}
	}
	p.listing.Funcs = append(p.listing.Funcs, f)
}

// beginsFunction reports whether the last word is followed as a function's name
// is, by a number on a later line. A function may be called RET.
func (p *parser) beginsFunction() bool { return !p.onLine() && isDigits(p.next.text) }

// refuseSurplus fails if the last word, which follows a function, is one more instruction.
func (p *parser) refuseSurplus(w word) {
	if _, known := byOpcode()[w.text]; known && len(p.listing.Funcs) > 0 && !p.beginsFunction() {
		f := p.listing.Funcs[len(p.listing.Funcs)-1]
		p.failf(w, "found another instruction, but %s declares %s", text.Quote(f.Name), text.Count(len(f.Code), "instruction"))
	}
}

func (p *parser) instruction(op Op, opcode word) Instr {
	for p.words = p.words[:0]; p.onLine(); {
		p.words = append(p.words, p.take())
	}
	in := Instr{Op: op, Line: opcode.line, Offset: int32(opcode.offset)}
	words, signature := p.words, ops[op].signature
	switch {
	case op == Call:
		in.Operands[0] = p.call(opcode, words)
		return in
	case op == LNot && len(words) == 3: // the language's description lists a second source
		p.operand(intSource, words[1])
		words = append(words[:1], words[2])
	case op == WriteStr && len(words) > 1: // most likely for want of quotes
		p.operand(quotedString, words[0])
	}
	if len(words) != len(signature) {
		p.failf(opcode, "found %s, expected %d for %s", text.Count(len(words), "operand"), len(signature), opcode.text)
		return in
	}
	for i, w := range words {
		in.Operands[i] = p.operand(signature[i], w)
	}
	return in
}

func (p *parser) operand(kind byte, w word) int32 {
	switch kind {
	case target:
		return p.natural(w, "the number of an instruction")
	case intConstant:
		n, err := strconv.ParseInt(w.text, 10, 32)
		if err != nil || w.text[0] == '+' {
			p.unexpected(w, "an int from -2147483648 to 2147483647")
		}
		return int32(n)
	case floatConstant:
		x, err := strconv.ParseFloat(w.text, 32)
		if !isDecimal(strings.TrimPrefix(w.text, "-")) {
			p.unexpected(w, "a number such as 2 or -0.25, without an exponent")
		} else if err != nil {
			p.unexpected(w, "a number that fits a 32-bit float")
		}
		return asWord(float32(x))
	case quotedString:
		if _, err := unquote(w.text); err != nil {
			p.failf(w, "%s", err)
		}
		p.listing.Strings = append(p.listing.Strings, w.text)
		return int32(len(p.listing.Strings) - 1)
	}
	if w.text[0] == 'f' && isDigits(w.text[1:]) {
		p.unexpected(w, `the number of a register; only CALL marks float registers with "f"`)
	}
	return p.natural(w, "the number of a register")
}

// call reads the operands of a CALL, and returns their index in Listing.Calls.
func (p *parser) call(opcode word, words []word) int32 {
	if len(words) < 2 {
		p.failf(opcode, "found %s, expected a function, its arguments and a register for the result, which even a void call names",
			text.Count(len(words), "operand"))
		return 0
	}
	if !isName(words[0].text) {
		p.unexpected(words[0], "the name of a function")
	}
	registers := make([]Register, len(words)-1)
	for i, w := range words[1:] {
		if w.text[0] == 'f' && isDigits(w.text[1:]) {
			registers[i].Bank, w.text = Floats, w.text[1:]
		}
		registers[i].Number = p.natural(w, "a register such as 2 or f2")
	}
	last := len(registers) - 1
	p.listing.Calls = append(p.listing.Calls, CallSite{words[0].text, registers[:last], registers[last]})
	return int32(len(p.listing.Calls) - 1)
}
