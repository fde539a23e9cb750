package cause

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A group is the failures of one cause, the simplest first.
type group struct {
	members []*failure
	// suspicions are what its programs are thought to fail by, if the symptom does not tell.
	suspicions []suspicion
}

func (s search) group(failures []*failure) (groups []*group) {
	var symptoms []symptom
	alike := map[symptom][]*failure{}
	for _, f := range failures {
		if alike[f.symptom] == nil {
			symptoms = append(symptoms, f.symptom)
		}
		alike[f.symptom] = append(alike[f.symptom], f)
	}
	for _, symptom := range symptoms {
		if symptom.names {
			groups = append(groups, &group{members: alike[symptom]})
		} else {
			groups = append(groups, s.split(alike[symptom])...)
		}
	}
	return s.joinUnexplained(joinAcrossPhases(groups))
}

// joinUnexplained counts large programs that misbehave for no known reason with the
// largest cause in their code. They name a cause only where there is no other.
func (s search) joinUnexplained(groups []*group) []*group {
	unexplained := func(g *group) bool {
		return !slices.ContainsFunc(g.members, func(f *failure) bool {
			return !s.vague(f) || f.witness != nil || f.symptom.names || f.shown.Said != "" || f.call.Invalid || !suite.Behavioural(f.call.Phase)
		})
	}
	for _, g := range groups {
		if !unexplained(g) {
			continue
		}
		var largest *group
		for _, other := range groups {
			if len(other.members) == 0 || unexplained(other) {
				continue
			}
			lead := other.members[0]
			if lead.call.Phase == g.members[0].call.Phase && !lead.shown.Sweeping && (largest == nil || len(other.members) > len(largest.members)) {
				largest = other
			}
		}
		if largest != nil {
			largest.members, g.members = append(largest.members, g.members...), nil
		}
	}
	return slices.DeleteFunc(groups, func(g *group) bool { return len(g.members) == 0 })
}

// joinAcrossPhases joins two phases' causes that are one error message. A compiler
// may run a check before the phase that it belongs to is over.
func joinAcrossPhases(groups []*group) (joined []*group) {
	said := func(f *failure) string { return wording(f.shown.Said, f.call.Source) }
	for _, g := range groups {
		own := g.members[0]
		same := first(joined, func(other *group) bool {
			lead := other.members[0]
			return own.shown.Cause == judge.Rejects && lead.shown.Cause == judge.Rejects && own.call.Phase != lead.call.Phase &&
				lead.call.Phase != toolchain.Lex && lead.call.Phase != toolchain.Parse && said(own) == said(lead)
		})
		if same == nil {
			joined = append(joined, g)
		} else {
			same.members = append(same.members, g.members...)
		}
	}
	return joined
}

// split tells apart the faults behind one symptom.
func (s search) split(failures []*failure) (groups []*group) {
	e := s.gather(failures)
	if e.hopeless() {
		return []*group{{members: failures}}
	}
	for _, f := range failures {
		home := s.evidentGroup(e, groups, f)
		if home == nil {
			own := e.suspect(s.essentialTraits(f))
			if home = s.likeliestGroup(e, groups, f, own); home == nil {
				home = &group{}
				groups = append(groups, home)
			}
			if !s.vague(f) || f.witness != nil || len(home.members) == 0 {
				home.suspicions = append(home.suspicions, own)
			}
		}
		home.members = append(home.members, f)
	}
	return groups
}

// evidentGroup finds a group that a failure belongs to without shrinking it. One
// under another rule may have a fault of its own beside the suspected traits.
func (s search) evidentGroup(e *evidence, groups []*group, f *failure) *group {
	traits := s.traitsOf(f.Case, f.call)
	return first(groups, func(g *group) bool {
		return (s.vague(f) || s.hasRule(g, f.Rule)) &&
			slices.ContainsFunc(g.suspicions, func(known suspicion) bool { return e.bearsOut(known) && known.fits(traits) })
	})
}

// likeliestGroup finds the group that explains a failure best, or nil if it shows a new fault.
func (s search) likeliestGroup(e *evidence, groups []*group, f *failure, own suspicion) *group {
	suspecting := func(holds func(known suspicion) bool) *group {
		return first(groups, func(g *group) bool { return slices.ContainsFunc(g.suspicions, holds) })
	}
	if g := first(groups, func(g *group) bool { return !s.vague(f) && s.hasRule(g, f.Rule) }); g != nil {
		return g
	}
	// A parser that refuses a < b - c and a >= b / c has one fault.
	if g := first(groups, func(g *group) bool { return s.refusedAlike(g.members[0], f) }); g != nil {
		return g
	}
	// A compiler checks each static rule on its own, so to miss two is two faults.
	if f.call.Invalid && f.call.Phase != toolchain.Lex && f.call.Phase != toolchain.Parse {
		return first(groups, func(g *group) bool { return s.vague(f) || s.refusalWording(g.members[0]) == s.refusalWording(f) })
	}
	if g := suspecting(func(known suspicion) bool {
		if f.witness == nil {
			return e.bearsOut(known) && known.fits(own.among) && own.strength <= known.strength
		}
		return e.bearsOut(known) && known.fits(own.among) || includes(own.among, known.among)
	}); g != nil || !s.vague(f) || len(groups) == 0 {
		return g
	}
	// An earlier phase's own cases have most likely shown its fault, on a like program.
	if f.witness != nil {
		return suspecting(func(known suspicion) bool { return f.inherited() && mostlyShared(own.among, known.among) })
	}
	// A large program that could not be shrunk names no cause of its own.
	if g := suspecting(func(known suspicion) bool { return known.fits(own.among) }); g != nil {
		return g
	}
	return groups[0]
}

// refusedAlike reports whether a parser refuses two shrunk programs whose trees have the same kinds of node.
func (s search) refusedAlike(a, b *failure) bool {
	return a.witness != nil && b.witness != nil && a.call.Phase == toolchain.Parse && a.shown.Cause == judge.Rejects &&
		slices.Equal(nodeKinds(s.set.Language, a.witness.Request), nodeKinds(s.set.Language, b.witness.Request))
}

func (s search) refusalWording(f *failure) string {
	return wording(refusal(s.languageOf(f.Case), f.call.Request), f.call.Source)
}

func (s search) hasRule(g *group, rule string) bool {
	return slices.ContainsFunc(g.members, func(m *failure) bool { return m.Rule == rule && !s.vague(m) })
}

func first(groups []*group, holds func(*group) bool) *group {
	if i := slices.IndexFunc(groups, holds); i >= 0 {
		return groups[i]
	}
	return nil
}

// essentialTraits are those of the shrunk program, which has little but what fails.
func (s search) essentialTraits(f *failure) []trait {
	if s.findWitness(f); f.witness != nil {
		return caseTraits(s.set.Language, &suite.Test{}, judge.Call{Request: f.witness.Request})
	}
	return s.traitsOf(f.Case, f.call)
}

func (s search) findWitness(f *failure) {
	// A call that ends at a limit takes seconds.
	costly := f.shown.Exceeded() && f.shown.Sweeping
	if s.shrink == nil || f.witness != nil || costly || f.call.Invalid || f.Concealed || f.Extension || f.Stated != nil || f.Script != "" || f.Verdict == result.Missing {
		return
	}
	symptom, said := symptomOf(f.call, f.shown), wording(f.shown.Said, f.call.Source)
	f.witness = s.shrink(f.call.Request, func(j judge.Judgement) bool {
		same := symptomOf(f.call, &j) == symptom && (symptom.names || wording(j.Said, f.call.Source) == said)
		return j.Verdict == f.shown.Verdict && j.Lost == f.shown.Lost && same
	})
}
