package result

import "slices"

// A Person is a student, as a roster or a learning management system knows them.
type Person struct {
	ID    string `json:"id,omitempty"`
	Name  string `json:"name,omitempty"`
	Email string `json:"email,omitempty"`
}

// A HandIn names the work that a Submission shares with others.
type HandIn struct {
	ID   string `json:"id"`
	Name string `json:"name,omitempty"`
	LMS  *LMS   `json:"lms,omitempty"`
}

// Earned is what grading gave, before any Adjustment.
type Earned struct {
	Status  Status  `json:"status,omitempty"` // "" if no hand-in is the student's
	Message string  `json:"message,omitempty"`
	Score   float64 `json:"score"`
}

// An AdjustmentKind tells what was changed.
type AdjustmentKind string

// The kinds, in the order in which they are applied.
const (
	MovedDeadline AdjustmentKind = "deadline" // to the Submission's Due
	LatePenalty   AdjustmentKind = "late"
	GivenScore    AdjustmentKind = "score"   // a person gave the Submission's Score
	Excusal       AdjustmentKind = "excused" // the Submission is NotGraded, and needs no grade
)

// An Adjustment is what a course's deadlines or adjustments.csv did to a grade.
type Adjustment struct {
	Kind   AdjustmentKind `json:"kind"`
	Reason string         `json:"reason,omitempty"`

	// Of a LatePenalty:
	Days    int     `json:"days,omitempty"`    // begun since the deadline
	Percent float64 `json:"percent,omitempty"` // of the earned score
	Penalty float64 `json:"penalty,omitempty"` // in points
}

// Excused reports whether the student need not do this homework.
func (s *Submission) Excused() bool {
	return slices.ContainsFunc(s.Adjustments, func(a Adjustment) bool { return a.Kind == Excusal })
}

// Open reports whether the submission waits for a grade.
func (s *Submission) Open() bool { return s.Status == NotGraded && !s.Excused() }
