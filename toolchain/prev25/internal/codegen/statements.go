package codegen

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

func (g *generator) statements(list []syntax.Stmt) {
	top := g.top
	for _, s := range list {
		g.line = s.At().Start.Line
		g.statement(s)
		g.top = top
	}
}

func (g *generator) statement(s syntax.Stmt) {
	switch s := s.(type) {
	case *syntax.ExprStmt:
		g.value(s.Value)
	case *syntax.Assign:
		target := g.keepPlace(g.place(s.Target), s.Value)
		v := g.value(s.Value)
		g.line = s.Span.Start.Line
		g.store(target, s.Target.Head().Type, v)
	case *syntax.Return:
		g.emit(register.Ret, g.slotOf(g.value(s.Value)), 0, 0)
	case *syntax.If:
		g.ifStatement(s)
	case *syntax.While: // with the test at the bottom, a round takes one jump
		body, test := g.newLabel(), g.newLabel()
		g.emit(register.Jump, int32(test), 0, 0)
		g.land(body)
		g.statements(s.Body)
		g.land(test)
		g.branch(s.Cond, true, body)
	case *syntax.Let:
		for _, def := range s.Defs {
			switch def := def.(type) {
			case *syntax.Var:
				g.name(def)
			case *syntax.Fun:
				g.declare(def, g.freshLabel())
			}
		}
		g.statements(s.Body)
	}
}

func (g *generator) ifStatement(s *syntax.If) {
	otherwise, end := g.newLabel(), g.newLabel()
	g.branch(s.Cond, false, otherwise)
	g.statements(s.Then)
	if len(s.Else) > 0 {
		g.emit(register.Jump, int32(end), 0, 0)
	}
	g.land(otherwise)
	g.statements(s.Else)
	g.land(end)
}

// branch jumps if the truth of a condition is as given.
func (g *generator) branch(cond syntax.Expr, when bool, to label) {
	top := g.top
	g.line = cond.Head().Span.Start.Line
	if not, isPrefix := cond.(*syntax.Prefix); isPrefix {
		g.branch(not.Operand, !when, to)
	} else if chain, isChain := cond.(*syntax.Chain); isChain {
		g.branchOnChain(chain.First, chain.Links, when, to)
	} else {
		g.compareAndJump(scanner.Neq, g.value(cond), constant(0), when, to)
	}
	g.top = top
}

func (g *generator) branchOnChain(first syntax.Expr, links []syntax.Link, when bool, to label) {
	if len(links) == 0 {
		g.branch(first, when, to)
		return
	}
	last := &links[len(links)-1]
	// & and | never short-circuit, but nobody can tell of operands without effects.
	skippable := len(links)
	for skippable > 0 && links[skippable-1].Op == last.Op && links[skippable-1].Operand.Head().Effects == 0 {
		skippable--
	}
	switch {
	case last.Op.IsComparison():
		left := g.keep(g.chain(first, links[:len(links)-1]), last.Operand)
		g.compareAndJump(last.Op, left, g.value(last.Operand), when, to)
	case skippable == len(links):
		g.compareAndJump(scanner.Neq, g.chain(first, links), constant(0), when, to)
	default:
		decisive, decided, past := last.Op == scanner.Or, to, g.newLabel()
		if decisive != when {
			decided = past
		}
		g.branchOnChain(first, links[:skippable], decisive, decided)
		for i := skippable; i < len(links)-1; i++ {
			g.branch(links[i].Operand, decisive, decided)
		}
		g.branch(last.Operand, when, to)
		g.land(past)
	}
}

// comparisons tells for each its opposite, its mirror image, and its
// instructions. Greater has only those that take a number.
var comparisons = [...]struct {
	opposite, mirror           scanner.Kind
	yields, jumps, jumpsNumber register.Op
}{
	scanner.Equ: {scanner.Neq, scanner.Equ, register.Eq, register.JEq, register.JEqI},
	scanner.Neq: {scanner.Equ, scanner.Neq, register.Ne, register.JNe, register.JNeI},
	scanner.Lth: {scanner.Geq, scanner.Gth, register.Lt, register.JLt, register.JLtI},
	scanner.Leq: {scanner.Gth, scanner.Geq, register.Le, register.JLe, register.JLeI},
	scanner.Gth: {opposite: scanner.Leq, mirror: scanner.Lth, jumpsNumber: register.JGtI},
	scanner.Geq: {opposite: scanner.Lth, mirror: scanner.Leq, jumpsNumber: register.JGeI},
}

func isGreater(op scanner.Kind) bool { return op == scanner.Gth || op == scanner.Geq }

func (g *generator) compareAndJump(op scanner.Kind, left, right value, when bool, to label) {
	if !when {
		op = comparisons[op].opposite
	}
	if !right.isSmall() && (left.isSmall() || isGreater(op)) {
		op, left, right = comparisons[op].mirror, right, left
	}
	if right.isSmall() {
		g.emit(comparisons[op].jumpsNumber, int32(to), g.slotOf(left), int32(right.n))
	} else {
		g.emit(comparisons[op].jumps, int32(to), g.slotOf(left), g.slotOf(right))
	}
}
