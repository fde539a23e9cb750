package bytecode

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

const digits = "0123456789"

func isDigits(s string) bool { return s != "" && strings.TrimLeft(s, digits) == "" }

// isDecimal reports whether s is digits, perhaps with a point and more digits.
func isDecimal(s string) bool {
	whole, fraction, hasPoint := strings.Cut(s, ".")
	return isDigits(whole) && (!hasPoint || isDigits(fraction))
}

// isScientific reports whether s is a decimal with an optional sign and exponent.
func isScientific(s string) bool {
	mantissa, exponent, hasExponent := strings.Cut(strings.Replace(s, "E", "e", 1), "e")
	return isDecimal(unsigned(mantissa)) && (!hasExponent || isDigits(unsigned(exponent)))
}

func unsigned(s string) string {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[1:]
	}
	return s
}

func isName(s string) bool {
	foreign := func(r rune) bool {
		return r != '_' && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9')
	}
	return s != "" && !isDigits(s[:1]) && !strings.ContainsFunc(s, foreign)
}

// unquote returns the text that a string operand stands for.
func unquote(quoted string) ([]byte, error) {
	rest, opened := strings.CutPrefix(quoted, `"`)
	if !opened {
		return nil, fmt.Errorf("found %s, expected a string in double quotes", text.Quote(quoted))
	}
	var plain []byte
	for ; rest != `"`; rest = rest[1:] {
		if len(rest) < 2 || rest[0] == '"' || rest[0] == '\n' {
			return nil, errors.New(`found the end of the line, expected " to close this string`)
		}
		b := rest[0]
		if b == '\\' {
			rest = rest[1:]
			escape := strings.IndexByte(`nt\"`, rest[0])
			if escape < 0 {
				r, _ := utf8.DecodeRuneInString(rest)
				return nil, fmt.Errorf(`found the escape \%c, expected \n, \t, \\ or \"`, r)
			}
			b = "\n\t\\\""[escape]
		}
		plain = append(plain, b)
	}
	return plain, nil
}

// appendFloat writes x as C's %g does.
func appendFloat(b []byte, x float32) []byte {
	switch wide := float64(x); {
	case math.IsNaN(wide):
		return append(b, "nan"...)
	case math.IsInf(wide, 1):
		return append(b, "inf"...)
	case math.IsInf(wide, -1):
		return append(b, "-inf"...)
	default:
		return strconv.AppendFloat(b, wide, 'g', 6, 64)
	}
}
