package suite

import (
	"cmp"
	"maps"
	"regexp"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Stated is what a test in a course's own language has in place of a dump.
// Unless the test is Valid or a Rejection, the program runs, and then ends with
// Exit or with the Failure.
type Stated struct {
	Setup
	Stdout  *string // nil if any will do
	Exit    int
	Failure *Failure
	// Wording has lines that the error's report must hold, if the course asks.
	Wording string
}

// A Failure expects an error at run time.
type Failure struct {
	Line int // 0 if any line will do
}

// A Setup is what a call needs besides the program. Its maps hold texts by file name.
type Setup struct {
	Options string            `yaml:"options"`
	Beside  map[string]string `yaml:"beside"`
	Link    map[string]string `yaml:"link"`
}

// ExpectsError reports whether the program must be rejected, or fail at run time.
func (t *Test) ExpectsError() bool {
	return t.Rejection != nil || t.Stated != nil && t.Stated.Failure != nil
}

// ownKeys are those that only a case in a course's own language may have.
var ownKeys = []string{"failure", "options", "beside", "link"}

// PlainFileName matches the names that need no quotes in a shell.
var PlainFileName = regexp.MustCompile(`^\w[\w.+-]{0,99}$`)

const largestStatus = 255

func (w writtenCase) checkStatedKeys() error {
	if err := w.refuse("in a course's own language", "dump", "trap", "balanced", "twin", "extension"); err != nil {
		return err
	}
	switch {
	case w.Has("error"):
		return w.refuse("beside `error`", "exit", "valid", "failure")
	case w.Valid:
		return w.refuse("beside `valid`", "stdout", "exit", "failure")
	case w.Has("failure"):
		return w.refuse("beside `failure`", "exit")
	case w.Exit < 0 || w.Exit > largestStatus:
		return w.At("exit").Errorf("found the status %d, expected one from 0 to %d", w.Exit, largestStatus)
	}
	return nil
}

// state gives a case in a course's own language its expectation. With mayBeBlank,
// one that has none gets a nil Stdout.
func (w writtenCase) state(c *Case, own *OwnLanguage, mayBeBlank bool) error {
	c.Stated = &Stated{Setup: w.Setup, Exit: int(w.Exit)}
	for key, files := range map[string]map[string]string{"beside": w.Beside, "link": w.Link} {
		for _, name := range slices.Sorted(maps.Keys(files)) {
			if !PlainFileName.MatchString(name) || name == ProgramStem+own.Extension {
				return w.At(key).Errorf("found %q, expected a plain file name other than the program's, such as util.h", name)
			}
		}
	}
	if w.Has("stdout") || w.Has("exit") || w.Has("failure") {
		c.Stated.Stdout = &w.Stdout
	}
	switch {
	case w.Has("error"):
		c.Rejection, c.Stated.Wording = &Rejection{Line: w.Error.Line}, w.Error.Message
		return w.Error.checkLine(c.Source)
	case w.Has("failure"):
		c.Stated.Failure, c.Stated.Wording = &Failure{Line: w.Failure.Line}, w.Failure.Message
		return w.Failure.checkLine(c.Source)
	case w.Valid:
		c.Valid = true
	case c.Stated.Stdout == nil && !mayBeBlank:
		return w.Errorf("case %q expects nothing; give `stdout` and `exit` (`pinsgrade update` writes them), or `error`, `failure` or `valid`", w.Name)
	}
	return nil
}

// Controls returns valid cases by which to tell whether a hand-in reports an
// error for everything, where none of the graded ones is valid: the phase's shortest.
func (s *Set) Controls(phase toolchain.Phase) (controls []*Case) {
	const enough = 4
	for _, c := range s.Cases {
		if c.Phase == phase && !c.ExpectsError() {
			controls = append(controls, c)
		}
	}
	excluded := func(c *Case) bool { return matches(s.Course.Exclude, c) || matches(s.Course.AlwaysExclude, c) }
	if included := slices.DeleteFunc(slices.Clone(controls), excluded); len(included) > 0 {
		controls = included
	}
	slices.SortStableFunc(controls, func(a, b *Case) int { return cmp.Compare(len(a.Source), len(b.Source)) })
	return controls[:min(len(controls), enough)]
}

// checkControls refuses a phase in which every case expects an error.
func (s *Set) checkControls() error {
	for _, phase := range s.Language.Info().Phases {
		first := slices.IndexFunc(s.Cases, func(c *Case) bool { return c.Phase == phase })
		if first >= 0 && len(s.Controls(phase)) == 0 {
			return s.Cases[first].Origin.Errorf("every case of %s expects an error, so rejecting everything would earn full marks; add a valid program", phase)
		}
	}
	return nil
}
