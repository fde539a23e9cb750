package intake

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

type (
	files = intaketest.Files
	entry = intaketest.Entry
)

const (
	lexAn  = "package pins24.phase;\npublic class LexAn {}\n"
	report = "package pins24.common;\npublic class Report {}\n"
)

var (
	project = files{"src/pins24/phase/LexAn.java": lexAn, "src/pins24/common/Report.java": report}
	earlier = files{"src/pins24/phase/LexAn.java": "package pins24.phase; // earlier"}
)

func merged(all ...files) files {
	sum := files{}
	for _, f := range all {
		maps.Copy(sum, f)
	}
	return sum
}

func tarGz(entries ...entry) string { return intaketest.Gzip(intaketest.Tar(entries...)) }

func projectWith(entries ...entry) []entry { return append(project.Entries(), entries...) }

func link(name, target string) entry { return entry{Name: name, Data: target, Mode: fs.ModeSymlink} }

// hasProject stands in for the harness's search: a profile, or the course's layout.
func hasProject(dir string) (found bool) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		found = found || path.Base(name) == "submission.yaml" || path.Ext(name) == ".java" && strings.HasSuffix(path.Dir(name), "pins24/phase")
		return err
	})
	return found
}

// An outcome is what came of unpacking a hand-in.
type outcome struct {
	Contents
	dir string
	err error
}

func unpack(t testing.TB, h HandIn) outcome {
	t.Helper()
	o := outcome{dir: t.TempDir()}
	o.Contents, o.err = h.Unpack(o.dir, nil, func() bool { return hasProject(o.dir) })
	return o
}

func one(t testing.TB, path string, options Options) HandIn {
	t.Helper()
	batch, err := One(path, options)
	must(t, err)
	return batch.HandIns[0]
}

// uploaded is a hand-in of the given files.
func uploaded(t testing.TB, f files) HandIn {
	t.Helper()
	return one(t, f.Write(t), Options{})
}

func class(t testing.TB, path string, options Options) *Batch {
	t.Helper()
	batch, err := Class(path, options)
	must(t, err)
	t.Cleanup(func() { must(t, batch.Close()) })
	return batch
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectEqual[T any](t testing.TB, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// expectNotes wants one note for each phrase, and no others.
func expectNotes(t testing.TB, notes []string, phrases ...string) {
	t.Helper()
	if !slices.EqualFunc(notes, phrases, strings.Contains) {
		t.Errorf("got the notes %q, want %q", notes, phrases)
	}
}

func (o outcome) expect(t testing.TB, want files, notes ...string) {
	t.Helper()
	must(t, o.err)
	expectEqual(t, intaketest.Read(t, o.dir), want)
	expectNotes(t, o.Notes, notes...)
}

const theirs, ungraded = result.BuildFailed, result.NotGraded

func (o outcome) expectFault(t testing.TB, status result.Status, phrase string) {
	t.Helper()
	f, is := errors.AsType[*fault.Fault](o.err)
	if !is || f.Status != status || !strings.Contains(f.Message, phrase) {
		t.Errorf("got %#v, want %s with %q", o.err, status, phrase)
	}
}
