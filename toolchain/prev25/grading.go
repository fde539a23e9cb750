package prev25

import (
	"io/fs"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/course"
)

var _ interface {
	toolchain.Grader
	toolchain.Layout
} = Language{}

// Recipe recognises the course's layout, by src/compiler/Compiler.java. Its
// calls drive that class phase by phase, and its Read understands the XML logs.
func (Language) Recipe(dir fs.FS) *toolchain.Recipe { return course.Recipe(dir) }

// Read interprets a compiler's output: a canonical dump, or one of the course's
// XML logs. Columns after a tab always come out right.
func (Language) Read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	return course.Read(phase, out)
}

// SameLabel lets a tree show a constant by its value.
func (Language) SameLabel(want, got *dump.Node) bool { return course.SameLabel(want, got) }

// CheckFrames wants the reference's depths and sizes, and its offsets of
// parameters and components. Locals may lie anywhere in their frame, as long as
// those that are alive together do not overlap.
func (Language) CheckFrames(want *dump.Node, counterpart func(*dump.Node) *dump.Node) *toolchain.FrameFault {
	return course.CheckFrames(want, counterpart)
}
