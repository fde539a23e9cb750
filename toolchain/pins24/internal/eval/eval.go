// Package eval says what a generated program means, straight from the rules of
// the language: it has closures for static links, and blocks for addresses. It
// refuses a program whose result could differ between two correct compilers,
// or that would not fit the course's machine with room to spare.
package eval

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// What a program may use. Code takes some 15 bytes a node.
const (
	maxNodes = 700
	maxWords = 1500 // of variables, heap and frames at one time
	maxSteps = 4000 // nodes evaluated and words initialised
	maxCalls = 24   // under way at one time

	frameWords = 12 // besides variables: the linkage, and operands that wait
)

// An Undefined tells why a program has no one result.
type Undefined string

func (u Undefined) Error() string { return string(u) }

// exited unwinds the evaluation when exit is called.
type exited struct{ code int32 }

func need(holds bool, otherwise Undefined) {
	if !holds {
		panic(otherwise)
	}
}

// An Observer is told of every statement and expression that has been evaluated.
type Observer func(*ast.Node, Value)

// Run checks a program and evaluates it. observe may be nil.
func Run(p ast.Program, observe Observer) (run *dump.Run, err error) {
	if err := Check(p.Root); err != nil {
		return nil, err
	}
	m := &machine{observe: observe, console: console{input: p.Input}}
	defer func() {
		switch end := recover().(type) {
		case exited:
			run = &dump.Run{Output: string(m.output), Exit: int64(end.code)}
		case Undefined:
			err = end
		default:
			panic(end)
		}
	}()
	need(p.Root.Size() <= maxNodes, "the program is too long")
	m.reserve(ownWords(p.Root))
	globals := m.enter(p.Root.Kids, nil)
	main := (&ast.Scope{Defs: p.Root.Kids}).Find("main")
	need(main != nil && main.Body() != nil && len(main.Parameters()) == 0, "there is no main")
	panic(exited{m.call(ast.New(ast.Call, "main"), globals).number()})
}

type machine struct {
	console
	observe             Observer
	steps, words, calls int

	operands int      // binary operators under way
	accesses []access // since the outermost of them began
}

// An environment is one activation of a scope.
type environment struct {
	defs   []*ast.Node
	blocks []*block // by definition; nil for a function
	outer  *environment
}

func (e *environment) find(name string) (*environment, int) {
	for ; ; e = e.outer {
		for i, def := range e.defs {
			if def.Text == name {
				return e, i
			}
		}
	}
}

func (m *machine) enter(defs []*ast.Node, outer *environment) *environment {
	e := &environment{defs, make([]*block, len(defs)), outer}
	for i, def := range defs {
		if def.Kind != ast.Fun {
			e.blocks[i] = m.blockOf(words(def))
		}
	}
	return e
}

func (e *environment) leave() {
	for _, b := range e.blocks {
		if b != nil {
			b.gone = true
		}
	}
}

func (m *machine) spend(steps int) {
	m.steps += steps
	need(m.steps <= maxSteps, "it runs too long")
}

func (m *machine) reserve(words int) {
	m.words += words
	need(m.words <= maxWords, "it needs too much memory")
}

// ownWords adds up the variables of the program or a function, without those of its functions.
func ownWords(n *ast.Node) (sum int) {
	if n.Kind == ast.Var || n.Kind == ast.Param {
		return Size(n)
	}
	for _, kid := range n.Kids {
		if kid.Kind != ast.Fun && !kid.IsExpression() {
			sum += ownWords(kid)
		}
	}
	return sum
}

func (m *machine) eval(n *ast.Node, e *environment) (v Value) {
	m.spend(1)
	if n.IsExpression() {
		v = m.expression(n, e)
	} else {
		v = m.statement(n, e)
	}
	if m.observe != nil {
		m.observe(n, v)
	}
	return v
}

func (m *machine) statement(n *ast.Node, e *environment) (result Value) {
	switch n.Kind {
	case ast.Stmts:
		for _, statement := range n.Kids {
			result = m.eval(statement, e)
		}
	case ast.Assign:
		value := m.eval(n.Kids[1], e).known()
		m.store(m.address(n.Kids[0], e), value)
	case ast.If:
		if m.eval(n.Kids[0], e).number() != 0 {
			m.eval(n.Kids[1], e)
		} else if len(n.Kids) > 2 {
			m.eval(n.Kids[2], e)
		}
	case ast.While:
		for m.eval(n.Kids[0], e).number() != 0 {
			m.eval(n.Kids[1], e)
		}
	case ast.Let:
		inner := m.enter(n.Kids[0].Kids, e)
		result = m.eval(n.Kids[1], inner)
		inner.leave()
	}
	return result
}

func (m *machine) expression(n *ast.Node, e *environment) Value {
	switch n.Kind {
	case ast.Int, ast.Char:
		return number(words(n)[0])
	case ast.String:
		b := m.blockOf(words(n))
		b.constant = true
		return b.start()
	case ast.Name, ast.Deref:
		return m.load(m.address(n, e))
	case ast.Call:
		return m.call(n, e)
	case ast.Binary:
		left, right := m.both(n, e)
		return binary(n.Text, left, right)
	case ast.Prefix:
		if n.Text == "^" {
			return m.address(n.Kids[0], e)
		}
		return prefix(n.Text, m.eval(n.Kids[0], e))
	}
	return m.eval(n.Kids[0], e)
}

func (m *machine) address(n *ast.Node, e *environment) Value {
	switch n.Kind {
	case ast.Name:
		home, i := e.find(n.Text)
		return home.blocks[i].start()
	case ast.Deref:
		return m.eval(n.Kids[0], e).known()
	}
	return m.address(n.Kids[0], e)
}

// both evaluates the operands of a binary operator, whose order must not matter.
func (m *machine) both(n *ast.Node, e *environment) (left, right Value) {
	m.operands++
	from := len(m.accesses)
	right = m.eval(n.Kids[1], e)
	middle := len(m.accesses)
	left = m.eval(n.Kids[0], e)
	need(independent(m.accesses[from:middle], m.accesses[middle:]), "the order of operands matters")
	if m.operands--; m.operands == 0 {
		m.accesses = m.accesses[:0]
	}
	return left, right
}

func (m *machine) call(n *ast.Node, e *environment) Value {
	arguments := make([]Value, len(n.Kids))
	for i := len(n.Kids) - 1; i >= 0; i-- {
		arguments[i] = m.eval(n.Kids[i], e).known()
	}
	home, i := e.find(n.Text)
	function := home.defs[i]
	if function.Body() == nil {
		return m.system(n.Text, arguments)
	}

	frame := frameWords + ownWords(function)
	m.reserve(frame)
	m.calls++
	need(m.calls <= maxCalls, "calls nest too deep")
	inner := m.enter(function.Parameters(), home)
	for i, argument := range arguments {
		inner.blocks[i].words[0] = argument
	}
	result := m.eval(function.Body(), inner)
	inner.leave()
	m.calls, m.words = m.calls-1, m.words-frame
	return result
}
