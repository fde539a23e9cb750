package register

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const longestWord = 40

type place struct{ line, offset int }

// A reader takes a line apart. It keeps its first fault, and reads on with zeros.
type reader struct {
	rest  string // of the line
	end   int    // the offset of the line's end
	at    place  // of the last word
	fault *assembly.SyntaxError
}

func (r *reader) startLine(line string) {
	r.rest, r.end = line, r.end+len(line)
	r.at.line++
}

func (r *reader) failf(format string, args ...any) {
	if r.fault == nil {
		r.fault = &assembly.SyntaxError{Offset: r.at.offset, Line: r.at.line, Message: fmt.Sprintf(format, args...)}
	}
}

func (r *reader) unexpected(word, expected string) {
	if word == "" {
		r.failf("found the end of the line, expected %s", expected)
	}
	r.failf("found %s, expected %s", text.Quote(word), expected)
}

const blanks = " \t\r\n,"

// skip moves to the next word, and reports whether the line has one.
func (r *reader) skip() bool {
	if r.rest = strings.TrimLeft(r.rest, blanks); r.rest == "" || r.rest[0] == ';' {
		return false
	}
	r.at.offset = r.end - len(r.rest)
	return true
}

func (r *reader) word() (word string) {
	if !r.skip() {
		return ""
	}
	length := strings.IndexAny(r.rest, blanks+";")
	if length < 0 {
		length = len(r.rest)
	}
	word, r.rest = r.rest[:length], r.rest[length:]
	return word
}

func (r *reader) name(expected string) string {
	word := r.word()
	if word == "" {
		r.unexpected(word, expected)
	}
	return word
}

func (r *reader) number(expected string, least, most int64) int64 {
	return r.parseNumber(r.word(), expected, least, most)
}

func (r *reader) parseNumber(word, expected string, least, most int64) int64 {
	n, err := strconv.ParseInt(word, 10, 64)
	if err != nil || n < least || n > most {
		r.unexpected(word, fmt.Sprintf("%s from %d to %d", expected, least, most))
		return 0
	}
	return n
}

func (r *reader) slot() int32 {
	word := r.word()
	if len(word) < 3 || word[0] != '[' || word[len(word)-1] != ']' {
		r.unexpected(word, "a slot, such as [-8]")
		return 0
	}
	return int32(r.parseNumber(word[1:len(word)-1], "an offset", math.MinInt32, math.MaxInt32))
}

// quoted reads a string, if the line goes on.
func (r *reader) quoted() string {
	if !r.skip() {
		return ""
	}
	literal, err := strconv.QuotedPrefix(r.rest)
	if err != nil || literal[0] != '"' {
		r.unexpected(r.word(), `a string in double quotes, with escapes such as \n and \x00`)
		return ""
	}
	r.rest = r.rest[len(literal):]
	s, _ := strconv.Unquote(literal) // QuotedPrefix has checked it
	return s
}
