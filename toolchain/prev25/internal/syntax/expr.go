package syntax

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// An Expr is an expression.
type Expr interface{ Head() *ExprHead }

// An ExprHead is what all expressions have. In a Link or a Suffix it describes
// the expression that ends there.
type ExprHead struct {
	Span source.Span // with any parentheses around it
	Facts
}

// Head returns h.
func (h *ExprHead) Head() *ExprHead { return h }

// Facts are what check finds out about an expression.
type Facts struct {
	Type        *types.Type
	Constant    bool
	Addressable bool
	Effects     Effects
}

// Effects tell what evaluating an expression may do besides giving its value.
type Effects uint8

// The effects.
const (
	Calls Effects = 1 << iota // and so may change any variable
	Traps
)

// The expressions.
type (
	// Const is a number, a character, a string, true, false or null.
	Const struct {
		ExprHead
		Kind    scanner.Kind
		Text    string
		Negated bool  // it stands directly under a prefix "-"
		Value   int64 // check; of a string, its size
	}
	// Name is a variable, a parameter or a function.
	Name struct {
		ExprHead
		Name string
		Def  Def // names
	}
	// Prefix is Op Operand.
	Prefix struct {
		ExprHead
		Op      scanner.Kind
		Operand Expr
	}
	// Chain applies binary operators from left to right. None of them binds
	// more tightly than the one before it.
	Chain struct {
		ExprHead
		First Expr
		Links []Link
	}
	// Postfix applies calls, indices, "^" and components from left to right.
	Postfix struct {
		ExprHead
		Operand  Expr
		Suffixes []Suffix
	}
	// Sizeof is the size of a type.
	Sizeof struct {
		ExprHead
		Of TypeExpr
	}
	// Cast is {Operand:To}.
	Cast struct {
		ExprHead
		Operand Expr
		To      TypeExpr
	}
)

// A Link is a binary operator with its right operand.
type Link struct {
	ExprHead
	Op      scanner.Kind
	Line    int32 // of the operator
	Operand Expr
}

// A Suffix is a postfix operator.
type Suffix struct {
	ExprHead
	Op        scanner.Kind // LParen, LBracket, Ptr or Dot
	Own       source.Span  // of the suffix alone
	Operands  []Expr       // the arguments, or the index
	Component string
}
