package reports

import (
	"io"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// Terminal is the report that a grading run prints.
type Terminal struct {
	Colour bool
	Causes int  // how many causes to explain in each phase; the rest get a line each
	Class  bool // print a row for each submission, and no explanations
}

// Write prints a table of phases for each submission, and explains its failures.
func (t Terminal) Write(w io.Writer, results *result.Results) error {
	return terminal.Write(w, results, terminal.Options(t))
}

// WriteFuzzing prints each finding with its shrunk program, and then what
// became of each hand-in.
func (t Terminal) WriteFuzzing(w io.Writer, fuzzing *result.Fuzzing) error {
	return terminal.WriteFuzzing(w, fuzzing, terminal.Options(t))
}

// WriteExplanation prints a line for each trial. Of those that went wrong, or
// else of the last, it prints the program and all that the hand-in wrote.
func (t Terminal) WriteExplanation(w io.Writer, explanation *result.Explanation) error {
	return terminal.WriteExplanation(w, explanation, terminal.Options(t))
}

// WriteChanges tells which cases were mended between two gradings of a hand-in,
// and which broke. It names no hidden case.
func (t Terminal) WriteChanges(w io.Writer, before, after result.Submission) error {
	return terminal.WriteChanges(w, before, after, terminal.Options(t))
}

// Summary tells in one inert line what became of a submission.
func Summary(s *result.Submission) string { return terminal.Summary(s) }

// Diff lists whose grade differs between two runs, and on which cases. It is
// for the instructor, and names hidden cases too.
func Diff(w io.Writer, before, after *result.Results) error { return terminal.Diff(w, before, after) }
