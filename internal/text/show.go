package text

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Inert makes s safe to show anywhere. Bytes that are not UTF-8, control
// characters and invisible formatting become escapes such as \x1b; line feeds
// and tabs stay.
func Inert(s string) string {
	var b strings.Builder
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == '\r':
			b.WriteString(`\r`)
		case r == '\n', r == '\t', unicode.IsGraphic(r) && (r != utf8.RuneError || size > 1):
			b.WriteRune(r)
		case size == 1:
			fmt.Fprintf(&b, `\x%02x`, s[i])
		default:
			fmt.Fprintf(&b, `\u%04x`, r)
		}
		i += size
	}
	return b.String()
}

// Line is s made inert, on one line, and cut to about limit bytes.
func Line(s string, limit int) string {
	if len(s) > limit {
		s = s[:runeStart(s, limit)] + "…"
	}
	return strings.ReplaceAll(strings.ReplaceAll(Inert(s), "\n", `\n`), "\t", `\t`)
}

// Clip cuts s to about limit bytes. It keeps the head and the tail, where
// causes usually are, and marks the cut.
func Clip(s string, limit int) string {
	if len(s) <= limit {
		return s
	}
	head, tail := runeStart(s, limit*2/3), runeStart(s, len(s)-limit/3)
	return fmt.Sprintf("%s\n[… %d bytes left out …]\n%s", s[:head], tail-head, s[tail:])
}

func runeStart(s string, i int) int {
	for back := 0; back < utf8.UTFMax && i > 0 && i < len(s) && !utf8.RuneStart(s[i]); back++ {
		i--
	}
	return i
}

// Count writes a number with its noun: "1 case", "2 cases".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// ShellQuote returns s as one word of a POSIX shell.
func ShellQuote(s string) string {
	special := func(r rune) bool {
		return r >= utf8.RuneSelf || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-+.,/:@", r)
	}
	if s != "" && !strings.ContainsFunc(s, special) {
		return s
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}

// ShellLine returns words as a line of a POSIX shell.
func ShellLine(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = ShellQuote(word)
	}
	return strings.Join(quoted, " ")
}

// Name shows, in quotes, the name of a file that came from outside.
func Name(name string) string { return `"` + Line(name, 200) + `"` }

// Names shows the first so many of a list of names, and counts the rest.
func Names(names []string, most int) string {
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, Name(name))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(quoted, ", ")
}
