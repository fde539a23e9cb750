package cause

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A caseSet holds indexes of programs.
type caseSet struct{ big.Int }

func (s *caseSet) add(i int) { s.SetBit(&s.Int, i, 1) }

func (s *caseSet) intersect(a, b *caseSet) *caseSet {
	s.And(&a.Int, &b.Int)
	return s
}

func (s *caseSet) size() float64 { return s.common(s) }

// common counts the cases in both sets.
func (s *caseSet) common(other *caseSet) float64 {
	a, b, n := s.Bits(), other.Bits(), 0
	for i := range min(len(a), len(b)) {
		n += bits.OnesCount(uint(a[i] & b[i]))
	}
	return float64(n)
}

// The evidence on one symptom is which programs fail with it, which pass, and
// which have each trait.
type evidence struct {
	all, failed caseSet
	having      map[trait]*caseSet
}

// gather leaves out the programs that prove nothing: those lost in other ways, and
// accepted twins unless it is about acceptance, since nobody looked at their dumps.
func (s search) gather(failures []*failure) *evidence {
	e, next := &evidence{having: map[trait]*caseSet{}}, 0
	add := func(c *suite.Case, call judge.Call) {
		e.all.add(next)
		for _, t := range s.traitsOf(c, call) {
			if e.having[t] == nil {
				e.having[t] = new(caseSet)
			}
			e.having[t].add(next)
		}
		next++
	}
	for _, f := range failures {
		e.failed.add(next)
		add(f.Case, f.call)
	}
	lead := failures[0]
	for _, o := range s.outcomes {
		if o.Verdict != result.Pass || o.Phase != lead.Phase {
			continue
		}
		call := o.Tried()
		if call.Invalid && !lead.call.Invalid && lead.shown.Sweeping {
			call.Source, call.Invalid = o.Rejection.Twin, false
		}
		if call.Phase = lead.call.Phase; call.Invalid == lead.call.Invalid {
			add(o.Case, call)
		}
	}
	return e
}

// A suspicion is that the programs with some traits fail because of them.
type suspicion struct {
	traits   []trait
	among    []trait // from which they were picked
	cases    *caseSet
	strength float64
}

func (s suspicion) fits(traits []trait) bool { return includes(traits, s.traits) }

// mostlyShared reports whether two sorted lists have half of all their traits in common.
func mostlyShared(a, b []trait) bool {
	common := 0
	for i := range a {
		if includes(b, a[i:i+1]) {
			common++
		}
	}
	return 2*common >= len(a)+len(b)-common
}

// includes takes all in sorted order.
func includes(all, some []trait) bool {
	return !slices.ContainsFunc(some, func(t trait) bool {
		_, found := slices.BinarySearch(all, t)
		return !found
	})
}

const (
	mostTraits = 3
	// worthATrait is the strength that a further trait must add, or it fits only chance.
	worthATrait = 6
	// significant is the strength that chance gives one trait in a thousand.
	significant = 10.8
	// leastRate is the share of suspect cases that must fail. A higher one splits
	// a fault into more causes, and a lower one merges different faults more often.
	leastRate = 0.25
)

// suspect picks the few of a failed case's traits that together best tell
// failures from passes.
func (e *evidence) suspect(traits []trait) suspicion {
	best := suspicion{among: traits, cases: &e.all}
	var narrowed caseSet
	for range mostTraits {
		base := best
		for _, t := range traits {
			if e.having[t] == nil {
				continue
			}
			narrowed.intersect(base.cases, e.having[t])
			if strength := e.weigh(&narrowed); strength > max(best.strength, base.strength+worthATrait) {
				best = suspicion{append(slices.Clip(base.traits), t), traits, new(caseSet).intersect(base.cases, e.having[t]), strength}
			}
		}
		if best.cases == base.cases {
			break
		}
	}
	return best
}

// weigh gives the G statistic for the cases failing more often than the others, or 0 if they do not.
func (e *evidence) weigh(cases *caseSet) float64 {
	failed, total := e.failed.common(cases), cases.size()
	allFailed, all := e.failed.size(), e.all.size()
	if failed*all <= allFailed*total {
		return 0
	}
	return 2 * (likelihood(failed, total) + likelihood(allFailed-failed, all-total) - likelihood(allFailed, all))
}

// likelihood is the logarithm of the chance of those failures, at their own rate.
func likelihood(failed, total float64) float64 {
	if failed == 0 || failed == total {
		return 0
	}
	rate := failed / total
	return failed*math.Log(rate) + (total-failed)*math.Log(1-rate)
}

func (e *evidence) bearsOut(s suspicion) bool {
	return s.strength >= significant && e.failed.common(s.cases) >= leastRate*s.cases.size()
}

// hopeless reports whether so few cases pass that no trait can stand out.
func (e *evidence) hopeless() bool {
	const fewest, share = 10, 0.9
	return e.failed.size() >= max(fewest, share*e.all.size())
}
