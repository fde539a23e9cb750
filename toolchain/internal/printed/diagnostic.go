package printed

import (
	"strconv"
	"strings"
	"unicode"
)

// Diagnostic finds a compiler's complaint in its Plain streams, and the line of
// the program that it names, or 0. The first complaint with a line wins, else
// the first of all. The message is "" if there are only banners and dumps.
func Diagnostic(stderr, stdout string) (message string, line int) {
	for _, stream := range []string{stderr, stdout} {
		found, at := complaint(stream)
		if at > 0 {
			return found, at
		}
		message = firstOf(message, found)
	}
	return message, 0
}

func complaint(s string) (message string, line int) {
	var dump dumpLines
	for raw := range strings.Lines(s) {
		words := strings.TrimSpace(raw)
		if words == "" {
			continue
		}
		if dump.includes(raw, words) {
			if !namesError(message) {
				message = "" // what stands before a dump is a banner
			}
			continue
		}
		if IsToolChatter(words) || isWarning(words) {
			continue
		}
		if at := Line(words); at > 0 {
			return words, at
		}
		better := message == "" || !namesError(message) && namesError(words)
		if better && !isBanner(words) && strings.ContainsFunc(words, unicode.IsLetter) {
			message = words[:min(len(words), maxComplaint)]
		}
	}
	return message, 0
}

// maxComplaint bounds the text that is looked at again for each later line.
const maxComplaint = 512

func namesError(line string) bool {
	return ContainsAny(strings.ToLower(line), "error", "napaka", "fail", ":-(")
}

func isWarning(line string) bool {
	line = strings.ToLower(line)
	before, _, found := strings.Cut(line, "warning")
	return found && (before == "" || strings.HasSuffix(before, ": ")) && !namesError(before)
}

func isBanner(line string) bool {
	lower := strings.ToLower(line)
	return !namesError(line) && (ContainsAny(lower, "compiler", "prevajalnik", "version ", "copyright") ||
		HasAnyPrefix(lower, "===", "---", ":-)"))
}

// dumpLines follows a stream line by line, to tell which lines are a dump's.
type dumpLines struct {
	inTree, inListing bool
	inLexeme          bool // of a token, printed with raw line feeds
}

func (d *dumpLines) includes(raw, line string) bool {
	first, rest, _ := strings.Cut(line, " ")
	kind, lexeme := CutWord(rest)
	indented := HasAnyPrefix(raw, " ", "\t")
	switch {
	case HasAnyPrefix(first, "[", "???") && IsCapitals(kind) && kind != "ERROR" && (lexeme == "" || lexeme[0] == '('):
		d.inLexeme = lexeme != "" && !strings.HasSuffix(lexeme, ")")
	case d.inLexeme:
		d.inLexeme = !strings.HasSuffix(line, ")")
	case line == "Program:":
		d.inTree = true
	case line == "CODE SEGMENT:", line == "DATA SEGMENT:", HasAnyPrefix(line, "; dialect:"):
		d.inListing = true
	case d.inTree && (indented || strings.Contains(line, ") [") && !strings.Contains(line, "(")):
	case d.inListing && (indented || IsCapitals(first) && !namesError(first)):
	default:
		d.inTree, d.inListing = false, false
		return false
	}
	return true
}

// Line is the line of the first position in a diagnostic, or 0. It knows
// file:3:14, file:3:, 3:14:, [3.14:3.14] and "line 3".
func Line(diagnostic string) int {
	previous := ""
	for word := range strings.FieldsSeq(diagnostic) {
		if line, _ := cutNumber(word); line > 0 && namesLine(previous) {
			return line
		}
		if line := lineOfPosition(word); line > 0 {
			return line
		}
		previous = word
	}
	return 0
}

func namesLine(word string) bool {
	switch strings.ToLower(strings.Trim(word, "[(:")) {
	case "line", "ln", "vrstica", "vrstici":
		return true
	}
	return false
}

func lineOfPosition(word string) int {
	if _, inside, ok := strings.Cut(word, "["); ok {
		line, rest := cutNumber(strings.TrimPrefix(inside, "["))
		// Two colons make a time of day.
		if HasAnyPrefix(rest, ".", ":") && strings.Count(strings.TrimRight(rest, ":"), ":") < 2 {
			return line
		}
		return 0
	}
	if line, rest := cutNumber(word); rest != word && HasAnyPrefix(rest, ":") {
		if _, rest = cutNumber(rest[1:]); rest == ":" {
			return line
		}
		return 0
	}
	for file, rest, ok := strings.Cut(word, ":"); ok; file, rest, ok = strings.Cut(rest, ":") {
		line, after := cutNumber(rest)
		if HasAnyPrefix(after, ":") && after != rest {
			if strings.HasSuffix(file, ".go") || isDate(file) {
				return 0 // a logger's prefix
			}
			return line
		}
	}
	return 0
}

// isDate recognises the start of a time stamp such as 2024-05-06T10:20:05.
func isDate(s string) bool {
	return strings.Contains(s, "T") && strings.Trim(s, "0123456789-T") == ""
}

// cutNumber splits s after its leading digits, which are 0 if they are too many.
func cutNumber(s string) (number int, rest string) {
	rest = strings.TrimLeft(s, "0123456789")
	n, err := strconv.ParseInt(s[:len(s)-len(rest)], 10, 32)
	if err != nil {
		return 0, rest
	}
	return int(n), rest
}
