package pins24

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/course"
)

var _ toolchain.Grader = Language{}

// Read interprets a compiler's output, canonical or in the course's conventions:
// a banner, ":-(" before an error, and Java's words for a class that is absent.
func (Language) Read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	return course.Read(phase, out)
}

// SameLabel forgives the spelling of a constant, which the lex phase judges.
func (Language) SameLabel(want, got *dump.Node) bool { return course.SameLabel(want, got) }

// CheckFrames wants the reference's depths, sizes, parameters and initial
// values. Locals may lie anywhere in their frame, as long as those that are
// alive together do not overlap.
func (Language) CheckFrames(want *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	return course.CheckFrames(want, counterpart)
}
