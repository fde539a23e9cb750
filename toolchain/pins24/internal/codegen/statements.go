package codegen

import (
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// result runs the statements that end a function, and leaves its value on the stack.
func (g *generator) result(body []syntax.Stmt) {
	g.statements(body[:len(body)-1])
	switch last := body[len(body)-1].(type) {
	case *syntax.ExprStmt:
		g.value(last.Value)
	case *syntax.Let:
		g.enter(last)
		g.result(last.Body)
	}
}

// statements leave the stack as they find it.
func (g *generator) statements(list []syntax.Stmt) {
	for _, s := range list {
		switch s := s.(type) {
		case *syntax.ExprStmt:
			g.value(s.Value)
			g.emitArg(stack.Push, syntax.WordSize)
			g.emit(stack.Popn)
		case *syntax.Assign:
			g.value(s.Value)
			g.address(s.Target)
			g.line = s.Span.Start.Line
			g.emit(stack.Save)
		case *syntax.If:
			g.choice(s)
		case *syntax.While:
			g.loop(s)
		case *syntax.Let:
			g.enter(s)
			g.statements(s.Body)
		}
	}
}

// enter initialises the variables of a let, and puts its functions aside.
func (g *generator) enter(let *syntax.Let) {
	for _, def := range let.Defs {
		switch def := def.(type) {
		case *syntax.Fun:
			g.nested = append(g.nested, def)
		case *syntax.Var:
			g.locals = arena.Append(g.locals, slot(def))
			g.describe(def, g.initialise(def))
		}
	}
}

func (g *generator) choice(s *syntax.If) {
	number := g.nextNumber()
	then, end := g.numberedLabel("then", number), g.numberedLabel("end", number)
	if len(s.Else) == 0 {
		g.branch(s.Cond, then, end)
		g.statements(s.Then)
	} else {
		otherwise := g.numberedLabel("else", number)
		g.branch(s.Cond, then, otherwise)
		g.statements(s.Then)
		g.jump(end)
		g.emitArg(stack.Label, otherwise)
		g.statements(s.Else)
	}
	g.emitArg(stack.Label, end)
}

func (g *generator) loop(s *syntax.While) {
	number := g.nextNumber()
	test, body, end := g.numberedLabel("while", number), g.numberedLabel("do", number), g.numberedLabel("end", number)
	g.emitArg(stack.Label, test)
	g.branch(s.Cond, body, end)
	g.statements(s.Body)
	g.line = s.Span.Start.Line
	g.jump(test)
	g.emitArg(stack.Label, end)
}

// branch goes on at holds, which it places here, or jumps to fails.
func (g *generator) branch(cond syntax.Expr, holds, fails label) {
	g.value(cond)
	g.emitArg(stack.Name, holds)
	g.emitArg(stack.Name, fails)
	g.emit(stack.Cjmp)
	g.emitArg(stack.Label, holds)
}

func (g *generator) jump(to label) {
	g.emitArg(stack.Name, to)
	g.emit(stack.Ujmp)
}
