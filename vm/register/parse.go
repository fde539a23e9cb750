package register

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

var opsByMnemonic = sync.OnceValue(func() map[string]Op {
	byMnemonic := make(map[string]Op, len(ops))
	for op, info := range ops {
		byMnemonic[info.mnemonic] = Op(op)
	}
	return byMnemonic
})

// A label is known by its kind and name, and that of an instruction by its function too.
type label struct {
	kind     operand
	function int
	name     string
}

// A reference is an operand that waits for its label's value.
type reference struct {
	label
	function, instr, field int
	at                     place
}

type assembler struct {
	reader
	Listing
	labels     map[label]int32
	references []reference
}

// Parse reads a listing. Its error is a *assembly.SyntaxError.
func Parse(listing string) (*Listing, error) {
	a := assembler{labels: map[label]int32{}}
	for line := range strings.Lines(listing) {
		a.startLine(line)
		if a.statement(); a.fault != nil {
			return nil, a.fault
		}
	}
	for _, ref := range a.references {
		if a.resolve(ref); a.fault != nil {
			return nil, a.fault
		}
	}
	return &a.Listing, nil
}

func (a *assembler) statement() {
	switch word := a.word(); word {
	case "":
	case "DATA":
		a.datum()
	case "FUNC", "EXTERN":
		a.function(word == "FUNC")
	default:
		a.withinFunction(word)
	}
	if extra := a.word(); extra != "" {
		a.unexpected(extra, "the end of the line")
	}
}

func (a *assembler) datum() {
	name := a.name("a label")
	a.define(label{kind: data, name: name}, int32(a.DataSize()))
	size := a.number("a size", 1, math.MaxInt32-wordSize-a.DataSize())
	init := a.quoted()
	if int64(len(init)) > size {
		a.failf("found %s, expected at most the datum's %d", text.Count(len(init), "byte"), size)
	}
	a.AddData(name, int32(size), []byte(init))
}

func (a *assembler) function(hasCode bool) {
	f := Func{Label: a.name("a label"), Line: int32(a.at.line)}
	a.define(label{kind: function, name: f.Label}, int32(len(a.Funcs)))
	f.Name = a.name("the function's name")
	f.Params = int32(a.number("the number of parameters", 0, maxParams))
	if hasCode {
		f.Frame, f.Code = int32(a.number("the size of the frame", 0, math.MaxInt32)), []Instr{}
	}
	a.Funcs = append(a.Funcs, f)
}

func (a *assembler) withinFunction(word string) {
	op, isOp := opsByMnemonic()[word]
	name, isLabel := strings.CutSuffix(word, ":")
	if !isOp && !isLabel && word != "SLOT" {
		known := append(slices.Collect(maps.Keys(opsByMnemonic())), "DATA", "EXTERN", "FUNC", "SLOT")
		a.unexpected(word, "an instruction"+text.DidYouMean(word, slices.Values(known)))
		return
	}
	current := len(a.Funcs) - 1
	if current < 0 || a.Funcs[current].Code == nil {
		a.unexpected(word, "a FUNC line before it")
		return
	}
	switch f := &a.Funcs[current]; {
	case isOp:
		f.Code = append(f.Code, a.instruction(op, current))
	case isLabel:
		a.define(label{target, current, name}, int32(len(f.Code)))
	default:
		f.Slots = append(f.Slots, Slot{a.name("a name"), a.slot()})
	}
}

func (a *assembler) instruction(op Op, current int) Instr {
	in := Instr{Op: op}
	for i := range len(ops[op].operands) {
		switch kind := ops[op].operand(i); kind {
		case number:
			*in.field(i) = int32(a.number("a number", math.MinInt32, math.MaxInt32))
		case wide:
			in = ConstInstr(in.A, a.number("a number", math.MinInt64, math.MaxInt64))
		case data, function, target:
			name, offset, displaced := strings.Cut(a.name("a label"), "+")
			ref := reference{label{kind: kind, name: name}, current, len(a.Funcs[current].Code), i, a.at}
			switch {
			case displaced && kind == data:
				*in.field(i) = int32(a.parseNumber(offset, "an offset", 0, math.MaxInt32))
			case displaced:
				a.failf("only a datum's label may have an offset")
			case kind == target:
				ref.label.function = current
			}
			a.references = append(a.references, ref)
		default:
			*in.field(i) = a.slot()
		}
	}
	in.Line = int32(a.at.line)
	return in
}

func (a *assembler) define(l label, value int32) {
	switch _, known := a.labels[l]; {
	case known:
		a.failf("the label %q is already defined", text.Line(l.name, longestWord))
	case strings.Contains(l.name, "+"):
		a.unexpected(l.name, `a label without "+"`)
	}
	a.labels[l] = value
}

var labelledThings = map[operand]string{data: "datum", function: "function", target: "instruction of this function"}

func (a *assembler) resolve(ref reference) {
	value, defined := a.labels[ref.label]
	if !defined {
		a.at = ref.at
		a.failf("no %s has the label %q", labelledThings[ref.kind], text.Line(ref.name, longestWord))
	}
	*a.Funcs[ref.function].Code[ref.instr].field(ref.field) += value
}
