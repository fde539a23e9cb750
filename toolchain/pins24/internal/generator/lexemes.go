package generator

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// lexemes make up the small things: numbers, constants, names, white space, input.
type lexemes struct{ random.Source }

func (lx lexemes) number() int32 {
	switch lx.IntN(10) {
	case 0:
		return 0
	case 1:
		return random.Pick[int32](lx, math.MaxInt32, math.MinInt32, math.MaxInt32-1, math.MinInt32+1, 1<<30, 46341, 1_000_000_000)
	case 2:
		return int32(1)<<random.Pick(lx, 7, 8, 15, 16, 24) - int32(lx.IntN(2))
	case 3:
		return lx.Int32() >> lx.IntN(24) * random.Pick[int32](lx, 1, -1)
	case 4:
		return -1 - lx.Int32N(9)
	case 5, 6:
		return lx.Int32N(100)
	}
	return 1 + lx.Int32N(9)
}

// An alphabet says which characters a constant may hold.
type alphabet int

const (
	printable alphabet = iota // putstr is scored on them
	valued                    // their values are scored
	lexable                   // ASCII, as the definition wants
)

// character returns one as it is written between two of the quote.
func (lx lexemes) character(quote string, from alphabet) string {
	const digits = "0123456789ABCDEF"
	switch lot := lx.IntN(12); {
	case lot == 0:
		return random.Pick(lx, `\n`, `\\`, `\`+quote)
	case lot == 1 && from == printable:
		return fmt.Sprintf(`\%d%d`, 2+lx.IntN(6), lx.IntN(10))
	case lot == 1 && from == valued:
		return fmt.Sprintf(`\%02d`, lx.IntN(80))
	case lot == 1:
		return fmt.Sprintf(`\%c%c`, digits[lx.IntN(8)], digits[lx.IntN(16)])
	case lot == 2:
		return random.Pick(lx, " ", "~", "#", "n", "0", "4", "A", strings.Trim(`'"`, quote))
	case lot < 6:
		if c := string(' ' + lx.Int32N(95)); c != quote && c != `\` {
			return c
		}
	}
	return string('a' + lx.Int32N(26))
}

func (lx lexemes) quoted(quote string, length int, from alphabet, end string) string {
	text := quote
	for range length {
		text += lx.character(quote, from)
	}
	return text + end + quote
}

func (lx lexemes) char() *ast.Node { return ast.New(ast.Char, lx.quoted("'", 1, valued, "")) }

func (lx lexemes) string(length int) *ast.Node {
	return ast.New(ast.String, lx.quoted(`"`, length, valued, ""))
}

// text is a string for putstr.
func (lx lexemes) text() *ast.Node {
	return ast.New(ast.String, lx.quoted(`"`, lx.Count(6, 60), printable, random.Pick(lx, `\00`, `\n\00`, `\n\00`, `\00x`)))
}

var keywords = strings.Fields("fun var if then else while do let in end")

// name leans toward those that look like keywords, labels or instructions.
func (lx lexemes) name() string {
	switch lx.IntN(12) {
	case 0:
		return random.Pick(lx, keywords...) + random.Pick(lx, "s", "1", "_", "X", "end")
	case 1:
		word := random.Pick(lx, keywords...)
		return random.Pick(lx, strings.ToUpper(word), strings.ToUpper(word[:1])+word[1:], "_"+word, word[:len(word)-1])
	case 2:
		return random.Pick(lx, "L", "l", "_", "_L", "label", "if", "else_", "while", "end", "str", "init", "f", "main") + strconv.Itoa(lx.IntN(4))
	case 3:
		return random.Pick(lx, "_", "__", "main", "PUSH", "CALL", "FP", "EOF", "null", "int", "for", "return", "true", "a_b", "Z9", "z0_")
	case 4:
		return strings.Repeat("long_", 1+lx.Count(3, 30)) + random.Pick(lx, "a", "b")
	}
	return random.Pick(lx, "a", "b", "c", "f", "g", "h", "i", "n", "p", "x", "y", "A", "F", "X")
}

func (lx lexemes) comment() string {
	text := "#"
	for range lx.IntN(4) {
		text += random.Pick(lx, " ", " note", "#", "'", `"`, `\`, "\t", " end", " čšž", "$", "1", "*/")
	}
	return text
}

func (lx lexemes) blank() string {
	return random.Pick(lx, " ", " ", "  ", "\t", "\t\t", " \t", "\t ", strings.Repeat(" ", 1+lx.Count(9, 300)))
}

func (lx lexemes) lineEnd() string {
	end := random.Pick(lx, "\n", "\n", "\r\n", "\r\n", "\r \r\n", strings.Repeat("\n", 1+lx.Count(2, 300)))
	if lx.OneIn(3) {
		return lx.comment() + end
	}
	return end
}

func (lx lexemes) layout() (l ast.Layout) {
	if !lx.OneIn(3) {
		return l
	}
	for range lx.IntN(5) {
		l.Gaps = append(l.Gaps, random.Pick(lx, "", "", "", " ", lx.blank(), lx.lineEnd()))
	}
	for range lx.IntN(4) {
		l.Breaks = append(l.Breaks, random.Pick(lx, "", lx.lineEnd(), lx.lineEnd(), lx.lineEnd()+lx.blank()))
	}
	return l
}

// input is lines of numbers, and a few of words, which only getstr can get past.
func (lx lexemes) input() (text string) {
	for range 12 {
		if lx.OneIn(6) {
			text += random.Pick(lx, "", "word", " two words ", `a\n"b"`, "# 1") + "\n"
			continue
		}
		for range 1 + lx.IntN(2) {
			text += random.Pick(lx, " ", " ", " ", "  ", "\t") + strconv.Itoa(int(lx.number()))
		}
		text += random.Pick(lx, "\n", "\n", " \n")
	}
	if lx.OneIn(2) {
		text = strings.ReplaceAll("\n"+text, "\n ", "\n")[1:]
	}
	return text
}
