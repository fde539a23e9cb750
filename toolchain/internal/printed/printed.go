// Package printed takes apart text that somebody's compiler printed. Its input
// is any bytes, and its work is linear in their number.
package printed

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Blanks are the characters that mean nothing at the ends of a line.
const Blanks = " \t\r"

// Escape starts a colour code.
const Escape = "\x1b["

// Plain is s without colours and a byte-order mark, and with LF for CRLF. Each
// line keeps its number.
func Plain(s string) string {
	return strings.ReplaceAll(strings.TrimLeft(Uncoloured(s), text.BOM), "\r\n", "\n")
}

// Uncoloured is s without its ANSI control sequences.
func Uncoloured(s string) string {
	if !strings.Contains(s, Escape) {
		return s
	}
	var b strings.Builder
	b.Grow(len(s))
	for {
		before, after, found := strings.Cut(s, Escape)
		b.WriteString(before)
		if !found {
			return b.String()
		}
		if end := strings.TrimLeft(after, "0123456789;:?"); end != "" && isLetter(end[0]) {
			s = end[1:]
		} else {
			b.WriteString(Escape)
			s = after
		}
	}
}

// CutWord splits s after the identifier that starts it, which may be empty.
func CutWord(s string) (word, rest string) {
	n := 0
	for n < len(s) && (isLetter(s[n]) || n > 0 && (s[n] == '_' || '0' <= s[n] && s[n] <= '9')) {
		n++
	}
	return s[:n], s[n:]
}

// IsWord reports whether s is one identifier.
func IsWord(s string) bool {
	word, rest := CutWord(s)
	return word != "" && rest == ""
}

// IsCapitals reports whether s is an identifier without small letters.
func IsCapitals(s string) bool { return IsWord(s) && s == strings.ToUpper(s) }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// HasAnyPrefix reports whether s starts with one of the prefixes.
func HasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}

// ContainsAny reports whether s holds one of the parts.
func ContainsAny(s string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(s, part) {
			return true
		}
	}
	return false
}

// MapLines replaces each line of s, with its end.
func MapLines(s string, change func(line string) string) string {
	var b strings.Builder
	b.Grow(len(s))
	for line := range strings.Lines(s) {
		b.WriteString(change(line))
	}
	return b.String()
}

// FirstLine is the first line of s that starts with one of the prefixes, or "".
func FirstLine(s string, prefixes ...string) string {
	for line := range strings.Lines(s) {
		if HasAnyPrefix(line, prefixes...) {
			return strings.TrimSpace(line)
		}
	}
	return ""
}
