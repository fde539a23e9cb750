// Package eval runs a checked tree of miniC without extensions by the language's rules, with no code
// generator or machine, and refuses a run whose result the course leaves open.
package eval

import (
	"errors"

	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm/hypothetical"
)

const (
	mostStatements = 5000
	// mostWords leaves a third of the machine's memory for the registers that calls may save.
	mostWords = hypothetical.MemorySize / 4 * 2 / 3
	linkage   = 3 // the argument, the return address and the old frame pointer
)

// The reasons for which a run has no agreed result.
var (
	ErrUnset    = errors.New("a variable is read before it is set")
	ErrNoReturn = errors.New("a function ends without a return")
	ErrTooLong  = errors.New("the run is too long or too deep")
)

// A frame holds the variables of one call that have been set.
type frame map[*syntax.Variable]uint32

type evaluator struct {
	statements, words int
	err               error // once it is set, values mean nothing and no statement runs
}

// Run returns the result of main. Its parameter counts as unset.
func Run(program *syntax.Program) (int32, error) {
	var e evaluator
	var result uint32
	for _, f := range program.Functions {
		if f.Name == "main" {
			result = e.call(f, frame{})
		}
	}
	return int32(result), e.err
}

func (e *evaluator) fail(err error) {
	if e.err == nil {
		e.err = err
	}
}

func (e *evaluator) call(f *syntax.Function, vars frame) uint32 {
	words := linkage + len(f.Locals)
	if e.words += words; e.words > mostWords {
		e.fail(ErrTooLong)
	}
	result, returned := e.run(vars, f.Body...)
	if e.words -= words; !returned {
		e.fail(ErrNoReturn)
	}
	return result
}

func (e *evaluator) run(vars frame, list ...syntax.Stmt) (result uint32, returned bool) {
	for _, s := range list {
		if e.statements++; e.statements > mostStatements {
			e.fail(ErrTooLong)
		}
		if returned || e.err != nil {
			break
		}
		switch s := s.(type) {
		case *syntax.Block:
			result, returned = e.run(vars, s.Body...)
		case *syntax.Assign:
			vars[s.Target.Variable] = e.value(vars, s.Value)
		case *syntax.Return:
			return e.value(vars, s.Value), true
		case *syntax.If:
			branch := s.Else
			if holds(s.Test, e.value(vars, s.Test.Left), e.value(vars, s.Test.Right)) {
				branch = s.Then
			}
			result, returned = e.run(vars, branch)
		}
	}
	return result, returned
}

func holds(s syntax.Comparison, left, right uint32) bool {
	a, b := int64(left), int64(right)
	if s.Operands == syntax.Int {
		a, b = int64(int32(left)), int64(int32(right))
	}
	switch s.Relation.Kind {
	case scanner.Lth:
		return a < b
	case scanner.Gth:
		return a > b
	case scanner.Leq:
		return a <= b
	case scanner.Geq:
		return a >= b
	}
	return (a == b) == (s.Relation.Kind == scanner.Equ)
}

func (e *evaluator) value(vars frame, expr syntax.Expr) (value uint32) {
	switch expr := expr.(type) {
	case *syntax.Const:
		value = uint32(expr.Value())
	case *syntax.Name:
		var set bool
		if value, set = vars[expr.Variable]; !set {
			e.fail(ErrUnset)
		}
	case *syntax.Call:
		callee := frame{}
		for i, argument := range expr.Arguments {
			callee[expr.Callee.Parameters[i]] = e.value(vars, argument)
		}
		value = e.call(expr.Callee, callee)
	case *syntax.Sum:
		value = e.value(vars, expr.First)
		for _, term := range expr.Rest {
			if operand := e.value(vars, term.Operand); term.Operator.Kind == scanner.Add {
				value += operand
			} else {
				value -= operand
			}
		}
	}
	return value
}
