package course

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// The statuses from 1 to mostErrors count semantic errors, and those above it warnings.
const (
	mostErrors  = 127
	syntaxError = 255
)

const (
	longestMessage = 500
	errorMark      = ": ERROR: "
	strayMark      = "LEXICAL ERROR"
	fatalMark      = "Compiler error!"
)

var diagnosticStart = text.Pattern(`line \d+: (?:LEXICAL ERROR|ERROR|WARNING)`)

// Read interprets one run of a course's compiler, which does all phases at once.
// From Code on the dump is its listing; before that there is none.
func Read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	said := allSaid(out)
	stray := firstWith(said, strayMark) // it is reported, but not counted as an error
	countsWarnings := mostErrors < out.Status && out.Status < syntaxError
	switch {
	case out.Status < 0, out.Status > syntaxError, out.Status != 0 && printed.Crash(said) != "",
		countsWarnings && !strings.Contains(strings.ToLower(said), "warning"):
		return crashed(out)
	case phase == toolchain.Lex && stray != "":
		return rejected(toolchain.Lex, stray, out)
	case out.Status != 0 && !countsWarnings:
		return failed(said, out)
	case phase != toolchain.Code && phase != toolchain.Run:
		return toolchain.Outcome{Kind: toolchain.Accepted, Warned: countsWarnings}
	case strings.TrimSpace(out.Product) == "":
		return toolchain.Outcome{Kind: toolchain.Unreadable, Message: "it wrote no code to " + listingFile}
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Listing{Text: out.Product}, Warned: countsWarnings}
}

// allSaid starts a line at each diagnostic, which may follow a debugging print that has no line end.
func allSaid(out toolchain.Output) string {
	return diagnosticStart().ReplaceAllString(printed.Plain(out.Stderr+"\n"+out.Stdout), "\n$0")
}

// failed reads a run whose status stands for errors.
func failed(said string, out toolchain.Output) toolchain.Outcome {
	first, line := firstError(said)
	switch stray, fatal := firstWith(said, strayMark), firstWith(said, fatalMark); {
	case fatal != "" && line == 0:
		return rejected(toolchain.Code, fatal, out)
	case stray != "" && line == 0: // a scanner that was changed to give up
		return rejected(toolchain.Lex, stray, out)
	case first == "":
		return toolchain.Outcome{Kind: toolchain.Crashed, Message: fmt.Sprintf("ended with status %d but printed no diagnostic", out.Status)}
	case out.Status == syntaxError: // semantic errors may have come before it
		return rejected(toolchain.Parse, cmp.Or(firstWith(said, "syntax error"), first), out)
	}
	return rejected(toolchain.Names, first, out)
}

// firstError prefers the course's own form, since a debugging print may name a line too.
func firstError(said string) (message string, line int) {
	if message = firstWith(said, errorMark); printed.Line(message) > 0 {
		return message, printed.Line(message)
	}
	return printed.Diagnostic(printed.MapLines(said, func(line string) string {
		if strings.Contains(line, strayMark) {
			return ""
		}
		return line
	}), "")
}

func firstWith(s, mark string) string {
	for line := range strings.Lines(s) {
		if strings.Contains(line, mark) {
			return strings.TrimSpace(line)
		}
	}
	return ""
}

// rejected takes an error at the end of the input for one at the last token,
// however many line feeds flex has counted since.
func rejected(blames toolchain.Phase, diagnostic string, out toolchain.Output) toolchain.Outcome {
	line := printed.Line(diagnostic)
	if tokens, _ := scanner.Tokens(&source.File{Text: out.Input}, toolchain.Course, 0); len(tokens) > 0 && blames != toolchain.Lex {
		line = min(line, int(tokens[len(tokens)-1].Span.End.Line))
	}
	message := fmt.Sprintf("%s (status %d)", text.Line(diagnostic, longestMessage), out.Status)
	return toolchain.Outcome{Kind: toolchain.Rejected, Blames: blames, Message: message, Line: line}
}

// crashed leaves the wording to the contract's reader, for which all these runs are crashes too.
func crashed(out toolchain.Output) toolchain.Outcome {
	return toolchain.Outcome{Kind: toolchain.Crashed, Message: toolchain.Read(toolchain.Lex, out).Message}
}
