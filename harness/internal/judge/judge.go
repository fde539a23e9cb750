package judge

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const messageWidth = 300

// A Judge judges one compiler. It is safe for concurrent use.
type Judge struct {
	Reference Reference
	// FindsWrongSteps fills in the Step of each judgement of a wrong listing.
	FindsWrongSteps bool

	compiler Compiler
	settings suite.Judging
	info     toolchain.Info
	trees    compare.Trees
	// strict holds the reference to the stated result, with no other dialect's.
	strict bool
	probe  dialectProbe
	probes compiledProbes
}

// New returns a judge of the compiler, or if that is nil, of the reference.
func New(lang toolchain.Language, settings suite.Judging, compiler Compiler) *Judge {
	j := &Judge{Reference: Reference{lang, settings.Limits}, compiler: compiler, settings: settings, info: lang.Info()}
	if compiler == nil {
		j.compiler, j.strict = j.Reference, true
	}
	grader, _ := lang.(toolchain.Grader)
	j.trees = compare.Trees{Grader: grader, Spans: settings.Spans, Typed: slices.Contains(j.info.Phases, toolchain.Types)}
	return j
}

// Judge runs a test. An error means that it could not be judged, through no
// fault of the compiler's.
func (j *Judge) Judge(ctx context.Context, test *suite.Test) (Judgement, error) {
	if test.Script != "" {
		return j.script(ctx, test)
	}
	reply, err := j.call(ctx, test, test.Source)
	if err != nil {
		return Judgement{}, err
	}
	if own, isOwn := j.Reference.Language.(*suite.OwnLanguage); isOwn {
		return j.stated(ctx, own, test, reply)
	}
	judgement, err := j.assess(ctx, test, reply)
	judgement.Notes = append(judgement.Notes, reply.Notes...)
	return judgement, err
}

func (j *Judge) call(ctx context.Context, test *suite.Test, program string) (Reply, error) {
	request := Request{Phase: test.Phase, Source: program, Stdin: test.Stdin, Dialect: cmp.Or(test.Dialect, j.settings.Dialect)}
	if test.Stated != nil {
		request.Setup, request.VerdictOnly = &test.Stated.Setup, test.Valid || test.Rejection != nil
	}
	compiler := j.compiler
	if j.strict {
		compiler = j.Reference.With(test.With)
	}
	reply, err := compiler.Call(ctx, request)
	if j.before(test.Phase, reply.Blames) { // the phase that was asked for let it through
		reply.Kind = toolchain.Accepted
	}
	return reply, err
}

// assess holds a reply against each result that the course allows, and keeps
// the best judgement.
func (j *Judge) assess(ctx context.Context, test *suite.Test, reply Reply) (Judgement, error) {
	if broken, is := breakdown(reply); is {
		return broken, nil
	}
	observed, err := j.observe(ctx, test, reply)
	if err != nil {
		return Judgement{}, err
	}
	var best Judgement
	for allowed, err := range j.allowed(ctx, test) {
		if err != nil {
			return Judgement{}, err
		}
		judgement, err := j.against(ctx, allowed, observed)
		if err != nil || judgement.Verdict == result.Pass {
			return judgement, err
		}
		if best.Verdict == "" || judgement.Verdict == result.Partial && best.Verdict != result.Partial {
			best = judgement
		}
	}
	if listing, ok := reply.Dump.(*dump.Listing); ok && j.FindsWrongSteps {
		best.Step, err = j.inspectFailure(ctx, test, listing, observed, false)
	}
	return best, err
}

// breakdown judges a reply that is no answer at all.
func breakdown(reply Reply) (Judgement, bool) {
	message := text.Line(reply.Message, messageWidth)
	judged := func(verdict result.Verdict, message, cause string) (Judgement, bool) {
		return Judgement{Verdict: verdict, Difference: compare.Difference{Message: message, Cause: cause, Sweeping: true}}, true
	}
	switch {
	case reply.Exceeded != "":
		return judged(reply.Exceeded, message, message)
	case reply.Kind == toolchain.Missing:
		return missing(message), true
	case reply.Kind == toolchain.Crashed:
		j, _ := judged(result.Crash, "crashed: "+message, "the compiler crashes")
		if j.Said = message; reply.Transcript != nil {
			j.Crash = crashSite(reply.Transcript.Stderr, reply.Transcript.HandedOut)
		}
		return j, true
	case reply.Kind == toolchain.Unreadable:
		j, _ := judged(result.Fail, result.Unreadable+": "+message, "what is printed is not this phase's dump")
		j.Unreadable, j.Said = true, message
		return j, true
	}
	return Judgement{}, false
}

var verdictOnly = missing("the hand-in gives only a verdict in this phase, and no dump")

func missing(why string) Judgement {
	return Judgement{Verdict: result.Missing, Difference: compare.Difference{Message: why, Cause: why}}
}

func (j *Judge) against(ctx context.Context, want *suite.Test, got observation) (Judgement, error) {
	switch {
	case want.Rejection != nil:
		return j.rejection(ctx, want, got.Reply)
	case got.Kind == toolchain.Rejected:
		return j.wronglyRejected(ctx, want, want.Source, got.Reply)
	case wrongWarning(want.Warning, got.Warned) != nil:
		return failure(wrongWarning(want.Warning, got.Warned)), nil
	case want.Valid:
		return pass, nil
	case got.Dump == nil:
		return verdictOnly, nil
	case suite.Behavioural(want.Phase):
		return j.behaviour(want, got), nil
	}
	return j.dumps(want.Phase, want.Dump, got.Dump)
}

func wholeLine(n int) source.Span {
	at := source.Pos{Line: int32(n)}
	return source.Span{Start: at, End: at}
}

// rejection counts a rejection only if the twin is accepted.
func (j *Judge) rejection(ctx context.Context, want *suite.Test, reply Reply) (Judgement, error) {
	line := want.Rejection.Line
	if j.misplaced(ctx, want, reply) {
		return failure(&compare.Difference{
			Message: fmt.Sprintf("the error belongs to the %s phase, but is reported as one of %s: %s", want.Phase, reply.Blames, text.Line(reply.Message, messageWidth)),
			Place:   wholeLine(line),
		}), nil
	}
	if reply.Kind != toolchain.Rejected {
		message := "accepted a program with an error"
		if line > 0 {
			message += fmt.Sprint(" on line ", line)
		}
		return failure(&compare.Difference{Message: message, Place: wholeLine(line)}), nil
	}
	if want.Rejection.Twin != "" {
		twin, err := j.call(ctx, want, want.Rejection.Twin)
		if err != nil {
			return Judgement{}, err
		}
		spoilt, is := breakdown(twin)
		if !is && twin.Kind == toolchain.Rejected {
			is = true
			spoilt, err = j.wronglyRejected(ctx, want, want.Rejection.Twin, twin)
		}
		if is {
			spoilt.OnTwin = true
			return spoilt, err
		}
	}
	return onLine(line, reply.Outcome), nil
}

// onLine judges the line on which an error is reported.
func onLine(line int, reply toolchain.Outcome) Judgement {
	if reply.Line == line || line == 0 {
		return pass
	}
	d := compare.Difference{Place: wholeLine(line), Cause: "errors are reported on the wrong line"}
	d.Message = fmt.Sprintf("the error is on line %d, but is reported on line %d: %s", line, reply.Line, text.Line(reply.Message, messageWidth))
	if reply.Line == 0 {
		d.Cause = "errors are reported without their line"
		d.Message = fmt.Sprintf("the error is on line %d, but the diagnostic names no line: %s", line, text.Line(reply.Message, messageWidth))
	}
	return Judgement{Verdict: result.Partial, Difference: d, Lost: Parts{Line: true}}
}

func (j *Judge) dumps(phase toolchain.Phase, want, got dump.Dump) (Judgement, error) {
	wantTokens, _ := want.(dump.Tokens)
	if gotTokens, ok := got.(dump.Tokens); ok && phase == toolchain.Lex {
		faults, d := compare.Tokens(wantTokens, gotTokens)
		judgement := failure(d)
		if d != nil && !faults.Kinds {
			judgement.Verdict, judgement.Lost = result.Partial, Parts{Texts: faults.Texts, Positions: faults.Positions}
		}
		return judgement, nil
	}

	wantTree, _ := want.(*dump.Node)
	gotTree, _ := got.(*dump.Node)
	switch {
	case wantTree == nil || gotTree == nil:
		return Judgement{}, fmt.Errorf("cannot compare a %T with a %T in the %s phase", got, want, phase)
	case phase == toolchain.Parse:
		return failure(j.trees.Shape(wantTree, gotTree)), nil
	case phase == toolchain.Types:
		return failure(j.trees.Types(wantTree, gotTree)), nil
	case phase == toolchain.Frames:
		return failure(j.trees.Frames(wantTree, gotTree)), nil
	}
	d, ambiguous := j.trees.Names(wantTree, gotTree)
	judgement := failure(d)
	if ambiguous {
		judgement.Notes = []string{"The spans in its trees cannot tell definitions of one name apart, so those bindings got the benefit of the doubt."}
	}
	return judgement, nil
}
