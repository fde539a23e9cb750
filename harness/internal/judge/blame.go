package judge

import (
	"context"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// before reports whether the language has both phases, and in this order.
func (j *Judge) before(earlier, later toolchain.Phase) bool {
	at := slices.Index(j.info.Phases, earlier)
	return at >= 0 && at < slices.Index(j.info.Phases, later)
}

// misplaced reports whether a compiler blames a phase that the error is not in,
// such as its parser for a wrong type.
func (j *Judge) misplaced(ctx context.Context, want *suite.Test, reply Reply) bool {
	switch {
	case !j.before(reply.Blames, want.Phase):
		return j.before(want.Phase, reply.Blames)
	case want.Extension: // a case of code or run does not say which phase finds its error
		return !suite.Behavioural(want.Phase)
	}
	own, err := j.Reference.Call(ctx, Request{Phase: reply.Blames, Source: want.Source, Dialect: want.Dialect})
	return err == nil && own.Kind == toolchain.Accepted
}

// wronglyRejected judges an error on a valid program. In the run phase that may be
// the hand-in's machine failing, which reports errors as its compiler does.
func (j *Judge) wronglyRejected(ctx context.Context, test *suite.Test, program string, reply Reply) (Judgement, error) {
	said := text.Line(reply.Message, messageWidth)
	judged := func(d compare.Difference) Judgement {
		d.Message, d.Sweeping = d.Message+said, true
		return Judgement{Verdict: result.Fail, Difference: d, Said: said, Blames: reply.Blames}
	}
	for _, stage := range []struct {
		passed       toolchain.Phase
		failed, many string
	}{
		{toolchain.Code, "failed at run time: ", failsAtRunTime},
		{toolchain.Frames, "failed in making or running its code: ", "valid programs fail after the front end"},
	} {
		if test.Phase != toolchain.Run || !j.before(stage.passed, toolchain.Run) {
			continue
		}
		earlier, err := j.call(ctx, &suite.Test{Phase: stage.passed, Stdin: test.Stdin, Dialect: test.Dialect}, program)
		if err != nil || earlier.Kind == toolchain.Accepted {
			return judged(compare.Difference{Message: stage.failed, Cause: stage.many}), err
		}
	}
	return judged(compare.Difference{Message: "rejected a valid program: ", Place: wholeLine(reply.Line), Cause: Rejects}), nil
}

// Rejects is the Cause of a valid program's rejection, and Unassembled that of a listing's.
const (
	Rejects     = "valid programs are rejected"
	Unassembled = "listings do not assemble"
)
