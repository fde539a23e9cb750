package copies

import (
	"iter"
	"path"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A syntax tells how a language writes its comments and strings.
type syntax []enclosure

// An enclosure is a comment or a string. One that is never closed is none.
type enclosure struct {
	open, close string
	isComment   bool
	oneLine     bool
}

func lineComment(open string) enclosure { return enclosure{open: open, close: "\n", isComment: true} }
func comment(open, end string) enclosure {
	return enclosure{open: open, close: end, isComment: true}
}
func quoted(quote string) enclosure     { return enclosure{open: quote, close: quote, oneLine: true} }
func longQuoted(quote string) enclosure { return enclosure{open: quote, close: quote} }

// syntaxes is by extensions, and so tells which files are sources.
var syntaxes = byExtension(map[string]syntax{
	".java .kt .scala .groovy .c .h .cc .cpp .cxx .hpp .l .y .ll .yy .lex .flex .jflex .cup .g4 .rs .zig .d .swift .cs .dart .php": {
		lineComment("//"), comment("/*", "*/"), longQuoted(`"""`), quoted(`"`), quoted("'")},
	".go .js .mjs .ts":             {lineComment("//"), comment("/*", "*/"), longQuoted("`"), quoted(`"`), quoted("'")},
	".py .rb .pl .sh .jl .ex .nim": {lineComment("#"), longQuoted(`"""`), longQuoted("'''"), quoted(`"`), quoted("'")},
	".hs .adb":                     {comment("{-", "-}"), lineComment("--"), quoted(`"`)},
	".lua":                         {comment("--[[", "]]"), lineComment("--"), quoted(`"`), quoted("'")},
	".ml .mll .mly .sml":           {comment("(*", "*)"), quoted(`"`)},
	".fs":                          {comment("(*", "*)"), lineComment("//"), quoted(`"`)},
	".pas":                         {comment("(*", "*)"), comment("{", "}"), lineComment("//"), quoted("'")},
	".clj .rkt .scm .lisp":         {comment("#|", "|#"), lineComment(";"), quoted(`"`)},
	".erl":                         {lineComment("%"), quoted(`"`)},
})

func byExtension(families map[string]syntax) map[string]syntax {
	all := map[string]syntax{}
	for extensions, s := range families {
		for extension := range strings.FieldsSeq(extensions) {
			all[extension] = s
		}
	}
	return all
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// lineEnd is the token that stands for a line's end, outside comments and strings.
const lineEnd = "\n"

// tokens yields the words, strings, signs and line ends of a source whose last line is ended.
func (s syntax) tokens(source string) iter.Seq[string] {
	return func(yield func(string) bool) {
		// Knowing up to where each enclosure has no end keeps the time linear.
		unclosedUntil := make([]int, len(s))
		for at := 0; at < len(source); {
			end, isLayout := s.next(source, at, unclosedUntil)
			if !isLayout && !yield(source[at:end]) {
				return
			}
			at = end
		}
	}
}

func (s syntax) next(source string, at int, unclosedUntil []int) (end int, isLayout bool) {
	for i, e := range s {
		if at >= unclosedUntil[i] && strings.HasPrefix(source[at:], e.open) {
			end, closed := e.end(source, at+len(e.open))
			if closed {
				return end, e.isComment
			}
			unclosedUntil[i] = end
		}
	}
	if length := strings.IndexFunc(source[at:], endsWord); length > 0 {
		return at + length, false
	}
	r, size := utf8.DecodeRuneInString(source[at:])
	if r == '\\' && at+1 < len(source) && strings.ContainsRune(`"'/*\`, rune(source[at+1])) { // as in flex's patterns
		size++
	}
	return at + size, r != '\n' && unicode.IsSpace(r)
}

func endsWord(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// end leaves the line's end after a line comment, as a token.
func (e enclosure) end(source string, at int) (end int, closed bool) {
	for ; at < len(source); at++ {
		switch {
		case strings.HasPrefix(source[at:], e.close):
			return at + len(strings.TrimSuffix(e.close, "\n")), true
		case source[at] == '\n' && e.oneLine:
			return at, false
		case source[at] == '\\' && !e.isComment:
			at++
		}
	}
	return len(source), false
}
