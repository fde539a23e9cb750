// Package langtest holds the checks that the tests of every language make.
package langtest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Subject is the language under test.
type Subject struct{ Language toolchain.Language }

// Phases lists those that Compile can stop after.
func (s Subject) Phases() []toolchain.Phase {
	phases := s.Language.Info().Phases
	return phases[:slices.Index(phases, toolchain.Code)+1]
}

// File makes a file of a text.
func File(text string) *source.File { return &source.File{Name: "test", Text: text} }

// Dump compiles a program up to a phase.
func (s Subject) Dump(program string, stop toolchain.Phase, dialect toolchain.Dialect) (dump.Dump, error) {
	return s.Language.Compile(File(program), stop, dialect)
}

// Run runs a program as built and by way of its listing, which must agree.
func (s Subject) Run(t testing.TB, program string, dialect toolchain.Dialect) string {
	t.Helper()
	code, err := s.Dump(program, toolchain.Code, dialect)
	if err != nil {
		t.Fatal(err)
	}
	built, err := s.Language.Build(File(program), dialect)
	if err != nil {
		t.Fatal(err)
	}
	loaded, err := s.Language.Load(File(dump.Text(code)), "")
	if err != nil {
		t.Fatal(err)
	}
	direct, listed := Execute(t, built), Execute(t, loaded)
	if direct != listed {
		t.Fatalf("the program gives %q, but its listing %q", direct, listed)
	}
	return direct
}

// Execute runs a program within small limits, and returns its dump.
func Execute(t testing.TB, program vm.Program) string {
	t.Helper()
	run, _, err := toolchain.Execute(program, vm.Config{Limits: vm.Limits{Steps: 500_000, Memory: 1 << 20, Output: 1 << 16}})
	if err != nil {
		t.Fatal(err)
	}
	return dump.Text(run)
}

// Programs reads an archive in testdata.
func Programs(t testing.TB, archive string) []txtar.File {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", archive))
	if err != nil {
		t.Fatal(err)
	}
	files := txtar.Parse(data).Files
	if len(files) == 0 {
		t.Fatalf("%s holds no programs", archive)
	}
	return files
}

// Faults returns the diagnostics that err must be.
func Faults(t testing.TB, err error) []source.Diagnostic {
	t.Helper()
	faults, ok := errors.AsType[*source.Diagnostics](err)
	if !ok {
		t.Fatalf("got the error %v, want diagnostics", err)
	}
	return faults.List
}

// CheckErrors reads the archive errors_PHASE.txtar of each phase. In its programs
// a comment "# ^ words" or "// ^ words" stands below each mistake, with the caret
// under its start. The phase before must accept them, unless they are named "lexical".
func (s Subject) CheckErrors(t *testing.T, phases ...toolchain.Phase) {
	for i, phase := range phases {
		for _, file := range Programs(t, "errors_"+string(phase)+".txtar") {
			for _, dialect := range s.Language.Info().Dialects {
				t.Run(fmt.Sprintf("%s/%s/%s", phase, file.Name, dialect), func(t *testing.T) {
					program := string(file.Data)
					if i > 0 && !strings.Contains(file.Name, "lexical") {
						if _, err := s.Dump(program, phases[i-1], dialect); err != nil {
							t.Errorf("rejected a phase too early:\n%v", err)
						}
					}
					_, err := s.Dump(program, phase, dialect)
					checkMarks(t, program, err)
				})
			}
		}
	}
}

var mark = regexp.MustCompile(`^((?:#|//) *)\^ (.*)$`)

func checkMarks(t *testing.T, program string, err error) {
	faults := Faults(t, err)
	var line int32
	for i, text := range strings.Split(program, "\n") {
		m := mark.FindStringSubmatch(text)
		if m == nil {
			line = int32(i + 1)
			continue
		}
		want := source.Pos{Line: line, Column: int32(len(m[1]) + 1)}
		if len(faults) == 0 || faults[0].Span.Start != want || !strings.Contains(faults[0].Message, m[2]) {
			t.Fatalf("want %q at %v, got:\n%v", m[2], want, err)
		}
		faults = faults[1:]
	}
	if len(faults) > 0 {
		t.Errorf("unexpected: %v", faults)
	}
}

// CheckAnyText checks that a text is either rejected with a place, by one phase
// and all later ones, or runs as its listing does.
func (s Subject) CheckAnyText(t *testing.T, program string, dialect toolchain.Dialect) {
	if len(program) > 3000 { // a longer chain might compile, yet be too deep to print
		return
	}
	rejected := false
	for _, phase := range s.Phases() {
		d, err := s.Dump(program, phase, dialect)
		if err == nil && rejected {
			t.Fatalf("%s accepts what an earlier phase rejects", phase)
		}
		if rejected = err != nil; rejected {
			checkPlaces(t, program, err)
		} else if root, ok := d.(*dump.Node); ok {
			checkSpansNest(t, root, nil)
		}
	}
	if !rejected {
		s.Run(t, program, dialect)
	}
}

func checkPlaces(t *testing.T, program string, err error) {
	for _, fault := range Faults(t, err) {
		at := fault.Span.Start
		if at.Line < 1 || int(at.Line) > 1+strings.Count(program, "\n") || at.Column < 1 {
			t.Fatalf("a fault lies outside the file: %v", fault)
		}
	}
	if shown := err.Error(); strings.ContainsAny(shown, "\x00\x1b\r") {
		t.Fatalf("control characters in %q", shown)
	}
}

func checkSpansNest(t *testing.T, n, parent *dump.Node) {
	inOrder := func(p, q source.Pos) bool {
		return slices.Compare([]int32{p.Line, p.Column}, []int32{q.Line, q.Column}) <= 0
	}
	if n.Span != (source.Span{}) {
		if parent != nil && (!inOrder(parent.Span.Start, n.Span.Start) || !inOrder(n.Span.End, parent.Span.End)) {
			t.Fatalf("%v lies outside %v", n, parent)
		}
		parent = n
	}
	for _, child := range n.Children {
		checkSpansNest(t, child, parent)
	}
}
