package result

import (
	"fmt"
	"slices"
)

// ForStudent returns a copy that is safe to hand out. Hidden cases still count,
// but lose their names and messages, and causes that only they show become one.
func (s Submission) ForStudent() Submission {
	s.Phases = slices.Clone(s.Phases)
	for i := range s.Phases {
		s.Phases[i].conceal()
	}
	return s
}

func (p *Phase) conceal() {
	aliases := map[string]string{}
	p.Cases = slices.Clone(p.Cases)
	for i, c := range p.Cases {
		if c.Hidden {
			aliases[c.Name] = fmt.Sprintf("hidden case %d", len(aliases)+1)
			p.Cases[i] = Case{Name: aliases[c.Name], Verdict: c.Verdict, Score: c.Score, Max: c.Max, Hidden: true}
		}
	}

	var shown []Cause
	concealed := Cause{Title: "hidden cases, which are counted but not shown"}
	for _, cause := range p.Causes {
		cause.Cases = slices.Clone(cause.Cases)
		visible := false
		for i, name := range cause.Cases {
			if alias, hidden := aliases[name]; hidden {
				cause.Cases[i] = alias
			} else {
				visible = true
			}
		}
		if cause.Example != nil && cause.Example.Hidden {
			cause.Example = nil
		}
		if visible {
			shown = append(shown, cause)
		} else {
			concealed.Cases = append(concealed.Cases, cause.Cases...)
		}
	}
	if len(concealed.Cases) > 0 {
		shown = append(shown, concealed)
	}
	p.Causes = shown
}
