package judge

import (
	"context"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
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
