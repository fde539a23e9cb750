package report

import "github.com/pinsgrade/pinsgrade/internal/text"

// A Budget is the bytes that a report has left for details.
type Budget int

// Take reports whether s fits, and if so subtracts its size.
func (b *Budget) Take(s string) bool {
	if len(s) > int(*b) {
		return false
	}
	*b -= Budget(len(s))
	return true
}

// Fit returns s, or a note in its place once the budget is spent.
func (b *Budget) Fit(s string) string {
	if b.Take(s) {
		return s
	}
	return "[… " + text.Size(int64(len(s))) + " left out …]\n"
}
