package submission

import (
	"os"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// ReferenceProfile calls the reference of a course's own language, in the course's
// folder. It may read that folder, and those of the files that its command names.
func ReferenceProfile(own *suite.OwnLanguage) (*Profile, error) {
	if err := checkLine(own.Reference, own.At("reference")); err != nil {
		return nil, err
	}
	dir, err := filepath.Abs(filepath.Dir(own.File))
	if err != nil {
		return nil, err
	}
	p := &Profile{Mapping: own.Mapping, Run: "cd " + text.ShellQuote(dir) + " && " + own.Reference, Readable: []string{dir}, language: own}
	for _, word := range wordsOf(own.Reference) {
		file, _ := filepath.Abs(p.beside(word)) // as for dir
		if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
			p.Readable = append(p.Readable, filepath.Dir(file))
		}
	}
	if own.Profile() == "" || own.ReferenceRuns {
		return p, nil
	}
	return p, p.Inherit(own.Profile(), suite.Languages{own})
}

// Inherit takes over the second step of a course's profile.yaml, unless p has its own.
func (p *Profile) Inherit(path string, known suite.Languages) error {
	course, err := LoadProfile(path, known)
	if err == nil && p.Then == nil && course.Then != nil && course.language == p.language {
		p.Then, p.Readable = course.Then, append(p.Readable, course.Readable...)
	}
	return err
}
