// Package cause turns a hand-in's failed cases into one cause for each fault, over
// all its phases. It changes no score.
//
// Each failure is traced to the first phase that goes wrong on its program, and
// gets a symptom (symptom.go). A symptom that names its fault, such as a crash at
// one line or a wrong static link, makes a cause. Other failures are split by
// what their programs have in common (group.go): the simplest is shrunk, and its
// traits that best tell failed cases from passed ones pick out the others
// (evidence.go). describe.go words the result.
package cause

import (
	"cmp"
	"slices"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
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

// A Finder finds causes in one language. It is safe for concurrent use, and
// remembers the traits of each case.
type Finder struct {
	set    *suite.Set
	phases []toolchain.Phase
	traits sync.Map // from traitKey to []trait
}

// NewFinder returns a Finder for the cases of a set.
func NewFinder(set *suite.Set) *Finder { return &Finder{set: set, phases: set.Language.Info().Phases} }

// A Shrinker cuts a valid program down for as long as the compiler fails on it
// in a way that alike accepts. It returns nil if it cannot.
type Shrinker func(request judge.Request, alike func(judge.Judgement) bool) *Witness

// A Witness is a shrunk program, and what the compiler makes of it.
type Witness struct {
	judge.Request
	judge.Judgement
}

// A Found is a cause with the phase in which it first shows.
type Found struct {
	result.Cause
	Phase toolchain.Phase
}

// A search finds the causes of one hand-in.
type search struct {
	*Finder
	outcomes []*Outcome
	shrink   Shrinker
}

// FindAll groups the lost cases among the outcomes of all phases, the simplest
// cause first. shrink may be nil.
func (f *Finder) FindAll(outcomes []*Outcome, shrink Shrinker) (causes []Found) {
	s := search{f, outcomes, shrink}
	failures, repeats := s.failures()
	groups := s.group(failures)
	for _, g := range groups {
		for _, m := range g.members {
			g.members = append(g.members, repeats[m]...)
		}
	}
	slices.SortStableFunc(groups, func(a, b *group) int {
		first, second := a.members[0], b.members[0]
		return cmp.Or(falseFirst(first.Verdict == result.Missing, second.Verdict == result.Missing), s.bySimplicity(first, second))
	})
	// One fault may have two symptoms under one rule, such as a wrong token and a missed error.
	var kept []*group
	for _, g := range groups {
		found := s.describe(g)
		same := func(known Found) bool {
			return known.Phase == found.Phase && known.Title == found.Title && known.Rule == found.Rule && found.Rule != ""
		}
		if i := slices.IndexFunc(causes, same); i >= 0 {
			kept[i].members = append(kept[i].members, g.members...)
			s.listCases(&causes[i], kept[i].members)
		} else {
			kept, causes = append(kept, g), append(causes, found)
		}
	}
	return causes
}

// Find is FindAll for one phase, without shrinking.
func (f *Finder) Find(outcomes []*Outcome) (causes []result.Cause) {
	for _, found := range f.FindAll(outcomes, nil) {
		causes = append(causes, found.Cause)
	}
	return causes
}

// bySimplicity orders failures by how plainly they show their fault: by phase,
// then by the order of the rules, in which each needs only those before it.
// Hidden cases come last, so that none names a cause that another case shows.
func (s search) bySimplicity(a, b *failure) int {
	return cmp.Or(falseFirst(a.Concealed, b.Concealed), s.byPhase(a.Phase, b.Phase), falseFirst(s.vague(a), s.vague(b)),
		falseFirst(a.Script != "", b.Script != ""), cmp.Compare(s.set.RuleOrder(a.Rule), s.set.RuleOrder(b.Rule)), BySize(a.Outcome, b.Outcome))
}

func (s search) byPhase(a, b toolchain.Phase) int {
	return cmp.Compare(slices.Index(s.phases, a), slices.Index(s.phases, b))
}

// vague reports whether a failure says little about its case's rule. A twin does
// not break that rule, nor does a program that goes wrong in an earlier dump.
// Scripts and large programs try many things.
func (s search) vague(f *failure) bool {
	rule, _ := s.set.Rule(f.Rule)
	return rule.Composite || f.Script != "" || f.OnTwin || f.inherited()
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
