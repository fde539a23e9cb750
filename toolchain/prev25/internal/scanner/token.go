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
	CharConst
	StringConst
	Identifier

	Bool
	Char
	Do
	Else
	End
	False
	Fun
	If
	In
	Int
	Let
	Null
	Return
	Sizeof
	Then
	True
	Typ
	Var
	Void
	While

	And
	Or
	Equ
	Neq
	Lth
	Gth
	Leq
	Geq
	Mul
	Div
	Mod
	Add
	Sub
	Not
	Dot
	Ptr
	Assign
	Colon
	Comma
	LBrace
	RBrace
	LParen
	RParen
	LBracket
	RBracket
)

var kinds = [...]struct{ name, spelling string }{
	EOF: {name: "EOF"}, Invalid: {name: "INVALID"}, Identifier: {name: "IDENTIFIER"},
	IntConst: {name: "INTCONST"}, CharConst: {name: "CHARCONST"}, StringConst: {name: "STRINGCONST"},

	Bool: {"BOOL", "bool"}, Char: {"CHAR", "char"}, Do: {"DO", "do"}, Else: {"ELSE", "else"},
	End: {"END", "end"}, False: {"FALSE", "false"}, Fun: {"FUN", "fun"}, If: {"IF", "if"},
	In: {"IN", "in"}, Int: {"INT", "int"}, Let: {"LET", "let"}, Null: {"NULL", "null"},
	Return: {"RETURN", "return"}, Sizeof: {"SIZEOF", "sizeof"}, Then: {"THEN", "then"}, True: {"TRUE", "true"},
	Typ: {"TYP", "typ"}, Var: {"VAR", "var"}, Void: {"VOID", "void"}, While: {"WHILE", "while"},

	And: {"AND", "&"}, Or: {"OR", "|"}, Not: {"NOT", "!"},
	Equ: {"EQU", "=="}, Neq: {"NEQ", "!="}, Lth: {"LTH", "<"}, Gth: {"GTH", ">"}, Leq: {"LEQ", "<="}, Geq: {"GEQ", ">="},
	Mul: {"MUL", "*"}, Div: {"DIV", "/"}, Mod: {"MOD", "%"}, Add: {"ADD", "+"}, Sub: {"SUB", "-"},
	Dot: {"DOT", "."}, Ptr: {"PTR", "^"}, Assign: {"ASSIGN", "="}, Colon: {"COLON", ":"}, Comma: {"COMMA", ","},
	LBrace: {"LBRACE", "{"}, RBrace: {"RBRACE", "}"}, LParen: {"LPAREN", "("}, RParen: {"RPAREN", ")"},
	LBracket: {"LBRACKET", "["}, RBracket: {"RBRACKET", "]"},
}

// String is the kind's name in dumps.
func (k Kind) String() string { return kinds[k].name }

// Spelling is the text of a keyword or a symbol, and "" for other kinds.
func (k Kind) Spelling() string { return kinds[k].spelling }

// IsConst reports whether k is a number, a character or a string.
func (k Kind) IsConst() bool { return IntConst <= k && k <= StringConst }

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return Bool <= k && k <= While }

// IsComparison reports whether k is one of the six comparisons.
func (k Kind) IsComparison() bool { return Equ <= k && k <= Geq }

// byInitial lists the keywords and symbols that start with each character.
var byInitial = sync.OnceValue(func() *[256][]Kind {
	var table [256][]Kind
	for k := Bool; k <= RBracket; k++ {
		initial := k.Spelling()[0]
		table[initial] = append(table[initial], k)
	}
	return &table
})

// spelt is the keyword or symbol with that text, or else the fallback.
func spelt(text string, fallback Kind) Kind {
	for _, k := range byInitial()[text[0]] {
		if k.Spelling() == text {
			return k
		}
	}
	return fallback
}
