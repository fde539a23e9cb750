// Package course knows the habits of the PINS'24 course: what its compilers
// print around a dump, which ways of writing a label or laying out a frame are
// all right, and where a hand-in keeps its classes. Its input comes from
// students, so it assumes nothing about it.
package course

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// How the lines of the course's skeleton start.
const (
	banner        = "This is PINS'" // and any year
	done          = ":-) Done."
	warning       = ":-o "
	rejection     = ":-("
	internalError = ":-( Internal error"
	codeSegment   = "CODE SEGMENT:"
	dialectLine   = "; dialect:"
	exitWithSP    = "EXIT CODE (SP="
)

// leftover is in the warning that the handed-out parser gives, in place of an
// error, when the program ends before the file does.
const leftover = "Unexpected text"

const maxMessage = 500

// Read interprets a compiler's output, whether that follows the course's
// conventions or is canonical.
func Read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	stdout, stderr := printed.Plain(out.Stdout), printed.Plain(out.Stderr)
	switch line := leftoverWarning(stdout); {
	case phase == toolchain.Run || phase == toolchain.Machine:
		out.Stdout = canonicalRun(out.Stdout)
	case line != "" && out.Status == 0:
		return rejected(line)
	default:
		out.Stdout = withoutRemarks(printed.Plain(quoteConstants(out.Stdout)))
	}
	out.Stderr = withoutRemarks(stderr)
	outcome := toolchain.Read(phase, out)

	switch {
	case out.Status == 0:
		if line := printed.FirstLine(stderr, rejection); line != "" && !strings.Contains(stdout, done) {
			return verdict(toolchain.Unreadable, "ended with status 0 after an error, where a rejection has status 1: "+line)
		}
	case out.Status == 1 && outcome.Kind != toolchain.Accepted:
		return readFailure(stderr+"\n"+stdout, outcome)
	}
	if listing, ok := outcome.Dump.(*dump.Listing); ok {
		return cutListing(listing, printed.FirstLine(stdout, banner) != "" || printed.FirstLine(stderr, banner) != "")
	}
	return outcome
}

func verdict(kind toolchain.OutcomeKind, message string) toolchain.Outcome {
	return toolchain.Outcome{Kind: kind, Message: text.Line(message, maxMessage)}
}

// readFailure tells apart all that ends with status 1. Where the course's
// conventions say nothing, the general reading stands.
func readFailure(streams string, general toolchain.Outcome) toolchain.Outcome {
	streams = unwrapReports(streams)
	if line := printed.FirstLine(streams, "Error: Could not find or load main class", "Error: Main method "); line != "" {
		line, _, _ = strings.Cut(line, ", please define")
		return verdict(toolchain.Missing, line)
	}
	if line := printed.Crash(streams); line != "" {
		return verdict(toolchain.Crashed, line)
	}
	if line := printed.FirstLine(streams, internalError); line != "" {
		return verdict(toolchain.Crashed, line)
	}
	line := printed.FirstLine(streams, rejection)
	if line == "" {
		return general
	}
	return rejected(line)
}

func rejected(diagnostic string) toolchain.Outcome {
	outcome := verdict(toolchain.Rejected, diagnostic)
	outcome.Line = printed.Line(diagnostic)
	return outcome
}

// leftoverWarning returns the warning about text after the program, or "".
func leftoverWarning(stdout string) string {
	for line := range strings.Lines(stdout) {
		if strings.HasPrefix(line, warning) && strings.Contains(line, leftover) {
			return strings.TrimSpace(line)
		}
	}
	return ""
}

// unwrapReports turns the heading of a stack trace of the skeleton's own errors
// into the line that catching them would have printed.
func unwrapReports(s string) string {
	return printed.MapLines(s, func(line string) string {
		class, message, _ := strings.Cut(strings.TrimPrefix(line, `Exception in thread "main" `), ": ")
		switch _, inPackage, _ := strings.Cut(strings.TrimSpace(class), "."); inPackage {
		case "common.Report$InternalError":
			return internalError + ".\n"
		case "common.Report$Error":
			return rejection + " " + strings.TrimSpace(strings.TrimPrefix(message, rejection)) + "\n"
		}
		return line
	})
}

// withoutRemarks empties the lines that the skeleton adds to a dump. The others
// keep their numbers.
func withoutRemarks(s string) string {
	return printed.MapLines(s, func(line string) string {
		if printed.HasAnyPrefix(line, banner, warning, done) {
			return "\n"
		}
		return line
	})
}

// canonicalRun rewrites what the class Machine prints as a run dump. The
// program's own bytes stay as they are.
func canonicalRun(s string) string {
	s, fromCourse := cutOpening(s)
	if at := strings.LastIndex(s, exitWithSP); at >= 0 && !printed.ContainsAny(s[at:], "EXIT CODE:", "TRAP:") {
		// Without the bracket's end, the dump's reader has no figure to misread.
		ending, _, _ := strings.Cut(s[at:], "\n")
		_, code, _ := strings.Cut(ending, "):")
		s, fromCourse = s[:at]+"EXIT CODE:"+code+"\n", true
	}
	if first, rest, found := strings.Cut(s, "\n"); fromCourse && found && strings.TrimSuffix(first, "\r") == "" {
		return rest
	}
	return s
}

// cutOpening removes the banner, with the warnings after it and whatever a
// launcher said before it.
func cutOpening(s string) (rest string, found bool) {
	rest = s
	for line := range strings.Lines(s) {
		plain := printed.Plain(line)
		switch {
		case !found && strings.HasPrefix(plain, banner):
			found = true
		case strings.HasPrefix(plain, warning), !found && printed.IsToolChatter(plain):
		case found:
			return rest, true
		default:
			return s, false
		}
		rest = rest[len(line):]
	}
	if found {
		return rest, true
	}
	return s, false
}

// cutListing drops the annotated tree that stands before a listing.
func cutListing(whole *dump.Listing, underBanner bool) toolchain.Outcome {
	start, offset := -1, 0
	var dialect, latestDialect string
	for line := range strings.Lines(whole.Text) {
		switch words := strings.TrimSpace(line); {
		case strings.HasPrefix(words, dialectLine):
			latestDialect = words + "\n"
		case strings.HasPrefix(words, codeSegment):
			// The last one: a string in the tree may hold these words.
			start, dialect = offset, latestDialect
		}
		offset += len(line)
	}
	if start < 0 {
		return verdict(toolchain.Unreadable, `expected a listing, but no line says "`+codeSegment+`"`)
	}
	listing := &dump.Listing{
		Text:    dialect + strings.TrimRight(whole.Text[start:], printed.Blanks+"\n") + "\n",
		Dialect: whole.Dialect,
	}
	outcome := toolchain.Outcome{Kind: toolchain.Accepted, Dump: listing}
	if underBanner {
		listing.Dialect = string(toolchain.Course)
		if kept := keepLastLabels(listing.Text); kept != listing.Text {
			listing.Text = kept
			outcome.Note = "Some of its listings define a label twice. As on the course's machine, the last definition counts."
		}
	}
	return outcome
}

// keepLastLabels empties the lines that define a label which is defined again
// further down. The course's machine lets that pass, where ours would refuse it.
func keepLastLabels(listing string) string {
	lines, defined := strings.Split(listing, "\n"), map[string]bool{}
	for i, line := range slices.Backward(lines) {
		code, _, _ := strings.Cut(line, ";")
		words := strings.Fields(code)
		if n := len(words); n >= 2 && words[n-2] == "LABEL" {
			if defined[words[n-1]] {
				lines[i] = ""
			}
			defined[words[n-1]] = true
		}
	}
	return strings.Join(lines, "\n")
}
