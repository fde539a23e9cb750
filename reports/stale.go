package reports

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// recordName is the file that lists, as JSON, the digests of the reports that
// Write has put into a folder.
const recordName = ".pinsgrade-reports.json"

// RemoveStale removes the reports of earlier runs from a folder, and returns
// their paths. Call it after Write with fresh results. It keeps what this
// Writer's last Write put there.
//
// It removes only files that some Write made and that nobody has changed since.
// Any other file with a report's name stays, and Options.Warn is told of it.
// The worksheet always stays.
func (w *Writer) RemoveStale(dir string) (removed []string, err error) {
	out := &report.Folder{Dir: dir, Warn: w.options.Warn}
	recorded, current := readRecord(dir), w.lastWritten(dir)
	for _, f := range w.options.formats() {
		var kept []string
		for _, name := range f.filesIn(dir) {
			if _, fresh := current[name]; fresh || w.isWorksheet(out.Path(name)) {
				continue
			}
			if !recorded.Match(out, name) {
				kept = append(kept, name)
			} else if failure := os.Remove(out.Path(name)); failure != nil {
				err = errors.Join(err, failure)
			} else {
				removed = append(removed, out.Path(name))
				removeEmptyParents(out, name)
			}
		}
		warnOfKept(out, kept)
	}
	return removed, errors.Join(err, writeRecord(out, recorded))
}

// filesIn lists the files in dir that have the names of this format's. Only
// these are ever removed, whatever the record lists.
func (f format) filesIn(dir string) (names []string) {
	for pattern := range strings.FieldsSeq(f.files) {
		matches, _ := fs.Glob(os.DirFS(filepath.Clean(dir)), pattern) // it fails only on a malformed pattern
		names = append(names, matches...)
	}
	return names
}

// warnOfKept gives one warning for a format, which may have a file for each student.
func warnOfKept(out *report.Folder, names []string) {
	const advice = "not from this run, but from an earlier one or your own; not removed, so take care not to hand out old grades"
	if len(names) == 1 {
		out.Warnf("%s is %s", out.Path(names[0]), advice)
	} else if len(names) > 1 {
		out.Warnf("%s and %s of that report are %s", out.Path(names[0]), text.Count(len(names)-1, "more file"), advice)
	}
}

func removeEmptyParents(out *report.Folder, name string) {
	for parent := path.Dir(name); parent != "."; parent = path.Dir(parent) {
		// os.Remove refuses a folder that is not empty, but would remove a link to one.
		if info, err := os.Lstat(out.Path(parent)); err != nil || !info.IsDir() || os.Remove(out.Path(parent)) != nil {
			return
		}
	}
}

func (w *Writer) isWorksheet(file string) bool {
	sheet, err := os.Stat(w.options.Worksheet)
	if err != nil {
		return false
	}
	info, err := os.Stat(file)
	return err == nil && os.SameFile(sheet, info)
}

// record notes what one Write made, for this Writer and for later runs.
func (w *Writer) record(out *report.Folder) error {
	written := out.Written()
	w.written.Store(absolute(out.Dir), written)
	if len(written) == 0 {
		return nil
	}
	recorded := readRecord(out.Dir)
	for name, digest := range written {
		if recorded[name] = digest; w.isWorksheet(out.Path(name)) { // filled in where it lay, and still the user's
			delete(recorded, name)
		}
	}
	return writeRecord(out, recorded)
}

func (w *Writer) lastWritten(dir string) report.Digests {
	stored, _ := w.written.Load(absolute(dir))
	written, _ := stored.(report.Digests)
	return written
}

func absolute(dir string) string {
	if abs, err := filepath.Abs(dir); err == nil {
		return abs
	}
	return dir
}

// readRecord takes a missing or damaged record for an empty one: then nothing is
// removed, and the user is warned of each old report.
func readRecord(dir string) report.Digests {
	var recorded report.Digests
	data, err := os.ReadFile(filepath.Join(dir, recordName))
	if err != nil || json.Unmarshal(data, &recorded) != nil || recorded == nil {
		return report.Digests{}
	}
	return recorded
}

// writeRecord leaves out the files that are gone, and keeps no empty record.
func writeRecord(out *report.Folder, recorded report.Digests) error {
	maps.DeleteFunc(recorded, func(name, _ string) bool {
		_, err := os.Lstat(out.Path(name))
		return errors.Is(err, fs.ErrNotExist)
	})
	if maps.Equal(recorded, readRecord(out.Dir)) {
		return nil
	}
	if len(recorded) == 0 {
		return os.Remove(out.Path(recordName))
	}
	data, err := json.MarshalIndent(recorded, "", " ")
	if err == nil {
		err = atomicfile.WriteBytes(out.Path(recordName), append(data, '\n'))
	}
	if err != nil {
		return fmt.Errorf("the record of the reports: %w", err)
	}
	return nil
}
