package minic

import (
	"io/fs"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/course"
)

var _ interface {
	toolchain.Layout
	toolchain.Importer
} = Language{}

// Recipe recognises the course's flex and bison layout, by micko.l and micko.y.
// Such a compiler prints no dumps, so its front end gives verdicts only.
func (Language) Recipe(dir fs.FS) *toolchain.Recipe { return course.Recipe(dir) }

// Expectations reads what the course's tests state: an error in the file's name,
// a result after //RETURN:, and a listing in NAME.asm.ok.
func (Language) Expectations(test toolchain.CourseTest) []toolchain.Expectation {
	return course.Expectations(test)
}
