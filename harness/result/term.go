package result

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Term is a class's grades in all homeworks of a course.
type Term struct {
	Tool       string
	Homeworks  []Homework
	Students   []Standing // in the order of the roster, then those who are not on it
	DropLowest int        // how many of each student's marks are left out
	Max        float64    // the best total, from the homeworks that have results
	Notes      []string
}

// A Homework is a checkpoint of the course.
type Homework struct {
	Name, Title string
	Max         float64
	Due         time.Time // zero if it has no deadline
	HasResults  bool      // without them it does not count
}

// A Standing is one student's term.
type Standing struct {
	Person
	Unlisted bool   // the course has a roster, and they are not on it
	Marks    []Mark // one for each of the Homeworks
	// Total counts an open mark as 0, and is then the least that it can become.
	Total float64
}

// Has reports whether any of the student's marks is of that kind.
func (s Standing) Has(kind MarkKind) bool {
	return slices.ContainsFunc(s.Marks, func(m Mark) bool { return m.Kind == kind })
}

// A MarkKind tells what became of a student's homework.
type MarkKind int

// The kinds of marks.
const (
	MarkToCome  MarkKind = iota // the homework has no results yet
	MarkScored                  // by grading, or by a person
	MarkAbsent                  // nothing was handed in, which scores 0
	MarkOpen                    // it waits for a grade
	MarkExcused                 // it counts as much as the student's other homeworks suggest
)

// A Mark is one student's grade in one homework.
type Mark struct {
	Kind    MarkKind
	Points  float64 // what it adds to the total, unless it is Dropped
	Dropped bool
	// Submission, which has no phases, tells why the mark is open or how it was
	// adjusted. It is nil for any other.
	Submission *Submission
}

// LoadGrades is Load without the submissions' phases. Those are nearly all of a
// file that Save wrote, and are skipped unread.
func LoadGrades(path string) (*Results, error) {
	f, err := os.Open(fileIn(path))
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := withoutPhases(f)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name(), err)
	}
	r, err := parse(f.Name(), text.Decode(data))
	if err != nil { // only the whole file tells the right line
		if r, err = Load(path); err != nil {
			return nil, err
		}
	}
	for i := range r.Submissions {
		r.Submissions[i].Phases, r.Submissions[i].BuildLog = nil, ""
	}
	return r, nil
}

// withoutPhases goes by Save's indentation, which no string can imitate: JSON has no line ends in those.
func withoutPhases(file io.Reader) ([]byte, error) {
	opening, closing := []byte("\n   \"phases\": [\n"), []byte("\n   ]")
	var kept []byte
	for r := bufio.NewReaderSize(file, 256<<10); ; kept = append(kept, ']') {
		err := readThrough(r, opening, func(chunk []byte) { kept = append(kept, chunk...) })
		if err == nil {
			err = readThrough(r, closing, func([]byte) {})
		}
		if errors.Is(err, io.EOF) {
			return kept, nil
		} else if err != nil {
			return nil, err
		}
	}
}

// readThrough reads up to the end of a marker. It returns io.EOF if there is none.
func readThrough(r *bufio.Reader, marker []byte, keep func([]byte)) error {
	for {
		_, err := r.Peek(len(marker))
		chunk, _ := r.Peek(r.Buffered())
		at := bytes.Index(chunk, marker)
		switch {
		case at >= 0:
			chunk = chunk[:at+len(marker)]
		case err == nil: // its end may start the marker
			chunk = chunk[:len(chunk)-len(marker)+1]
		}
		keep(chunk)
		if _, _ = r.Discard(len(chunk)); at >= 0 || err != nil { // what is buffered can always be discarded
			return err
		}
	}
}
