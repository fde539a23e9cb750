package pins24

import (
	"io/fs"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/course"
)

var _ toolchain.Layout = Language{}

// Recipe recognises the course's Java layout: the package pins24.phase under
// src, src/main/java or dir itself, with a class for each phase. A src folder
// looks like a root from within, so a search must try outer folders first.
func (Language) Recipe(dir fs.FS) *toolchain.Recipe {
	return course.Recipe(dir, original().Rules.Package)
}
