// Package course knows the habits of the PREV'25 course: how its hand-ins are
// built and called, what they print, their XML logs, and which labels and frames
// are all right. Its input comes from students, so it assumes nothing about it.
package course

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// How the lines of the course's skeleton start.
const (
	info          = ":-)"
	banner        = ":-) This is "
	done          = ":-) Done."
	warning       = ":-o "
	rejection     = ":-("
	internalError = ":-( Internal error"
	exitCode      = "EXIT CODE:"
	xmlProlog     = "<?xml"
)

// Read interprets the output of a hand-in that has a profile. That is canonical,
// unless the profile wraps a compiler of the course and prints its log.
func Read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	stdout := printed.Plain(out.Stdout)
	if phase == toolchain.Asm && out.Status == 0 {
		if code := cmp.Or(out.Product, infoLine().ReplaceAllString(stdout, "")); strings.TrimSpace(code) != "" {
			return readAssembly(code)
		}
		return verdict(toolchain.Missing, "it writes no assembly")
	}
	if isRun(phase) {
		if _, underBanner := cutBanner(out.Stdout); underBanner && phase == toolchain.Run {
			return readCourse(phase, out)
		}
	} else if first := printed.FirstLine(stdout, xmlProlog); first != "" {
		_, rest, _ := strings.Cut(stdout, first)
		out.Product = first + rest
		return readCourse(phase, out)
	}
	if out.Status != 0 && printed.FirstLine(printed.Plain(out.Stderr), rejection) != "" {
		return readCourse(phase, out)
	}
	return forgive(toolchain.Read(phase, out), out.Input)
}

func isRun(phase toolchain.Phase) bool {
	return phase == toolchain.Code || phase == toolchain.Run || phase == toolchain.Machine
}

// readCourse interprets the output of compiler.Compiler.
func readCourse(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	if isRun(phase) {
		return forgive(readRun(out), out.Input)
	}
	outcome, failed := readFailure(out)
	switch {
	case failed:
	case out.Status != 0:
		outcome = readGeneralFailure(out)
	case out.Product == "":
		outcome = verdict(toolchain.Missing, "it ended without a log of this phase")
	default:
		if d, err := ReadLog(phase, out.Product); err != nil {
			outcome = verdict(toolchain.Unreadable, err.Error())
		} else {
			outcome = toolchain.Outcome{Kind: toolchain.Accepted, Dump: d}
		}
	}
	return forgive(outcome, out.Input)
}

func verdict(kind toolchain.OutcomeKind, message string) toolchain.Outcome {
	const longest = 500
	return toolchain.Outcome{Kind: kind, Message: text.Line(message, longest)}
}

// unrecognised matches ANTLR's diagnostic of a lexical error. The handed-out
// LexAn prints it and goes on, and some pass it on in an exception of their own.
var unrecognised = text.Pattern(`\bline \d+:\d+\b.{0,40}token recognition error.*`)

// readFailure recognises a crash or a rejection in the skeleton's words.
func readFailure(out toolchain.Output) (outcome toolchain.Outcome, failed bool) {
	stderr, stdout := printed.Plain(out.Stderr), printed.Plain(out.Stdout)
	if line := unrecognised().FindString(stderr); line != "" && out.Status >= 0 {
		return rejected(line), true
	}
	if out.Status == 0 && strings.Contains(stdout, done) {
		return outcome, false
	}
	if line := printed.Crash(stderr); line != "" {
		return verdict(toolchain.Crashed, line), true
	}
	switch line := printed.FirstLine(stderr+"\n"+stdout, rejection); {
	case line == "":
		return outcome, false
	case strings.HasPrefix(line, internalError):
		return verdict(toolchain.Crashed, line), true
	case out.Status == 0:
		return verdict(toolchain.Unreadable, "ended with status 0 after an error, where a rejection has status 1: "+line), true
	case out.Status == 1:
		return rejected(line), true
	}
	return outcome, false
}

// bareLocation matches a Location that is printed without its brackets.
var bareLocation = text.Pattern(`^:-\( (\d+)\.\d+\b|\b(\d+)\.\d+ - \d+\.\d+\b`)

func rejected(diagnostic string) toolchain.Outcome {
	outcome := verdict(toolchain.Rejected, diagnostic)
	if m := bareLocation().FindStringSubmatch(diagnostic); m != nil {
		outcome.Line, _ = strconv.Atoi(m[1] + m[2])
	} else {
		outcome.Line = printed.Line(diagnostic)
	}
	return outcome
}

// readGeneralFailure judges a status other than 0 as for any compiler.
func readGeneralFailure(out toolchain.Output) toolchain.Outcome {
	stderr := printed.MapLines(printed.Plain(out.Stderr), func(line string) string {
		if strings.HasPrefix(line, warning) {
			return ""
		}
		return line
	})
	return toolchain.Read(toolchain.Lex, toolchain.Output{Stderr: stderr, Status: out.Status})
}
