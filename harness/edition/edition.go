// Package edition gives a program the language that a course file describes,
// without the rest of the harness. See docs/editions.md.
package edition

import (
	"os"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/editionfile"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// Load returns the language of a course file, or of the course.yaml in a folder:
// its edition if it has one, and else the built-in language that it names.
func Load(path string) (toolchain.Language, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		path = filepath.Join(path, "course.yaml")
	}
	data, err := yamlfile.Read(os.DirFS(filepath.Dir(path)), filepath.Base(path), path)
	if err != nil {
		return nil, err
	}
	var course struct {
		yamlfile.Mapping
		Language string               `yaml:"language,required"`
		Edition  *editionfile.Changes `yaml:"edition"`
	}
	if err := yamlfile.DecodePart(path, data, &course, "language", "edition"); err != nil {
		return nil, err
	}
	if course.Edition != nil {
		return course.Edition.Language(course.Language, course.At("language"))
	}
	lang, err := languages.ByName(course.Language)
	if err != nil {
		return nil, course.At("language").Errorf("the file has no `edition`, and %w", err)
	}
	return lang, nil
}
