package jvm

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An outline is what a Java source declares at its top level.
type outline struct {
	pkg    []string // the names of its package
	types  []string
	public string // the first public one of the types, or ""
}

// outlineOf reads any text, and finds what it can in one that does not compile.
func outlineOf(source string) (o outline) {
	var previous string
	var depth int // of braces and parentheses
	var inPackage, public bool
	for token, rest := nextToken(source); token != ""; token, rest = nextToken(rest) {
		switch {
		case token == "{" || token == "(":
			depth++
		case token == "}" || token == ")":
			depth = max(depth-1, 0)
		case depth > 0:
		case !isIdentifier(token):
			inPackage = inPackage && token == "."
		case inPackage && (previous == "package" || previous == "."):
			o.pkg = append(o.pkg, token)
		case token == "package":
			inPackage = o.pkg == nil
		case token == "public":
			public, inPackage = true, false
		case previous == "class" || previous == "interface" || previous == "enum" || previous == "record":
			if o.types = append(o.types, token); public && o.public == "" {
				o.public = token
			}
			public = false
		default:
			inPackage = false
		}
		previous = token
	}
	return o
}

func (o outline) dir() string {
	if o.pkg == nil {
		return "."
	}
	return strings.Join(o.pkg, "/")
}

// PackageDir is the folder that a source belongs in, from the top of the sources.
func PackageDir(source []byte) string { return outlineOf(text.Decode(source)).dir() }

// nextToken cuts off a word or one other character. It skips comments and literals.
func nextToken(s string) (token, rest string) {
	for {
		switch s = strings.TrimLeftFunc(s, unicode.IsSpace); {
		case strings.HasPrefix(s, "//"):
			s = strings.TrimLeftFunc(s, func(r rune) bool { return r != '\n' && r != '\r' })
		case strings.HasPrefix(s, "/*"):
			_, s, _ = strings.Cut(s[2:], "*/")
		case strings.HasPrefix(s, `"""`):
			s = afterLiteral(s[3:], `"""`)
		case strings.HasPrefix(s, `"`), strings.HasPrefix(s, "'"):
			s = afterLiteral(s[1:], s[:1])
		default:
			rest = strings.TrimLeftFunc(s, inIdentifier)
			if rest == s {
				_, size := utf8.DecodeRuneInString(s)
				rest = s[size:]
			}
			return s[:len(s)-len(rest)], rest
		}
	}
}

// afterLiteral skips to the closing quote. Only a text block goes past its line.
func afterLiteral(s, quote string) string {
	for i := 0; i < len(s); i++ {
		switch {
		case s[i] == '\\':
			i++
		case strings.HasPrefix(s[i:], quote), s[i] == '\n' && len(quote) == 1:
			return s[i+len(quote):]
		}
	}
	return ""
}

func inIdentifier(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '$'
}

func isIdentifier(token string) bool {
	first, _ := utf8.DecodeRuneInString(token)
	return inIdentifier(first)
}
