package cause

import "slices"

// A failure is a lost case with what its traits suggest.
type failure struct {
	*Outcome
	index int // among the phase's outcomes
	*evidence
	suspicion
}

// byRule groups failures, given simplest first, under as few rules as the
// evidence of all the phase's outcomes allows.
func (f *Finder) byRule(lost, all []*Outcome) (groups []group) {
	failures := f.examine(lost, all)
	slices.SortStableFunc(failures, func(a, b failure) int { return falseFirst(f.vague(a.Outcome), f.vague(b.Outcome)) })
	var leads []failure // of each group
	for len(failures) > 0 {
		first := failures[0]
		if f.vague(first.Outcome) && len(groups) > 0 {
			nearest := &groups[max(0, slices.IndexFunc(leads, first.resembles))]
			nearest.members, failures = append(nearest.members, first.Outcome), failures[1:]
			continue
		}
		g := group{rule: first.Rule}
		if first.OnTwin {
			g.title = first.Cause
		}
		own := slices.DeleteFunc(slices.Clone(failures), func(x failure) bool { return x.Rule != g.rule })
		failures = slices.DeleteFunc(failures, func(x failure) bool {
			belongs := x.Rule == g.rule || slices.ContainsFunc(own, x.followsFrom)
			if belongs {
				g.members = append(g.members, x.Outcome)
			}
			return belongs
		})
		groups, leads = append(groups, g), append(leads, first)
	}
	return groups
}

// vague reports whether a failure says little about its case's rule. A twin
// does not break that rule, so the fault lies elsewhere.
func (f *Finder) vague(o *Outcome) bool {
	rule, _ := f.set.Rule(o.Rule)
	return rule.Composite || o.OnTwin
}

func (f *Finder) examine(lost, all []*Outcome) []failure {
	unexplained := map[*Outcome]bool{}
	for _, o := range lost {
		unexplained[o] = true
	}
	bySide := map[side]*evidence{}
	failures := make([]failure, len(lost))
	for i, o := range lost {
		s := o.failedSide()
		if bySide[s] == nil {
			bySide[s] = f.gather(s, all, unexplained)
		}
		failures[i] = failure{o, slices.Index(all, o), bySide[s], bySide[s].suspect(f.traitsOf(o))}
	}
	return failures
}

// resembles reports whether the failure has the traits that are suspected of another.
func (x failure) resembles(other failure) bool {
	return x.evidence == other.evidence && other.cases.has(x.index)
}

// followsFrom reports whether what is suspected of a simpler failure explains
// this one too, and nothing else explains it better.
func (x failure) followsFrom(simpler failure) bool {
	if x.evidence != simpler.evidence {
		return false
	}
	return x.hopeless() || x.bearsOut(simpler.suspicion) && x.resembles(simpler) && x.strength <= simpler.strength
}
