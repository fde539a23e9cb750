package pages

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

func shareOf(part, whole int) float64 { return result.Round(100*float64(part)/float64(whole), 100) }

// A scoreSpread describes the scores, in per cent, of the hand-ins that have one.
type scoreSpread struct {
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

func spreadOf(rows []*classRow) (spread scoreSpread) {
	var scores []float64
	for _, row := range rows {
		if row.Status != result.NotGraded {
			scores = append(scores, min(max(row.Percent(), 0), 100))
		}
	}
	if len(scores) == 0 {
		return spread
	}
	slices.Sort(scores)
	var counts [11]int // tenths, and full marks on their own
	sum, n := 0.0, len(scores)
	for _, score := range scores {
		counts[int(score/10)]++
		sum += score
	}
	spread.Median, spread.Mean = result.Round((scores[(n-1)/2]+scores[n/2])/2, 100), result.Round(sum/float64(n), 100)
	spread.Full = counts[10]
	for i, count := range counts {
		const room = 88 // the rest is for the count above the bar
		height := room * count / slices.Max(counts[:])
		if count > 0 {
			height = max(height, 1)
		}
		bin := scoreBin{From: 10 * i, Label: fmt.Sprintf("%d to under %d%%", 10*i, 10*i+10), Count: count, Height: height, Top: 100 - height}
		if i == 10 {
			bin.Label = "100%"
		}
		spread.Bins = append(spread.Bins, bin)
	}
	return spread
}

// A caseTally is how a class did on one case.
type caseTally struct {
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
// counts only hand-ins that ran the case, and wants enough of them to mean something.
func hardCases(rows []*classRow) (tallies []*caseTally) {
	const enough = 5
	known := map[caseKey]*caseTally{}
	for _, row := range rows {
		for _, p := range row.Phases {
			for _, c := range p.Cases {
				if c.Verdict == result.Skip || c.Verdict == result.Missing {
					continue
				}
				key := caseKey{row.Language, p.Phase, c.Name}
				tally := known[key]
				if tally == nil {
					tally = &caseTally{caseKey: key, Hidden: c.Hidden, messages: map[string]int{}}
					known[key], tallies = tally, append(tallies, tally)
				}
				tally.add(c)
			}
		}
	}
	tallies = slices.DeleteFunc(tallies, func(t *caseTally) bool { return t.Tried < enough || 5*t.Passed > t.Tried })
	slices.SortStableFunc(tallies, func(a, b *caseTally) int { return cmp.Compare(a.Passed*b.Tried, b.Passed*a.Tried) })
	return tallies
}

func (t *caseTally) add(c result.Case) {
	t.Tried++
	if c.Verdict == result.Pass {
		t.Passed++
		return
	}
	if t.messages[c.Message]++; t.messages[c.Message] > t.messages[t.Message] {
		t.Message = c.Message
	}
}
