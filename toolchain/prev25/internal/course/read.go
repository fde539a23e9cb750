// Package course knows the habits of the PREV'25 course: how its hand-ins are
// built and called, what they print, their XML logs, and which labels and frames
// are all right. Its input comes from students, so it assumes nothing about it.
package course

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// How the lines of the course's skeleton start.
const (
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
	outcome, failed := readFailure(out)
	switch {
	case failed:
	case isRun(phase):
		outcome = readRun(out)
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

// readFailure recognises a crash or a rejection in the skeleton's words.
func readFailure(out toolchain.Output) (outcome toolchain.Outcome, failed bool) {
	stderr, stdout := printed.Plain(out.Stderr), printed.Plain(out.Stdout)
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
		outcome = verdict(toolchain.Rejected, line)
		outcome.Line = printed.Line(line)
		return outcome, true
	}
	return outcome, false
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

// readRun reads what an interpreter printed between the skeleton's two lines.
func readRun(out toolchain.Output) toolchain.Outcome {
	output, _ := cutBanner(out.Stdout)
	run, err := dump.ReadRun(output)
	finished := strings.HasSuffix(strings.TrimSpace(printed.Plain(output)), done)
	switch failure := readGeneralFailure(out); {
	case err == nil:
	case strings.Contains(output, exitCode):
		return verdict(toolchain.Unreadable, err.Error())
	case finished, out.Status == 0 && output == "":
		return verdict(toolchain.Missing, "it does not interpret programs")
	case failure.Kind == toolchain.Rejected, out.Status < 0:
		return failure
	default: // the library's exit has ended the whole JVM
		run = &dump.Run{Output: output, Exit: int64(out.Status)}
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: run}
}

// cutBanner removes the banner, and whatever a launcher said before it.
func cutBanner(stdout string) (rest string, found bool) {
	for rest = stdout; rest != ""; {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		if line = printed.Plain(line); strings.HasPrefix(line, banner) {
			return rest, true
		} else if !printed.IsToolChatter(line) {
			break
		}
	}
	return stdout, false
}
