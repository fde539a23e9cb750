// Package eval runs a checked PREV'25 tree by the language's rules, with no code
// generator or machine. It refuses a run that depends on anything that the course
// leaves open: unset data, the bits of an address, padding, or a rule of ours.
package eval

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const mostSteps, mostDepth = 20_000, 60

// An OpenError tells why a run has no agreed result.
type OpenError struct {
	Reason    string
	Statement source.Span // the innermost one that was running
}

func (e *OpenError) Error() string { return e.Statement.String() + ": " + e.Reason }

// An exit ends the program from within a call.
type exit int64

// An activation is one call of a function, or the program around all calls.
type activation struct {
	depth     int32 // of its variables
	outer     *activation
	variables map[*syntax.Var]*object
}

type evaluator struct {
	globals, current *activation
	strings          map[*syntax.Const]*object
	statement        source.Span

	input      string
	numberRead bool
	output     strings.Builder

	steps, depth int
	allocated    int64
}

// Run returns what a program does, or an *OpenError. Its frames must have been laid.
func Run(program *syntax.Program, stdin string) (run *dump.Run, err error) {
	e := &evaluator{input: stdin, strings: map[*syntax.Const]*object{}}
	defer func() {
		switch ended := recover().(type) {
		case exit:
			run = &dump.Run{Output: e.output.String(), Exit: int64(ended)}
		case *OpenError:
			err = ended
		default:
			panic(ended)
		}
	}()
	e.globals = &activation{variables: map[*syntax.Var]*object{}}
	e.current = e.globals
	e.define(program.Defs)
	var result value
	for _, def := range program.Defs {
		if main, isFun := def.(*syntax.Fun); isFun && main.Name == "main" {
			result = e.call(main, e.globals, nil)
		}
	}
	panic(exit(e.number(result)))
}

func (e *evaluator) require(holds bool, otherwise string) {
	if !holds {
		panic(&OpenError{otherwise, e.statement})
	}
}

func (e *evaluator) step() {
	e.steps++
	e.require(e.steps <= mostSteps && e.depth <= mostDepth, "the run is too long or too deep")
}

// define makes the variables of a scope, and returns them.
func (e *evaluator) define(defs []syntax.Def) (made []*object) {
	for _, def := range defs {
		if v, isVar := def.(*syntax.Var); isVar {
			made = append(made, e.variable(v))
		}
	}
	return made
}

func (e *evaluator) variable(v *syntax.Var) *object {
	e.current.variables[v] = e.allocate(v.Type.Size, Padded(v.Type))
	return e.current.variables[v]
}

func (e *evaluator) release(objects []*object) {
	for _, o := range objects {
		o.dead, e.allocated = true, e.allocated-int64(len(o.bytes))
	}
}

// enclosing follows static links to the activation whose variables have a depth.
func (e *evaluator) enclosing(depth int32) *activation {
	if depth == 0 {
		return e.globals
	}
	a := e.current
	for a != nil && a.depth != depth {
		a = a.outer
	}
	e.require(a != nil, "a function that is called through a value needs an enclosing call")
	return a
}

func (e *evaluator) call(fun *syntax.Fun, outer *activation, arguments []value) value {
	caller, statement := e.current, e.statement
	e.current = &activation{fun.Depth + 1, outer, map[*syntax.Var]*object{}}
	var parameters []*object
	for i, argument := range arguments {
		parameters = append(parameters, e.variable(&fun.Params[i]))
		e.store(value{object: parameters[i]}, fun.Params[i].Type, argument)
	}
	e.depth++
	result, returned := e.run(fun.Body)
	e.release(parameters)
	e.current, e.statement, e.depth = caller, statement, e.depth-1
	e.require(returned || fun.Type.Elem.IsVoid(), "a function ends without a return")
	return result
}

func (e *evaluator) run(list []syntax.Stmt) (result value, returned bool) {
	for _, s := range list {
		if result, returned = e.execute(s); returned {
			break
		}
	}
	return result, returned
}

func (e *evaluator) execute(s syntax.Stmt) (result value, returned bool) {
	e.statement = s.At()
	switch e.step(); s := s.(type) {
	case *syntax.ExprStmt:
		e.value(s.Value)
	case *syntax.Assign:
		target := e.address(s.Target)
		e.store(target, s.Target.Head().Type, e.value(s.Value))
	case *syntax.Return:
		return e.value(s.Value), true
	case *syntax.If:
		if e.number(e.value(s.Cond)) != 0 {
			return e.run(s.Then)
		}
		return e.run(s.Else)
	case *syntax.While:
		for !returned && e.number(e.value(s.Cond)) != 0 {
			result, returned = e.run(s.Body)
			e.statement = s.At()
		}
	case *syntax.Let:
		variables := e.define(s.Defs)
		result, returned = e.run(s.Body)
		e.release(variables)
	}
	return result, returned
}
