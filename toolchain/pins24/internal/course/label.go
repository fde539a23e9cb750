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

// sameConstant does not ask for a kind: the third week's printer shows none.
func sameConstant(wantLabel, gotLabel string) bool {
	kind, want := cutConstant(wantLabel)
	gotKind, got := cutConstant(gotLabel)
	switch {
	case gotKind != "" && gotKind != kind:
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
		for _, written := range []string{spelling, quote + spelling + quote} {
			// Reading the dump has had these effects.
			if got == printed.Plain(written) || gotKind == "" && got == strings.Trim(printed.Plain(oneWord(written)), printed.Blanks) {
				return true
			}
		}
	}
	return false
}

// constantKinds maps the kinds of constants, as trees or tokens name them, to the former.
var constantKinds = map[string]string{
	"INTCONST": "INTCONST", "CHRCONST": "CHRCONST", "STRCONST": "STRCONST",
	"CHARCONST": "CHRCONST", "STRINGCONST": "STRCONST",
}

// cutConstant splits a label such as CHRCONST('a'). The kind is "" if it names none.
func cutConstant(label string) (kind, lexeme string) {
	word, lexeme, opens := strings.Cut(label, "(")
	if kind = constantKinds[word]; kind == "" || !opens {
		return "", label
	}
	return kind, strings.TrimSuffix(lexeme, ")")
}

// quoteConstants makes the third week's constants readable where a lexer has
// decoded them. No parentheses mark their end, but the end of the bold type does.
func quoteConstants(tree string) string {
	const opening, closing = printed.Escape + "1mAtomExpr ", printed.Escape + "0m"
	parts := strings.Split(tree, opening)
	for i := 1; i < len(parts); i++ {
		label, rest, closed := strings.Cut(parts[i], closing)
		if kind, _ := cutConstant(label); closed && kind == "" {
			parts[i] = oneWord(label) + closing + rest
		}
	}
	return strings.Join(parts, opening)
}

// oneWord quotes a constant that would else run over several lines, or pass for
// the start of a lexeme.
func oneWord(constant string) string {
	if word, rest := printed.CutWord(constant); strings.Contains(constant, "\n") || word != "" && strings.HasPrefix(rest, "(") {
		return strconv.Quote(constant)
	}
	return constant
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
