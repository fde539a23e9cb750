// Package syntax declares the tree of a Proto program. The parser builds it, and
// package check fills in the fields that say so.
package syntax

import (
	"github.com/pinsgrade/pinsgrade/toolchain/proto/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// The built-in functions.
const (
	Read  = "read"
	Write = "write"
)

// A Type is what an expression gives.
type Type uint8

// The types.
const (
	Unknown Type = iota // not checked yet, or faulty
	Void
	Int
	Float
	String
)

func (t Type) String() string { return [...]string{"unknown", "void", "int", "float", "string"}[t] }

// A Def is what a function, a parameter and a variable all have.
type Def struct {
	Span     source.Span
	Type     Type // of a function's result
	TypeSpan source.Span
	Name     string
	NameSpan source.Span
}

// A Fun is a function.
type Fun struct {
	Def
	Params []*Var
	Body   []Stmt
}

// A Stmt is a *Var, *Assign, *If, *While, *Return or *ExprStmt.
type Stmt interface{ stmt() }

type (
	// A Var is a parameter, or the declaration of a variable.
	Var struct {
		Def
		Register int32 // set by codegen
	}
	// An Assign is target = value.
	Assign struct {
		Span   source.Span
		Target *Name
		Value  Expr
	}
	// An If has a scope for each branch.
	If struct {
		Span       source.Span
		Cond       Expr
		Then, Else []Stmt
	}
	// A While has a scope for its body.
	While struct {
		Span source.Span
		Cond Expr
		Body []Stmt
	}
	// A Return leaves a function.
	Return struct {
		Span  source.Span
		Value Expr // nil if there is none
	}
	// An ExprStmt discards a value.
	ExprStmt struct {
		Span  source.Span
		Value Expr
	}
)

func (*Var) stmt()      {}
func (*Assign) stmt()   {}
func (*If) stmt()       {}
func (*While) stmt()    {}
func (*Return) stmt()   {}
func (*ExprStmt) stmt() {}

// An Expr is a *Const, *Name, *Call, *Not or *Chain.
type Expr interface{ Head() *ExprHead }

// An ExprHead is what all expressions have.
type ExprHead struct {
	Span source.Span // with any parentheses around it
	Type Type        // set by check; a Const has it from the start
}

// Head returns h.
func (h *ExprHead) Head() *ExprHead { return h }

type (
	// A Const is a number or a string.
	Const struct {
		ExprHead
		Text string // as in the source
	}
	// A Name is the use of a variable.
	Name struct {
		ExprHead
		Name string
		Var  *Var // set by check
	}
	// A Call is a call of a function.
	Call struct {
		ExprHead
		Name     string
		NameSpan source.Span
		Args     []Expr
		Fun      *Fun // set by check; nil for a built-in
	}
	// A Not is !operand.
	Not struct {
		ExprHead
		Operand Expr
	}
	// A Chain is binary operators that apply from left to right. It is a list, so
	// that no pass recurses on the length of a sum.
	Chain struct {
		ExprHead
		First Expr
		Links []Link
	}
)

// A Link is an operator of a Chain, with its right operand.
type Link struct {
	Op      scanner.Kind
	OpSpan  source.Span
	Operand Expr
}

// Result is the type that the operator gives, once its operand has been checked.
func (l *Link) Result() Type {
	switch l.Op {
	case scanner.Add, scanner.Sub, scanner.Mul, scanner.Div:
		return l.Operand.Head().Type
	}
	return Int
}
