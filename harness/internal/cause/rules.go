package cause

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// byRule groups failures, given simplest first, under as few rules as the
// evidence of all the phase's outcomes allows.
func (f *Finder) byRule(lost, all []*Outcome) (groups []group) {
	for len(lost) > 0 {
		g := group{rule: lost[0].Rule}
		own := slices.DeleteFunc(slices.Clone(lost), func(o *Outcome) bool { return o.Rule != g.rule })
		suspects := f.suspects(own, all)
		lost = slices.DeleteFunc(lost, func(o *Outcome) bool {
			belongs := o.Rule == g.rule || suspects != nil && !o.wronglyAccepted() && f.usesAll(o, suspects)
			if belongs {
				g.members = append(g.members, o)
			}
			return belongs
		})
		groups = append(groups, g)
	}
	return groups
}

// wronglyAccepted tells of a missing check, which the program's constructs say nothing about.
func (o *Outcome) wronglyAccepted() bool {
	return o.Rejection != nil && !o.OnTwin && o.Verdict == result.Fail
}

// suspects picks, among the constructs that a rule's failures share, a few
// that most cases using them fail on. It returns nil if there are none.
func (f *Finder) suspects(failures, all []*Outcome) (chosen []string) {
	const most, convincing = 3, 0.6
	if slices.ContainsFunc(failures, (*Outcome).wronglyAccepted) {
		return nil
	}
	shared := slices.Clone(f.constructsOf(failures[0]))
	for _, o := range failures[1:] {
		shared = slices.DeleteFunc(shared, func(construct string) bool { return !f.uses(o, construct) })
	}

	users := slices.DeleteFunc(slices.Clone(all), func(o *Outcome) bool { return o.Rejection != nil || o.Verdict == result.Missing })
	for len(chosen) < most {
		best, bestRate, bestWeight := "", 0.0, 0.0
		for _, construct := range shared {
			failed, total := f.tally(users, construct)
			// The Ochiai measure of fault localisation, squared: it favours what
			// explains many failures and few passes.
			if weight := failed * failed / max(total, 1); weight > bestWeight && !slices.Contains(chosen, construct) {
				best, bestRate, bestWeight = construct, failed/total, weight
			}
		}
		if best == "" {
			break
		}
		if chosen = append(chosen, best); bestRate >= convincing {
			return chosen
		}
		users = slices.DeleteFunc(users, func(o *Outcome) bool { return !f.uses(o, best) })
	}
	return nil
}

func (f *Finder) tally(outcomes []*Outcome, construct string) (failed, total float64) {
	for _, o := range outcomes {
		if f.uses(o, construct) {
			if total++; o.Verdict.Lost() {
				failed++
			}
		}
	}
	return failed, total
}
