package scanner

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/extension"
)

// The kinds of token that extensions add.
const (
	Comma     Kind = "COMMA"
	Colon     Kind = "COLON"
	Increment Kind = "INC"
	Dots      Kind = "DOTS"

	Void    Kind = "VOID"
	While   Kind = "WHILE"
	For     Kind = "FOR"
	In      Kind = "IN"
	Iterate Kind = "ITERATE"
	To      Kind = "TO"
	Switch  Kind = "SWITCH"
	Case    Kind = "CASE"
	Break   Kind = "BREAK"
	Default Kind = "DEFAULT"
)

// An addition is a token that exists if one of some extensions is on.
type addition struct {
	text string
	kind Kind
	with extension.Set
}

var addedSymbols = []addition{
	{",", Comma, extension.Declarations | extension.Parameters},
	{":", Colon, extension.Switch},
	{"++", Increment, extension.Increment | extension.For | extension.ForLocal},
	{"..", Dots, extension.ForIn},
}

var addedKeywords = []addition{
	{"void", Void, extension.Void},
	{"while", While, extension.While},
	{"for", For, extension.For | extension.ForLocal | extension.ForIn},
	{"in", In, extension.ForIn},
	{"iterate", Iterate, extension.Iterate},
	{"to", To, extension.Iterate},
	{"switch", Switch, extension.Switch},
	{"case", Case, extension.Switch},
	{"break", Break, extension.Switch},
	{"default", Default, extension.Switch},
}

// Keyword returns the kind of a reserved word, or "".
func (s *Scanner) Keyword(word string) Kind {
	if kind := Keywords[word]; kind != "" || s.on == 0 {
		return kind
	}
	for _, added := range addedKeywords {
		if added.text == word && s.on.Has(added.with) {
			return added.kind
		}
	}
	return ""
}

// addedSymbol moves past an extension's symbol, if one comes next.
func (s *Scanner) addedSymbol() Kind {
	for _, added := range addedSymbols {
		if s.on.Has(added.with) && strings.HasPrefix(s.cursor.Rest(), added.text) {
			s.cursor.Skip(len(added.text))
			return added.kind
		}
	}
	return ""
}
