// Package compare tells whether two dumps mean the same and, if they do not,
// where they first part. All comparisons take time linear in their input.
package compare

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Difference is the first thing wrong with a result. Its strings are short
// and inert.
type Difference struct {
	Message string
	Place   source.Span `json:",omitzero"` // in the program, if the difference has one

	// Cause names the kind of fault, in the same words for all cases that share
	// it. It is "" where the difference does not tell.
	Cause string `json:",omitempty"`
	// Sweeping marks a Cause that speaks of all programs, so that it holds only
	// if most cases agree.
	Sweeping bool `json:",omitempty"`

	// Expected and Actual show the two results around the difference.
	Expected string `json:",omitempty"`
	Actual   string `json:",omitempty"`
}

const (
	linesBefore = 4
	linesAfter  = 4
	lineWidth   = 160
	quoteWidth  = 60
)

// around shows the items near index i, a line each.
func around[T any](items []T, i int, show func(T) string) string {
	from, to := max(0, min(i, len(items))-linesBefore), min(len(items), i+1+linesAfter)
	var lines []string
	if from > 0 {
		lines = append(lines, "…")
	}
	for _, item := range items[from:to] {
		lines = append(lines, text.Line(show(item), lineWidth))
	}
	if to < len(items) {
		lines = append(lines, "…")
	}
	return strings.Join(lines, "\n")
}

func short(s string) string { return text.Line(s, quoteWidth) }

// firstMismatch is the index at which two lists part, or -1 if they never do.
func firstMismatch[T any](want, got []T, same func(T, T) bool) int {
	for i := range max(len(want), len(got)) {
		if i >= len(want) || i >= len(got) || !same(want[i], got[i]) {
			return i
		}
	}
	return -1
}
