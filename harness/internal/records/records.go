// Package records applies what an instructor keeps beside course.yaml: the roster,
// the adjustments and the deadlines. Hand-ins go in with what they earned, and out
// comes the grade of each student.
//
// Match finds whose each hand-in is, before any is graded. Apply then adjusts the
// results. Restore undoes that, so the records of today can be applied to old results.
package records

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// The files beside a course's own course.yaml. Each may be absent.
const (
	RosterFile      = "roster.csv"
	AdjustmentsFile = "adjustments.csv"
)

// Records are those of one course. They remember the students whom Match has found off the roster.
type Records struct {
	Course   *suite.Course
	Students []*Student // those of the roster in its order, then the others
	// Digest identifies the contents of the files.
	Digest cache.Key

	language         toolchain.Language
	enrolled, others directory
	teams            map[string]*party
	adjustments      []adjustment
}

// Load reads the records of a set's course. A built-in course has none.
func Load(set *suite.Set) (*Records, error) {
	r := newRecords(set.Course, set.Language)
	if !set.OwnCourse {
		return r, nil
	}
	return r, cmp.Or(r.read(RosterFile, r.readRoster), r.read(AdjustmentsFile, r.readAdjustments))
}

func newRecords(course *suite.Course, language toolchain.Language) *Records {
	return &Records{Course: course, language: language, enrolled: newDirectory(), others: newDirectory(), teams: map[string]*party{}}
}

func (r *Records) read(name string, parse func(file string, data []byte) error) error {
	file := filepath.Join(filepath.Dir(r.Course.File), name)
	data, err := table.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	r.Digest = cache.KeyOf(string(r.Digest), name, string(data))
	return parse(file, data)
}

// HasRoster reports whether anybody is enrolled.
func (r *Records) HasRoster() bool { return len(r.Students) > 0 && r.Students[0].Enrolled() }

// faults gathers the errors of many rows, so that one run shows them all.
type faults []error

func (f *faults) add(err error) {
	const most = 20
	if err != nil && len(*f) < most {
		*f = append(*f, err)
	}
}

func (f faults) err() error { return errors.Join(f...) }
