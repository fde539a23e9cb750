package course

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// readRun prefers the logged code, which our machine then runs. The handed-out
// Compiler.java has its interpreter switched off, and that has faults of its own.
func readRun(out toolchain.Output) toolchain.Outcome {
	program, logErr := readCode(out.Product)
	if logErr == nil && len(program.Functions) > 0 {
		return translate(program)
	}
	if outcome, failed := readFailure(out); failed {
		return blameInterpreter(outcome, out.Stderr)
	}
	outcome := readInterpreted(out)
	if outcome.Kind == toolchain.Missing && out.Product != "" && logErr != nil {
		return verdict(toolchain.Unreadable, logErr.Error())
	}
	return outcome
}

// readInterpreted reads what an interpreter printed between the skeleton's two lines.
func readInterpreted(out toolchain.Output) toolchain.Outcome {
	output, _ := cutBanner(out.Stdout)
	finished := strings.HasSuffix(strings.TrimSpace(printed.Plain(output)), done)
	if !strings.Contains(out.Input, info) { // else they may be the program's
		output = infoLine().ReplaceAllString(output, "$1")
	}
	run, err := dump.ReadRun(output)
	switch failure := readGeneralFailure(out); {
	case err == nil:
	case strings.Contains(output, exitCode):
		return verdict(toolchain.Unreadable, err.Error())
	case finished, out.Status == 0 && out.Stdout == "":
		return verdict(toolchain.Missing, "it neither logs code nor interprets it")
	case failure.Kind == toolchain.Rejected, out.Status < 0:
		return failure
	default: // the library's exit has ended the whole JVM
		run = &dump.Run{Output: output, Exit: int64(out.Status)}
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: run}
}

// infoLine matches what Report.info prints, which may start within a line of
// the program's. An exit code in it is kept.
var infoLine = text.Pattern(`:-\) (?:(EXIT CODE:.*\n)|.*\n)`)

// interpreterFault matches the complaints of the handed-out interpreter, and its
// frames in a stack trace.
var interpreterFault = text.Pattern(`(?m)^:-\( (Null pointer dereference|\(native_|(?i:interpreter)\b|No label exists|No function with label)` +
	`|^\s+at [\w.$]*Interpreter[.$]`)

// blameInterpreter tells a failure at run time from a rejection of the program.
func blameInterpreter(failure toolchain.Outcome, stderr string) toolchain.Outcome {
	if interpreterFault().MatchString(stderr) {
		return verdict(toolchain.Crashed, "its code failed at run time: "+failure.Message)
	}
	return failure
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
