package result

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// ForStudent returns a copy that is safe to hand out. Hidden cases still count,
// but lose their names and messages, and causes that only they show become one.
func (s Submission) ForStudent() Submission {
	s.Phases, s.Authors = slices.Clone(s.Phases), nil
	hidden := aliases{}
	for i := range s.Phases {
		s.Phases[i].concealCases(hidden)
	}
	for i := range s.Phases {
		s.Phases[i].concealCauses(hidden)
	}
	return s
}

// aliases holds what each hidden case is called, by its phase and name.
type aliases map[toolchain.Phase]map[string]string

// rename also tells whether any of the cases is shown.
func (a aliases) rename(phase toolchain.Phase, names []string) (renamed []string, visible bool) {
	renamed = slices.Clone(names)
	for i, name := range names {
		if alias, hidden := a[phase][name]; hidden {
			renamed[i] = alias
		} else {
			visible = true
		}
	}
	return renamed, visible
}

func (p *Phase) concealCases(hidden aliases) {
	own := map[string]string{}
	hidden[p.Phase], p.Cases = own, slices.Clone(p.Cases)
	for i, c := range p.Cases {
		if c.Hidden {
			own[c.Name] = fmt.Sprintf("hidden case %d", len(own)+1)
			p.Cases[i] = Case{Name: own[c.Name], Verdict: c.Verdict, Score: c.Score, Max: c.Max, Hidden: true, Gate: c.Gate}
		}
	}
}

func (p *Phase) concealCauses(hidden aliases) {
	var shown []Cause
	concealed := Cause{Title: "hidden cases, which are counted but not shown"}
	for _, cause := range p.Causes {
		var visible bool
		cause.Cases, visible = hidden.rename(p.Phase, cause.Cases)
		cause.Later = slices.Clone(cause.Later)
		for i, later := range cause.Later {
			renamed, visibleLater := hidden.rename(later.Phase, later.Cases)
			cause.Later[i].Cases, visible = renamed, visible || visibleLater
		}
		if cause.Example != nil && cause.Example.Hidden {
			cause.Example = nil
		}
		if visible {
			shown = append(shown, cause)
		} else {
			concealed.absorb(cause)
		}
	}
	if len(concealed.Cases)+len(concealed.Later) > 0 {
		shown = append(shown, concealed)
	}
	p.Causes = shown
}

func (c *Cause) absorb(other Cause) {
	c.Cases, c.Cost = append(c.Cases, other.Cases...), c.Cost+other.Cost
	for _, later := range other.Later {
		if at := slices.IndexFunc(c.Later, func(own LaterCases) bool { return own.Phase == later.Phase }); at >= 0 {
			c.Later[at].Cases = append(c.Later[at].Cases, later.Cases...)
		} else {
			c.Later = append(c.Later, later)
		}
	}
}
