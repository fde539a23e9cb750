package generator

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
)

var (
	keywords = strings.Fields("bool char do else end false fun if in int let null return sizeof then true typ var void while")
	symbols  = strings.Fields("& | == != < > <= >= * / % + - ! . ^ = : , { } ( ) [ ]")
)

// lexemes make up single tokens.
type lexemes struct{ random.Source }

// tokens returns some in no order. Where they touch, they may be read as others.
func (l lexemes) tokens(count int) (text string) {
	for range count {
		text += l.token() + random.Pick(l, " ", " ", " ", "\n", "")
	}
	return text + "\n"
}

func (l lexemes) token() string {
	switch l.IntN(9) {
	case 0:
		return random.Pick(l, keywords...)
	case 1, 2:
		return l.name()
	case 3:
		return random.Pick(l, "", "", "", "0", "00", "-", "+") + strconv.FormatUint(l.Uint64()>>(1+l.IntN(63)), 10)
	case 4:
		return random.Pick(l, l.char(), fmt.Sprintf(`'\0x%02X'`, l.IntN(128)))
	case 5:
		return l.string(l.Count(5, 200))
	}
	return random.Pick(l, symbols...)
}

// name leans toward those that look like keywords or labels.
func (l lexemes) name() string {
	switch word := random.Pick(l, keywords...); l.IntN(16) {
	case 0:
		return word + random.Pick(l, "s", "1", "_", "X", "end")
	case 1:
		return random.Pick(l, strings.ToUpper(word), strings.ToUpper(word[:1])+word[1:], "_"+word)
	case 2:
		return random.Pick(l, "_", "__", "L0", "L1", "T1", "FP", "_main", "EOF", "for", "a_b", "Z9", "x41", strings.Repeat("long_", 4))
	}
	return random.Pick(l, "a", "b", "c", "f", "g", "h", "i", "n", "p", "x", "y", "A", "F")
}

// character returns a printable one, or a line feed, as it is written between two of the quote.
func (l lexemes) character(quote string) string {
	switch lot := l.IntN(12); {
	case lot == 0:
		return random.Pick(l, `\0x0A`, `\\`, `\`+quote)
	case lot == 1:
		return fmt.Sprintf(`\0x%02X`, ' '+l.IntN(95))
	case lot == 2:
		return random.Pick(l, " ", "~", "#", "x", "0", "4", "A", strings.Trim(`'"`, quote))
	case lot < 5:
		if c := string(' ' + l.Int32N(95)); c != quote && c != `\` {
			return c
		}
	}
	return string('a' + l.Int32N(26))
}

func (l lexemes) char() string { return "'" + l.character("'") + "'" }

// string has one character more than the count.
func (l lexemes) string(count int) string {
	text := `"`
	for range count + 1 {
		text += l.character(`"`)
	}
	return text + `"`
}

// number is not negative.
func (l lexemes) number() string {
	switch l.IntN(16) {
	case 0:
		return fmt.Sprint(random.Pick[int64](l, math.MaxInt64, 1<<31, 1<<31-1, 1<<32, 1<<32+5, 1<<40, 10_000_000_000))
	case 1:
		return random.Pick(l, "127", "128", "255", "256", "321", "65536", "007", "010")
	case 2, 3:
		return strconv.Itoa(l.IntN(100))
	}
	return strconv.Itoa(l.IntN(10))
}

// input is numbers for getint.
func (l lexemes) input() (text string) {
	for range 10 {
		text += random.Pick(l, "", "", "-") + strconv.Itoa(1+l.IntN(200)) + random.Pick(l, " ", "\n")
	}
	return strings.TrimSpace(text) + "\n"
}
