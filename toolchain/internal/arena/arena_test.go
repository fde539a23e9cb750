package arena

import (
	"slices"
	"testing"
)

func TestNestedListsOfAnyLengthStayApart(t *testing.T) {
	lengths := []int{0, 1, largestBlock, largestBlock + 1, 3 * largestBlock}
	for _, outer := range lengths {
		for _, inner := range lengths {
			var a Arena[int]
			add := func(n, v int) {
				for range n {
					a.Add(v)
				}
			}
			outerList := a.Begin()
			add(outer, 1)
			innerList := a.Begin()
			add(inner, 2)
			twos := a.End(innerList)
			add(outer, 1)
			ones := a.End(outerList)
			add(5, 3)
			if !slices.Equal(ones, slices.Repeat([]int{1}, 2*outer)) || !slices.Equal(twos, slices.Repeat([]int{2}, inner)) {
				t.Errorf("a list of %d within one of %d is mixed up", inner, 2*outer)
			}
		}
	}
}
