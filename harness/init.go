package harness

import (
	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/starter"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// Init writes a commented course folder for a language, which grades on the
// embedded cases and on any that are added to it. If a file is in the way, it
// writes nothing. It returns the files' paths and the checkpoints' names.
func Init(dir, language string) (written, checkpoints []string, err error) {
	lang, err := languages.ByName(language)
	if err != nil {
		return nil, nil, err
	}
	files, checkpoints, err := starter.Files(lang)
	if err != nil {
		return nil, nil, err
	}
	written, err = folder.Create(dir, files, schema.All...)
	return written, checkpoints, err
}
