package eval

import "slices"

const wordSize = 4

// A Value is a number, or an address: a block and an offset into it. The zero
// Value is one that the language leaves open, and that may only be dropped.
type Value struct {
	set   bool
	n     int32
	block *block
}

// Number returns the value, if it is a number.
func (v Value) Number() (int32, bool) { return v.n, v.set && v.block == nil }

func number(n int32) Value { return Value{set: true, n: n} }

func truth(holds bool) Value {
	if holds {
		return number(1)
	}
	return number(0)
}

func (v Value) known() Value {
	need(v.set, "a value that is left open is used")
	return v
}

func (v Value) number() int32 {
	need(v.known().block == nil, "an address is used as a number")
	return v.n
}

func (v Value) plus(bytes int32) Value { return Value{true, v.n + bytes, v.block} }

// A block is a variable, a string or a piece of the heap. Where it lies is left open.
type block struct {
	words                []Value
	constant, heap, gone bool
}

func (b *block) start() Value { return Value{set: true, block: b} }

func (m *machine) blockOf(words []int32) *block {
	m.spend(len(words) / 8)
	b := &block{words: make([]Value, len(words))}
	for i, word := range words {
		b.words[i] = number(word)
	}
	return b
}

func (v Value) word() *Value {
	b, i := v.block, int(v.n/wordSize)
	need(b != nil, "a number is used as an address")
	need(!b.gone, "an address outlives its variable")
	need(v.n%wordSize == 0 && i >= 0 && i < len(b.words), "an address is not that of a word of its variable")
	return &b.words[i]
}

func (m *machine) load(address Value) Value {
	word := address.word()
	m.touch(word, false)
	return word.known()
}

func (m *machine) store(address, v Value) {
	word := address.word()
	need(!address.block.constant, "a string constant is changed")
	m.touch(word, true)
	*word = v
}

type access struct {
	word    *Value
	changes bool
}

func (m *machine) touch(word *Value, changes bool) {
	if m.operands > 0 {
		m.accesses = append(m.accesses, access{word, changes})
	}
}

// independent reports whether neither side changes a word that the other touches.
func independent(these, those []access) bool {
	return !slices.ContainsFunc(these, func(a access) bool {
		return slices.Contains(those, access{a.word, true}) || a.changes && slices.Contains(those, access{a.word, false})
	})
}

func prefix(operator string, v Value) Value {
	switch operator {
	case "-":
		return number(-v.number())
	case "!":
		return truth(v.number() == 0)
	}
	return v.known()
}

func binary(operator string, left, right Value) Value {
	switch {
	case left.block != nil && right.block != nil:
		return betweenAddresses(operator, left, right)
	case left.block != nil && operator == "+":
		return left.plus(right.number())
	case left.block != nil && operator == "-":
		return left.plus(-right.number())
	case right.block != nil && operator == "+":
		return right.plus(left.number())
	}
	return arithmetic(operator, left.number(), right.number())
}

// betweenAddresses subtracts or compares two addresses within one variable.
func betweenAddresses(operator string, left, right Value) Value {
	need(left.word() != nil && right.word() != nil && left.block == right.block, "addresses of two variables are compared")
	need(!slices.Contains([]string{"+", "*", "/", "%", "&&", "||"}, operator), "an address is used as a number")
	return arithmetic(operator, left.n, right.n)
}

func arithmetic(operator string, a, b int32) Value {
	need(b != 0 || operator != "/" && operator != "%", "a divisor is 0")
	return number(Arithmetic(operator, a, b))
}

// Arithmetic applies a binary operator to two numbers. A divisor must not be 0.
func Arithmetic(operator string, a, b int32) int32 {
	switch operator {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	case "/":
		return a / b
	case "%":
		return a % b
	}
	return truth(holds(operator, a, b)).n
}

func holds(operator string, a, b int32) bool {
	switch operator {
	case "&&":
		return a != 0 && b != 0
	case "||":
		return a != 0 || b != 0
	case "==":
		return a == b
	case "!=":
		return a != b
	case "<":
		return a < b
	case ">":
		return a > b
	case "<=":
		return a <= b
	}
	return a >= b
}
