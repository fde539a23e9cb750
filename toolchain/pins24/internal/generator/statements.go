package generator

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

// A builder proposes parts of a program for one scope. They are likely to be
// well defined there, and no more than that.
type builder struct {
	*grower
	scope *ast.Scope
}

func (b builder) within(defs ...*ast.Node) builder {
	return builder{b.grower, &ast.Scope{Defs: defs, Outer: b.scope}}
}

func (b builder) statement() *ast.Node {
	return random.Choose(b,
		random.Weighted(10, b.print),
		random.Weighted(10, b.assignment),
		random.Weighted(5, b.conditional),
		random.Weighted(4, b.loop),
		random.Weighted(8, b.locals),
		random.Weighted(b.nests, b.localFunction),
		random.Weighted(3, b.tower),
		random.Weighted(8, b.invocation),
		random.Weighted(3, b.recursion),
		random.Weighted(3, b.traced),
		random.Weighted(2, func() *ast.Node { return b.number(2) }),
		random.Weighted(2, func() *ast.Node { return call("putstr", b.text()) }),
		random.Weighted(1, b.buffer),
		random.Weighted(1, b.heap),
	)
}

func (b builder) print() *ast.Node { return call("putint", b.number(1+b.Count(2, 4))) }

func (b builder) simple() *ast.Node {
	return random.Choose(b, random.Weighted(3, b.print), random.Weighted(2, b.assignment), random.Weighted(1, b.invocation))
}

func (b builder) assignment() *ast.Node {
	stars := b.stars()
	return assign(b.lvalue(stars, 2), b.value(stars, 2))
}

func (b builder) conditional() *ast.Node {
	n := ast.New(ast.If, "", b.number(b.IntN(3)), statements(b.simple()))
	if b.OneIn(2) {
		n.Kids = append(n.Kids, statements(b.simple()))
	}
	return n
}

func (b builder) loop() *ast.Node {
	if b.OneIn(6) {
		return while(b.number(1), b.simple())
	}
	counter, rounds := variable(b.fresh()), int32(1+b.Count(2, 40))
	inner, i := b.within(counter), func() *ast.Node { return name(counter) }
	body := random.Choose(b, random.Weighted(2, inner.simple), random.Weighted(2, inner.conditional), random.Weighted(1, inner.locals))
	condition, operator := binary(random.Pick(b, "<", "<=", "!=", "-"), i(), ast.Number(rounds)), "+"
	if counter.Kids = []*ast.Node{ast.Number(0)}; b.OneIn(3) {
		counter.Kids[0], condition, operator = ast.Number(rounds), random.Pick(b, i(), binary(">", i(), ast.Number(0))), "-"
	}
	round := []*ast.Node{body, assign(i(), binary(operator, i(), ast.Number(1)))}
	if b.OneIn(3) {
		slices.Reverse(round)
	}
	return let([]*ast.Node{counter}, while(condition, round...))
}

// locals is a let of variables, which begins by setting its pointers.
func (b builder) locals() *ast.Node {
	var defs, body []*ast.Node
	for range 1 + b.Count(2, 8) {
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

func (b builder) localFunction() *ast.Node {
	f := b.function()
	return let([]*ast.Node{f}, cmp.Or(b.within(f).use(f), b.print()))
}

// tower nests functions in one another, and reaches from the innermost to a
// variable, or to a function that shows it, beside the outermost.
func (b builder) tower() *ast.Node {
	v := variable(b.fresh(), ast.Number(1+b.Int32N(99)))
	f := function(b.fresh(v), nil, name(v))
	defs := []*ast.Node{v, f}
	reach := random.Pick(b, call(f.Text), call(f.Text), name(v))
	body := []*ast.Node{reach}
	if b.OneIn(3) {
		body = []*ast.Node{assign(name(v), b.number(0)), reach}
	}
	for range b.Count(3, 7) {
		floor := function(b.fresh(defs...), nil, body...)
		body = []*ast.Node{let([]*ast.Node{floor}, call(floor.Text))}
	}
	outermost := function(b.fresh(defs...), nil, body...)
	return let(append(defs, outermost), call("putint", call(outermost.Text)))
}

// invocation calls a function that the scope does not lie in.
func (b builder) invocation() *ast.Node {
	return b.use(b.visible(func(def *ast.Node) bool { return def.Body() != nil && !b.isInside(def) }))
}

// use calls a function, and mostly prints what comes of it. It is nil without f.
func (b builder) use(f *ast.Node) *ast.Node {
	if f == nil {
		return nil
	}
	n := b.call(f, 1)
	if n == nil || b.OneIn(5) {
		return n
	}
	for range f.Stars {
		n = deref(n)
	}
	return call("putint", n)
}

// recursion is a call of a function around the scope, and so burns fuel.
func (b builder) recursion() *ast.Node {
	left := func() *ast.Node { return ast.New(ast.Name, fuel) }
	burn, again := assign(left(), binary("-", left(), ast.Number(1))), b.use(b.visible(b.isInside))
	if again == nil {
		return nil
	}
	return ast.New(ast.If, "", left(), statements(burn, again))
}

// traced shows whether, and in which order, the parts of a statement are
// evaluated: each goes through a function that prints its number.
func (b builder) traced() *ast.Node {
	number, value := ast.New(ast.Param, "n"), ast.New(ast.Param, "v")
	tracer := function(b.fresh(), []*ast.Node{number, value}, call("putint", name(number)), name(value))
	inner, parts := b.within(tracer), int32(0)
	trace := func(part *ast.Node) *ast.Node {
		parts++
		return unlessLacking(call(tracer.Text, ast.Number(parts), part))
	}
	return let([]*ast.Node{tracer}, random.Choose(b,
		random.Weighted(1, func() *ast.Node { return assign(deref(trace(inner.value(1, 1))), trace(inner.number(1))) }),
		random.Weighted(1, func() *ast.Node { return call(tracer.Text, trace(inner.number(0)), trace(inner.number(1))) }),
		random.Weighted(2, func() *ast.Node {
			operands := []*ast.Node{ast.Number(b.Int32N(2)), trace(inner.number(1))}
			first := b.IntN(2)
			return call("putint", binary(random.Pick(b, "&&", "||", "*"), operands[first], operands[1-first]))
		}),
	))
}

// buffer prints a variable's text, perhaps after reading a line into it.
func (b builder) buffer() *ast.Node {
	line := variable(b.fresh(), b.text())
	show := call("putstr", addressOf(name(line)))
	if b.OneIn(3) {
		return let([]*ast.Node{line}, show)
	}
	line.Kids = []*ast.Node{ast.New(ast.Repeat, "30", ast.New(ast.Char, "'x'")), ast.Number(0)}
	return let([]*ast.Node{line}, call("getstr", addressOf(name(line))), show)
}

// heap fills both ends of one or two new blocks, and reads them back.
func (b builder) heap() *ast.Node {
	var defs, fill, show []*ast.Node
	for range 1 + b.IntN(2) {
		p, words := variable(b.fresh(defs...)), 1+b.Count(3, 40)
		p.Stars, defs = 1, append(defs, p)
		fill = append(fill, assign(name(p), call("new", ast.Number(int32(4*words)))))
		for _, i := range slices.Compact([]int{0, words - 1}) {
			fill = append(fill, assign(deref(b.offset(name(p), i)), ast.Number(b.lexemes.number())))
			show = append(show, call("putint", deref(b.offset(name(p), i))))
		}
		if b.OneIn(2) {
			show = append(show, call("del", name(p)))
		}
	}
	return let(defs, append(fill, show...)...)
}

func (b builder) definition() *ast.Node {
	if b.OneIn(2) {
		return b.variable(b.scope.Defs...)
	}
	f := b.function(b.scope.Defs...)
	if !b.runs && b.OneIn(5) {
		f.Kids = f.Kids[:1]
	}
	return f
}

func (b builder) function(beside ...*ast.Node) *ast.Node {
	var parameters []*ast.Node
	for range b.Count(3, 12) {
		parameter := ast.New(ast.Param, b.fresh(parameters...))
		parameter.Stars, parameters = b.stars(), append(parameters, parameter)
	}
	f := function(b.fresh(beside...), parameters)
	inner := b.within(parameters...)
	f.Stars = b.stars()
	result := inner.value(f.Stars, 2)
	if result == nil {
		f.Stars, result = 0, inner.number(2)
	}
	body := []*ast.Node{result}
	if b.OneIn(2) { // which shows when it is called
		body = []*ast.Node{inner.simple(), result}
	}
	if b.OneIn(5) {
		body = []*ast.Node{let([]*ast.Node{b.variable(parameters...)}, body...)}
	}
	f.Body().Kids = body
	return f
}

func (b builder) variable(beside ...*ast.Node) *ast.Node {
	v := variable(b.fresh(beside...))
	v.Stars = b.stars()
	count := random.Pick(b, 0, 1, 1, 1, 1, 2, 1+b.Count(3, 14))
	for range count {
		v.Kids = append(v.Kids, b.initializer())
	}
	if eval.Size(v) == 0 {
		v.Kids = append(v.Kids, b.char())
	}
	return v
}

func (b builder) initializer() *ast.Node {
	constant := ast.New(ast.Int, strconv.Itoa(int(b.lexemes.number()&(1<<31-1))))
	switch b.IntN(6) {
	case 0:
		constant = b.char()
	case 1:
		constant = b.string(b.Count(4, 20))
	}
	if b.OneIn(4) {
		return ast.New(ast.Repeat, strconv.Itoa(b.Count(4, 300)), constant)
	}
	return constant
}

func (b builder) stars() int { return max(0, b.IntN(10)-7) * b.IntN(2) }

// fresh returns a name that none of the definitions has.
func (b builder) fresh(beside ...*ast.Node) string {
	name := random.Pick(b, b.names...)
	for (&ast.Scope{Defs: beside}).Find(name) != nil {
		name = random.Pick(b, random.Pick(b, b.names...), b.name())
	}
	return name
}
