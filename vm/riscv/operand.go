package riscv

import (
	"errors"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A value is n + plus - minus, where the symbols' addresses are not known yet.
type value struct {
	n           int64
	plus, minus *symbol
}

func (v value) isConstant() bool { return v.plus == nil && v.minus == nil }

// A part tells which bits of a value an instruction takes.
type part uint8

const (
	whole      part = iota
	high            // %hi
	low             // %lo
	highFromPC      // %pcrel_hi
	lowOfLabel      // %pcrel_lo, whose value is the label of an auipc
	lowFromPC       // of the distance from the instruction before
)

type operandKind uint8

const (
	isValue operandKind = iota
	isRegister
	isAddress // value(register)
)

type operand struct {
	kind     operandKind
	register register
	part     part
	value    value
	name     string // of a register
	offset   int    // in the source
}

func (a *assembler) operand() operand {
	a.peek()
	o := operand{offset: a.at}
	if o.name, o.register = a.register(); o.name != "" {
		o.kind = isRegister
		return o
	}
	if a.base(&o) {
		return o
	}
	if a.take('%') {
		switch name := a.word(); name {
		case "hi":
			o.part = high
		case "lo":
			o.part = low
		case "pcrel_hi":
			o.part = highFromPC
		case "pcrel_lo":
			o.part = lowOfLabel
		default:
			a.failAt(o.offset, "found %s, expected %%hi, %%lo, %%pcrel_hi or %%pcrel_lo", text.Quote("%"+name))
		}
	}
	o.value = a.expression()
	if !a.base(&o) && a.take('(') {
		a.expected("a register and \")\"")
	}
	return o
}

// register reads one, or else nothing.
func (a *assembler) register() (string, register) {
	start := a.at
	name := a.word()
	if r, ok := a.registers[name]; ok {
		return name, r
	}
	a.backTo(start)
	return "", 0
}

// base reads a register in parentheses, or else nothing.
func (a *assembler) base(o *operand) bool {
	start := a.at
	if a.take('(') {
		if name, r := a.register(); name != "" && a.take(')') {
			o.kind, o.register = isAddress, r
			return true
		}
	}
	a.backTo(start)
	return false
}

func (a *assembler) backTo(offset int) {
	if a.fault == nil {
		a.at = offset
	}
}

const deepest = 100 // nesting of an expression, or of symbols that stand for others

// operators are by precedence, as the GNU assembler has it: + and - bind least.
var operators = [...][]string{{"+", "-"}, {"|", "&", "^"}, {"*", "/", "%", "<<", ">>"}}

func (a *assembler) expression() value { return a.binary(0, 0) }

func (a *assembler) constant() int64 {
	a.peek()
	start, v := a.at, a.expression()
	if !v.isConstant() {
		a.failAt(start, "expected a number, or a name that has been given one above")
	}
	return v.n
}

func (a *assembler) binary(level, depth int) value {
	if level == len(operators) {
		return a.unary(depth)
	}
	left := a.binary(level+1, depth)
	for {
		operator := a.operator(level, depth)
		if operator == "" {
			return left
		}
		at := a.at - len(operator)
		var err error
		if left, err = left.apply(operator, a.binary(level+1, depth)); err != nil {
			a.failAt(at, "%v", err)
		}
	}
}

func (a *assembler) operator(level, depth int) string {
	a.peek()
	for _, operator := range operators[level] {
		after, found := strings.CutPrefix(a.source[a.at:], operator)
		if !found {
			continue
		}
		// Without commas, ".word 1 -2" is two words.
		spaced := a.source[a.at-1] == ' ' || a.source[a.at-1] == '\t'
		if level == 0 && depth == 0 && !a.hasComma && spaced && after != "" && inWord(after[0]) {
			return ""
		}
		a.at += len(operator)
		return operator
	}
	return ""
}

func (v value) apply(operator string, w value) (value, error) {
	if operator == "-" {
		operator, w = "+", value{-w.n, w.minus, w.plus}
	}
	switch {
	case operator == "+" && (v.plus == nil || w.plus == nil) && (v.minus == nil || w.minus == nil):
		if v.n += w.n; w.plus != nil {
			v.plus = w.plus
		}
		if w.minus != nil {
			v.minus = w.minus
		}
	case !v.isConstant() || !w.isConstant():
		return v, errors.New("an expression may add one label and subtract one, and do nothing else with them")
	case w.n == 0 && (operator == "/" || operator == "%"):
		return v, errors.New("this divides by zero")
	case operator == "/":
		v.n /= w.n
	case operator == "%":
		v.n %= w.n
	case operator == "*":
		v.n *= w.n
	case operator == "|":
		v.n |= w.n
	case operator == "&":
		v.n &= w.n
	case operator == "^":
		v.n ^= w.n
	case operator == "<<":
		v.n <<= uint64(w.n)
	default:
		v.n = int64(uint64(v.n) >> uint64(w.n))
	}
	return v, nil
}

func (a *assembler) unary(depth int) value {
	switch {
	case depth > deepest:
		a.failAt(a.at, "the expression is nested more than %d deep", deepest)
		return value{}
	case a.take('+'):
		return a.unary(depth + 1)
	case a.take('-'):
		v := a.unary(depth + 1)
		return value{-v.n, v.minus, v.plus}
	case a.take('~'):
		v := a.unary(depth + 1)
		return value{^v.n, v.minus, v.plus}
	case a.take('('):
		v := a.binary(0, depth+1)
		a.need(')')
		return v
	case a.take('\''):
		c := a.character()
		if strings.HasPrefix(a.source[a.at:], "'") {
			a.at++
		}
		return value{n: int64(c)}
	}
	start, word := a.at, ""
	switch word = a.word(); {
	case word == "":
		a.expected("an operand")
		return value{}
	case word == ".":
		return value{plus: a.here(&symbol{name: word})}
	case isDigit(word[0]):
		return a.number(word, start)
	}
	if strings.HasPrefix(a.source[a.at:], "@plt") {
		a.at += len("@plt")
	}
	return a.use(word)
}

// number also reads 1b and 1f: the label 1 before and after this place.
func (a *assembler) number(word string, start int) value {
	label, direction := word[:len(word)-1], word[len(word)-1]
	if isNumeral(label) && (direction == 'b' || direction == 'f') {
		count := a.numbered[label]
		if direction == 'f' {
			count++
		}
		s := a.symbol(numberedName(label, count))
		s.name = word
		return value{plus: s}
	}
	n, err := strconv.ParseUint(word, 0, 64)
	if errors.Is(err, strconv.ErrRange) {
		a.failAt(start, "the number %s does not fit in 64 bits", text.Quote(word))
	} else if err != nil || strings.Contains(word, "_") {
		a.failAt(start, "found %s, expected a number: decimal, octal after 0, hexadecimal after 0x or binary after 0b", text.Quote(word))
	}
	return value{n: int64(n)}
}

func isNumeral(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }

func numberedName(label string, count int) string { return label + " " + strconv.Itoa(count) }
