package report

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// Open stands for a grade that is still to be given.
const Open = "open"

// Mark is a mark's points, or why it has none.
func Mark(mark result.Mark) string {
	switch mark.Kind {
	case result.MarkToCome:
		return ""
	case result.MarkOpen:
		return Open
	case result.MarkExcused:
		return Excused
	default:
		return Number(mark.Points)
	}
}

// HasTotal reports whether a student's total is a final number.
func HasTotal(s result.Standing) bool {
	return !s.Has(result.MarkOpen) && (s.Has(result.MarkScored) || s.Has(result.MarkAbsent))
}

// Total is a number only if it is final, so that no spreadsheet grades by an open one.
func Total(s result.Standing) string {
	switch {
	case HasTotal(s):
		return Number(s.Total)
	case s.Has(result.MarkOpen):
		return fmt.Sprintf("%s (at least %s)", Open, Number(s.Total))
	}
	return Excused
}

// Remarks tell, in inert lines, why a mark is open or how it was adjusted.
func Remarks(mark result.Mark) (lines []string) {
	if mark.Submission == nil {
		return nil
	}
	if mark.Kind == result.MarkOpen && len(mark.Submission.Adjustments) == 0 {
		return []string{"Open, " + FailureReason(mark.Submission)}
	}
	if lines = Adjustments(mark.Submission); mark.Kind == result.MarkExcused {
		lines = append(lines, fmt.Sprintf("Counts as %s, by the student's other homeworks", Number(mark.Points)))
	}
	return lines
}
