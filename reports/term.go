package reports

import (
	"errors"
	"io"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/gradebooks"
	"github.com/pinsgrade/pinsgrade/reports/internal/pages"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// WriteTerm puts term.csv and term.html into a folder, and returns their paths.
// Both are for the instructor alone.
func WriteTerm(dir string, term *result.Term) (paths []string, err error) {
	out := &report.Folder{Dir: dir}
	err = errors.Join(gradebooks.WriteTerm(out, term), pages.WriteTerm(out, term))
	return out.Paths, err
}

// WriteTerm prints each student's total and marks.
func (t Terminal) WriteTerm(w io.Writer, term *result.Term) error {
	return terminal.WriteTerm(w, term, terminal.Options(t))
}
