// Package syntax defines the tree of a PINS'24 program. The parser builds it,
// and each later pass fills in the fields that are marked as its own.
//
// Operators that repeat from left to right are lists (Chain and Deref), so the
// depth of a tree is bounded by the parser's limit of nesting, and passes may
// recurse freely.
package syntax

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Program is a file's definitions.
type Program struct {
	Defs []Def
	Size Size

	WithoutResult []*Fun // from names: those whose bodies end in no expression, if they may
}

// Size counts the parts of a program, so that later passes can reserve room.
type Size struct{ Tokens, Vars, Inits, StringBytes int }

// A Node is what all parts of a tree have. The span of an expression includes
// the parentheses around it.
type Node struct{ Span source.Span }

// At is the node's span.
func (n *Node) At() source.Span { return n.Span }

// A Def is a *Fun or a *Var.
type Def interface{ Head() *Header }

// A Header is what functions and variables have in common.
type Header struct {
	Node
	Name     string
	NameSpan source.Span

	// Depth, from frames, is 1 for a global function and one more for each
	// function around it. A variable has its function's, or 0 if it is global.
	Depth int32
	// Label, from codegen, is 1 + an index into the listing's labels, or 0.
	Label int32
}

// Head returns h.
func (h *Header) Head() *Header { return h }

// A Fun is a function.
type Fun struct {
	Header
	Params []Var
	Body   []Stmt // empty if it is only declared

	ParsSize, VarsSize int32 // from frames
}

// A Var is a variable or a parameter.
type Var struct {
	Header
	Inits []Init // at least one, but none for a parameter

	Offset, Size int32 // from frames; a global has no offset
}

// An Init is a constant and how often it is repeated. What the program leaves
// out is filled in, without a span.
type Init struct {
	Node
	Count, Value *Const
}

// A Stmt is an *ExprStmt, *Assign, *If, *While or *Let.
type Stmt interface {
	At() source.Span
	stmt()
}

type (
	// An ExprStmt evaluates an expression.
	ExprStmt struct {
		Node
		Value Expr
	}
	// An Assign is Target = Value.
	Assign struct {
		Node
		Target, Value Expr
	}
	// An If chooses between two lists of statements; Else may be empty.
	If struct {
		Node
		Cond       Expr
		Then, Else []Stmt
	}
	// A While is a loop.
	While struct {
		Node
		Cond Expr
		Body []Stmt
	}
	// A Let opens a scope.
	Let struct {
		Node
		Defs []Def
		Body []Stmt
	}
)

func (*ExprStmt) stmt() {}
func (*Assign) stmt()   {}
func (*If) stmt()       {}
func (*While) stmt()    {}
func (*Let) stmt()      {}

// An Expr is a *Const, *Name, *Call, *Prefix, *Deref or *Chain.
type Expr interface {
	At() source.Span
	// Enclose widens the span to the parentheses around the expression.
	Enclose(source.Span)
}

type expr struct{ Node }

func (e *expr) Enclose(parens source.Span) { e.Span = parens }

type (
	// A Const is a number, a character or a string.
	Const struct {
		expr
		Text    string // as in the source
		Kind    scanner.Kind
		Negated bool // the operand of a minus that the course's lexis keeps apart
	}
	// A Name is the use of a variable or a parameter.
	Name struct {
		expr
		Name string
		Var  *Var // from names
	}
	// A Call calls a function.
	Call struct {
		expr
		Name string
		Args []Expr
		Fun  *Fun // from names
	}
	// A Prefix applies Not, Add, Sub or Ptr, which takes an address.
	Prefix struct {
		expr
		Op      scanner.Kind
		Operand Expr
	}
	// A Deref applies postfix ^ once for each caret.
	Deref struct {
		expr
		Operand Expr
		Carets  []source.Pos
	}
	// A Chain applies binary operators from left to right: a * b - c + d is one
	// chain of three links.
	Chain struct {
		expr
		First Expr
		Links []Link
	}
)

// A Link is a binary operator and its right operand.
type Link struct {
	Op      scanner.Kind
	Line    int32 // of the operator
	Operand Expr
}

// IsLValue reports whether an expression has an address.
func IsLValue(e Expr) bool {
	switch e.(type) {
	case *Name, *Deref:
		return true
	}
	return false
}
