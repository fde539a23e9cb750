package judge

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Causes in a course's own language.
const (
	WrongOutput    = "the output is wrong"
	WrongStatus    = "the exit status is wrong"
	MissedError    = "faulty programs are accepted"
	MissedFailure  = "errors at run time are missed"
	failsAtRunTime = "valid programs fail at run time"
)

// linkerError says more than the last line of a linker, which only has its status.
var linkerError = regexp.MustCompile(`(?:undefined reference to|multiple definition of|undefined symbol:) [^;\n]*`)

// An ending is how the last command of a call ended, in a course's own language.
type ending struct {
	toolchain.Output
	toolchain.Outcome
	// A course may use one status for both kinds of error.
	rejects, fails bool
	emitted        bool // the command is the second step's
}

func readEnding(own *suite.OwnLanguage, reply Reply) ending {
	e := ending{Output: reply.Transcript.Output}
	if reply.Ran != nil {
		e.Output, e.emitted = reply.Ran.Output, true
	}
	e.Outcome = toolchain.ReadEnd(e.Output)
	if line, message, declared := own.FindLine(e.Stderr); declared && e.Kind == toolchain.Rejected {
		e.Line, e.Message = line, message
	}
	reports := func(statuses []int) bool {
		return e.Kind == toolchain.Rejected && (len(statuses) == 0 || slices.Contains(statuses, e.Status))
	}
	e.rejects = !e.emitted && reports(own.RejectionStatus)
	e.fails = (e.emitted || !reply.Emits) && reports(own.FailureStatus)
	// Compiled code often stops itself by a signal, which a course names as a shell does.
	if e.emitted && e.Kind == toolchain.Crashed {
		e.fails = slices.Contains(own.FailureStatus, e.Status) || e.Status < 0 && slices.Contains(own.FailureStatus, 128-e.Status)
	}
	// A status that the course names for one kind is not the other's.
	switch {
	case e.rejects && e.fails && len(own.RejectionStatus) == 0:
		e.rejects = len(own.FailureStatus) == 0
	case e.rejects && e.fails && len(own.FailureStatus) == 0:
		e.fails = false
	}
	return e
}

// words tells the ending with what the command said.
func (e ending) words() string {
	return strings.TrimSuffix(fmt.Sprintf("status %d: %s", e.Status, text.Line(e.Message, messageWidth)), ": ")
}

// stated judges a reply in a course's own language.
func (j *Judge) stated(ctx context.Context, own *suite.OwnLanguage, test *suite.Test, reply Reply) (Judgement, error) {
	judgement, broken := breakdown(reply)
	var err error
	switch {
	case broken:
	case reply.Built != nil && reply.Ran == nil:
		said := cmp.Or(linkerError.FindString(reply.Built.Stderr), toolchain.ReadEnd(reply.Built.Output).Message)
		judgement = saying("what it emitted does not assemble or link: "+said, "what is emitted does not assemble or link", said)
	case test.Rejection != nil:
		judgement, err = j.statedRejection(ctx, own, test, reply)
	default:
		judgement = j.statedRun(own, test, reply)
	}
	judgement.Accepted = judgement.Verdict == result.Pass ||
		reply.Built != nil || reply.Ran != nil || !broken && reply.Transcript.Status == 0
	return judgement, err
}

func saying(message, cause, said string) Judgement {
	judgement := failure(&compare.Difference{Message: strings.TrimSuffix(text.Line(message, 2*messageWidth), ": "), Cause: cause})
	judgement.Said = text.Line(said, messageWidth)
	return judgement
}

func (e ending) crash(reply Reply) Judgement {
	if e.emitted {
		judgement := saying("the compiled program crashed: "+e.Message, "compiled programs crash", e.Message)
		judgement.Verdict = result.Crash
		return judgement
	}
	reply.Outcome = e.Outcome
	judgement, _ := breakdown(reply)
	return judgement
}

func (j *Judge) statedRejection(ctx context.Context, own *suite.OwnLanguage, test *suite.Test, reply Reply) (Judgement, error) {
	e := readEnding(own, reply)
	switch {
	case e.Kind == toolchain.Crashed:
		return e.crash(reply), nil
	case e.Kind == toolchain.Rejected && !e.rejects:
		return wrongKind("a rejection", own.RejectionStatus, e), nil
	}
	judgement, err := j.rejection(ctx, test, Reply{Outcome: e.Outcome})
	if judgement.Verdict == result.Fail {
		judgement.Cause = MissedError
		return judgement, err
	}
	return j.aroundError(test.Stated, e, judgement), err
}

func wrongKind(kind string, statuses []int, e ending) Judgement {
	if len(statuses) > 0 {
		kind += " with status " + strings.Join(strings.Fields(strings.Trim(fmt.Sprint(statuses), "[]")), " or ")
	}
	return saying(fmt.Sprintf("expected %s, found %s", kind, e.words()), "errors end with the wrong status", "")
}

// aroundError holds what was printed with an error against the test, given the judgement on its line.
func (j *Judge) aroundError(want *suite.Stated, e ending, onLine Judgement) Judgement {
	if d := j.output(want, e); d != nil {
		return failure(d)
	}
	if onLine.Verdict != result.Pass || !j.settings.ErrorWording {
		return onLine
	}
	for line := range strings.Lines(want.Wording) {
		if line = strings.TrimSpace(line); !strings.Contains(e.Stderr, line) {
			return Judgement{Verdict: result.Partial, Lost: Parts{Line: true}, Difference: compare.Difference{
				Message: fmt.Sprintf("the error should say \"%s\", but says: %s", text.Line(line, messageWidth), text.Line(strings.TrimSpace(e.Stderr), messageWidth)),
				Cause:   "errors are worded otherwise",
			}}
		}
	}
	return pass
}

// output forgives the last line's end, which files of expected output cannot be trusted on.
func (j *Judge) output(want *suite.Stated, e ending) *compare.Difference {
	if want.Stdout == nil {
		return nil
	}
	status := int64(e.Status)
	differ := func(want, got string) *compare.Difference {
		return compare.Runs(dump.Run{Output: want, Exit: status}, dump.Run{Output: got, Exit: status}, j.settings.ExactOutput)
	}
	trim := func(s string) string { return strings.TrimSuffix(strings.TrimSuffix(s, "\n"), "\r") }
	d := differ(*want.Stdout, e.Stdout)
	if d == nil || !j.settings.ExactOutput && differ(trim(*want.Stdout), trim(e.Stdout)) == nil {
		return nil
	}
	d.Cause = WrongOutput
	return d
}

func (j *Judge) statedRun(own *suite.OwnLanguage, test *suite.Test, reply Reply) Judgement {
	want, e := test.Stated, readEnding(own, reply)
	compiled := e.emitted || !reply.Emits || test.Valid
	// A program may end with any status, so only a report tells that an interpreter or a run has failed.
	silent := e.Status > 0 && strings.TrimSpace(e.Stderr) == ""
	switch {
	case want.Failure != nil && e.fails:
		return j.aroundError(want, e, onLine(want.Failure.Line, e.Outcome))
	case want.Failure == nil && compiled && e.Status == want.Exit && (e.Kind != toolchain.Crashed || silent || e.emitted):
		return j.ended(own, test, e)
	case want.Failure == nil && !test.Valid && compiled && (e.Status == 0 || silent && !isSignal(e.Status, reply)):
		return failure(&compare.Difference{Message: fmt.Sprintf("expected exit status %d, found %d", want.Exit, e.Status), Cause: WrongStatus})
	case e.Kind == toolchain.Crashed:
		return e.crash(reply)
	case want.Failure != nil && e.Status == 0:
		return failure(&compare.Difference{Message: "expected an error at run time, but the program ended well", Place: wholeLine(want.Failure.Line), Cause: MissedFailure})
	case want.Failure != nil && compiled:
		return wrongKind("an error at run time", own.FailureStatus, e)
	}
	judgement := saying("rejected a valid program, with "+e.words(), Rejects, e.Message)
	if compiled && !test.Valid && !e.rejects {
		judgement = saying("failed at run time, with "+e.words(), failsAtRunTime, e.Message)
	}
	judgement.Place = wholeLine(e.Line)
	return judgement
}

// isSignal reports whether a status is an interpreter's crash, as a shell reports one.
func isSignal(status int, reply Reply) bool {
	return reply.Ran == nil && toolchain.ReadEnd(toolchain.Output{Status: status}).Kind == toolchain.Crashed
}

// ended judges a run that has the right status.
func (j *Judge) ended(own *suite.OwnLanguage, test *suite.Test, e ending) Judgement {
	if d := j.output(test.Stated, e); d != nil {
		return failure(d)
	}
	if said := strings.TrimSpace(e.Stderr); own.EmptyStderr && !test.Valid && said != "" {
		return saying("the result is right, but standard error must be empty: "+said, "valid programs print on standard error", "")
	}
	return pass
}

// Observe makes a test that expects of a program in a course's own language
// what the compiler does with it. The test gives the phase and the input.
func (j *Judge) Observe(ctx context.Context, test suite.Test) (suite.Test, error) {
	own, _ := j.Reference.Language.(*suite.OwnLanguage)
	test.Rejection, test.Valid, test.Stated = nil, false, &suite.Stated{Setup: test.Stated.Setup}
	reply, err := j.call(ctx, &test, test.Source)
	if err != nil {
		return test, err
	}
	if _, broken := breakdown(reply); !broken {
		e := readEnding(own, reply)
		// Where the course names no status, only a report tells an error from a program's own status.
		reported := func(statuses []int) bool { return len(statuses) > 0 || strings.TrimSpace(e.Stderr) != "" }
		switch {
		case e.rejects && (reply.Emits || reported(own.RejectionStatus)):
			test.Rejection = &suite.Rejection{Line: e.Line}
		case e.fails && reported(own.FailureStatus):
			test.Stated.Stdout, test.Stated.Failure = &e.Stdout, &suite.Failure{Line: e.Line}
		default:
			test.Stated.Stdout, test.Stated.Exit = &e.Stdout, max(e.Status, 0)
		}
	}
	judgement, err := j.stated(ctx, own, &test, reply)
	if err == nil && judgement.Verdict != result.Pass {
		err = fmt.Errorf("the reference failed: %s", judgement.Message)
	}
	return test, err
}
