// Package fault describes why a hand-in as a whole cannot be run. Such an
// error affects that student alone. Any other error is the grader's own.
package fault

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A Fault is an error with the status that it gives the submission.
type Fault struct {
	Status  result.Status
	Message string
	Log     string // of the build
}

func (f *Fault) Error() string { return f.Message }

// Theirs is a fault of the hand-in, which then scores 0.
func Theirs(format string, args ...any) *Fault {
	return &Fault{Status: result.BuildFailed, Message: fmt.Sprintf(format, args...)}
}

// Ungraded is a fault that needs a person, or is not the student's: there is no grade.
func Ungraded(format string, args ...any) *Fault {
	return &Fault{Status: result.NotGraded, Message: fmt.Sprintf(format, args...)}
}
