package codegen

import (
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
)

const one operand = "$1"

// step adds to a variable in place, or subtracts from it.
func (g *generator) step(operator scanner.Kind, v *syntax.Variable, amount operand) {
	g.emit(string(operator)+suffix(v.Type), place(v), amount, place(v))
}

// whole is expression for one that is no part of a sum. Its increments follow it.
func (g *generator) whole(e syntax.Expr) operand {
	outer := len(g.increments)
	value := g.expression(e)
	for _, v := range g.increments[outer:] {
		g.step(scanner.Add, v, one)
	}
	g.increments = g.increments[:outer]
	return value
}

// postIncrement copies the old value, since the variable changes before that is used.
func (g *generator) postIncrement(e *syntax.Increment) operand {
	value := g.take(e.Span)
	g.emit("MOV ", place(e.Target.Variable), value)
	g.increments = append(g.increments, e.Target.Variable)
	return value
}

// loop writes the body between a test, which jumps to the exit that it is given, and a step.
func (g *generator) loop(test func(exit operand), body syntax.Stmt, step func()) {
	n, line := g.number(), g.line
	g.label("@loop" + n)
	test("@exit" + n)
	g.statements(body)
	g.line = line
	step()
	g.emit("JMP ", "@loop"+n)
	g.label("@exit" + n)
}

func (g *generator) while(s *syntax.While) {
	g.loop(func(exit operand) { g.unless(s.Test, exit) }, s.Body, func() {})
}

func (g *generator) forStatement(s *syntax.For) {
	g.emit("MOV ", g.expression(s.Start), place(s.Counter.Variable))
	g.loop(func(exit operand) { g.unless(s.Test, exit) }, s.Body, func() { g.step(scanner.Add, s.Stepped.Variable, one) })
}

func (g *generator) rangeStatement(s *syntax.Range) {
	orOne := func(number *syntax.Const) operand {
		if number == nil {
			return one
		}
		return g.expression(number)
	}
	counter, relation, operator := s.Counter.Variable, scanner.Leq, scanner.Add
	if s.First != nil && s.First.Value() > s.Last.Value() {
		relation, operator = scanner.Geq, scanner.Sub
	}
	test := syntax.Comparison{Left: s.Counter, Right: s.Last, Relation: scanner.Token{Kind: relation}, Operands: counter.Type}
	g.emit("MOV ", orOne(s.First), place(counter))
	g.loop(func(exit operand) { g.unless(test, exit) }, s.Body, func() { g.step(operator, counter, orOne(s.Step)) })
}

func (g *generator) switchStatement(s *syntax.Switch) {
	n, subject := g.number(), s.Subject.Variable
	label := func(i int) operand { return "@case" + n + "_" + operand(strconv.Itoa(i)) }
	for i, c := range s.Cases {
		g.emit("CMP"+suffix(subject.Type)+" ", place(subject), g.expression(c.Value))
		g.emit("JEQ ", label(i))
	}
	g.emit("JMP ", "@default"+n)
	for i, c := range s.Cases {
		g.label(label(i))
		if g.statements(c.Body); c.Breaks {
			g.emit("JMP ", "@exit"+n)
		}
	}
	g.label("@default" + n)
	g.statements(s.Default)
	g.label("@exit" + n)
}
