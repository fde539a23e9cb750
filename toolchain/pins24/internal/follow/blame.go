package follow

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
)

// reach is how deep two computations are compared to see which operand is which.
const reach = 5

// blame explains why got is not the value of want, or returns nil.
func (f *follower) blame(want *term, got *dataflow.Value) *fault {
	if want.taken && got.Kind == dataflow.Loaded && f.agrees(want, got.A) {
		return loadedAddress.at(got.Step, want.span, "the address of %s is wanted, but this LOAD turns it into the value there", f.quote(want.span))
	}
	switch want.kind {
	case number, character:
		return f.blameConstant(want, got)
	case place:
		return f.blameAddress(want, got, got.Step)
	case read:
		return f.blameRead(want, got)
	case operation:
		if want.b == nil {
			return f.blamePrefix(want, got)
		}
		return f.blameBinary(want, got)
	}
	return nil
}

// blameConstant is silent about a value that may be another of the program's constants.
func (f *follower) blameConstant(want *term, got *dataflow.Value) *fault {
	c := wrongNumber
	if want.kind == character {
		c = wrongCharacter
	}
	if c == wrongNumber && got.Operator == "-" && got.B == nil && got.A.N == want.n && strings.HasPrefix(f.quote(want.span), "`+") {
		return wrongOperator("+", true).at(got.Step, want.span, "%s is %d, but the code computes %s", f.quote(want.span), want.n, describe(got))
	}
	if got.Kind != dataflow.Constant || f.constants[got.N] && (want.kind == number || f.current.branched) {
		return nil
	}
	return c.at(got.Step, want.span, "%s is %d, but this step pushes %d", f.quote(want.span), want.n, got.N)
}

func (f *follower) blameRead(want *term, got *dataflow.Value) *fault {
	switch {
	case got.Kind == dataflow.Loaded && f.agrees(want.a, got.A):
		return f.blameContent(want, got)
	case f.agrees(want.a, got) && want.a.kind == place && want.a.span == want.span:
		return unloadedName.at(got.Step, want.span, "this is the address of %s, and no LOAD follows", f.quote(want.span))
	case f.agrees(want.a, got):
		return unloadedPointer.at(got.Step, want.span, "this is the address that %s reads, and no LOAD follows", f.quote(want.span))
	case got.Kind != dataflow.Loaded:
		return nil
	case want.a.taken:
		return f.blame(want.a, got.A)
	}
	return f.blameAddress(want.a, got.A, got.Step)
}

func (f *follower) blamePrefix(want *term, got *dataflow.Value) *fault {
	switch {
	case got.Operator == want.operator && got.B == nil:
		return f.blame(want.a, got.A)
	case f.uses(got, want.a, 2), want.a.operator == want.operator && want.a.b == nil && f.uses(got, want.a.a, 4):
		return f.wrongResult(want, got)
	case want.operator == "+":
		return f.blame(want.a, got)
	}
	return nil
}

func (f *follower) blameBinary(want *term, got *dataflow.Value) *fault {
	if f.regrouped(want, got) {
		return wrongGrouping.at(got.Step, want.span, "%s must be computed as %s, but is computed as %s", f.quote(want.span), want.formula(), formula(got))
	}
	if got.B != nil {
		a, b := got.A, got.B
		crossed := f.likeness(want.a, b, reach)+f.likeness(want.b, a, reach) > f.likeness(want.a, a, reach)+f.likeness(want.b, b, reach)
		// Two variables may also have each other's places.
		variables := got.Operator == want.operator && want.a.kind == read && want.b.kind == read
		if crossed && (!variables || !f.mattersFor(want.operator)) {
			a, b = b, a
		}
		switch left, right := f.agrees(want.a, a), f.agrees(want.b, b); {
		case left && right && got.Operator == want.operator:
			return swappedOperands.at(got.Step, want.span, "%s is %d %s %d, but this step computes %s", f.quote(want.span), a.N, want.operator, b.N, describe(got))
		case left && right:
			return f.wrongResult(want, got)
		case got.Operator == want.operator || !f.uses(got, want.a, 3) || !f.uses(got, want.b, 3):
			if !left && (right || a.Step < b.Step) {
				return f.blame(want.a, a)
			}
			return f.blame(want.b, b)
		}
	}
	if got.Kind == dataflow.Operation && f.uses(got, want.a, 3) && f.uses(got, want.b, 3) {
		return f.wrongResult(want, got)
	}
	return nil
}

// mattersFor reports whether the order of an operator's operands matters, and the compiler keeps it.
func (f *follower) mattersFor(operator string) bool {
	return slices.Contains([]string{"-", "/", "%", "<", ">", "<=", ">="}, operator) && f.keepsOperandsInOrder(operator)
}

func (f *follower) wrongResult(want *term, got *dataflow.Value) *fault {
	right, _ := want.word()
	c := wrongOperator(want.operator, want.b == nil)
	if got.B != nil && opposites[want.operator] == got.Operator {
		c = oppositeResult
	}
	return c.at(got.Step, want.span, "%s is %d here, but the code computes %s", f.quote(want.span), right, describe(got))
}

// describe gives a value with its last operation.
func describe(v *dataflow.Value) string {
	switch {
	case v.Kind != dataflow.Operation:
		return fmt.Sprint(v.N)
	case v.Trapped:
		return formula(v) + ", which traps"
	case v.B == nil:
		return fmt.Sprintf("%s(%d), which is %d", v.Operator, v.A.N, v.N)
	}
	return fmt.Sprintf("%d %s %d, which is %d", v.A.N, v.Operator, v.B.N, v.N)
}

var kinds = [...]dataflow.Kind{
	number: dataflow.Constant, character: dataflow.Constant, place: dataflow.Label,
	read: dataflow.Loaded, operation: dataflow.Operation, result: dataflow.Result,
}

// sameKind reports whether got is made in the way that want would be.
func sameKind(want *term, got *dataflow.Value) bool {
	if want.kind == place && want.base.owner != nil {
		_, framed := pathOf(got)
		return framed
	}
	return kinds[want.kind] == got.Kind || want.kind == number && got.Operator == "-" && got.B == nil
}

// uses reports whether got is want, or is computed from it in a few operations.
func (f *follower) uses(got *dataflow.Value, want *term, operations int) bool {
	return got != nil && (sameKind(want, got) && f.agrees(want, got) ||
		operations > 0 && got.Kind == dataflow.Operation && (f.uses(got.A, want, operations-1) || f.uses(got.B, want, operations-1)))
}

// likeness counts what two computations have in common.
func (f *follower) likeness(want *term, got *dataflow.Value, depth int) (score int) {
	if word, known := want.word(); known && word == got.N && !got.Trapped {
		score += 2
	}
	if !sameKind(want, got) {
		return score
	}
	switch score++; {
	case depth == 0 || want.a == nil || got.A == nil:
	case want.b == nil || got.B == nil:
		score += f.likeness(want.a, got.A, depth-1)
	default:
		score += max(f.likeness(want.a, got.A, depth-1)+f.likeness(want.b, got.B, depth-1),
			f.likeness(want.a, got.B, depth-1)+f.likeness(want.b, got.A, depth-1))
	}
	return score
}

// regrouped reports whether the same operands and operators stand in the same
// order, but in other parentheses.
func (f *follower) regrouped(want *term, got *dataflow.Value) bool {
	bare := func(formula string) string {
		return string(slices.DeleteFunc([]byte(formula), func(c byte) bool { return c == '(' || c == ')' }))
	}
	right, found := want.formula(), formula(got)
	return right != found && bare(right) == bare(found)
}

// formula writes the operations down to their operands' values.
func (t *term) formula() string { return t.formulaTo(2 * reach) }

func (t *term) formulaTo(depth int) string {
	switch word, _ := t.word(); {
	case t.kind != operation || depth == 0:
		return fmt.Sprint(word)
	case t.b != nil:
		return fmt.Sprintf("(%s %s %s)", t.a.formulaTo(depth-1), t.operator, t.b.formulaTo(depth-1))
	case t.operator == "+":
		return t.a.formulaTo(depth)
	}
	return fmt.Sprintf("(%s%s)", t.operator, t.a.formulaTo(depth-1))
}

func formula(v *dataflow.Value) string { return formulaTo(v, 2*reach) }

func formulaTo(v *dataflow.Value, depth int) string {
	switch {
	case v.Kind != dataflow.Operation || depth == 0:
		return fmt.Sprint(v.N)
	case v.B != nil:
		return fmt.Sprintf("(%s %s %s)", formulaTo(v.A, depth-1), v.Operator, formulaTo(v.B, depth-1))
	}
	return fmt.Sprintf("(%s%s)", v.Operator, formulaTo(v.A, depth-1))
}
