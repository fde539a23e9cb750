package main

import (
	"fmt"
	"strings"
)

type position struct{ line, column int }

// A span includes both its ends.
type span struct{ first, last position }

func (s span) String() string {
	return fmt.Sprintf("[%d.%d:%d.%d]", s.first.line, s.first.column, s.last.line, s.last.column)
}

// A kind is a token's name in the dump.
type kind string

type token struct {
	kind kind
	text string
	span span
}

const (
	digits   = "0123456789"
	letters  = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_"
	tabWidth = 8
)

var keywords = map[string]kind{
	"fun": "FUN", "var": "VAR", "if": "IF", "then": "THEN", "else": "ELSE",
	"while": "WHILE", "do": "DO", "let": "LET", "in": "IN", "end": "END",
}

// The longer symbols come first, so the first match is the longest.
var symbols = []struct {
	text string
	kind kind
}{
	{"&&", "AND"}, {"||", "OR"}, {"==", "EQU"}, {"!=", "NEQ"}, {">=", "GEQ"}, {"<=", "LEQ"},
	{"=", "ASSIGN"}, {",", "COMMA"}, {"!", "NOT"}, {">", "GTH"}, {"<", "LTH"}, {"+", "ADD"}, {"-", "SUB"},
	{"*", "MUL"}, {"/", "DIV"}, {"%", "MOD"}, {"^", "PTR"}, {"(", "LPAREN"}, {")", "RPAREN"},
}

type lexer struct {
	rest string   // the text not yet read
	at   position // where rest starts
}

func newLexer(text string) *lexer {
	return &lexer{rest: strings.TrimPrefix(text, "\uFEFF"), at: position{1, 1}}
}

// next returns the next token, or EOF once there is none.
func (l *lexer) next() token {
	l.skipSpaceAndComments()
	if l.rest == "" {
		return token{kind: "EOF"}
	}
	start := *l
	k := l.scan()
	text := start.rest[:len(start.rest)-len(l.rest)]
	if keyword, ok := keywords[text]; ok {
		k = keyword
	}
	return token{k, text, span{start.at, position{l.at.line, l.at.column - 1}}}
}

func (l *lexer) skipSpaceAndComments() {
	l.acceptAll(" \t\r\n")
	for l.accept("#") {
		comment, _, _ := strings.Cut(l.rest, "\n")
		l.advance(len(comment))
		l.acceptAll(" \t\r\n")
	}
}

func (l *lexer) scan() kind {
	switch {
	case l.sees(0, digits), l.sees(0, "+-") && l.sees(1, digits):
		l.advance(1)
		l.acceptAll(digits)
		return "INTCONST"
	case l.accept(letters):
		l.acceptAll(letters + digits)
		return "IDENTIFIER"
	case l.accept("'"):
		l.character("'")
		l.require("'", "a closing quote")
		return "CHARCONST"
	case l.accept(`"`):
		for !l.accept(`"`) {
			l.character(`"`)
		}
		return "STRINGCONST"
	}
	for _, symbol := range symbols {
		if strings.HasPrefix(l.rest, symbol.text) {
			l.advance(len(symbol.text))
			return symbol.kind
		}
	}
	panic(l.expected("a token"))
}

// character reads one character, plain or escaped, of a constant within the given quotes.
func (l *lexer) character(quote string) {
	switch {
	case l.accept(`\`):
		if !l.accept(`\n` + quote) {
			l.require(digits+"ABCDEF", "an escape")
			l.require(digits+"ABCDEF", "a second digit from 0-9 or A-F")
		}
	case l.rest == "" || l.rest[0] < ' ' || l.rest[0] > '~' || l.sees(0, quote):
		panic(l.expected("a character of the constant"))
	default:
		l.advance(1)
	}
}

// sees reports whether the byte that far ahead is in the set.
func (l *lexer) sees(ahead int, set string) bool {
	return ahead < len(l.rest) && strings.IndexByte(set, l.rest[ahead]) >= 0
}

func (l *lexer) accept(set string) bool {
	if !l.sees(0, set) {
		return false
	}
	l.advance(1)
	return true
}

func (l *lexer) acceptAll(set string) {
	for l.sees(0, set) {
		l.advance(1)
	}
}

func (l *lexer) require(set, what string) {
	if !l.accept(set) {
		panic(l.expected(what))
	}
}

func (l *lexer) advance(bytes int) {
	for i := range bytes {
		switch l.rest[i] {
		case '\n':
			l.at = position{l.at.line + 1, 1}
		case '\t':
			l.at.column += tabWidth - (l.at.column-1)%tabWidth
		default:
			l.at.column++
		}
	}
	l.rest = l.rest[bytes:]
}

func (l *lexer) expected(what string) fault {
	found := "the end of the file"
	if l.rest != "" {
		found = fmt.Sprintf("%q", l.rest[:1])
	}
	return fault{l.at, "found " + found + ", expected " + what}
}
