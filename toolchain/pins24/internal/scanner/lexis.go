package scanner

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
)

// A Lexis is how one edition writes its tokens. Index must follow any change.
type Lexis struct {
	Spellings [Kinds]string // "" for a kind that has none, or that the edition lacks
	Names     [Kinds]string // in dumps

	Comment               string
	BlockOpen, BlockClose string // "" without block comments
	Nested                bool

	LeadingZeros       bool
	UpperHex, LowerHex bool

	sorted        []spelt                       // by their first bytes, and then the longest first
	starting      [256]struct{ from, to uint8 } // in sorted
	startsComment [256]bool
	alone         [256]Kind // the symbol of that one byte, if no longer token starts with it
}

type spelt struct {
	text string
	kind Kind
}

// Index prepares the tables that the scanner reads.
func (l *Lexis) Index() {
	l.sorted = make([]spelt, 0, Kinds)
	for kind, text := range l.Spellings {
		if text != "" {
			l.sorted = append(l.sorted, spelt{text, Kind(kind)})
		}
	}
	slices.SortFunc(l.sorted, func(a, b spelt) int { return cmp.Or(cmp.Compare(a.text[0], b.text[0]), len(b.text)-len(a.text)) })
	for i, s := range l.sorted {
		group := &l.starting[s.text[0]]
		if group.to == 0 {
			group.from = uint8(i)
		}
		group.to = uint8(i + 1)
		if int(group.from) == i && len(s.text) == 1 && !scan.IsLetter(s.text[0]) && s.text != "+" && s.text != "-" {
			l.alone[s.text[0]] = s.kind
		}
	}
	for _, marker := range []string{l.Comment, l.BlockOpen} {
		if marker != "" {
			l.startsComment[marker[0]] = true
		}
	}
}

// Word tells a keyword or a spelt-out operator from an identifier.
func (l *Lexis) Word(word string) Kind {
	group := l.starting[word[0]]
	for i := group.from; i < group.to; i++ {
		if s := &l.sorted[i]; s.text == word {
			return s.kind
		}
	}
	return Identifier
}

// symbol returns the longest symbol at the cursor, or nil.
func (l *Lexis) symbol(c *scan.Cursor, first byte) *spelt {
	group := l.starting[first]
	for i := group.from; i < group.to; i++ {
		if s := &l.sorted[i]; len(s.text) == 1 || s.text[1] == c.Peek(1) && (len(s.text) == 2 || strings.HasPrefix(c.Rest(), s.text)) {
			return s
		}
	}
	return nil
}

func (l *Lexis) isHex(b byte) bool {
	return scan.IsDigit(b) || l.UpperHex && 'A' <= b && b <= 'F' || l.LowerHex && 'a' <= b && b <= 'f'
}

// hexLetters words the letters that an escape may have.
func (l *Lexis) hexLetters() string {
	switch {
	case !l.LowerHex:
		return "A-F"
	case !l.UpperHex:
		return "a-f"
	}
	return "A-F or a-f"
}

// habitHint gives advice on a character that other languages, or other editions, use.
func (l *Lexis) habitHint(stray byte) string {
	switch spell := &l.Spellings; {
	case stray == '&':
		return `; "and" is written ` + spell[And] + `, and "address of" is a prefix ` + spell[Ptr]
	case stray == '|':
		return `; "or" is written ` + spell[Or]
	case stray == '#':
		return "; comments start with " + l.Comment
	case stray == ';' && spell[Semic] == "" && spell[Comma] == ",":
		return "; commas separate statements"
	case (stray == '[' || stray == ']') && spell[Ptr]+spell[Add]+spell[Mul] == "^+*":
		return "; element i of a is written (^a + 4*i)^"
	}
	return ""
}
