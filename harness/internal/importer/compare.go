package importer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// compare says how a stated result is wrong, where want is the reference's.
func (v *verifier) compare(ctx context.Context, e expectation, want suite.Test) error {
	switch run, _ := want.Dump.(*dump.Run); {
	case want.Rejection != nil:
		return v.compareRejection(ctx, e, want.Dialect)
	case e.Kind == toolchain.Rejected:
		return errors.New("it accepts the program")
	case run != nil && run.Trap != "" && (e.outputOnly || e.Dump == nil):
		return fmt.Errorf("it ends in the trap %s", run.Trap)
	}
	stated, err := v.stated(e, want.Dialect)
	if err != nil {
		return err
	}
	want.Extension = true // so that no other dialect's result passes
	got := recording{complete(stated.Dump, want.Dump, e.outputOnly)}
	judgement, err := judge.New(v.lang, suite.Judging{}, got).Judge(ctx, &want)
	if err == nil && judgement.Verdict != result.Pass {
		err = errors.New(judgement.Message)
	}
	return err
}

// compareRejection is compare for a program that the reference rejects.
func (v *verifier) compareRejection(ctx context.Context, e expectation, dialect toolchain.Dialect) error {
	reply, err := v.reference.Call(ctx, v.request(e.Phase, dialect))
	const advice = " (for an extension of the language, pass --extension)"
	switch why := text.Line(reply.Message, messageWidth); {
	case err != nil:
		return err
	case e.Kind != toolchain.Rejected:
		return fmt.Errorf("it rejects line %d: %s"+advice, reply.Line, why)
	case e.NoEarlier && v.rejects(ctx, v.Source, dialect) != e.Phase:
		return fmt.Errorf("it rejects line %d in an earlier phase: %s"+advice, reply.Line, why)
	case e.Line != 0 && e.Line != reply.Line:
		return fmt.Errorf("it rejects line %d, not line %d: %s", reply.Line, e.Line, why)
	}
	return nil
}

// complete fills in from the reference's dump what a file leaves open or cannot keep.
func complete(stated, reference dump.Dump, outputOnly bool) dump.Dump {
	got, isRun := stated.(*dump.Run)
	want, _ := reference.(*dump.Run)
	if !isRun || want == nil {
		return cmp.Or(stated, reference)
	}
	run := *got
	if outputOnly {
		run.Exit = want.Exit
	}
	if savedAs(want.Output, run.Output, outputOnly) {
		run.Output = want.Output
	}
	return &run
}

// savedAs reports whether a file's decoded text is a program's output. Editors
// add or drop the last line end of a file that holds nothing else.
func savedAs(output, saved string, alone bool) bool {
	output = yamlfile.Text([]byte(output))
	return output == saved || alone && strings.TrimSuffix(output, "\n") == strings.TrimSuffix(saved, "\n")
}

// A recording is a compiler that always gives the same dump.
type recording struct{ dump.Dump }

func (r recording) Call(context.Context, judge.Request) (judge.Reply, error) {
	return judge.Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted, Dump: r.Dump}}, nil
}
