package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// CaseCount is the number of cases that a cause loses, in all phases.
func CaseCount(cause result.Cause) int {
	n := len(cause.Cases)
	for _, later := range cause.Later {
		n += len(later.Cases)
	}
	return n
}

// Points writes a cost, or "" for 0, which older results have for every cause.
func Points(cost float64) string {
	if hundredths(cost) == "1" {
		return "1 point"
	}
	return withUnit(cost, " points")
}

// Percent is Points for a cost that is shown as a part of full marks.
func Percent(cost, full float64) string { return withUnit(100*cost/cmp.Or(full, 100), "%") }

func withUnit(cost float64, unit string) string {
	if cost <= 0 {
		return ""
	}
	return hundredths(cost) + unit
}

func hundredths(x float64) string { return Number(max(math.Round(x*100), 1) / 100) }

// Extent is what a cause loses, given its cost in words: "12.5 points, 3 cases".
func Extent(cause result.Cause, cost string) string {
	return strings.TrimPrefix(cost+", "+text.Count(CaseCount(cause), "case"), ", ")
}

// CauseHeading is a cause's title, after its Extent.
func CauseHeading(cause result.Cause, cost string) string {
	return Extent(cause, cost) + ": " + OneLine(cause.Title)
}

// LaterLosses counts a cause's cases in later phases: "2 cases in code, 1 case in run".
func LaterLosses(cause result.Cause) string {
	var parts []string
	for _, later := range cause.Later {
		parts = append(parts, fmt.Sprintf("%s in %s", text.Count(len(later.Cases), "case"), OneLine(string(later.Phase))))
	}
	return OneLine(strings.Join(parts, ", "))
}

// A PlacedCause is a cause, with the indexes of its phase and of it in that phase.
type PlacedCause struct {
	result.Cause
	Phase             toolchain.Phase
	PhaseIndex, Index int
}

func placedCauses(s *result.Submission) (all []PlacedCause) {
	for i, p := range s.Phases {
		for j, cause := range p.Causes {
			all = append(all, PlacedCause{cause, p.Phase, i, j})
		}
	}
	return all
}

// Costliest lists up to n causes that have a cost, the highest first.
func Costliest(s *result.Submission, n int) []PlacedCause {
	causes := slices.DeleteFunc(placedCauses(s), func(c PlacedCause) bool { return c.Cost <= 0 })
	slices.SortStableFunc(causes, func(a, b PlacedCause) int { return cmp.Compare(b.Cost, a.Cost) })
	return causes[:min(len(causes), n)]
}

// A Consequence is the cases of one phase that are lost to an earlier phase's cause.
type Consequence struct {
	Of    PlacedCause
	Cases []string
}

// Consequences lists those in a phase.
func Consequences(s *result.Submission, phase toolchain.Phase) (all []Consequence) {
	for _, cause := range placedCauses(s) {
		for _, later := range cause.Later {
			if later.Phase == phase && len(later.Cases) > 0 {
				all = append(all, Consequence{cause, later.Cases})
			}
		}
	}
	return all
}

// LostEarlier sums up a phase's Consequences, as in "3 cases lost to 2 causes
// in lex and parse". It is "" if there are none.
func LostEarlier(s *result.Submission, phase toolchain.Phase) string {
	consequences, cases := Consequences(s, phase), 0
	if len(consequences) == 0 {
		return ""
	}
	var phases []string
	for _, c := range consequences {
		cases, phases = cases+len(c.Cases), append(phases, OneLine(string(c.Of.Phase)))
	}
	phases = slices.Compact(phases)
	where := strings.TrimPrefix(strings.Join(phases[:len(phases)-1], ", ")+" and "+phases[len(phases)-1], " and ")
	return fmt.Sprintf("%s lost to %s in %s", text.Count(cases, "case"), text.Count(len(consequences), "cause"), OneLine(where))
}

// CommandVerb says what an example's command does. That of older results only
// grades the case again.
func CommandVerb(command string) string {
	if strings.HasPrefix(command, "pinsgrade explain ") {
		return "explain"
	}
	return "repeat"
}
