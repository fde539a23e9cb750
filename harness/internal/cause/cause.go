// Package cause turns a phase's list of failed cases into a few causes, each
// led by its smallest program.
package cause

import (
	"cmp"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const sourceSize = 8 << 10

// An Outcome is a case that was judged.
type Outcome struct {
	*suite.Case
	judge.Judgement
	Concealed bool

	// FirstWrong is the earlier phase that already fails on the case's program,
	// if one does, and Earlier its judgement.
	FirstWrong toolchain.Phase
	Earlier    judge.Judgement
}

// Program is the text that the judgement speaks of.
func (o *Outcome) Program() string {
	if o.OnTwin {
		return o.Rejection.Twin
	}
	return o.Input()
}

// Find groups the lost cases of one phase.
func Find(set *suite.Set, outcomes []*Outcome) []result.Cause {
	groups := map[string][]*Outcome{}
	var keys []string
	for _, o := range outcomes {
		if !o.Verdict.Lost() {
			continue
		}
		key := o.Rule
		if !o.Sweeping && o.Cause != "" {
			key = o.Cause
		}
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], o)
	}
	var causes []result.Cause
	for _, key := range keys {
		causes = append(causes, describe(set, key, groups[key]))
	}
	slices.SortStableFunc(causes, func(a, b result.Cause) int { return cmp.Compare(len(b.Cases), len(a.Cases)) })
	return causes
}

func describe(set *suite.Set, title string, group []*Outcome) result.Cause {
	smallest := slices.MinFunc(group, func(a, b *Outcome) int { return cmp.Compare(len(a.Program()), len(b.Program())) })
	cause := result.Cause{Title: title, Rule: smallest.Rule}
	if rule, known := set.Rule(smallest.Rule); known {
		cause.RuleText = rule.Text
		if title == rule.ID {
			cause.Title = rule.Fault
		}
	}
	for _, o := range group {
		cause.Cases = append(cause.Cases, o.Name)
	}
	if smallest.Verdict != result.Missing {
		cause.Example = example(smallest)
	}
	return cause
}

func example(o *Outcome) *result.Example {
	e := &result.Example{
		Case: o.Name, Hidden: o.Concealed, Hint: o.Hint,
		Source: text.Clip(o.Program(), sourceSize), Stdin: text.Clip(o.Stdin, sourceSize),
		Message: o.Message, Expected: o.Expected, Actual: o.Actual,
	}
	if at := o.Place; at != (source.Span{}) && len(o.Program()) <= sourceSize {
		e.Place = &result.Place{Line: int(at.Start.Line), Column: int(at.Start.Column), EndLine: int(at.End.Line), EndColumn: int(at.End.Column)}
	}
	return e
}
