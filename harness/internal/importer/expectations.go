package importer

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// An expectation is a stated result.
type expectation struct {
	toolchain.Expectation
	outputOnly bool // a run's, without its exit code
}

// expectations lists what the language finds stated, and then what the other
// result files hold.
func (v *verifier) expectations(ctx context.Context) (all []expectation) {
	if importer, is := v.lang.(toolchain.Importer); is {
		for _, e := range importer.Expectations(v.CourseTest) {
			v.use(e.From)
			all = append(all, expectation{Expectation: e})
		}
	}
	for _, suffix := range slices.Sorted(maps.Keys(v.unused)) {
		if resultSuffix.MatchString(suffix) {
			e := v.recognise(ctx, v.use(suffix))
			e.From = suffix
			all = append(all, e)
		}
	}
	return all
}

// recognise tells a result's phase from its content.
func (v *verifier) recognise(ctx context.Context, content string) expectation {
	var e expectation
	read := func(phase toolchain.Phase, status int, kind toolchain.OutcomeKind) bool {
		e.Phase, e.Outcome = phase, v.readOutput(phase, toolchain.Output{Stdout: content, Status: status})
		return e.Kind == kind
	}
	switch {
	case read(toolchain.Run, 0, toolchain.Accepted):
	case v.prints(ctx, content): // whatever that looks like
		return bareOutput(content)
	case read(toolchain.Code, 0, toolchain.Accepted) && v.assembles(e.Dump):
	case read(toolchain.Parse, 1, toolchain.Rejected) && e.Line > 0:
		e.Phase = ""
	case read(toolchain.Parse, 0, toolchain.Accepted):
		e.Phase = treePhase(e.Dump)
	case read(toolchain.Lex, 0, toolchain.Accepted):
	default:
		return bareOutput(content)
	}
	return e
}

func bareOutput(content string) expectation {
	outcome := toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Run{Output: content}}
	return expectation{toolchain.Expectation{Phase: toolchain.Run, Outcome: outcome}, true}
}

func (v *verifier) readOutput(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	if grader, is := v.lang.(toolchain.Grader); is {
		return grader.Read(phase, out)
	}
	return toolchain.Read(phase, out)
}

func (v *verifier) prints(ctx context.Context, content string) bool {
	return slices.ContainsFunc(v.dialects, func(dialect toolchain.Dialect) bool {
		reply, _ := v.reference.Call(ctx, v.request(toolchain.Run, dialect))
		run, ran := reply.Dump.(*dump.Run)
		return ran && savedAs(run.Output, content, true)
	})
}

func (v *verifier) assembles(listing dump.Dump) bool {
	_, _, err := v.reference.Dump(judge.Request{Phase: toolchain.Machine, Source: dump.Text(listing)}, false)
	return err == nil && strings.TrimSpace(dump.Text(listing)) != ""
}

// treePhase is the latest phase that has left its marks on a tree.
func treePhase(d dump.Dump) toolchain.Phase {
	root, _ := d.(*dump.Node)
	nodes := slices.Collect(root.All())
	switch {
	case slices.ContainsFunc(nodes, func(n *dump.Node) bool { return len(n.Layout) > 0 }):
		return toolchain.Frames
	case slices.ContainsFunc(nodes, func(n *dump.Node) bool { return n.Type != "" }):
		return toolchain.Types
	case slices.ContainsFunc(nodes, func(n *dump.Node) bool { return n.Def != nil || n.LValue }):
		return toolchain.Names
	}
	return toolchain.Parse
}
