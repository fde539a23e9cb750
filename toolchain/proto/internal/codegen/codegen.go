// Package codegen turns a checked Proto tree into bytecode.
//
// Each bank is used as a stack: parameters, then the variables in scope, then
// the temporaries of the current expression.
package codegen

import (
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/bytecode"
)

type generator struct {
	listing bytecode.Listing
	fun     bytecode.Func
	used    [2]int32 // registers of each bank
}

// Generate returns the code of a program.
func Generate(program []*syntax.Fun) *bytecode.Listing {
	var g generator
	for _, fun := range program {
		g.function(fun)
	}
	return &g.listing
}

// The operations that differ by bank.
var (
	load  = [2]bytecode.Op{bytecode.ILoad, bytecode.FLoad}
	move  = [2]bytecode.Op{bytecode.Mov, bytecode.FMov}
	read  = [2]bytecode.Op{bytecode.ReadInt, bytecode.ReadFloat}
	write = [2]bytecode.Op{bytecode.WriteInt, bytecode.WriteFloat}
)

// bank gives void the ints, where its calls have their scratch register.
func bank(t syntax.Type) bytecode.Bank {
	if t == syntax.Float {
		return bytecode.Floats
	}
	return bytecode.Ints
}

func (g *generator) allocate(t syntax.Type) int32 {
	b := bank(t)
	g.used[b]++
	g.fun.Registers[b] = max(g.fun.Registers[b], g.used[b])
	return g.used[b] - 1
}

// here is the number of the next instruction.
func (g *generator) here() int32 { return int32(len(g.fun.Code)) }

func (g *generator) emit(at source.Span, op bytecode.Op, operands ...int32) (number int32) {
	in := bytecode.Instr{Op: op, Line: at.Start.Line}
	copy(in.Operands[:], operands)
	g.fun.Code = arena.Append(g.fun.Code, in)
	return g.here() - 1
}

// land points an earlier GOTO or IF at the next instruction.
func (g *generator) land(jump int32) {
	if in := &g.fun.Code[jump]; in.Op == bytecode.Goto {
		in.Operands[0] = g.here()
	} else {
		in.Operands[1] = g.here()
	}
}

func (g *generator) function(fun *syntax.Fun) {
	g.fun, g.used = bytecode.Func{Name: fun.Name, Line: fun.NameSpan.Start.Line}, [2]int32{}
	for _, param := range fun.Params {
		param.Register = g.allocate(param.Type)
	}
	g.block(fun.Body)
	end := source.Span{Start: fun.Span.End}
	if fun.Type != syntax.Void {
		g.used = [2]int32{}
		g.emit(end, load[bank(fun.Type)], 0, g.allocate(fun.Type))
	}
	g.emit(end, bytecode.Ret)
	g.listing.Funcs = append(g.listing.Funcs, g.fun)
}

func (g *generator) block(list []syntax.Stmt) {
	outside := g.used
	for _, s := range list {
		g.statement(s)
	}
	g.used = outside
}

func (g *generator) statement(s syntax.Stmt) {
	switch s := s.(type) {
	case *syntax.Var:
		s.Register = g.allocate(s.Type)
		g.emit(s.Span, load[bank(s.Type)], 0, s.Register)
	case *syntax.Assign:
		g.expression(s.Value, s.Target.Var.Register)
	case *syntax.If:
		skip := g.jumpUnless(s.Cond)
		if g.block(s.Then); len(s.Else) > 0 {
			toElse := skip
			skip = g.emit(s.Span, bytecode.Goto)
			g.land(toElse)
			g.block(s.Else)
		}
		g.land(skip)
	case *syntax.While: // the test comes last, so that a round has one jump
		toTest := g.emit(s.Span, bytecode.Goto)
		g.block(s.Body)
		g.land(toTest)
		g.emit(s.Span, bytecode.If, g.briefly(s.Cond), toTest+1)
	case *syntax.Return:
		if s.Value != nil {
			g.expression(s.Value, 0)
		}
		g.emit(s.Span, bytecode.Ret)
	case *syntax.ExprStmt:
		if call, isCall := s.Value.(*syntax.Call); isCall && call.Fun == nil {
			g.builtIn(call, call.Args[0])
		} else {
			g.briefly(s.Value)
		}
	}
}

// opposites holds for ints only: with NaN, a float is neither below nor at least another.
var opposites = map[bytecode.Op]bytecode.Op{
	bytecode.CmpEQ: bytecode.CmpNE, bytecode.CmpNE: bytecode.CmpEQ,
	bytecode.CmpLS: bytecode.CmpGE, bytecode.CmpGE: bytecode.CmpLS,
	bytecode.CmpBG: bytecode.CmpBE, bytecode.CmpBE: bytecode.CmpBG,
}

// jumpUnless returns a jump, yet to land, that is taken if cond is 0.
func (g *generator) jumpUnless(cond syntax.Expr) (jump int32) {
	at, value := cond.Head().Span, g.briefly(cond)
	if _, isChain := cond.(*syntax.Chain); isChain {
		last := &g.fun.Code[g.here()-1]
		if opposite, ok := opposites[last.Op]; ok {
			last.Op = opposite
			return g.emit(at, bytecode.If, value)
		}
	}
	negated := g.allocate(syntax.Int)
	g.used[bytecode.Ints]--
	g.emit(at, bytecode.LNot, value, negated)
	return g.emit(at, bytecode.If, negated)
}

func (g *generator) builtIn(call *syntax.Call, arg syntax.Expr) {
	switch t := arg.Head().Type; {
	case t == syntax.String:
		g.emit(call.Span, bytecode.WriteStr, int32(len(g.listing.Strings)))
		g.listing.Strings = append(g.listing.Strings, arg.(*syntax.Const).Text)
	case call.Name == syntax.Read:
		g.emit(call.Span, read[bank(t)], arg.(*syntax.Name).Var.Register)
	default:
		g.emit(call.Span, write[bank(t)], g.briefly(arg))
	}
}
