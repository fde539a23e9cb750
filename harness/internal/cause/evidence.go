package cause

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A caseSet holds indexes into a phase's outcomes.
type caseSet struct{ big.Int }

func (s *caseSet) add(i int)      { s.SetBit(&s.Int, i, 1) }
func (s *caseSet) has(i int) bool { return s.Bit(i) == 1 }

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

// The evidence on one side is which cases passed, which failed for a reason
// that is not known yet, and which have each trait.
type evidence struct {
	all, failed caseSet
	having      map[trait]*caseSet
}

// failedSide tells what a lost case was lost on.
func (o *Outcome) failedSide() side {
	if o.Tried().Invalid {
		return rejecting
	}
	return accepting
}

// gather leaves out the cases that prove nothing: those lost for a known
// reason, and accepted twins, whose dumps nobody looked at.
func (f *Finder) gather(s side, all []*Outcome, unexplained map[*Outcome]bool) *evidence {
	e := &evidence{having: map[trait]*caseSet{}}
	for i, o := range all {
		if o.failedSide() != s || o.Verdict != result.Pass && !unexplained[o] {
			continue
		}
		e.all.add(i)
		if unexplained[o] {
			e.failed.add(i)
		}
		for _, t := range f.traitsOf(o) {
			if e.having[t] == nil {
				e.having[t] = new(caseSet)
			}
			e.having[t].add(i)
		}
	}
	return e
}

// A suspicion is that the cases with some traits fail because of them.
type suspicion struct {
	cases    *caseSet
	strength float64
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
	best := suspicion{cases: &e.all}
	var narrowed caseSet
	for range mostTraits {
		base := best
		for _, t := range traits {
			narrowed.intersect(base.cases, e.having[t])
			if strength := e.weigh(&narrowed); strength > max(best.strength, base.strength+worthATrait) {
				best = suspicion{new(caseSet).intersect(base.cases, e.having[t]), strength}
			}
		}
		if best == base {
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
