package generator

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

var symbols = strings.Fields("= , && || ! == != > < >= <= + - * / % ^ ( )")

// tokens returns some in no order. Where they touch, they may be read as others.
func (lx lexemes) tokens(count int) *ast.Node {
	list, touching := ast.New(ast.Tokens, ""), 2+lx.IntN(4)
	add := func(text string) { list.Kids = append(list.Kids, ast.New(ast.Piece, text)) }
	for range count {
		for gaps := lx.IntN(3); gaps >= 0 && !lx.OneIn(touching); gaps-- {
			add(random.Pick(lx, " ", " ", lx.blank(), lx.lineEnd()))
		}
		add(lx.token())
	}
	add(random.Pick(lx, "", "\n", "\r", lx.blank(), lx.lineEnd(), lx.comment(), "# a\r b\n c"))
	return list
}

func (lx lexemes) token() string {
	switch lx.IntN(9) {
	case 0:
		return random.Pick(lx, keywords...)
	case 1:
		return lx.name()
	case 2:
		digits := strconv.FormatUint(lx.Uint64()>>lx.IntN(64), 10)
		return random.Pick(lx, "", "", "", "", "", "0", "00", "-", "+") + random.Pick(lx, digits, digits[:1], "0")
	case 3:
		return lx.quoted("'", 1, lexable, "")
	case 4:
		return lx.quoted(`"`, lx.Count(5, 300), lexable, "")
	case 5:
		const letters = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
		return string([]byte{letters[lx.IntN(len(letters)-10)], letters[lx.IntN(len(letters))]})
	}
	return random.Pick(lx, symbols...)
}

// badToken returns text that is no token, and a token like it.
func (lx lexemes) badToken() (bad, good string) {
	quote := random.Pick(lx, "'", `"`)
	before, after := quote, quote
	if quote == `"` {
		before, after = before+random.Pick(lx, "", "a"), random.Pick(lx, "", " b")+after
	}
	within := func(wrong ...string) (string, string) {
		return before + random.Pick(lx, wrong...) + after, before + "a" + after
	}
	switch lx.IntN(7) {
	case 0:
		return random.Pick(lx, strings.Split("$;:.?@[]{}~`\\\f\v\x01\x7fčé", "")...), "a"
	case 1:
		half := random.Pick(lx, "&", "|")
		return random.Pick(lx, half, half+" "+half, half+half+half), half + half
	case 2:
		return within("\t", "\n", "\x7f", "\x1f", "č", "é")
	case 3:
		return within(`\t`, `\r`, `\N`, `\x41`, `\ `, `\`+strings.Trim(`'"`, quote))
	case 4:
		return within(`\0`, `\4`, `\A`, `\4a`, `\a4`, `\ff`, `\4G`, `\G4`, `\4:`, `\@1`)
	case 5:
		return random.Pick(lx, "''", "'ab'", "'''", `'\'`, `'\411'`, `'\nn'`), "'a'"
	}
	return before + random.Pick(lx, "", "a", `\`, `\`+quote) + random.Pick(lx, "", "", "\n", "\n"+after), before + "a" + after
}
