package toolchain

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// ReadEnd tells how a tool ended that prints no dump, and may reject a program
// with any status but 0. A signal, a shell's failure to start the tool and a
// runtime's report of a crash are Crashed. A rejection may lack its Message.
func ReadEnd(out Output) Outcome {
	// A shell reports a signal as 128 plus its number.
	const cannotRun, signalled, lastSignal = 126, 128, 31
	if out.Status == statusDone {
		return Outcome{Kind: Accepted}
	}
	stderr := printed.Plain(out.Stderr)
	if line := printed.Crash(stderr); line != "" {
		return Outcome{Kind: Crashed, Message: text.Line(line, maxMessage)}
	}
	message, line := printed.Diagnostic(stderr, printed.Plain(out.Stdout))
	message = text.Line(message, maxMessage)
	switch status := out.Status; {
	case status > signalled && status <= signalled+lastSignal:
		return Outcome{Kind: Crashed, Message: describeEnd(signalled-status, "")}
	case status < 0:
		return Outcome{Kind: Crashed, Message: describeEnd(status, "")}
	case status >= cannotRun && status < signalled:
		return Outcome{Kind: Crashed, Message: describeEnd(status, message)}
	}
	return Outcome{Kind: Rejected, Line: line, Message: message}
}
