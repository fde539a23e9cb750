package reports

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A format is one kind of report. It writes its files with output.file.
type format struct {
	name  string
	write func(*output) error
}

var formats = []format{
	{"html", writeHTML},
	{"csv", writeCSV},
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
	// Warn, if not nil, is told in one inert line of each thing that a person
	// should check before uploading a report.
	Warn func(message string)
}

// A Writer writes the chosen reports.
type Writer struct {
	options Options
	formats []format
}

// New checks the options, so that a slip shows before a long run, not after it.
func New(options Options) (*Writer, error) {
	for _, name := range options.Formats {
		if !slices.Contains(Formats(), name) {
			return nil, fmt.Errorf("there is no report %q among %v%s", name, Formats(), text.DidYouMean(name, slices.Values(Formats())))
		}
	}
	w := &Writer{options: options}
	for _, f := range formats {
		if slices.Contains(options.Formats, f.name) {
			w.formats = append(w.formats, f)
		}
	}
	return w, nil
}

// Write puts the reports into a folder, each file whole or not at all, and
// returns their paths. A report that fails does not stop the others.
func (w *Writer) Write(dir string, results *result.Results) (paths []string, err error) {
	o := &output{Writer: w, dir: dir, results: results}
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
