package follow

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A term is a value and how the program computes it.
type term struct {
	value
	kind     termKind
	span     source.Span
	operator string
	a, b     *term

	argumentOf *syntax.Call // the innermost call that a place stands in
	taken      bool         // it is the result of prefix ^
}

type termKind uint8

const (
	number termKind = iota
	character
	place     // the address of a variable or a string
	read      // from the address a
	operation // of a and b, or of a alone
	result    // of a call
)

var operators = map[scanner.Kind]string{
	scanner.Or: "||", scanner.And: "&&", scanner.Not: "!",
	scanner.Equ: "==", scanner.Neq: "!=", scanner.Gth: ">", scanner.Lth: "<", scanner.Geq: ">=", scanner.Leq: "<=",
	scanner.Add: "+", scanner.Sub: "-", scanner.Mul: "*", scanner.Div: "/", scanner.Mod: "%",
}

func (f *follower) evaluate(e syntax.Expr) *term {
	f.spend(1)
	switch e := e.(type) {
	case *syntax.Const:
		return f.constant(e)
	case *syntax.Call:
		return f.call(e)
	case *syntax.Prefix:
		return f.prefix(e)
	case *syntax.Chain:
		return f.chain(e, len(e.Links))
	}
	return f.load(f.address(e), e.At())
}

func (f *follower) constant(c *syntax.Const) *term {
	switch c.Kind {
	case scanner.IntConst:
		return &term{kind: number, value: value{n: int32(c.Int())}, span: c.Span}
	case scanner.StringConst:
		if f.strings[c] == nil {
			f.strings[c] = f.newBlock(wordsOf(c))
			f.strings[c].text = c
		}
		return &term{kind: place, value: value{base: f.strings[c]}, span: c.Span}
	}
	return &term{kind: character, value: wordsOf(c)[0], span: c.Span}
}

// address evaluates an l-value.
func (f *follower) address(e syntax.Expr) *term {
	if deref, is := e.(*syntax.Deref); is {
		pointer := f.evaluate(deref.Operand)
		for _, caret := range deref.Carets[:len(deref.Carets)-1] {
			pointer = f.load(pointer, source.Span{Start: deref.Operand.At().Start, End: caret})
		}
		return pointer
	}
	name, _ := e.(*syntax.Name)
	owner := f.current.around(name.Var.Depth)
	if owner.variables[name.Var] == nil { // only in a function that a slip has called
		panic(stopped{})
	}
	return &term{kind: place, value: value{base: owner.variables[name.Var]}, span: name.Span, argumentOf: f.current.calling}
}

func (f *follower) prefix(e *syntax.Prefix) *term {
	if e.Op == scanner.Ptr {
		t := f.address(e.Operand)
		t.taken = true
		return t
	}
	a := f.evaluate(e.Operand)
	t := &term{kind: operation, value: a.value, operator: operators[e.Op], a: a, span: e.Span}
	switch e.Op {
	case scanner.Not:
		t.value = value{n: truth(!a.holds())}
	case scanner.Sub:
		t.value = value{n: -a.number()}
	}
	return t
}

// chain evaluates a chain's first operand and so many of its links.
func (f *follower) chain(e *syntax.Chain, links int) *term {
	if links == 0 {
		return f.evaluate(e.First)
	}
	link := e.Links[links-1]
	t := &term{kind: operation, operator: operators[link.Op], span: source.Span{Start: e.First.At().Start, End: link.Operand.At().End}}
	first, second := func() { t.b = f.evaluate(link.Operand) }, func() { t.a = f.chain(e, links-1) }
	if f.leftFirst {
		first, second = second, first
	}
	from := f.agreed
	first()
	if f.slip == shortCircuit && (link.Op == scanner.And || link.Op == scanner.Or) && f.skipsOperand(t) {
		return t
	}
	second()
	if f.leftFirst && f.slip == noSlip && f.agreed > from && f.slipped == nil {
		f.slipAt(operandOrder, f.trace.Events[from].Step, t.span, "in %s the right operand must be evaluated first")
	}
	t.value = binary(t.operator, t.a.value, t.b.value)
	return t
}

// skipsOperand jumps over the second operand of && or || if the first one decides.
func (f *follower) skipsOperand(t *term) bool {
	first := t.a
	if first == nil {
		first = t.b
	}
	jump := f.take(dataflow.Branch)
	if jump == nil || first.holds() != (t.operator == "||") {
		return false
	}
	f.slipAt(skippedOperand, jump.Step, t.span, "this jump passes over an operand of %s, but both are always evaluated")
	t.kind, t.value = result, value{n: truth(first.holds())}
	return true
}

// holds tells whether the value is true. No block lies at 0.
func (v value) holds() bool { return v.base != nil || v.n != 0 }

func (v value) number() int32 {
	n, known := v.word()
	if !known {
		panic(stopped{})
	}
	return n
}

func binary(operator string, a, b value) value {
	switch {
	case a.base != nil && b.base == nil && (operator == "+" || operator == "-"):
		return value{eval.Arithmetic(operator, a.n, b.n), a.base}
	case a.base == nil && operator == "+":
		return value{a.n + b.n, b.base}
	case a.base == b.base && !slices.Contains([]string{"+", "*", "/", "%", "&&", "||"}, operator):
		return value{n: eval.Arithmetic(operator, a.n, b.n)}
	case (operator == "/" || operator == "%") && !b.holds():
		panic(stopped{})
	}
	return value{n: eval.Arithmetic(operator, a.number(), b.number())}
}

func truth(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}
