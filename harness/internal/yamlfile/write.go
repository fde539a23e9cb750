package yamlfile

import (
	"encoding/base64"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

var simpleWord = text.Pattern(`^[A-Za-z]([\w./-]*\w)?$`)

// Scalar writes any bytes as the value of a key that stands at the given
// indentation, with the line end. Several lines become a block where YAML allows.
func Scalar(s, indent string) string {
	unprintable := func(r rune) bool { return r != '\n' && r != '\t' && !strconv.IsPrint(r) }
	switch {
	case !utf8.ValidString(s):
		return "!!binary " + base64.StdEncoding.EncodeToString([]byte(s)) + "\n"
	case simpleWord().MatchString(s) && !slices.Contains([]string{"true", "false", "null"}, strings.ToLower(s)):
		return s + "\n"
	case !strings.Contains(s, "\n"), strings.TrimSpace(s) == "", strings.ContainsFunc(s, unprintable):
		return strconv.Quote(s) + "\n"
	}

	var b strings.Builder
	b.WriteString("|")
	if strings.IndexAny(s, " \t\n") == 0 { // the first line cannot show the indentation
		b.WriteString("2")
	}
	if !strings.HasSuffix(s, "\n") {
		b.WriteString("-")
	} else if strings.HasSuffix(s, "\n\n") {
		b.WriteString("+")
	}
	for line := range strings.SplitSeq(strings.TrimSuffix(s, "\n"), "\n") {
		if b.WriteString("\n"); line != "" {
			b.WriteString(indent + "  " + line)
		}
	}
	return b.String() + "\n"
}

// Comment writes any text as a comment of one line.
func Comment(s string) string { return "# " + text.Line(s, len(s)) + "\n" }
