package scanner

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Token is one word of a program.
type Token struct {
	Kind Kind
	Text string // as in the source
	Span source.Span
}

// A Kind is a class of tokens.
type Kind uint8

// The kinds of token.
const (
	EOF     Kind = iota
	Invalid      // a mistake that has been reported

	IntConst
	CharConst
	StringConst
	Identifier

	Fun
	Var
	If
	Then
	Else
	While
	Do
	Let
	In
	End

	Assign
	Comma
	And
	Or
	Not
	Equ
	Neq
	Gth
	Lth
	Geq
	Leq
	Add
	Sub
	Mul
	Div
	Mod
	Ptr
	LParen
	RParen

	Semic  // between or after statements, in an edition that has no comma there
	Repeat // in an initializer, in an edition that has no Mul there

	Kinds // their number
)

var kindNames = [Kinds]string{
	EOF: "EOF", Invalid: "INVALID",
	IntConst: "INTCONST", CharConst: "CHARCONST", StringConst: "STRINGCONST", Identifier: "IDENTIFIER",
	Fun: "FUN", Var: "VAR", If: "IF", Then: "THEN", Else: "ELSE",
	While: "WHILE", Do: "DO", Let: "LET", In: "IN", End: "END",
	Assign: "ASSIGN", Comma: "COMMA", And: "AND", Or: "OR", Not: "NOT",
	Equ: "EQU", Neq: "NEQ", Gth: "GTH", Lth: "LTH", Geq: "GEQ", Leq: "LEQ",
	Add: "ADD", Sub: "SUB", Mul: "MUL", Div: "DIV", Mod: "MOD",
	Ptr: "PTR", LParen: "LPAREN", RParen: "RPAREN", Semic: "SEMIC", Repeat: "REPEAT",
}

// String is the kind's name in dumps.
func (k Kind) String() string { return kindNames[k] }

// IsConst reports whether k is a number, a character or a string.
func (k Kind) IsConst() bool { return IntConst <= k && k <= StringConst }

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return Fun <= k && k <= End }

// spellings are those of PINS'24.
var spellings = [Kinds]string{
	Fun: "fun", Var: "var", If: "if", Then: "then", Else: "else", While: "while", Do: "do", Let: "let", In: "in", End: "end",
	Assign: "=", Comma: ",", And: "&&", Or: "||", Not: "!", Equ: "==", Neq: "!=", Gth: ">", Lth: "<", Geq: ">=", Leq: "<=",
	Add: "+", Sub: "-", Mul: "*", Div: "/", Mod: "%", Ptr: "^", LParen: "(", RParen: ")",
}

// Original is how PINS'24 spells a keyword or a symbol, or "".
func (k Kind) Original() string { return spellings[k] }

// IsComparison reports whether k is an operator that does not associate.
func (k Kind) IsComparison() bool { return Equ <= k && k <= Leq }

// ByOriginal returns the keyword or symbol that PINS'24 spells so.
func ByOriginal(spelling string) (kind Kind, found bool) {
	i := slices.Index(spellings[:], spelling)
	return Kind(i), i > 0
}
