package riscv

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A reader takes the source apart. It keeps its first fault, and is at the end from then on.
type reader struct {
	source string
	at     int
	fault  *assembly.SyntaxError
}

func (r *reader) failAt(offset int, format string, args ...any) {
	if r.fault == nil {
		line := 1 + strings.Count(r.source[:offset], "\n")
		r.fault = &assembly.SyntaxError{Offset: offset, Line: line, Message: fmt.Sprintf(format, args...)}
	}
	r.at = len(r.source)
}

func (r *reader) expected(what string) {
	found := "the end of the line"
	if !r.atEnd() {
		rest := r.source[r.at:]
		found = text.Quote(rest[:max(1, strings.IndexAny(rest+"\n", " \t\r\n,"))])
	}
	r.failAt(r.at, "found %s, expected %s", found, what)
}

// peek passes over blanks and comments, and returns the next byte. The source ends as a line does.
func (r *reader) peek() byte {
	for r.at < len(r.source) {
		switch rest := r.source[r.at:]; {
		case rest[0] == ' ', rest[0] == '\t', rest[0] == '\r', rest[0] == '\f':
			r.at++
		case rest[0] == '#':
			comment, _, _ := strings.Cut(rest, "\n")
			r.at += len(comment)
		case strings.HasPrefix(rest, "/*"):
			if comment, _, closed := strings.Cut(rest[2:], "*/"); closed {
				r.at += len(comment) + 4
			} else {
				r.failAt(r.at, "this comment is never closed")
			}
		default:
			return rest[0]
		}
	}
	return '\n'
}

// atEnd reports whether the statement is over.
func (r *reader) atEnd() bool { c := r.peek(); return c == '\n' || c == ';' }

func (r *reader) take(c byte) bool {
	found := r.peek() == c
	if found {
		r.at++
	}
	return found
}

func (r *reader) need(c byte) {
	if !r.take(c) {
		r.expected(text.Quote(string(c)))
	}
}

// more passes over a comma, which Ripes does not ask for, and reports whether an operand follows.
func (r *reader) more() bool {
	r.take(',')
	return !r.atEnd()
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func inWord(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '.' || c == '$' || c >= 0x80
}

// word reads a name or a number, or "" if there is none.
func (r *reader) word() string {
	r.peek()
	start := r.at
	for r.at < len(r.source) && inWord(r.source[r.at]) {
		r.at++
	}
	return r.source[start:r.at]
}

func (r *reader) name() string {
	name := r.word()
	if name == "" {
		r.expected("a name")
	}
	return name
}

// quoted appends the bytes of a string.
func (r *reader) quoted(bytes []byte) []byte {
	if !r.take('"') {
		r.expected("a string")
	}
	for start := r.at - 1; r.fault == nil; {
		switch {
		case r.at == len(r.source) || r.source[r.at] == '\n':
			r.failAt(start, "this string is not closed on its line")
		case r.source[r.at] == '"':
			r.at++
			return bytes
		default:
			bytes = append(bytes, r.character())
		}
	}
	return nil
}

// character reads a byte of a string, or an escape.
func (r *reader) character() byte {
	rest := r.source[r.at:]
	if len(rest) == 0 || rest[0] == '\n' {
		r.expected("a character")
		return 0
	}
	if r.at++; rest[0] != '\\' || len(rest) == 1 || rest[1] == '\n' {
		return rest[0]
	}
	if isDigit(rest[1]) {
		return r.digits(8, 3)
	}
	if r.at++; rest[1] == 'x' {
		return r.digits(16, len(rest))
	}
	if i := strings.IndexByte("bfnrtv", rest[1]); i >= 0 {
		return "\b\f\n\r\t\v"[i]
	}
	return rest[1]
}

func (r *reader) digits(base, most int) (n byte) {
	for ; most > 0 && r.at < len(r.source); most-- {
		digit, err := strconv.ParseUint(r.source[r.at:r.at+1], base, 8)
		if err != nil {
			break
		}
		n, r.at = n*byte(base)+byte(digit), r.at+1
	}
	return n
}

// skipStatement passes over operands that mean nothing here.
func (r *reader) skipStatement() {
	for !r.atEnd() {
		if r.peek() == '"' {
			r.quoted(nil)
		} else {
			r.at++
		}
	}
}
