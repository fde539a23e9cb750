package reports

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// freshRun does what a grading run does. Its warnings are those of RemoveStale.
func freshRun(t *testing.T, dir string, results *result.Results, options Options) (removed, warnings []string) {
	t.Helper()
	options.Warn = func(message string) { warnings = append(warnings, message) }
	w, err := New(options)
	reporttest.Check(t, err)
	_, err = w.Write(dir, results)
	reporttest.Check(t, err)
	warnings = nil
	removed, err = w.RemoveStale(dir)
	reporttest.Check(t, err)
	return removed, warnings
}

// listing has all files and folders below dir.
func listing(t *testing.T, dir string) (names []string) {
	t.Helper()
	reporttest.Check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		names = append(names, name)
		return err
	}))
	return names[1:]
}

func put(t *testing.T, dir, name, content string) {
	t.Helper()
	reporttest.Check(t, atomicfile.WriteBytes(filepath.Join(dir, name), []byte(content)))
}

func TestAReusedFolderEndsUpLikeANewOne(t *testing.T) {
	all := Options{Formats: Formats(), Worksheet: everyFormat().Worksheet}
	onePhase := sample.One(1)
	onePhase.Submissions[0].Phases = onePhase.Submissions[0].Phases[:1]
	reused := t.TempDir()
	for _, run := range []struct {
		results *result.Results
		options Options
	}{
		{sample.Class(), all}, {sample.One(1), all}, {onePhase, only("badges")}, {onePhase, all}, {sample.Class(), only()},
	} {
		fresh := t.TempDir()
		freshRun(t, fresh, run.results, run.options)
		_, warnings := freshRun(t, reused, run.results, run.options)
		reporttest.Equal(t, "files", listing(t, reused), listing(t, fresh))
		reporttest.Equal(t, "the record", readRecord(reused), readRecord(fresh))
		reporttest.Equal(t, "warnings", warnings, nil)
	}
	reporttest.Equal(t, "after a run without reports", listing(t, reused), []string{})
}

func TestReportsThatWereAddedLaterGoStaleToo(t *testing.T) {
	dir := t.TempDir()
	freshRun(t, dir, sample.Class(), only("csv"))
	w, err := New(only("tap"))
	reporttest.Check(t, err)
	_, err = w.Write(dir, sample.Class())
	reporttest.Check(t, err)
	removed, _ := freshRun(t, dir, sample.Class(), only("junit"))
	reporttest.Equal(t, "removed", removed, []string{filepath.Join(dir, "grades.csv"), filepath.Join(dir, "results.tap")})
}

func TestEditedAndForeignFilesStayWithAWarning(t *testing.T) {
	dir := t.TempDir()
	freshRun(t, dir, sample.One(1), only("csv", "badges"))
	for _, name := range []string{"grades.csv", "badges/lex.svg", "badges/notes.txt", "summary.md"} {
		put(t, dir, name, "the instructor's")
	}
	for range 2 {
		_, warnings := freshRun(t, dir, sample.One(1), only())
		reporttest.Equal(t, "files", listing(t, dir), []string{recordName, "badges", "badges/lex.svg", "badges/notes.txt", "grades.csv", "summary.md"})
		for i, warning := range warnings {
			warnings[i], _, _ = strings.Cut(filepath.ToSlash(warning[len(dir)+1:]), " is not from this run")
		}
		reporttest.Equal(t, "warnings", warnings, []string{"grades.csv", "summary.md", "badges/lex.svg"})
	}
}

func TestWithoutAUsableRecordNothingIsRemoved(t *testing.T) {
	for _, record := range []string{"", "null", `{"grades.csv": `, `{"grades.csv": ""}`, "[1]"} {
		dir := t.TempDir()
		freshRun(t, dir, sample.Class(), only("csv", "html"))
		if put(t, dir, recordName, record); record == "" { // as the first release left it
			reporttest.Check(t, os.Remove(filepath.Join(dir, recordName)))
		}
		removed, warnings := freshRun(t, dir, sample.Class(), only("tap"))
		if removed != nil || len(warnings) != 2 || !strings.Contains(warnings[0], "index.html and 6 more files") {
			t.Errorf("with the record %q: removed %q, and warned %q", record, removed, warnings)
		}
	}
}

func TestARecordCannotListOtherFilesForRemoval(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "out")
	const empty = `"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"` // the SHA-256 of no bytes
	put(t, dir, recordName, `{"../grades.csv": `+empty+`, "results.json": `+empty+`, "junit.xml": `+empty+`}`)
	for _, name := range []string{"../grades.csv", "results.json", "junit.xml"} {
		put(t, dir, name, "")
	}
	removed, _ := freshRun(t, dir, sample.Class(), only())
	reporttest.Equal(t, "removed", removed, []string{filepath.Join(dir, "junit.xml")})
}

func TestTheWorksheetIsNeverRemoved(t *testing.T) {
	for _, name := range []string{"moodle.csv", "grades.csv"} {
		dir := t.TempDir()
		sheet, err := os.ReadFile(everyFormat().Worksheet)
		reporttest.Check(t, err)
		put(t, dir, name, string(sheet))
		_, warnings := freshRun(t, dir, sample.Class(), Options{Formats: []string{"moodle"}, Worksheet: filepath.Join(dir, name)})
		reporttest.Equal(t, "warnings", warnings, nil)
		freshRun(t, dir, sample.Class(), only())
		reporttest.Equal(t, name+" is there after a later run", slices.Contains(listing(t, dir), name), true)
	}
}
