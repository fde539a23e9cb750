package hypothetical

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

type place struct{ offset, line int }

// A reader takes a listing apart. It keeps its first fault, and then acts as if
// the listing had ended.
type reader struct {
	text  string
	place       // of the next character
	last  place // directly after the last word
	fault *assembly.SyntaxError
}

func (r *reader) failf(at place, format string, args ...any) {
	if r.fault == nil {
		r.fault = &assembly.SyntaxError{Offset: at.offset, Line: at.line, Message: fmt.Sprintf(format, args...)}
	}
	r.offset = len(r.text)
}

// unexpected fails at whatever comes next.
func (r *reader) unexpected(expected string) {
	if !r.skipSpace() {
		r.failf(r.last, "found the end of the listing, expected %s", expected)
		return
	}
	rest := r.text[r.offset:]
	_, first := utf8.DecodeRuneInString(rest)
	r.failf(r.place, "found %s, expected %s", text.Quote(rest[:first+lengthOf(rest[first:], isLabelPart)]), expected)
}

// skipSpace moves past white space and comments, and reports whether more follows.
func (r *reader) skipSpace() bool {
	for ; r.offset < len(r.text); r.offset++ {
		switch r.text[r.offset] {
		case '\n':
			r.line++
		case ' ', '\t', '\r':
		case '#':
			comment, _, _ := strings.Cut(r.text[r.offset:], "\n")
			r.offset += len(comment) - 1
		default:
			return true
		}
	}
	return false
}

func (r *reader) take(length int) string {
	word := r.text[r.offset : r.offset+length]
	if r.offset += length; length > 0 {
		r.last = r.place
	}
	return word
}

// attached moves past c if it comes next, with no space before it.
func (r *reader) attached(c byte) bool {
	return r.offset < len(r.text) && r.text[r.offset] == c && r.take(1) != ""
}

func (r *reader) accept(c byte) bool { return r.skipSpace() && r.attached(c) }

// name returns the label or mnemonic that starts here, or "".
func (r *reader) name() string {
	rest := r.text[r.offset:]
	if rest == "" || isDigit(rest[0]) {
		return ""
	}
	return r.take(lengthOf(rest, isLabelPart))
}

// number reads the number that starts here, if one does, modulo 2³².
func (r *reader) number() (n uint32, found bool) {
	rest, sign := r.text[r.offset:], 0
	if rest != "" && (rest[0] == '-' || rest[0] == '+') {
		sign = 1
	}
	digits := lengthOf(rest[sign:], isDigit)
	if digits == 0 {
		return 0, false
	}
	for _, digit := range r.take(sign + digits)[sign:] {
		n = 10*n + uint32(digit-'0')
	}
	if rest[0] == '-' {
		n = -n
	}
	return n, true
}

func lengthOf(s string, class func(byte) bool) (n int) {
	for n < len(s) && class(s[n]) {
		n++
	}
	return n
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLabelPart(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '@'
}
