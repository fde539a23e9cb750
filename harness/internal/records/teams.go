package records

import "slices"

// AreTeamMates reports whether two hand-ins are one student's, or one team's.
func (h *Homework) AreTeamMates(id, other string) bool {
	return slices.ContainsFunc(h.byID[id].owners, func(a *Student) bool {
		return slices.ContainsFunc(h.byID[other].owners, func(b *Student) bool { return a == b || a.team != nil && a.team == b.team })
	})
}
