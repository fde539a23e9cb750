package bytecode

import (
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A word is a quoted string, or a run of characters without blanks or comments.
type word struct {
	text   string // "" at the end of the file
	offset int
	line   int32
}

// A reader cuts a listing into words. After its first fault it finds no more.
type reader struct {
	text   string
	offset int
	line   int32

	last, next word
	fault      *assembly.SyntaxError
}

func newReader(text string) reader {
	r := reader{text: text, line: 1, next: word{line: 1}}
	r.take()
	return r
}

func (r *reader) failf(at word, format string, args ...any) {
	if r.fault == nil {
		r.fault = &assembly.SyntaxError{Offset: at.offset, Line: int(at.line), Message: fmt.Sprintf(format, args...)}
	}
	r.offset, r.next.text = len(r.text), ""
}

func (r *reader) unexpected(w word, expected string) {
	found := "the end of the file"
	if w.text != "" {
		found = text.Quote(w.text)
	}
	r.failf(w, "found %s, expected %s", found, expected)
}

// onLine reports whether the line of the last word has another.
func (r *reader) onLine() bool { return r.next.text != "" && r.next.line == r.last.line }

// take returns the next word. The end of the file stands directly after the last.
func (r *reader) take() word {
	taken := r.next
	r.last = taken
	if r.skipBlanks(); r.offset == len(r.text) {
		r.next = word{offset: taken.offset + len(taken.text), line: taken.line}
		return taken
	}
	rest := r.text[r.offset:]
	r.next = word{rest[:wordLength(rest)], r.offset, r.line}
	r.offset += len(r.next.text)
	return taken
}

func (r *reader) skipBlanks() {
	for r.offset < len(r.text) {
		rest, length := r.text[r.offset:], 1
		switch {
		case isBlank(rest[0]):
		case strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			length = len(comment)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				r.failf(word{offset: r.offset, line: r.line}, "found the end of the file, expected */ to close this comment")
				return
			}
			length = len(comment) + len("/**/")
		default:
			return
		}
		r.line += int32(strings.Count(rest[:length], "\n"))
		r.offset += length
	}
}

func wordLength(rest string) (n int) {
	if rest[0] != '"' {
		for n < len(rest) && !isBlank(rest[n]) && !strings.HasPrefix(rest[n:], "//") && !strings.HasPrefix(rest[n:], "/*") {
			n++
		}
		return n
	}
	escaped := false
	for n = 1; n < len(rest) && rest[n] != '\n'; n++ {
		if rest[n] == '"' && !escaped {
			return n + 1
		}
		escaped = rest[n] == '\\' && !escaped
	}
	return len(strings.TrimSuffix(rest[:n], "\r"))
}

func isBlank(b byte) bool { return b == ' ' || b == '\t' || b == '\r' || b == '\n' }
