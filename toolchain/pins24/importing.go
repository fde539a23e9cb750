package pins24

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/course"
)

var _ toolchain.Importer = Language{}

// Expectations reads the companions that hold what a course's compiler printed.
// Each banner starts the result of the phase that it names.
func (Language) Expectations(test toolchain.CourseTest) []toolchain.Expectation {
	return course.Expectations(test)
}
