package check

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

const aScalar = "int, char, bool, a pointer or a function"

// describe writes a type, and what it stands for if it is a name.
func describe(t *types.Type) string {
	switch {
	case t == types.NullType:
		return "null"
	case t.Kind == types.Named:
		return fmt.Sprintf("%s (which is %s)", t, t.Under())
	}
	return t.String()
}

// require reports an operand that is not equivalent to an atomic type.
func (c *checker) require(e *syntax.ExprHead, want *types.Type, where string) bool {
	fits := e.Type.Is(want.Kind)
	if !fits {
		c.faults.Addf(e.Span, "found %s %s, expected %s", describe(e.Type), where, want)
	}
	return fits
}

func (c *checker) addressable(e *syntax.ExprHead, where string) bool {
	fits := e.Addressable || e.Type.Is()
	if !fits {
		c.faults.Addf(e.Span, `found a value without an address %s, expected a variable, an element, a component or a postfix "^"`, where)
	}
	return fits
}

// mismatch reports a value that does not coerce to the type wanted.
func (c *checker) mismatch(e *syntax.ExprHead, want *types.Type, where string) {
	if c.faults.Full() {
		return
	}
	var hint string
	switch from := e.Type; {
	case c.Equivalent(from, want):
		hint = fmt.Sprintf("; they differ only in names, so a cast will do: {…:%s}", want)
	case from.String() == want.String():
		hint = "; the same name means different types in the two places"
	case from.Under().Kind == types.Array && want.Under().Kind == types.Pointer:
		hint = "; the address of an array's first element is ^a[0]"
	}
	c.faults.Addf(e.Span, "found %s %s, expected %s%s", describe(e.Type), where, describe(want), hint)
}
