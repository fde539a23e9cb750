package generator

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

var symbols = strings.Fields("= , && || ! == != > < >= <= + - * / % ^ ( )")

// soup returns tokens in no order. Where they touch, they may be read as others.
func (d dice) soup(tokens int) *sketch.Node {
	soup, touching := sketch.New(sketch.Soup, ""), 2+d.IntN(4)
	add := func(text string) { soup.Kids = append(soup.Kids, sketch.New(sketch.Piece, text)) }
	for range tokens {
		for gaps := d.IntN(3); gaps >= 0 && !d.oneIn(touching); gaps-- {
			add(pick(d, " ", " ", d.blank(), d.lineEnd()))
		}
		add(d.token())
	}
	add(pick(d, "", "\n", "\r", d.blank(), d.lineEnd(), d.comment(), "# a\r b\n c"))
	return soup
}

func (d dice) token() string {
	switch d.IntN(9) {
	case 0:
		return pick(d, keywords...)
	case 1:
		return d.name()
	case 2:
		digits := strconv.FormatUint(d.Uint64()>>d.IntN(64), 10)
		return pick(d, "", "", "", "", "", "0", "00", "-", "+") + pick(d, digits, digits[:1], "0")
	case 3:
		return d.quoted("'", 1, lexable, "")
	case 4:
		return d.quoted(`"`, d.count(5, 300), lexable, "")
	case 5:
		const letters = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
		return string([]byte{letters[d.IntN(len(letters)-10)], letters[d.IntN(len(letters))]})
	}
	return pick(d, symbols...)
}

// badToken returns text that is no token, and a token like it.
func (d dice) badToken() (bad, good string) {
	quote := pick(d, "'", `"`)
	before, after := quote, quote
	if quote == `"` {
		before, after = before+pick(d, "", "a"), pick(d, "", " b")+after
	}
	within := func(wrong ...string) (string, string) {
		return before + pick(d, wrong...) + after, before + "a" + after
	}
	switch d.IntN(7) {
	case 0:
		return pick(d, strings.Split("$;:.?@[]{}~`\\\f\v\x01\x7fčé", "")...), "a"
	case 1:
		half := pick(d, "&", "|")
		return pick(d, half, half+" "+half, half+half+half), half + half
	case 2:
		return within("\t", "\n", "\x7f", "\x1f", "č", "é")
	case 3:
		return within(`\t`, `\r`, `\N`, `\x41`, `\ `, `\`+strings.Trim(`'"`, quote))
	case 4:
		return within(`\0`, `\4`, `\A`, `\4a`, `\a4`, `\ff`, `\4G`, `\G4`, `\4:`, `\@1`)
	case 5:
		return pick(d, "''", "'ab'", "'''", `'\'`, `'\411'`, `'\nn'`), "'a'"
	}
	return before + pick(d, "", "a", `\`, `\`+quote) + pick(d, "", "", "\n", "\n"+after), before + "a" + after
}
