package terminal

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Diff lists whose grade differs between two runs, and on which cases. It is
// for the instructor, and names hidden cases too.
func Diff(w io.Writer, before, after *result.Results) error {
	p := printer{Writer: bufio.NewWriter(w)}
	pairs := pairUp(before.Submissions, after.Submissions, func(s *result.Submission) string { return s.ID })
	changed := 0
	for _, s := range pairs {
		if report.Score(s.before) == report.Score(s.after) {
			continue
		}
		changed++
		p.line("▸ %s: %s → %s", report.OneLine(cmp.Or(s.after, s.before).ID), report.Score(s.before), report.Score(s.after))
		if s.before != nil && s.after != nil {
			p.changes(s.before, s.after)
		}
		p.line("")
	}
	p.line("%d of %s changed.", changed, text.Count(len(pairs), "grade"))
	return p.Flush()
}

func (p printer) changes(before, after *result.Submission) {
	was, is := report.Unadjusted(*before), report.Unadjusted(*after)
	if was.Status == result.Graded && is.Status == result.Graded && report.Score(&was) != report.Score(&is) {
		p.changedCases(&was, &is)
	}
	earlier, later := report.Adjustments(before), report.Adjustments(after)
	for _, line := range earlier {
		if !slices.Contains(later, line) {
			p.line("    before: %s", line)
		}
	}
	for _, line := range later {
		if !slices.Contains(earlier, line) {
			p.line("    now: %s", line)
		}
	}
}

func (p printer) changedCases(before, after *result.Submission) {
	listed := false
	for _, c := range pairCases(before, after) {
		if was, is := c.before.outcome(), c.after.outcome(); was != is {
			either := cmp.Or(c.after, c.before)
			p.line("    %s/%s: %s → %s", report.OneLine(either.phase), report.OneLine(either.Name), was, is)
			listed = true
		}
	}
	if !listed {
		p.line("    no case changed, but the weights or the maximum did")
	}
}

func pairCases(before, after *result.Submission) []pair[caseInPhase] {
	return pairUp(allCases(before), allCases(after), func(c *caseInPhase) [2]string { return [2]string{c.phase, c.Name} })
}

type caseInPhase struct {
	phase string
	result.Case
}

func allCases(s *result.Submission) (cases []caseInPhase) {
	for _, phase := range s.Phases {
		for _, c := range phase.Cases {
			cases = append(cases, caseInPhase{string(phase.Phase), c})
		}
	}
	return cases
}

func (c *caseInPhase) outcome() string {
	if c == nil {
		return report.Absent
	}
	return fmt.Sprintf("%s (%s / %s)", c.Verdict, report.Number(c.Score), report.Number(c.Max))
}

// A pair is one thing in two runs, nil in one that lacks it.
type pair[T any] struct{ before, after *T }

func pairUp[T any, K comparable](before, after []T, key func(*T) K) []pair[T] {
	pairs, index := make([]pair[T], len(after)), map[K]int{}
	for i := range after {
		pairs[i].after, index[key(&after[i])] = &after[i], i
	}
	for i := range before {
		if at, found := index[key(&before[i])]; found {
			pairs[at].before = &before[i]
		} else {
			pairs = append(pairs, pair[T]{before: &before[i]})
		}
	}
	return pairs
}
