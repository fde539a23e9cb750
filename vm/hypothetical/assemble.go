package hypothetical

import (
	"fmt"
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	wordDirective = "WORD"
	entryLabel    = "main"
)

type assembler struct {
	reader
	program Program
	labels  map[string]label
	uses    []use
	inCode  bool // the globals are over
}

type label struct {
	address uint32
	line    int
	inCode  bool
}

// A use is an operand whose offset is a label's address.
type use struct {
	label                string
	at                   place
	instruction, operand int32
}

// Assemble reads a listing. Its error is a *assembly.SyntaxError.
//
//	listing = {LABEL ":" "WORD" number} {LABEL ":" | instruction}
func Assemble(listing string) (*Program, error) {
	if len(listing) > math.MaxInt32 {
		return nil, &assembly.SyntaxError{Line: 1, Message: "the listing is larger than 2 GiB"}
	}
	start := place{line: 1}
	a := &assembler{reader: reader{text: listing, place: start, last: start}, labels: map[string]label{}}
	a.program = Program{listing: listing, names: map[uint32]string{}}
	for a.skipSpace() {
		a.item()
	}
	a.resolve()
	main, defined := a.labels[entryLabel]
	if !defined || !main.inCode {
		a.failf(start, "the code has no label %q, where the program starts", entryLabel)
	}
	if a.fault != nil {
		return nil, a.fault
	}
	p := a.program // a copy, so that the assembler's tables can go
	p.appendLoader(main.address)
	p.fast = translate(p.code)
	return &p, nil
}

func (a *assembler) item() {
	at := a.place
	word := a.name()
	operation, isMnemonic := operations()[word]
	switch {
	case word == "":
		a.unexpected("an instruction or a label")
	case a.attached(':'):
		a.define(word, at)
	case isMnemonic:
		a.instruction(word, operation, at)
	case word == wordDirective:
		a.failf(at, "WORD needs a label of its own before it")
	default:
		hint := text.DidYouMean(word, maps.Keys(operations()))
		if a.accept(':') {
			hint = "; a label's colon follows it directly"
		}
		a.failf(at, "found %s, expected an instruction or a label with its colon%s", text.Quote(word), hint)
	}
}

func (a *assembler) define(name string, at place) {
	if first, known := a.labels[name]; known {
		a.failf(at, "the label %s is already defined, on line %d", text.Quote(name), first.line)
	} else if Reserved(name) {
		a.failf(at, "%s is reserved, and cannot be a label", text.Quote(name))
	}
	a.skipSpace()
	if ahead := a.reader; ahead.name() == wordDirective {
		a.reader = ahead
		a.labels[name] = label{address: a.program.dataSize, line: at.line}
		a.reserve(at)
		return
	}
	address := uint32(len(a.program.code))
	a.labels[name], a.inCode = label{address, at.line, true}, true
	if a.program.names[address] == "" {
		a.program.names[address] = name
	}
}

// reserve reads the count after WORD.
func (a *assembler) reserve(at place) {
	a.skipSpace()
	switch words, found := a.number(); {
	case !found:
		a.unexpected("a number of words")
	case a.inCode:
		a.failf(at, "found a global after code; every WORD comes before the first label of the code")
	case words > (MemorySize-a.program.dataSize)/wordSize:
		a.failf(at, "found WORD %d, but memory has room for 0 to %d more words", int32(words), (MemorySize-a.program.dataSize)/wordSize)
	default:
		a.program.dataSize += wordSize * words
	}
}

func (a *assembler) instruction(mnemonic string, operation operation, at place) {
	in := instruction{operation: operation, line: int32(at.line), from: int32(at.offset)}
	shape := shapes[operation.op]
	for i := range len(shape) {
		if i > 0 && !a.accept(',') {
			a.failf(a.last, "%s takes %s, with commas between them", mnemonic, text.Count(len(shape), "operand"))
		}
		in.operands[i] = a.operand(mnemonic, shape[i], i)
	}
	in.to = int32(a.last.offset)
	if end := a.last; a.accept(',') {
		a.failf(end, "%s takes only %s", mnemonic, text.Count(len(shape), "operand"))
	}
	a.program.code, a.inCode = append(a.program.code, in), true
}

// operand = "$" (number | LABEL) | register | LABEL | [number | LABEL] "(" register ")"
func (a *assembler) operand(mnemonic string, role byte, index int) operand {
	before := a.last
	a.skipSpace()
	at := a.place
	if strings.HasPrefix(a.text[a.offset:], "%") {
		return operand{register: a.register()}
	}
	immediate := a.attached('$')
	offset, isNumber := a.number()
	var name string
	if !isNumber {
		name = a.name()
	}
	if Reserved(name) || name != "" && a.attached(':') {
		a.failf(before, "%s lacks an operand before %s", mnemonic, text.Quote(name))
	} else if name != "" {
		a.uses = append(a.uses, use{name, at, int32(len(a.program.code)), int32(index)})
	}

	switch {
	case immediate && !isNumber && name == "":
		a.failf(at, `"$" needs a number or a label directly after it`)
	case immediate && role == output:
		a.failf(at, "%s cannot store its result in a constant", mnemonic)
	case immediate:
	case a.accept('('):
		base := a.register()
		if !a.accept(')') {
			a.unexpected(`")"`)
		}
		return operand{offset, base, true}
	case name != "":
		return operand{register: noRegister, inMemory: role != target}
	case isNumber:
		a.failf(at, "found a bare number, expected an operand; a constant is written $%d", int32(offset))
	default:
		a.unexpected(fmt.Sprintf("an operand of %s", mnemonic))
	}
	return number(offset)
}

func (a *assembler) register() uint8 {
	const expected = "a register from %0 to %15"
	a.skipSpace()
	at := a.place
	if !a.attached('%') {
		a.unexpected(expected)
		return 0
	}
	digits := a.take(lengthOf(a.text[a.offset:], isDigit))
	n, err := strconv.ParseUint(digits, 10, 4)
	if err != nil {
		a.failf(at, "found %s, expected %s", text.Quote("%"+digits), expected)
	}
	return uint8(n)
}

func (a *assembler) resolve() {
	for _, u := range a.uses {
		if a.fault != nil {
			return
		}
		l, defined := a.labels[u.label]
		if !defined {
			a.failf(u.at, "the label %s is not defined%s", text.Quote(u.label), text.DidYouMean(u.label, maps.Keys(a.labels)))
		}
		a.program.code[u.instruction].operands[u.operand].offset = l.address
	}
}
