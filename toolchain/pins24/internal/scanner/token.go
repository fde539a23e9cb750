package scanner

import "github.com/pinsgrade/pinsgrade/toolchain/source"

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
)

var kindNames = [...]string{
	EOF: "EOF", Invalid: "INVALID",
	IntConst: "INTCONST", CharConst: "CHARCONST", StringConst: "STRINGCONST", Identifier: "IDENTIFIER",
	Fun: "FUN", Var: "VAR", If: "IF", Then: "THEN", Else: "ELSE",
	While: "WHILE", Do: "DO", Let: "LET", In: "IN", End: "END",
	Assign: "ASSIGN", Comma: "COMMA", And: "AND", Or: "OR", Not: "NOT",
	Equ: "EQU", Neq: "NEQ", Gth: "GTH", Lth: "LTH", Geq: "GEQ", Leq: "LEQ",
	Add: "ADD", Sub: "SUB", Mul: "MUL", Div: "DIV", Mod: "MOD",
	Ptr: "PTR", LParen: "LPAREN", RParen: "RPAREN",
}

// String is the kind's name in dumps.
func (k Kind) String() string { return kindNames[k] }

// IsConst reports whether k is a number, a character or a string.
func (k Kind) IsConst() bool { return IntConst <= k && k <= StringConst }

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return Fun <= k && k <= End }

// wordKind tells a keyword from an identifier.
func wordKind(word string) Kind {
	switch word {
	case "fun":
		return Fun
	case "var":
		return Var
	case "if":
		return If
	case "then":
		return Then
	case "else":
		return Else
	case "while":
		return While
	case "do":
		return Do
	case "let":
		return Let
	case "in":
		return In
	case "end":
		return End
	}
	return Identifier
}

// symbols gives, for a symbol's first character, its kind alone and its kind
// when a certain second character follows. EOF stands for neither.
var symbols = [256]struct {
	alone  Kind
	second byte
	pair   Kind
}{
	'=': {Assign, '=', Equ}, '!': {Not, '=', Neq}, '>': {Gth, '=', Geq}, '<': {Lth, '=', Leq},
	'&': {second: '&', pair: And}, '|': {second: '|', pair: Or},
	'+': {alone: Add}, '-': {alone: Sub}, '*': {alone: Mul}, '/': {alone: Div}, '%': {alone: Mod},
	',': {alone: Comma}, '^': {alone: Ptr}, '(': {alone: LParen}, ')': {alone: RParen},
}
