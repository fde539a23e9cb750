// Package syntax is the tree of a miniC program. The parser builds it, and
// package check fills in the fields that say so.
package syntax

import (
	"strconv"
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
	Void     Type = "void"
)

// A Program is a whole file.
type Program struct {
	Globals   []*Variable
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

// A Function has at most one parameter, unless an extension allows more.
type Function struct {
	Declaration
	Parameters []*Variable
	Locals     []*Variable
	Body       []Stmt
	Words      int       // for its locals and the counters that its loops declare
	Returns    []*Return // from check
}

// A Variable is a local, a parameter or a global.
type Variable struct {
	Declaration
	Storage Storage
	Number  int // among the function's locals or parameters, from 1
}

// Storage tells where a variable lies.
type Storage int

// The kinds of Storage.
const (
	Local Storage = iota
	Parameter
	Global
)

// A Node is the part that all statements and expressions have.
type Node struct{ Span source.Span }

// Base gives access to the Node.
func (n *Node) Base() *Node { return n }

// A Stmt is a *Block, an *Assign, a *Return, an *If or an extension's statement.
type Stmt interface{ Base() *Node }

// An Expr is a *Const, a *Name, a *Call, a *Sum or an *Increment. Its span
// includes any parentheses around it.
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

// A Return ends a function. Its Value is nil if none is written.
type Return struct {
	Node
	Value Expr
}

// An If chooses by a comparison. Else may be nil.
type If struct {
	Node
	Test       Comparison
	Then, Else Stmt
}

// A Comparison is the condition of a statement.
type Comparison struct {
	Left, Right Expr
	Relation    scanner.Token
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

// Value is the number's, which may be out of its type's range.
func (c *Const) Value() int64 {
	value, _ := strconv.ParseInt(c.Digits(), 10, 64) // ten digits always fit
	return value
}

// A Name is a use of a variable.
type Name struct {
	Node
	Token    scanner.Token
	Variable *Variable // from check
}

// A Call passes its arguments by value.
type Call struct {
	Node
	Token     scanner.Token
	Arguments []Expr
	Callee    *Function // from check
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
