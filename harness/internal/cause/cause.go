// Package cause turns a phase's list of failed cases into a few causes, each
// led by its smallest program.
//
// A failure whose difference names its own cause, or whose program already goes
// wrong in an earlier phase, is grouped by that. The others are grouped by
// rule: the simplest failing case names the rule, and the group takes in the
// failures under other rules that have the same suspect traits: those which
// best tell the failed cases from the passed ones.
package cause

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	sourceSize   = 8 << 10
	refusalWidth = 200
)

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

// Tried is the call of the compiler that the judgement speaks of: that on the
// case's program, on its twin, or the one at which a script failed.
func (o *Outcome) Tried() judge.Call {
	if o.Call != nil {
		return *o.Call
	}
	request := judge.Request{Phase: o.Phase, Source: o.Input(), Stdin: o.Stdin, Dialect: o.Dialect}
	if o.OnTwin {
		request.Source = o.Rejection.Twin
	}
	return judge.Call{Request: request, Invalid: o.Rejection != nil && !o.OnTwin}
}

// BySize orders outcomes from the smallest program up.
func BySize(a, b *Outcome) int { return cmp.Compare(len(a.Tried().Source), len(b.Tried().Source)) }

// A group is the failures of one cause.
type group struct {
	title   string // "" if the rule's fault is the title
	rule    string
	members []*Outcome
}

// A Finder finds causes in one language. It is safe for concurrent use, and
// remembers what it has learnt about each case.
type Finder struct {
	set    *suite.Set
	traits sync.Map // from traitKey to []trait
}

// NewFinder returns a Finder for the cases of a set.
func NewFinder(set *suite.Set) *Finder { return &Finder{set: set} }

// Find groups the lost cases among one phase's outcomes, the cause to mend first first.
func (f *Finder) Find(outcomes []*Outcome) (causes []result.Cause) {
	lost := slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool { return !o.Verdict.Lost() })
	slices.SortStableFunc(lost, f.bySimplicity)

	groups, rest := named(lost, countRun(outcomes))
	groups = append(groups, f.byRule(rest, outcomes)...)
	// A cause that no case shows comes last; otherwise the simplest is the one to start with.
	slices.SortStableFunc(groups, func(a, b group) int {
		first, second := a.members[0], b.members[0]
		return cmp.Or(falseFirst(first.Verdict == result.Missing, second.Verdict == result.Missing), f.bySimplicity(first, second))
	})
	for _, g := range groups {
		causes = append(causes, f.describe(g))
	}
	return causes
}

// countRun leaves out the cases after an early stop, which say nothing of its cause.
func countRun(outcomes []*Outcome) (n int) {
	for _, o := range outcomes {
		if o.Verdict != result.Missing {
			n++
		}
	}
	return n
}

// bySimplicity follows the order of the rules, in which each needs only those
// before it, and then the programs' size. Scripts, which try several things, come last.
func (f *Finder) bySimplicity(a, b *Outcome) int {
	return cmp.Or(falseFirst(a.Script != "", b.Script != ""), cmp.Compare(f.set.RuleOrder(a.Rule), f.set.RuleOrder(b.Rule)), BySize(a, b))
}

func falseFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

// named groups the failures that tell their own cause, and returns the rest.
func named(lost []*Outcome, cases int) (groups []group, rest []*Outcome) {
	agreeing, broken := map[string]int{}, map[string]bool{}
	for _, o := range lost {
		agreeing[o.shown().Cause]++
		broken[o.Rule] = broken[o.Rule] || o.Cause == "" || o.Sweeping
	}
	// An error that is missed at its place is often found further on.
	linesFollow := !slices.ContainsFunc(lost, func(o *Outcome) bool { return o.Lost.Line && !broken[o.Rule] })
	index := map[string]int{}
	for _, o := range lost {
		title := o.shown().Cause
		// A pattern in a dump or two, as under --run, may be chance.
		unproven := 2*agreeing[title] <= cases || o.shown().Verdict == result.Partial && agreeing[title] < 3
		if o.shown().Sweeping && unproven || o.Lost.Line && linesFollow {
			title = ""
		}
		if o.frontEndFails() {
			title = strings.TrimSuffix(fmt.Sprintf("already wrong in %s: %s", o.FirstWrong, title), ": ")
		}
		if title == "" {
			rest = append(rest, o)
			continue
		}
		if _, known := index[title]; !known {
			index[title], groups = len(groups), append(groups, group{title: title})
		}
		groups[index[title]].members = append(groups[index[title]].members, o)
	}
	return groups, rest
}

// frontEndFails tells that the fault shows in an earlier dump. Wrong code shows
// only in behaviour, which the case's own rule describes better.
func (o *Outcome) frontEndFails() bool { return o.FirstWrong != "" && !suite.Behavioural(o.FirstWrong) }

// shown is the judgement in which the fault shows first.
func (o *Outcome) shown() *judge.Judgement {
	if o.frontEndFails() {
		return &o.Earlier
	}
	return &o.Judgement
}

func (f *Finder) describe(g group) result.Cause {
	lead := slices.MinFunc(g.members, func(a, b *Outcome) int {
		foreign := func(o *Outcome) bool { return g.rule != "" && (o.Rule != g.rule || o.OnTwin) }
		return cmp.Or(falseFirst(a.Concealed, b.Concealed), falseFirst(foreign(a), foreign(b)), falseFirst(a.Script != "", b.Script != ""), BySize(a, b))
	})
	cause := result.Cause{Title: g.title, FirstWrong: lead.FirstWrong}
	for _, o := range g.members {
		cause.Cases = append(cause.Cases, o.Name)
	}
	if lead.Verdict == result.Missing {
		return cause
	}
	cause.Example = f.example(lead)
	if lead.frontEndFails() || g.title != "" && lead.Sweeping { // the case's rule is not what was broken
		cause.Example.Hint = ""
		return cause
	}
	cause.Rule = cmp.Or(g.rule, lead.Rule)
	rule, _ := f.set.Rule(cause.Rule)
	cause.RuleText, cause.RuleBasis = rule.Text, string(rule.Basis)
	if rule.Basis.Ours() {
		cause.RuleBasis = "not in the definition; this course chose to score it"
	}
	if lead.Tried().Invalid && (lead.Verdict == result.Crash || lead.Exceeded()) { // the rule's fault would say that it is accepted
		rule.Fault = lead.Cause + " on a faulty program"
	}
	cause.Title = cmp.Or(g.title, rule.Fault, lead.Message)
	return cause
}

func (f *Finder) example(o *Outcome) *result.Example {
	shown, tried := o.shown(), o.Tried()
	e := &result.Example{
		Case: o.Name, Hidden: o.Concealed, Hint: o.Hint,
		Source: text.Clip(tried.Source, sourceSize), Stdin: text.Clip(tried.Stdin, sourceSize),
		Message: shown.Message, Expected: shown.Expected, Actual: shown.Actual,
	}
	if tried.Invalid && o.Verdict == result.Fail && !o.Unreadable && !o.frontEndFails() {
		e.Message = strings.TrimSuffix(e.Message+": "+text.Line(refusal(f.set.Language, tried.Request), refusalWidth), ": ")
	}
	if at := shown.Place; at != (source.Span{}) && len(tried.Source) <= sourceSize {
		e.Place = &result.Place{Line: int(at.Start.Line), Column: int(at.Start.Column), EndLine: int(at.End.Line), EndColumn: int(at.End.Column)}
	}
	return e
}
