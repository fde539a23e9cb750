// Package syntax defines the tree of a PREV'25 program. The parser builds it,
// and later passes fill in the fields that bear their names.
//
// Chains of binary and of postfix operators are lists, so the tree is no deeper
// than the parser's limit of nesting, and any pass may recurse.
package syntax

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Program is a whole file.
type Program struct {
	Defs       []Def
	Aggregates []TypeExpr // every array, struct and union that is written anywhere
}

// A Def is a *Typ, a *Var or a *Fun.
type Def interface{ Head() *Header }

// A Header is what all definitions have.
type Header struct {
	Span     source.Span
	Name     string
	NameSpan source.Span
	Written  TypeExpr    // after "=" or ":"; of a function, its result
	Type     *types.Type // check
}

// Head returns h.
func (h *Header) Head() *Header { return h }

// A Typ names a type.
type Typ struct{ Header }

// A Var is a variable, a parameter or a component.
type Var struct {
	Header
	Depth  int32 // frames: 0 if global, else its function's plus 1
	Offset int32 // frames: from FP
}

// A Fun is a function. One without a Body belongs to the library.
type Fun struct {
	Header
	Params []Var
	Body   []Stmt

	WidestCall int32 // check: one more than the most arguments in its own calls, or 0
	Depth      int32 // frames: 0 if global
	LocalsSize int32 // frames
}

// A TypeExpr is a type as it is written.
type TypeExpr interface{ Head() *TypeHead }

// A TypeHead is what all written types have.
type TypeHead struct {
	Span source.Span
	Type *types.Type // check
}

// Head returns h.
func (h *TypeHead) Head() *TypeHead { return h }

// The ways to write a type.
type (
	// AtomType is int, char, bool or void.
	AtomType struct {
		TypeHead
		Kind scanner.Kind
	}
	// NameType is the name of a type.
	NameType struct {
		TypeHead
		Name string
		Def  *Typ // names
	}
	// ArrayType is [Length]Elem.
	ArrayType struct {
		TypeHead
		Length string
		Elem   TypeExpr
	}
	// PointerType is ^Elem.
	PointerType struct {
		TypeHead
		Elem TypeExpr
	}
	// RecordType is a struct or a union.
	RecordType struct {
		TypeHead
		Union      bool
		Components []Var
	}
	// FunType is (Params):Result.
	FunType struct {
		TypeHead
		Params []TypeExpr
		Result TypeExpr
	}
)

// A Stmt is a statement.
type Stmt interface{ At() source.Span }

// A StmtHead is what all statements have.
type StmtHead struct{ Span source.Span }

// At is the statement's span.
func (h *StmtHead) At() source.Span { return h.Span }

// The statements.
type (
	// ExprStmt drops its value.
	ExprStmt struct {
		StmtHead
		Value Expr
	}
	// Assign is Target = Value.
	Assign struct {
		StmtHead
		Target, Value Expr
	}
	// Return leaves the innermost function.
	Return struct {
		StmtHead
		Value Expr
	}
	// If has an empty Else where none is written.
	If struct {
		StmtHead
		Cond       Expr
		Then, Else []Stmt
	}
	// While is a loop.
	While struct {
		StmtHead
		Cond Expr
		Body []Stmt
	}
	// Let opens a scope.
	Let struct {
		StmtHead
		Defs []Def
		Body []Stmt
	}
)
