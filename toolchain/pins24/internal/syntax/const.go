package syntax

import (
	"iter"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// WordSize is the size in bytes of the language's one type.
const WordSize = 4

// Int is the value of a number, which need not fit a word. Beyond 64 bits it
// is the nearest value that has 64.
func (c *Const) Int() int64 {
	if value, err := strconv.Atoi(c.Text); err == nil { // it has a quick path
		return int64(value)
	}
	value, _ := strconv.ParseInt(c.Text, 10, 64)
	return value
}

// Len is the number of the constant's Words.
func (c *Const) Len() int {
	if c.Kind != scanner.StringConst {
		return 1
	}
	n := 0
	for range c.Words() {
		n++
	}
	return n
}

// Words yields a number's value, or the code of each character.
func (c *Const) Words() iter.Seq[int64] {
	return func(yield func(int64) bool) {
		if c.Kind == scanner.IntConst {
			yield(c.Int())
			return
		}
		for rest := c.Text[1 : len(c.Text)-1]; rest != ""; {
			code, size := firstCharacter(rest)
			if !yield(code) {
				return
			}
			rest = rest[size:]
		}
	}
}

// firstCharacter decodes the start of a well-formed constant's contents.
func firstCharacter(s string) (code int64, size int) {
	if s[0] != '\\' {
		return int64(s[0]), 1
	}
	switch s[1] {
	case 'n':
		return '\n', 2
	case '\\', '\'', '"':
		return int64(s[1]), 2
	}
	code, _ = strconv.ParseInt(s[1:3], 16, 64)
	return code, 3
}
