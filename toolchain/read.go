package toolchain

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// The statuses that the contract gives a meaning.
const (
	statusDone     = 0
	statusRejected = 1
)

// maxMessage bounds an Outcome's Message, in bytes of what was printed.
const maxMessage = 500

// ReadDump reads the dump of a phase from its text or JSON.
func ReadDump(phase Phase, text string) (dump.Dump, error) {
	switch phase {
	case Lex:
		return asDump(dump.ReadTokens(text))
	case Parse, Names, Types, Frames:
		return asDump(dump.ReadTree(text))
	case Code, Asm:
		return asDump(dump.ReadListing(text))
	case Run, Machine:
		return asDump(dump.ReadRun(text))
	}
	return nil, fmt.Errorf("there is no phase %q", phase)
}

// asDump keeps a nil pointer from becoming a Dump that is not nil.
func asDump[D dump.Dump](d D, err error) (dump.Dump, error) {
	if err != nil {
		return nil, err
	}
	return d, nil
}

// Read tells what a compiler's output means. A compiler prints the dump of the
// phase and ends with status 0, or prints a diagnostic and ends with status 1.
// All else is a crash, as is a runtime's report of one under status 1. A
// negative status is the signal that killed it.
//
// The dump is out.Product if there is one, else the standard output.
func Read(phase Phase, out Output) Outcome {
	result := out.Stdout
	if out.Product != "" {
		result = out.Product
	}
	d, err := ReadDump(phase, result)
	if out.Status == statusDone {
		if err != nil {
			return Outcome{Kind: Unreadable, Message: err.Error()}
		}
		return Outcome{Kind: Accepted, Dump: d}
	}

	stdout, stderr := printed.Plain(out.Stdout), printed.Plain(out.Stderr)
	run, complete := d.(*dump.Run)
	if complete && mirrors(ownStatus(out.Status, stderr), run) {
		return Outcome{Kind: Accepted, Dump: run}
	}
	for _, stream := range []string{stderr, stdout} {
		if line := printed.Crash(stream); line != "" {
			return Outcome{Kind: Crashed, Message: text.Line(line, maxMessage)}
		}
	}
	if complete {
		stdout = "" // it is the program's, and no diagnostic
	}
	message, line := printed.Diagnostic(stderr, stdout)
	if out.Status == statusRejected && message != "" {
		return Outcome{Kind: Rejected, Line: line, Message: text.Line(message, maxMessage)}
	}
	return Outcome{Kind: Crashed, Message: describeEnd(out.Status, text.Line(message, maxMessage))}
}

// ownStatus sees through "go run", which names a program's status and ends with 1.
func ownStatus(status int, stderr string) int {
	stderr = strings.TrimSpace(stderr)
	figure, named := strings.CutPrefix(stderr[strings.LastIndexByte(stderr, '\n')+1:], "exit status ")
	if own, err := strconv.Atoi(figure); status == 1 && named && err == nil {
		return own
	}
	return status
}

// mirrors reports whether a status other than 0 passes on how the run ended.
func mirrors(status int, run *dump.Run) bool {
	// Windows keeps all 32 bits of an exit code, other systems the last eight.
	return status > 0 && (run.Trap != "" || status == int(uint8(run.Exit)) || int64(status) == int64(uint32(run.Exit)))
}

func describeEnd(status int, lastWords string) string {
	end := fmt.Sprintf("ended with status %d", status)
	switch {
	case status < 0:
		end = fmt.Sprintf("killed by signal %d%s", -status, signalMeaning(-status))
	case status == statusRejected:
		end += " but printed no diagnostic"
	}
	if lastWords != "" {
		end += ": " + lastWords
	}
	return end
}

// signalMeaning knows the signals that have one number on Linux and macOS.
func signalMeaning(signal int) string {
	switch signal {
	case 4:
		return " (illegal instruction)"
	case 6:
		return " (abort)"
	case 8:
		return " (arithmetic fault)"
	case 11:
		return " (segmentation fault)"
	}
	return ""
}
