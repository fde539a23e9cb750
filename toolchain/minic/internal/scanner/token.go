package scanner

import "github.com/pinsgrade/pinsgrade/toolchain/source"

// A Token is one word of a program.
type Token struct {
	Kind Kind
	Text string // as in the source
	Span source.Span
}

// A Kind is a class of tokens, as dumps name it.
type Kind string

// The kinds of token.
const (
	EOF     Kind = "EOF"
	Invalid Kind = "INVALID" // a mistake that has been reported

	Identifier Kind = "IDENTIFIER"
	IntConst   Kind = "INTCONST"
	UintConst  Kind = "UINTCONST"

	Int      Kind = "INT"
	Unsigned Kind = "UNSIGNED"
	If       Kind = "IF"
	Else     Kind = "ELSE"
	Return   Kind = "RETURN"

	LParen    Kind = "LPAREN"
	RParen    Kind = "RPAREN"
	LBrace    Kind = "LBRACE"
	RBrace    Kind = "RBRACE"
	Semicolon Kind = "SEMICOLON"
	Assign    Kind = "ASSIGN"
	Add       Kind = "ADD"
	Sub       Kind = "SUB"
	Lth       Kind = "LTH"
	Gth       Kind = "GTH"
	Leq       Kind = "LEQ"
	Geq       Kind = "GEQ"
	Equ       Kind = "EQU"
	Neq       Kind = "NEQ"
)

// Keywords maps the reserved words to their kinds.
var Keywords = map[string]Kind{"int": Int, "unsigned": Unsigned, "if": If, "else": Else, "return": Return}

// symbols gives, for a symbol's first character, its kind alone and before "=".
var symbols = [256]struct{ alone, withEquals Kind }{
	'(': {alone: LParen}, ')': {alone: RParen}, '{': {alone: LBrace}, '}': {alone: RBrace},
	';': {alone: Semicolon}, '+': {alone: Add}, '-': {alone: Sub},
	'=': {Assign, Equ}, '<': {Lth, Leq}, '>': {Gth, Geq}, '!': {withEquals: Neq},
}

// IsConst reports whether k is a number.
func (k Kind) IsConst() bool { return k == IntConst || k == UintConst }

// IsType reports whether k names a type.
func (k Kind) IsType() bool { return k == Int || k == Unsigned || k == Void }

// IsRelation reports whether k compares.
func (k Kind) IsRelation() bool {
	return k == Lth || k == Gth || k == Leq || k == Geq || k == Equ || k == Neq
}
