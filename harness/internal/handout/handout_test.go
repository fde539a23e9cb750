package handout

import (
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/harness/internal/checking"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// edition writes that of a course in testdata, and returns its folder and all its names and bytes.
func edition(t *testing.T, name string) (e *Edition, out, content string) {
	t.Helper()
	archive, err := txtar.ParseFile(filepath.Join("testdata", name+".txtar"))
	must(t, err)
	for i, f := range archive.Files { // the files of a script are indented, to stay in it
		archive.Files[i].Data = []byte(strings.ReplaceAll(string(f.Data), "\n -- ", "\n-- "))
	}
	course, out := t.TempDir(), t.TempDir()
	must(t, txtar.Write(archive, course))
	e, err = Write(t.Context(), course, out)
	must(t, err)
	must(t, fs.WalkDir(os.DirFS(out), ".", func(name string, _ fs.DirEntry, err error) error {
		data, _ := os.ReadFile(filepath.Join(out, name)) // a folder has only its name
		content += name + "\n" + string(data)
		return err
	}))
	// In these courses, all that is not for students has one of the two in it.
	for _, mark := range []string{"secret", "777"} {
		if strings.Contains(content, mark) {
			t.Errorf("the edition has %q:\n%s", mark, content)
		}
	}
	return e, out, content
}

func TestNothingHiddenIsInTheEdition(t *testing.T) {
	e, out, _ := edition(t, "hiding")
	reports, err := checking.Check(t.Context(), []string{out})
	must(t, err)
	set := reports[0].Set

	scored := map[string][]string{}
	for _, checkpoint := range set.Course.Checkpoints {
		plan, err := set.Plan(suite.Selection{Checkpoint: checkpoint.Name})
		must(t, err)
		for _, phase := range plan.Phases {
			for _, c := range phase.Cases {
				if plan.WhySkipped(c) == "" {
					scored[checkpoint.Name] = append(scored[checkpoint.Name], c.Name)
				}
			}
		}
	}
	want := map[string][]string{"first": {"plain", "from-file", "script"}, "second": {"plain", "from-file", "later", "script"}}
	if diff := cmp.Diff(want, scored); diff != "" {
		t.Errorf("scored cases (-want +got):\n%s", diff)
	}
	if first := set.Course.Checkpoints[0]; first.Points != 20 || first.Title != "One: a, b" || first.Limits.Steps != 5000 || set.Cases[0].Points != 3 {
		t.Errorf("the settings have changed: %+v", first)
	}
	if notes := strings.Join(e.Notes, "\n"); e.Hidden != 9 || e.Unscored != 2 || !strings.Contains(notes, `"secret-exam" has no public case`) || !strings.Contains(notes, "profile.yaml") {
		t.Errorf("the instructor is told %+v", e)
	}
}

func TestBuiltInCasesAreNeitherCopiedNorGivenAway(t *testing.T) {
	_, _, content := edition(t, "builtin")
	want := ".\ncourse.yaml\nlanguage: proto\nbuiltin: true\nalways_exclude: []\ncheckpoints:\n  - name: lex\n    phases: [lex]\n"
	if diff := cmp.Diff(want, content); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAnEditionKeepsItsDeclaration(t *testing.T) {
	_, _, content := edition(t, "edition")
	if want := "language: pins27\nedition: {of: pins24, tab: 4}\nbuiltin: false\n"; !strings.Contains(content, want) {
		t.Errorf("got %q, want %q", content, want)
	}
}

func TestACoursesOwnLanguageComesWithoutItsReference(t *testing.T) {
	_, _, content := edition(t, "own")
	for _, want := range []string{
		"own_language: {extension: .tally, phases: [run], rejection_status: [65], error_line: \"line (\\\\d+)\"}\n",
		`only: ["^sums/"]`, `only: ["^(sums/one)$"]`, "profile.yaml\nlanguage: tally\nrun: \"sh tally.sh {file}\"\n",
	} {
		if !strings.Contains(content, want) {
			t.Errorf("the edition lacks %q:\n%s", want, content)
		}
	}
}

// A new key of course.yaml is left out until it is sorted here, which may change students' scores.
func TestEveryKeyOfACourseIsKnownToBePublicOrNot(t *testing.T) {
	rewritten := strings.Fields("checkpoints own_language phases weights only exclude always_exclude generated")
	for _, of := range []reflect.Type{reflect.TypeFor[suite.Course](), reflect.TypeFor[suite.Checkpoint](), reflect.TypeFor[suite.OwnLanguage]()} {
		for _, field := range reflect.VisibleFields(of) {
			if key, _, _ := strings.Cut(field.Tag.Get("yaml"), ","); key != "" && !slices.Contains(slices.Concat(publicKeys, secretKeys, rewritten), key) {
				t.Errorf("add `%s` to publicKeys or to secretKeys", key)
			}
		}
	}
}
