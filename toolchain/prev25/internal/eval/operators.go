package eval

import (
	"cmp"
	"math/big"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
)

func (e *evaluator) binary(op scanner.Kind, left, right value) value {
	switch {
	case op.IsComparison():
		if e.holds(op, left, right) {
			return value{number: 1}
		}
		return value{}
	case op == scanner.And:
		return value{number: e.number(left) & e.number(right)}
	case op == scanner.Or:
		return value{number: e.number(left) | e.number(right)}
	case left.object != nil && (op == scanner.Add || op == scanner.Sub):
		e.require(!left.object.padded, "an address is moved within something padded")
		if op == scanner.Sub && right.object == left.object {
			return value{number: left.number - right.number}
		}
		return value{object: left.object, number: e.arithmetic(op, left.number, e.number(right))}
	}
	return value{number: e.arithmetic(op, e.number(left), e.number(right))}
}

func (e *evaluator) arithmetic(op scanner.Kind, a, b int64) int64 {
	result, other := big.NewInt(a), big.NewInt(b)
	switch op {
	case scanner.Add:
		result.Add(result, other)
	case scanner.Sub:
		result.Sub(result, other)
	case scanner.Mul:
		result.Mul(result, other)
	default:
		e.require(b != 0 && (a >= 0 && b > 0 || a%b == 0), "a division is by zero, or rounds a negative number")
		if op == scanner.Mod {
			return a % b
		}
		result.Quo(result, other)
	}
	e.require(result.IsInt64(), "a result does not fit in an int")
	return result.Int64()
}

func (e *evaluator) holds(op scanner.Kind, left, right value) bool {
	if left.object != right.object || left.fun != nil || right.fun != nil {
		e.require(op == scanner.Equ || op == scanner.Neq, "unrelated addresses are ordered")
		e.require(left.isDistinct() && right.isDistinct() && (left.object == nil || right.object == nil || !left.object.text || !right.object.text),
			"two addresses may be equal by chance")
		return (left == right) == (op == scanner.Equ)
	}
	e.require(!left.padded && !right.padded && (left.object == nil || !left.object.dead), "a padded size or a stale address is compared")
	order := cmp.Compare(left.number, right.number)
	switch op {
	case scanner.Lth:
		return order < 0
	case scanner.Gth:
		return order > 0
	case scanner.Leq:
		return order <= 0
	case scanner.Geq:
		return order >= 0
	}
	return (order == 0) == (op == scanner.Equ)
}

// isDistinct reports whether v is null, a function or an address within a living
// object, so that it equals nothing else.
func (v value) isDistinct() bool {
	if v.object == nil {
		return v.number == 0
	}
	return !v.object.dead && 0 <= v.number && v.number < int64(len(v.object.bytes))
}
