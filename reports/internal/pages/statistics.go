package pages

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

func percentOf(part, whole int) float64 { return result.Round(100*float64(part)/float64(whole), 100) }

// A scoreDistribution describes the scores, in per cent, of the hand-ins that have one.
type scoreDistribution struct {
	Median, Mean float64
	Full         int
	Bins         []scoreBin // nil if there is no score
}

type scoreBin struct {
	From        int
	Label       string
	Count       int
	Height, Top int // in per cent of the chart
}

func distributionOf(rows []*classRow) scoreDistribution {
	var scores []float64
	for _, row := range rows {
		if row.Status != result.NotGraded {
			scores = append(scores, min(max(row.Percent(), 0), 100))
		}
	}
	return distribute(scores)
}

// distribute takes scores from 0 to 100.
func distribute(scores []float64) (distribution scoreDistribution) {
	if len(scores) == 0 {
		return distribution
	}
	slices.Sort(scores)
	var counts [11]int // tenths, and full marks on their own
	sum, n := 0.0, len(scores)
	for _, score := range scores {
		counts[int(score/10)]++
		sum += score
	}
	distribution.Median, distribution.Mean = result.Round((scores[(n-1)/2]+scores[n/2])/2, 100), result.Round(sum/float64(n), 100)
	distribution.Full = counts[10]
	for i, count := range counts {
		const maxHeight = 88 // the rest is for the count above the bar
		height := maxHeight * count / slices.Max(counts[:])
		if count > 0 {
			height = max(height, 1)
		}
		bin := scoreBin{From: 10 * i, Label: fmt.Sprintf("%d to under %d%%", 10*i, 10*i+10), Count: count, Height: height, Top: 100 - height}
		if i == 10 {
			bin.Label = "100%"
		}
		distribution.Bins = append(distribution.Bins, bin)
	}
	return distribution
}

// A caseStats is how a class did on one case.
type caseStats struct {
	caseKey
	Hidden        bool
	Passed, Tried int
	Message       string // the commonest
	messages      map[string]int
}

type caseKey struct {
	Language string
	Phase    toolchain.Phase
	Name     string
}

// hardCases finds the cases that at most a fifth pass, the hardest first. It
// counts only hand-ins that ran the case, and skips a case that few ran.
func hardCases(rows []*classRow) (cases []*caseStats) {
	const minTried = 5
	known := map[caseKey]*caseStats{}
	for _, row := range rows {
		for _, p := range row.Phases {
			for _, c := range p.Cases {
				if c.Verdict == result.Skip || c.Verdict == result.Missing {
					continue
				}
				key := caseKey{row.Language, p.Phase, c.Name}
				stats := known[key]
				if stats == nil {
					stats = &caseStats{caseKey: key, Hidden: c.Hidden, messages: map[string]int{}}
					known[key], cases = stats, append(cases, stats)
				}
				stats.add(c)
			}
		}
	}
	cases = slices.DeleteFunc(cases, func(t *caseStats) bool { return t.Tried < minTried || 5*t.Passed > t.Tried })
	slices.SortStableFunc(cases, func(a, b *caseStats) int { return cmp.Compare(a.Passed*b.Tried, b.Passed*a.Tried) })
	return cases
}

func (t *caseStats) add(c result.Case) {
	t.Tried++
	if c.Verdict == result.Pass {
		t.Passed++
		return
	}
	if t.messages[c.Message]++; t.messages[c.Message] > t.messages[t.Message] {
		t.Message = c.Message
	}
}
