package term

import (
	"cmp"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// addTotals gives each student the sum of their marks but the lowest.
func addTotals(term *result.Term) {
	best := make([]result.Mark, len(term.Homeworks))
	for i, homework := range term.Homeworks {
		if homework.HasResults {
			best[i] = result.Mark{Kind: result.MarkScored, Points: homework.Max}
		}
	}
	most := sum(best, term.DropLowest)
	term.Max = result.Round(most, most+1) // sums of fractions gather noise
	for i := range term.Students {
		s := &term.Students[i]
		fillInExcused(s.Marks, term.Homeworks)
		s.Total = result.Round(sum(s.Marks, term.DropLowest), term.Max)
	}
}

// fillInExcused gives an excused homework the share of its points that the student
// has in all others, so that it neither raises nor lowers their standing.
func fillInExcused(marks []result.Mark, homeworks []result.Homework) {
	var points, most float64
	for i, mark := range marks {
		if mark.Kind != result.MarkExcused && mark.Kind != result.MarkToCome {
			points, most = points+mark.Points, most+homeworks[i].Max
		}
	}
	for i, mark := range marks {
		if mark.Kind == result.MarkExcused && most > 0 {
			marks[i].Points = result.Round(points/most*homeworks[i].Max, homeworks[i].Max)
		}
	}
}

// sum marks those with the fewest points as dropped, which leaves the student the most.
func sum(marks []result.Mark, dropLowest int) (total float64) {
	var counted []*result.Mark
	for i := range marks {
		if marks[i].Kind != result.MarkToCome {
			counted = append(counted, &marks[i])
		}
	}
	slices.SortStableFunc(counted, func(a, b *result.Mark) int { return cmp.Compare(a.Points, b.Points) })
	for i, mark := range counted {
		if i < dropLowest {
			mark.Dropped = mark.Kind != result.MarkOpen // which may yet count
		} else {
			total += mark.Points
		}
	}
	return total
}
