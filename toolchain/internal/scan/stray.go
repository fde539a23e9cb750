package scan

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// What word processors and PDF files make of plain characters.
const (
	doubleQuotes = "“”„‟″«»"
	singleQuotes = "‘’‚‛′´"
	dashes       = "‐‑‒–—−"
)

// Describe names a character so that its writer can find it even if it is
// invisible or looks like another: "a no-break space (U+00A0)".
func Describe(r rune) string {
	if r < utf8.RuneSelf && unicode.IsGraphic(r) {
		return fmt.Sprintf("the character %q", r)
	}
	name, _ := classify(r)
	if unicode.IsGraphic(r) && !isBlank(r) {
		return fmt.Sprintf("%s %c (%U)", name, r, r)
	}
	return fmt.Sprintf("%s (%U)", name, r)
}

// classify returns what r is, and advice on what to write in its place.
func classify(r rune) (name, advice string) {
	switch {
	case strings.ContainsRune(doubleQuotes, r):
		return "a typographic quote", `; write a plain "`
	case strings.ContainsRune(singleQuotes, r):
		return "a typographic quote", "; write a plain '"
	case strings.ContainsRune(dashes, r):
		return "a typographic dash", "; write a plain -"
	case r == 'ˆ':
		return "a typographic circumflex", "; write a plain ^"
	case r == '×', r == '∗':
		return "a multiplication sign", "; write a plain *"
	case r == '\u00A0', r == '\u2007', r == '\u202F':
		return "a no-break space", "; write a plain space"
	case r == '\uFEFF':
		return "a byte-order mark", "; delete it"
	case r == '\t':
		return "a tab", ""
	case r == '\r':
		return "a carriage return", ""
	case r == utf8.RuneError:
		return "an unreadable character", ""
	case unicode.Is(unicode.Cf, r):
		return "an invisible character", "; delete it"
	case unicode.IsControl(r):
		return "a control character", "; delete it"
	case unicode.IsSpace(r):
		return "a typographic space", "; write a plain space"
	case r >= utf8.RuneSelf && unicode.IsLetter(r):
		return "the non-ASCII letter", "; names are made of A-Z, a-z, 0-9 and _"
	}
	return "the character", ""
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// Stray reports the next character as one that starts no token, and moves past
// all that belongs to the same mistake. A hint, such as "; write ...", replaces
// the usual advice. Stray tells whether the character looks like white space,
// in which case the tokens around it can be trusted.
func (c *Cursor) Stray(faults *source.Diagnostics, hint string) (blank bool) {
	start := c.Mark
	r := c.Next()
	if hint == "" {
		_, hint = classify(r)
	}
	faults.Addf(c.SpanFrom(start), "found %s, which starts no token%s", Describe(r), hint)
	switch {
	case isBlank(r):
		c.skipRunes(isBlank)
		return true
	case strings.ContainsRune(doubleQuotes, r):
		c.skipQuoted(doubleQuotes + `"`)
	case strings.ContainsRune(singleQuotes, r):
		c.skipQuoted(singleQuotes + "'")
	case unicode.IsLetter(r):
		c.skipRunes(unicode.IsLetter)
	default:
		c.skipRunes(func(next rune) bool { return next == r })
	}
	return false
}

// skipRunes moves past the characters of a class, within the line.
func (c *Cursor) skipRunes(class func(rune) bool) {
	for !c.AtLineEnd() {
		if r, _ := utf8.DecodeRuneInString(c.Rest()); !class(r) {
			return
		}
		c.Next()
	}
}

// skipQuoted moves past the first of the quotes, or to the end of the line.
func (c *Cursor) skipQuoted(quotes string) {
	for !c.AtLineEnd() {
		if strings.ContainsRune(quotes, c.Next()) {
			return
		}
	}
}
