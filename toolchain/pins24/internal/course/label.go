package course

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// SameLabel reports whether got's label is another way to write want's. How a
// lexer spells a constant is judged in the lex phase, and not again in each tree.
func SameLabel(want, got *dump.Node) bool {
	switch want.Kind {
	case "Init":
		return sameNumber(strings.TrimSuffix(want.Label, "*"), strings.TrimSuffix(got.Label, "*"))
	case "AtomExpr":
		return sameConstant(want.Label, got.Label)
	}
	return want.Label == got.Label
}

func sameNumber(want, got string) bool {
	a, errA := strconv.ParseInt(want, 10, 64)
	b, errB := strconv.ParseInt(got, 10, 64)
	return want == got || errA == nil && errB == nil && a == b
}

func sameConstant(wantLabel, gotLabel string) bool {
	kind, want := cutConstant(wantLabel)
	gotKind, got := cutConstant(gotLabel)
	switch {
	case kind != gotKind:
		return false
	case kind == "INTCONST":
		return sameNumber(want, got)
	case len(want) < 2:
		return want == got
	}
	quote, body := want[:1], want[1:len(want)-1]
	characters := decode(body)
	if kind == "CHRCONST" && len(characters) == 1 && got == strconv.Itoa(int(characters[0])) {
		return true
	}
	for _, spelling := range []string{body, characters, asUTF8(characters)} {
		// Reading the dump has had this effect on control characters.
		if spelling = printed.Plain(spelling); got == spelling || got == quote+spelling+quote {
			return true
		}
	}
	return false
}

// cutConstant splits a label such as CHRCONST('a'), and gives the kind the name
// that trees use.
func cutConstant(label string) (kind, lexeme string) {
	kind, lexeme, _ = strings.Cut(strings.TrimSuffix(label, ")"), "(")
	switch kind {
	case "CHARCONST":
		kind = "CHRCONST"
	case "STRINGCONST":
		kind = "STRCONST"
	}
	return kind, lexeme
}

// decode resolves the escapes of a valid constant, giving a byte a character.
func decode(body string) string {
	var b []byte
	for i := 0; i < len(body); i++ {
		c := body[i]
		if c == '\\' && i+1 < len(body) {
			i++
			if c = body[i]; c == 'n' {
				c = '\n'
			} else if code, err := strconv.ParseUint(body[i:min(i+2, len(body))], 16, 8); err == nil {
				c = byte(code)
				i++
			}
		}
		b = append(b, c)
	}
	return string(b)
}

// asUTF8 is how Java prints characters above 127.
func asUTF8(characters string) string {
	var b strings.Builder
	for i := range len(characters) {
		b.WriteRune(rune(characters[i]))
	}
	return b.String()
}
