package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// HasHandIn reports whether a submission is of some work, and not a grade that stands in for it.
func HasHandIn(s *result.Submission) bool { return s.Earned == nil || s.Earned.Status != "" }

// Untimed warns of the hand-ins that have a deadline but no time, or is "".
func Untimed(results *result.Results) string {
	var ids []string
	for _, s := range results.Submissions {
		if !s.Due.IsZero() && s.Submitted.IsZero() {
			ids = append(ids, s.ID)
		}
	}
	if ids == nil {
		return ""
	}
	return Inert(fmt.Sprintf("No time is known for %s (%s), so none of them counts as late. Grade with --worksheet or --submitted.", text.Count(len(ids), "hand-in"), text.Names(ids, 3)))
}

// IsLate goes by the course's deadline, or without one by the mark of the learning management system.
func IsLate(s *result.Submission) bool {
	if s.Due.IsZero() || s.Submitted.IsZero() {
		return s.LMS != nil && s.LMS.Late
	}
	return slices.ContainsFunc(s.Adjustments, func(a result.Adjustment) bool { return a.Kind == result.LatePenalty })
}

// Unadjusted is a submission with the status, message and score that grading gave it.
// One without a hand-in stays as it is.
func Unadjusted(s result.Submission) result.Submission {
	if e := s.Earned; e != nil && e.Status != "" {
		s.Status, s.Message, s.Score, s.Earned, s.Adjustments = e.Status, e.Message, e.Score, nil, nil
	}
	return s
}

// Adjustments tells, in inert lines, what leads from a hand-in to the student's grade.
// There are none if the hand-in is their own, and the grade is what it earned.
func Adjustments(s *result.Submission) (lines []string) {
	if s.Shared != nil {
		lines = append(lines, "Graded on the shared hand-in "+Inert(text.Name(s.Shared.ID)))
	}
	if len(s.Adjustments) > 0 && s.Earned != nil {
		lines = append(lines, "Earned: "+earned(s))
	}
	const most = 10 // a run makes three
	for _, a := range s.Adjustments[:min(len(s.Adjustments), most)] {
		line := adjustment(s, a)
		if a.Reason != "" {
			line += ": " + OneLine(strings.Join(strings.Fields(a.Reason), " "))
		}
		lines = append(lines, line)
	}
	return lines
}

func earned(s *result.Submission) string {
	switch graded := Unadjusted(*s); s.Earned.Status {
	case "":
		return OneLine(s.Earned.Message)
	case result.NotGraded:
		return FailureReason(&graded)
	default:
		return Score(&graded)
	}
}

func adjustment(s *result.Submission, a result.Adjustment) string {
	switch a.Kind {
	case result.MovedDeadline:
		return "Deadline moved to " + s.Due.Format(dates.Layout)
	case result.LatePenalty:
		line := fmt.Sprintf("Late by %s (handed in %s, due %s)", text.Count(a.Days, "day"), s.Submitted.Format(dates.Layout), s.Due.Format(dates.Layout))
		if a.Penalty > 0 {
			line += fmt.Sprintf(": %s%% off, which is %s", Number(a.Percent), Number(a.Penalty))
		}
		return line
	case result.GivenScore:
		return "Score set to " + Number(s.Score)
	case result.Excusal:
		return "Excused"
	}
	return OneLine(string(a.Kind))
}
