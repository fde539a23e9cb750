package course

import (
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// verdictTitle is in the banner of the parser that prints no tree.
const verdictTitle = "syntax analysis"

// titles are what the banners call the phases, between parentheses.
var titles = map[string]toolchain.Phase{
	"lexical analysis":  toolchain.Lex,
	verdictTitle:        toolchain.Parse,
	"abstract syntax":   toolchain.Parse,
	"semantic analysis": toolchain.Names,
	"memory":            toolchain.Frames,
	"code generation":   toolchain.Code,
	"pushdown machine":  toolchain.Run,
}

// Expectations reads each companion that has a banner or an error line.
func Expectations(test toolchain.CourseTest) (all []toolchain.Expectation) {
	for _, from := range slices.Sorted(maps.Keys(test.Companions)) {
		if from == ".in" || strings.HasPrefix(from, "_twin.") {
			continue
		}
		for _, section := range sections(test.Companions[from]) {
			if e, stated := expectation(section); stated {
				e.From = from
				all = append(all, e)
			}
		}
	}
	return all
}

// sections cuts a saved output before each banner but the first.
func sections(s string) (all []string) {
	start, offset, open := 0, 0, false
	for line := range strings.Lines(s) {
		if strings.HasPrefix(printed.Plain(line), banner) {
			if open {
				all, start = append(all, s[start:offset]), offset
			}
			open = true
		}
		offset += len(line)
	}
	return append(all, s[start:])
}

// expectation reads both streams of one call, saved together without its status.
func expectation(section string) (e toolchain.Expectation, stated bool) {
	plain := printed.Plain(section)
	_, title, _ := strings.Cut(printed.FirstLine(plain, banner), "(")
	title, _, _ = strings.Cut(title, ")")
	e.Phase = titles[title]

	finished := strings.Contains(plain, done) || strings.Contains(plain, "EXIT CODE")
	switch {
	case !finished && (printed.FirstLine(plain, rejection) != "" || e.Phase != "" && printed.Crash(plain) != ""):
		e.Outcome = readFailure(plain, verdict(toolchain.Crashed, printed.Crash(plain)))
	case e.Phase == "":
		return e, false
	case title == verdictTitle && finished && leftoverWarning(plain) == "":
		e.Kind = toolchain.Accepted
	default:
		e.Outcome = Read(e.Phase, toolchain.Output{Stdout: section})
	}
	if e.Kind == toolchain.Crashed {
		e.Kind, e.Message = toolchain.Unreadable, "it records a crash: "+e.Message
	}
	return e, true
}
