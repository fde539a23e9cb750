package generator

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// dice make up the small things: numbers, constants, names, white space, input.
type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

func shuffle[T any](d dice, list []T) {
	d.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// A choice is one way to make something. It returns nil where it does not apply.
type choice struct {
	weight int
	make   func() *sketch.Node
}

// choose tries choices, by their weights, until one applies.
func (d dice) choose(choices ...choice) *sketch.Node {
	total := 0
	for _, c := range choices {
		total += c.weight
	}
	for total > 0 {
		i, lot := 0, d.IntN(total)
		for ; lot >= choices[i].weight; i++ {
			lot -= choices[i].weight
		}
		if n := choices[i].make(); n != nil {
			return n
		}
		total, choices[i].weight = total-choices[i].weight, 0
	}
	return nil
}

// count is mostly at most usual, but now and then up to rare.
func (d dice) count(usual, rare int) int {
	if d.oneIn(16) {
		return d.IntN(rare + 1)
	}
	return d.IntN(usual + 1)
}

func (d dice) number() int32 {
	switch d.IntN(10) {
	case 0:
		return 0
	case 1:
		return pick[int32](d, math.MaxInt32, math.MinInt32, math.MaxInt32-1, math.MinInt32+1, 1<<30, 46341, 1_000_000_000)
	case 2:
		return int32(1)<<pick(d, 7, 8, 15, 16, 24) - int32(d.IntN(2))
	case 3:
		return d.Int32() >> d.IntN(24) * pick[int32](d, 1, -1)
	case 4:
		return -1 - d.Int32N(9)
	case 5, 6:
		return d.Int32N(100)
	}
	return 1 + d.Int32N(9)
}

// An alphabet says which characters a constant may hold.
type alphabet int

const (
	printable alphabet = iota // putstr is scored on them
	valued                    // their values are scored
	lexable                   // ASCII, as the definition wants
)

// character returns one as it is written between two of the quote.
func (d dice) character(quote string, from alphabet) string {
	const digits = "0123456789ABCDEF"
	switch lot := d.IntN(12); {
	case lot == 0:
		return pick(d, `\n`, `\\`, `\`+quote)
	case lot == 1 && from == printable:
		return fmt.Sprintf(`\%d%d`, 2+d.IntN(6), d.IntN(10))
	case lot == 1 && from == valued:
		return fmt.Sprintf(`\%02d`, d.IntN(80))
	case lot == 1:
		return fmt.Sprintf(`\%c%c`, digits[d.IntN(8)], digits[d.IntN(16)])
	case lot == 2:
		return pick(d, " ", "~", "#", "n", "0", "4", "A", strings.Trim(`'"`, quote))
	case lot < 6:
		if c := string(' ' + d.Int32N(95)); c != quote && c != `\` {
			return c
		}
	}
	return string('a' + d.Int32N(26))
}

func (d dice) quoted(quote string, length int, from alphabet, end string) string {
	text := quote
	for range length {
		text += d.character(quote, from)
	}
	return text + end + quote
}

func (d dice) char() *sketch.Node { return sketch.New(sketch.Char, d.quoted("'", 1, valued, "")) }

func (d dice) string(length int) *sketch.Node {
	return sketch.New(sketch.String, d.quoted(`"`, length, valued, ""))
}

// text is a string for putstr.
func (d dice) text() *sketch.Node {
	return sketch.New(sketch.String, d.quoted(`"`, d.count(6, 60), printable, pick(d, `\00`, `\n\00`, `\n\00`, `\00x`)))
}

var keywords = strings.Fields("fun var if then else while do let in end")

// name leans toward those that look like keywords, labels or instructions.
func (d dice) name() string {
	switch d.IntN(12) {
	case 0:
		return pick(d, keywords...) + pick(d, "s", "1", "_", "X", "end")
	case 1:
		word := pick(d, keywords...)
		return pick(d, strings.ToUpper(word), strings.ToUpper(word[:1])+word[1:], "_"+word, word[:len(word)-1])
	case 2:
		return pick(d, "L", "l", "_", "_L", "label", "if", "else_", "while", "end", "str", "init", "f", "main") + strconv.Itoa(d.IntN(4))
	case 3:
		return pick(d, "_", "__", "main", "PUSH", "CALL", "FP", "EOF", "null", "int", "for", "return", "true", "a_b", "Z9", "z0_")
	case 4:
		return strings.Repeat("long_", 1+d.count(3, 30)) + pick(d, "a", "b")
	}
	return pick(d, "a", "b", "c", "f", "g", "h", "i", "n", "p", "x", "y", "A", "F", "X")
}

func (d dice) comment() string {
	text := "#"
	for range d.IntN(4) {
		text += pick(d, " ", " note", "#", "'", `"`, `\`, "\t", " end", " čšž", "$", "1", "*/")
	}
	return text
}

func (d dice) blank() string {
	return pick(d, " ", " ", "  ", "\t", "\t\t", " \t", "\t ", strings.Repeat(" ", 1+d.count(9, 300)))
}

func (d dice) lineEnd() string {
	end := pick(d, "\n", "\n", "\r\n", "\r\n", "\r \r\n", strings.Repeat("\n", 1+d.count(2, 300)))
	if d.oneIn(3) {
		return d.comment() + end
	}
	return end
}

func (d dice) layout() (l sketch.Layout) {
	if !d.oneIn(3) {
		return l
	}
	for range d.IntN(5) {
		l.Gaps = append(l.Gaps, pick(d, "", "", "", " ", d.blank(), d.lineEnd()))
	}
	for range d.IntN(4) {
		l.Breaks = append(l.Breaks, pick(d, "", d.lineEnd(), d.lineEnd(), d.lineEnd()+d.blank()))
	}
	return l
}

// input is lines of numbers, and a few of words, which only getstr can get past.
func (d dice) input() (text string) {
	for range 12 {
		if d.oneIn(6) {
			text += pick(d, "", "word", " two words ", `a\n"b"`, "# 1") + "\n"
			continue
		}
		for range 1 + d.IntN(2) {
			text += pick(d, " ", " ", " ", "  ", "\t") + strconv.Itoa(int(d.number()))
		}
		text += pick(d, "\n", "\n", " \n")
	}
	if d.oneIn(2) {
		text = strings.ReplaceAll("\n"+text, "\n ", "\n")[1:]
	}
	return text
}
