package scanner

import (
	"sync"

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
	FloatConst
	StringConst
	Identifier

	Void
	Int
	Float
	If
	Else
	While
	Return

	Mul
	Div
	Mod
	Add
	Sub
	Lth
	Gth
	Leq
	Geq
	Equ
	Neq
	And
	Or
	Not
	Assign
	LParen
	RParen
	LBrace
	RBrace
	Semicolon
	Comma
)

// kinds has each kind's name in dumps and, if it has only one, its text.
var kinds = [...]struct{ name, text string }{
	EOF: {name: "EOF"}, Invalid: {name: "INVALID"}, Identifier: {name: "IDENTIFIER"},
	IntConst: {name: "INTCONST"}, FloatConst: {name: "FLOATCONST"}, StringConst: {name: "STRINGCONST"},
	Void: {"VOID", "void"}, Int: {"INT", "int"}, Float: {"FLOAT", "float"},
	If: {"IF", "if"}, Else: {"ELSE", "else"}, While: {"WHILE", "while"}, Return: {"RETURN", "return"},
	Mul: {"MUL", "*"}, Div: {"DIV", "/"}, Mod: {"MOD", "%"}, Add: {"ADD", "+"}, Sub: {"SUB", "-"},
	Lth: {"LTH", "<"}, Gth: {"GTH", ">"}, Leq: {"LEQ", "<="}, Geq: {"GEQ", ">="}, Equ: {"EQU", "=="}, Neq: {"NEQ", "!="},
	And: {"AND", "&&"}, Or: {"OR", "||"}, Not: {"NOT", "!"}, Assign: {"ASSIGN", "="},
	LParen: {"LPAREN", "("}, RParen: {"RPAREN", ")"}, LBrace: {"LBRACE", "{"}, RBrace: {"RBRACE", "}"},
	Semicolon: {"SEMICOLON", ";"}, Comma: {"COMMA", ","},
}

// byText finds keywords and symbols.
var byText = sync.OnceValue(func() map[string]Kind {
	all := map[string]Kind{}
	for kind := Void; kind <= Comma; kind++ {
		all[kind.Text()] = kind
	}
	return all
})

// String is the kind's name in dumps.
func (k Kind) String() string { return kinds[k].name }

// Text is how a keyword or a symbol is written; "" for other kinds.
func (k Kind) Text() string { return kinds[k].text }

// IsConst reports whether k is a number or a string.
func (k Kind) IsConst() bool { return IntConst <= k && k <= StringConst }

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return Void <= k && k <= Return }

// IsType reports whether k is void, int or float.
func (k Kind) IsType() bool { return Void <= k && k <= Float }
