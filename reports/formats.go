// Package reports renders results: the result model in, one format out. It
// never runs anything. Whatever a student wrote stays inert and bounded in
// every format.
package reports

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/worksheet"
)

// A format is one kind of report. It writes its files with output.file.
type format struct {
	name    string
	prepare func(*Writer) error // checks the options that it uses, if any
	write   func(*output) error
	grades  bool // it goes into a gradebook
}

var formats = []format{
	{name: "html", write: writeHTML},
	{name: "csv", write: writeCSV, grades: true},
	{name: "moodle", prepare: prepareMoodle, write: writeMoodle, grades: true},
	{name: "moodle-feedback", write: writeMoodleFeedback},
	{name: "canvas", prepare: prepareCanvas, write: writeCanvas, grades: true},
	{name: "gradescope", prepare: prepareGradescope, write: writeGradescope, grades: true},
	{name: "junit", write: writeJUnit},
	{name: "tap", write: writeTAP},
	{name: "markdown", write: writeMarkdown},
	{name: "badges", write: writeBadges},
}

// Formats lists the names that Options.Formats may hold.
func Formats() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

// Options choose reports.
type Options struct {
	Formats []string

	Worksheet  string  // the file of Moodle's grading worksheet, for "moodle"
	Columns    Columns // of the worksheet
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
	sheet   *worksheet.Sheet
}

// New checks the options and reads the worksheet, so that a slip shows before a
// long run, not after it.
func New(options Options) (*Writer, error) {
	if err := options.validate(); err != nil {
		return nil, err
	}
	w := &Writer{options: options}
	for _, f := range formats {
		if !slices.Contains(options.Formats, f.name) {
			continue
		}
		if f.prepare != nil {
			if err := f.prepare(w); err != nil {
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
	const mostPoints = 1e6
	switch {
	case (o.Worksheet != "" || o.Columns != Columns{}) && !slices.Contains(o.Formats, "moodle"):
		return errors.New("a worksheet is filled in by the report moodle; add it to --report")
	case !(o.Points >= 0 && o.Points <= mostPoints):
		return errors.New("--points must be above 0, and at most a million")
	}
	return nil
}

// Write puts the reports into a folder, each file whole or not at all, and
// returns their paths. A report that fails does not stop the others.
func (w *Writer) Write(dir string, results *result.Results) (paths []string, err error) {
	o := &output{Writer: w, dir: dir, results: results}
	if slices.ContainsFunc(w.formats, func(f format) bool { return f.grades }) && w.options.Warn != nil {
		for _, warning := range results.ClassWarnings() {
			w.options.Warn("check before you upload: " + inert(strings.ReplaceAll(warning, "\n", " ")))
		}
	}
	for _, f := range w.formats {
		if failure := f.write(o); failure != nil {
			err = errors.Join(err, fmt.Errorf("report %s: %w", f.name, failure))
		}
	}
	return o.paths, err
}

// An output is one call of Write.
type output struct {
	*Writer
	dir     string
	results *result.Results
	paths   []string
}

// file writes one file of a report. Its name is relative, with slashes.
func (o *output) file(name string, write func(io.Writer) error) error {
	path := filepath.Join(o.dir, filepath.FromSlash(name))
	if err := atomicfile.Write(path, write); err != nil {
		return err
	}
	o.paths = append(o.paths, path)
	return nil
}

func (o *output) warn(format string, args ...any) {
	if o.options.Warn != nil {
		o.options.Warn(oneLine(fmt.Sprintf(format, args...)))
	}
}

// fileName is a name made safe on any file system, and still unique.
func fileName(name string) string {
	if plainName.MatchString(name) && !takenName.MatchString(name) {
		return name
	}
	return strings.TrimSuffix(studentPageName(text.Clip(name, 1000)), ".html")
}

var (
	plainName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,39}$`)
	// Windows keeps the first for devices; the last is how all other names end.
	takenName = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)$|[0-9a-f]{16}$`)
)
