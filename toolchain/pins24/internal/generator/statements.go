package generator

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// A builder proposes parts of a program for one scope. They are likely to be
// well defined there, and no more than that.
type builder struct {
	*grower
	scope *sketch.Scope
}

func (b builder) within(defs ...*sketch.Node) builder {
	return builder{b.grower, &sketch.Scope{Defs: defs, Outer: b.scope}}
}

func (b builder) statement() *sketch.Node {
	return b.choose(
		choice{10, b.print},
		choice{10, b.assignment},
		choice{5, b.conditional},
		choice{4, b.loop},
		choice{8, b.locals},
		choice{b.nests, b.localFunction},
		choice{3, b.tower},
		choice{8, b.invocation},
		choice{3, b.recursion},
		choice{3, b.traced},
		choice{2, func() *sketch.Node { return b.number(2) }},
		choice{2, func() *sketch.Node { return call("putstr", b.text()) }},
		choice{1, b.buffer},
		choice{1, b.heap},
	)
}

func (b builder) print() *sketch.Node { return call("putint", b.number(1+b.count(2, 4))) }

func (b builder) simple() *sketch.Node {
	return b.choose(choice{3, b.print}, choice{2, b.assignment}, choice{1, b.invocation})
}

func (b builder) assignment() *sketch.Node {
	stars := b.stars()
	return assign(b.lvalue(stars, 2), b.value(stars, 2))
}

func (b builder) conditional() *sketch.Node {
	n := sketch.New(sketch.If, "", b.number(b.IntN(3)), statements(b.simple()))
	if b.oneIn(2) {
		n.Kids = append(n.Kids, statements(b.simple()))
	}
	return n
}

func (b builder) loop() *sketch.Node {
	if b.oneIn(6) {
		return while(b.number(1), b.simple())
	}
	counter, rounds := variable(b.fresh()), int32(1+b.count(2, 40))
	inner, i := b.within(counter), func() *sketch.Node { return name(counter) }
	body := b.choose(choice{2, inner.simple}, choice{2, inner.conditional}, choice{1, inner.locals})
	condition, operator := binary(pick(b.dice, "<", "<=", "!=", "-"), i(), sketch.Number(rounds)), "+"
	if counter.Kids = []*sketch.Node{sketch.Number(0)}; b.oneIn(3) {
		counter.Kids[0], condition, operator = sketch.Number(rounds), pick(b.dice, i(), binary(">", i(), sketch.Number(0))), "-"
	}
	round := []*sketch.Node{body, assign(i(), binary(operator, i(), sketch.Number(1)))}
	if b.oneIn(3) {
		slices.Reverse(round)
	}
	return let([]*sketch.Node{counter}, while(condition, round...))
}

// locals is a let of variables, which begins by setting its pointers.
func (b builder) locals() *sketch.Node {
	var defs, body []*sketch.Node
	for range 1 + b.count(2, 8) {
		defs = append(defs, b.variable(defs...))
	}
	inner := b.within(defs...)
	for _, def := range defs {
		if def.Stars > 0 {
			if target := inner.value(def.Stars, 1); target != nil {
				body = append(body, assign(name(def), target))
			}
		}
	}
	return let(defs, append(body, inner.simple())...)
}

func (b builder) localFunction() *sketch.Node {
	f := b.function()
	return let([]*sketch.Node{f}, cmp.Or(b.within(f).use(f), b.print()))
}

// tower nests functions in one another, and reaches from the innermost to a
// variable, or to a function that shows it, beside the outermost.
func (b builder) tower() *sketch.Node {
	v := variable(b.fresh(), sketch.Number(1+b.Int32N(99)))
	f := function(b.fresh(v), nil, name(v))
	defs := []*sketch.Node{v, f}
	reach := pick(b.dice, call(f.Text), call(f.Text), name(v))
	body := []*sketch.Node{reach}
	if b.oneIn(3) {
		body = []*sketch.Node{assign(name(v), b.number(0)), reach}
	}
	for range b.count(3, 7) {
		floor := function(b.fresh(defs...), nil, body...)
		body = []*sketch.Node{let([]*sketch.Node{floor}, call(floor.Text))}
	}
	outermost := function(b.fresh(defs...), nil, body...)
	return let(append(defs, outermost), call("putint", call(outermost.Text)))
}

// invocation calls a function that the scope does not lie in.
func (b builder) invocation() *sketch.Node {
	return b.use(b.visible(func(def *sketch.Node) bool { return def.Body() != nil && !b.isInside(def) }))
}

// use calls a function, and mostly prints what comes of it. It is nil without f.
func (b builder) use(f *sketch.Node) *sketch.Node {
	if f == nil {
		return nil
	}
	n := b.call(f, 1)
	if n == nil || b.oneIn(5) {
		return n
	}
	for range f.Stars {
		n = deref(n)
	}
	return call("putint", n)
}

// recursion is a call of a function around the scope, and so burns fuel.
func (b builder) recursion() *sketch.Node {
	left := func() *sketch.Node { return sketch.New(sketch.Name, fuel) }
	burn, again := assign(left(), binary("-", left(), sketch.Number(1))), b.use(b.visible(b.isInside))
	if again == nil {
		return nil
	}
	return sketch.New(sketch.If, "", left(), statements(burn, again))
}

// traced shows whether, and in which order, the parts of a statement are
// evaluated: each goes through a function that prints its number.
func (b builder) traced() *sketch.Node {
	number, value := sketch.New(sketch.Param, "n"), sketch.New(sketch.Param, "v")
	tracer := function(b.fresh(), []*sketch.Node{number, value}, call("putint", name(number)), name(value))
	inner, parts := b.within(tracer), int32(0)
	trace := func(part *sketch.Node) *sketch.Node {
		parts++
		return unlessLacking(call(tracer.Text, sketch.Number(parts), part))
	}
	return let([]*sketch.Node{tracer}, b.choose(
		choice{1, func() *sketch.Node { return assign(deref(trace(inner.value(1, 1))), trace(inner.number(1))) }},
		choice{1, func() *sketch.Node { return call(tracer.Text, trace(inner.number(0)), trace(inner.number(1))) }},
		choice{2, func() *sketch.Node {
			operands := []*sketch.Node{sketch.Number(b.Int32N(2)), trace(inner.number(1))}
			first := b.IntN(2)
			return call("putint", binary(pick(b.dice, "&&", "||", "*"), operands[first], operands[1-first]))
		}},
	))
}

// buffer prints a variable's text, perhaps after reading a line into it.
func (b builder) buffer() *sketch.Node {
	line := variable(b.fresh(), b.text())
	show := call("putstr", addressOf(name(line)))
	if b.oneIn(3) {
		return let([]*sketch.Node{line}, show)
	}
	line.Kids = []*sketch.Node{sketch.New(sketch.Repeat, "30", sketch.New(sketch.Char, "'x'")), sketch.Number(0)}
	return let([]*sketch.Node{line}, call("getstr", addressOf(name(line))), show)
}

// heap fills both ends of one or two new blocks, and reads them back.
func (b builder) heap() *sketch.Node {
	var defs, fill, show []*sketch.Node
	for range 1 + b.IntN(2) {
		p, words := variable(b.fresh(defs...)), 1+b.count(3, 40)
		p.Stars, defs = 1, append(defs, p)
		fill = append(fill, assign(name(p), call("new", sketch.Number(int32(4*words)))))
		for _, i := range slices.Compact([]int{0, words - 1}) {
			fill = append(fill, assign(deref(b.offset(name(p), i)), sketch.Number(b.dice.number())))
			show = append(show, call("putint", deref(b.offset(name(p), i))))
		}
		if b.oneIn(2) {
			show = append(show, call("del", name(p)))
		}
	}
	return let(defs, append(fill, show...)...)
}

func (b builder) definition() *sketch.Node {
	if b.oneIn(2) {
		return b.variable(b.scope.Defs...)
	}
	f := b.function(b.scope.Defs...)
	if !b.runs && b.oneIn(5) {
		f.Kids = f.Kids[:1]
	}
	return f
}

func (b builder) function(beside ...*sketch.Node) *sketch.Node {
	var parameters []*sketch.Node
	for range b.count(3, 12) {
		parameter := sketch.New(sketch.Param, b.fresh(parameters...))
		parameter.Stars, parameters = b.stars(), append(parameters, parameter)
	}
	f := function(b.fresh(beside...), parameters)
	inner := b.within(parameters...)
	f.Stars = b.stars()
	result := inner.value(f.Stars, 2)
	if result == nil {
		f.Stars, result = 0, inner.number(2)
	}
	body := []*sketch.Node{result}
	if b.oneIn(2) { // which shows when it is called
		body = []*sketch.Node{inner.simple(), result}
	}
	if b.oneIn(5) {
		body = []*sketch.Node{let([]*sketch.Node{b.variable(parameters...)}, body...)}
	}
	f.Body().Kids = body
	return f
}

func (b builder) variable(beside ...*sketch.Node) *sketch.Node {
	v := variable(b.fresh(beside...))
	v.Stars = b.stars()
	count := pick(b.dice, 0, 1, 1, 1, 1, 2, 1+b.count(3, 14))
	for range count {
		v.Kids = append(v.Kids, b.initializer())
	}
	if eval.Size(v) == 0 {
		v.Kids = append(v.Kids, b.char())
	}
	return v
}

func (b builder) initializer() *sketch.Node {
	constant := sketch.New(sketch.Int, strconv.Itoa(int(b.dice.number()&(1<<31-1))))
	switch b.IntN(6) {
	case 0:
		constant = b.char()
	case 1:
		constant = b.string(b.count(4, 20))
	}
	if b.oneIn(4) {
		return sketch.New(sketch.Repeat, strconv.Itoa(b.count(4, 300)), constant)
	}
	return constant
}

func (b builder) stars() int { return max(0, b.IntN(10)-7) * b.IntN(2) }

// fresh returns a name that none of the definitions has.
func (b builder) fresh(beside ...*sketch.Node) string {
	name := pick(b.dice, b.names...)
	for (&sketch.Scope{Defs: beside}).Find(name) != nil {
		name = pick(b.dice, pick(b.dice, b.names...), b.name())
	}
	return name
}
