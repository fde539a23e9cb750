// Package syntax is the tree of a miniC program. The parser builds it, and
// package check fills in the fields that say so.
package syntax

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Type is written as its keyword. That of a faulty expression is "".
type Type string

// The types.
const (
	Int      Type = "int"
	Unsigned Type = "unsigned"
)

// A Program is a whole file.
type Program struct {
	Functions []*Function
	End       source.Span // of its last token
}

// A Declaration gives a name a type.
type Declaration struct {
	Span     source.Span // of all that is declared: a function with its body
	Type     Type
	TypeSpan source.Span
	Name     string
	NameSpan source.Span
}

// A Function has at most one parameter.
type Function struct {
	Declaration
	Parameter *Variable
	Locals    []*Variable
	Body      []Stmt
}

// A Variable is a parameter or a local.
type Variable struct {
	Declaration
	Number int // of a local, from 1; 0 for the parameter
}

// A Node is the part that all statements and expressions have.
type Node struct{ Span source.Span }

// Base gives access to the Node.
func (n *Node) Base() *Node { return n }

// A Stmt is a *Block, an *Assign, a *Return or an *If.
type Stmt interface{ Base() *Node }

// An Expr is a *Const, a *Name, a *Call or a *Sum. Its span includes any
// parentheses around it.
type Expr interface{ Base() *Node }

// A Block is statements in braces.
type Block struct {
	Node
	Body []Stmt
}

// An Assign stores a value in a variable.
type Assign struct {
	Node
	Target *Name
	Value  Expr
}

// A Return ends a function.
type Return struct {
	Node
	Value Expr
}

// An If compares two values. Else may be nil.
type If struct {
	Node
	Left, Right Expr
	Relation    scanner.Token
	Then, Else  Stmt
	Operands    Type // from check
}

// A Const is a number.
type Const struct {
	Node
	Token scanner.Token
}

// Type is the type that the number's spelling gives it.
func (c *Const) Type() Type {
	if c.Token.Kind == scanner.UintConst {
		return Unsigned
	}
	return Int
}

// Digits is the number as written, without a suffix.
func (c *Const) Digits() string { return strings.TrimRight(c.Token.Text, "uU") }

// A Name is a use of a variable.
type Name struct {
	Node
	Token    scanner.Token
	Variable *Variable // from check
}

// A Call has a nil Argument if none is written.
type Call struct {
	Node
	Token    scanner.Token
	Argument Expr
	Callee   *Function // from check
}

// A Sum is a chain of additions and subtractions. It is flat, so that no pass
// recurses along it.
type Sum struct {
	Node
	First Expr
	Rest  []Term
	Type  Type // from check
}

// A Term is an operand of a Sum, with the operator before it.
type Term struct {
	Operator scanner.Token
	Operand  Expr
}
