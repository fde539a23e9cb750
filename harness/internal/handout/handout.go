// Package handout writes the students' edition of a course. Its input is the
// instructor's folder; its output is one with the cases that students may see.
//
// No file is copied. Each is written anew from what was loaded, and only with the
// keys that are known to be public. So a comment, an unknown file or a new key
// cannot slip through.
package handout

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/checking"
	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An Edition tells the instructor what was written, and what was not.
type Edition struct {
	Written                  []string
	Public, Hidden, Unscored int // the course's own cases
	Notes                    []string
}

// Write writes nothing unless the edition passes the check.
func Write(ctx context.Context, course, out string) (*Edition, error) {
	if isWithin(out, course) {
		return nil, fmt.Errorf("%s lies in the course's folder, which would then have each case twice; name a folder beside it", out)
	}
	if err := folder.Vacant(out); err != nil {
		return nil, err
	}
	sets, err := suite.Load([]string{course})
	if err != nil {
		return nil, err
	}
	e := &Edition{}
	var files []folder.File
	for _, set := range sets {
		profile, err := e.profileFile(set.Course.Own)
		if err != nil {
			return nil, err
		}
		for _, f := range append(e.filesOf(set), profile...) {
			if len(sets) > 1 {
				f.Path = path.Join(set.Language.Info().Name, f.Path)
			}
			files = append(files, f)
		}
	}
	if e.Public == 0 && !slices.ContainsFunc(sets, func(s *suite.Set) bool { return s.Course.BuiltIn && s.OwnCourse }) {
		return nil, fmt.Errorf("%s has no case that students may see", course)
	}
	if err := check(ctx, files); err != nil {
		return nil, fmt.Errorf("nothing was written, since the students' edition would fail `pinsgrade check`; if %s passes it, too much is hidden\n%w", course, err)
	}
	e.noteOtherFiles(course, files)
	e.Written, err = folder.Create(out, files)
	return e, err
}

func isWithin(inner, outer string) bool {
	above, err := os.Stat(outer)
	dir, _ := filepath.Abs(inner) // creating it will tell what is wrong
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if info, err := os.Stat(dir); err == nil && os.SameFile(info, above) {
			return true
		}
	}
	return false
}

func check(ctx context.Context, files []folder.File) error {
	dir, err := os.MkdirTemp("", "pinsgrade-handout-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if _, err = folder.Create(dir, files); err == nil {
		_, err = checking.Check(ctx, []string{dir})
	}
	if err != nil {
		return errors.New(strings.ReplaceAll(err.Error(), dir+string(filepath.Separator), "the edition's "))
	}
	return nil
}

func (e *Edition) note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(e.Notes, note) {
		e.Notes = append(e.Notes, note)
	}
}

// noteOtherFiles names what lies in the course's folder beside its suites, in case students need it.
func (e *Edition) noteOtherFiles(course string, written []folder.File) {
	entries, _ := os.ReadDir(course) // a single suite has none
	var others []string
	for _, entry := range entries {
		name := entry.Name()
		isWritten := slices.ContainsFunc(written, func(f folder.File) bool { return f.Path == name })
		if name[0] != '.' && !isWritten && !suite.HoldsSuites(filepath.Join(course, name)) {
			others = append(others, name)
		}
	}
	if others != nil {
		e.note("Left out, as no suites: %s.", text.Names(others, 20))
	}
}

func (e *Edition) filesOf(set *suite.Set) (files []folder.File) {
	s := e.choose(set)
	if set.OwnCourse {
		files = append(files, folder.File{Path: "course.yaml", Content: e.courseFile(s)})
	}
	return slices.Concat(files, s.ruleFiles(), s.caseFiles())
}
