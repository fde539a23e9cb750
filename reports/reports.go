// Package reports renders results: the result model in, one format out. It
// never runs anything. Whatever a student wrote stays inert and bounded in
// every format.
//
// The formats are in internal packages, one for each kind of reader: terminal,
// pages, gradebooks and ci. What they share is in internal/report.
package reports

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/internal/worksheet"
	"github.com/pinsgrade/pinsgrade/reports/internal/ci"
	"github.com/pinsgrade/pinsgrade/reports/internal/gradebooks"
	"github.com/pinsgrade/pinsgrade/reports/internal/pages"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// A format is one kind of report.
type format struct {
	name      string
	files     string       // glob patterns for all that it may write, with spaces between
	prepare   func() error // checks its options and reads its input; may be nil
	write     func(*report.Folder, *result.Results) error
	hasGrades bool // it goes into a gradebook
}

// formats lists all formats, each with the options that it reads.
func (o Options) formats() []format {
	moodle := &gradebooks.Moodle{Worksheet: o.Worksheet, Columns: worksheet.Columns(o.Columns), Points: o.Points, Overwrite: o.Overwrite}
	canvas := gradebooks.Canvas{Assignment: o.Assignment, Points: o.Points}
	gradescope := gradebooks.Gradescope{Points: o.Points, Visibility: o.Visibility}
	return []format{
		{name: "html", files: "index.html students/*.html", write: pages.Write},
		{name: "csv", files: "grades.csv", write: gradebooks.WriteCSV, hasGrades: true},
		{name: "moodle", files: "moodle.csv", prepare: moodle.Load, write: moodle.WriteWorksheet, hasGrades: true},
		{name: "moodle-feedback", files: "moodle-feedback.zip", write: moodle.WriteFeedback},
		{name: "canvas", files: "canvas.csv", prepare: canvas.Check, write: canvas.Write, hasGrades: true},
		{name: "gradescope", files: "gradescope.json gradescope/*.json", prepare: gradescope.Check, write: gradescope.Write, hasGrades: true},
		{name: "junit", files: "junit.xml", write: ci.WriteJUnit},
		{name: "tap", files: "results.tap", write: ci.WriteTAP},
		{name: "markdown", files: "summary.md", write: ci.WriteMarkdown},
		{name: "badges", files: "badges/*.svg badges/*.json badges/*/*.svg badges/*/*.json", write: ci.WriteBadges},
	}
}

// Formats lists the names that Options.Formats may hold.
func Formats() []string {
	var names []string
	for _, f := range (Options{}).formats() {
		names = append(names, f.name)
	}
	return names
}

// Options choose reports.
type Options struct {
	Formats []string

	Worksheet  string  // the file of Moodle's grading worksheet, for "moodle"
	Columns    Columns // of the worksheet
	Overwrite  bool    // also replace the grades and comments in it that pinsgrade did not write
	Assignment string  // its title in Canvas; "" means the checkpoint's name
	Points     float64 // full marks in Canvas and Gradescope; 0 means those of the results
	Visibility string  // on Gradescope; "" means visible

	// Warn, if not nil, is told in one inert line of each thing that a person
	// should check before uploading a report.
	Warn func(message string)
}

// Columns name those of a worksheet, each by its heading or its number from 1.
// One that is "" is looked for; Max and Feedback may be "none".
type Columns struct{ ID, Grade, Max, Feedback string }

// A Writer writes the chosen reports.
type Writer struct {
	options Options
	formats []format
	written sync.Map // the report.Digests of the last Write, by absolute folder
}

// New checks the options and reads the worksheet, so that a mistake shows before a
// long run, not after it.
func New(options Options) (*Writer, error) {
	if err := options.validate(); err != nil {
		return nil, err
	}
	w := &Writer{options: options}
	for _, f := range options.formats() {
		if !slices.Contains(options.Formats, f.name) {
			continue
		}
		if f.prepare != nil {
			if err := f.prepare(); err != nil {
				return nil, fmt.Errorf("report %s: %w", f.name, err)
			}
		}
		w.formats = append(w.formats, f)
	}
	return w, nil
}

func (o Options) validate() error {
	known := Formats()
	for _, name := range o.Formats {
		if !slices.Contains(known, name) {
			return fmt.Errorf("there is no report %q (known: %s)%s", name, strings.Join(known, ", "), text.DidYouMean(name, slices.Values(known)))
		}
	}
	const maxPoints = 1e6
	switch {
	case (o.Worksheet != "" || o.Columns != Columns{} || o.Overwrite) && !slices.Contains(o.Formats, "moodle"):
		return errors.New("a worksheet is filled in by the report moodle; add it to --report")
	case !(o.Points >= 0 && o.Points <= maxPoints):
		return errors.New("--points must be above 0, and at most a million")
	}
	return nil
}

// Write puts the reports into a folder, each file whole or not at all, and
// returns their paths. A report that fails does not stop the others.
// It also keeps a hidden record of them in the folder, for RemoveStale.
func (w *Writer) Write(dir string, results *result.Results) (paths []string, err error) {
	out := &report.Folder{Dir: dir, Warn: w.options.Warn}
	w.warnOf(results)
	for _, f := range w.formats {
		if failure := f.write(out, results); failure != nil {
			err = errors.Join(err, fmt.Errorf("report %s: %w", f.name, failure))
		}
	}
	return out.Paths, errors.Join(err, w.record(out))
}

// warnOf tells why the results may not be the class's grades for the homework.
func (w *Writer) warnOf(results *result.Results) {
	if w.options.Warn == nil || len(w.formats) == 0 {
		return
	}
	if subset := results.Subset(); subset != "" {
		w.options.Warn("these reports count only the cases that " + report.OneLine(subset) + " chose, and not the whole homework")
	}
	if !slices.ContainsFunc(w.formats, func(f format) bool { return f.hasGrades }) {
		return
	}
	if untimed := report.Untimed(results); untimed != "" {
		w.options.Warn("check before you upload: " + untimed)
	}
	if shard := results.Shard; shard != nil {
		w.options.Warn(fmt.Sprintf("these grades are only those of --shard %d/%d; 'pinsgrade merge' joins the class", shard.Index, shard.Count))
	}
	for _, warning := range results.ClassWarnings() {
		w.options.Warn("check before you upload: " + report.Inert(strings.ReplaceAll(warning, "\n", " ")))
	}
}
