package suite

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/vm"
)

// casesFile is a suite as it is written.
type casesFile struct {
	yamlfile.Mapping
	Language string            `yaml:"language,required"`
	Phases   []toolchain.Phase `yaml:"phase,required"`
	Hidden   bool              `yaml:"hidden"`
	With     []string          `yaml:"with"`
	Cases    []writtenCase     `yaml:"cases,required"`
}

// traits are what YAML cases and scripts may both say about themselves.
type traits struct {
	yamlfile.Mapping
	Rule          string            `yaml:"rule"`
	Hint          string            `yaml:"hint"`
	Points        float64           `yaml:"points"`
	Hidden        bool              `yaml:"hidden"`
	Dialect       toolchain.Dialect `yaml:"dialect"`
	ReferenceOnly bool              `yaml:"reference_only"`
	Extension     bool              `yaml:"extension"`
}

type writtenCase struct {
	traits
	Name     string       `yaml:"name,required"`
	Source   string       `yaml:"source"`
	File     string       `yaml:"file"`
	Stdin    string       `yaml:"stdin"`
	Dump     string       `yaml:"dump"`
	Stdout   string       `yaml:"stdout"`
	Exit     int64        `yaml:"exit"`
	Trap     vm.TrapKind  `yaml:"trap"`
	Balanced bool         `yaml:"balanced"`
	Valid    bool         `yaml:"valid"`
	Warning  bool         `yaml:"warning"`
	With     []string     `yaml:"with"`
	Twin     string       `yaml:"twin"`
	Error    writtenError `yaml:"error"`
	Failure  writtenError `yaml:"failure"`
	Setup
}

type writtenError struct {
	yamlfile.Mapping
	Line    int    `yaml:"line"`
	Message string `yaml:"message"`
}

func (e writtenError) checkLine(source string) error {
	if e.Has("line") && (e.Line < 1 || e.Line > strings.Count(source, "\n")+1) {
		return e.At("line").Errorf("the program has no line %d", e.Line)
	}
	return nil
}

func (l *loader) loadCases(f file, data []byte) error {
	var written casesFile
	if err := yamlfile.Decode(f.name, data, &written); err != nil {
		return err
	}
	set, err := l.set(written.Language, written.At("language"))
	if err != nil {
		return err
	}
	info := set.Language.Info()
	phases, err := phasesOf(info, written.Phases, written.At("phase"))
	if err != nil {
		return err
	}
	if len(written.Cases) == 0 {
		return written.At("cases").Errorf("the suite has no cases")
	}

	var faults []error
	for _, w := range written.Cases {
		if !w.Has("hidden") {
			w.Hidden = written.Hidden
		}
		at := w.At("with")
		if !w.Has("with") {
			w.With, at = written.With, written.At("with")
		}
		if _, err := toolchain.Extend(set.Language, w.With...); err != nil {
			return at.Errorf("%w", err)
		}
		for _, phase := range phases {
			c, err := l.newCase(f, set.Language, phase, w)
			if err == nil {
				err = set.add(c, f)
			}
			if err != nil {
				faults = append(faults, err)
				break
			}
		}
	}
	return errors.Join(faults...)
}

func phasesOf(info toolchain.Info, names []toolchain.Phase, at yamlfile.Place) ([]toolchain.Phase, error) {
	if len(names) == 0 {
		return nil, at.Errorf("name at least one phase")
	}
	var phases []toolchain.Phase
	for _, name := range names {
		phase, err := info.Phase(string(name))
		if err != nil {
			return nil, at.Errorf("%w", err)
		}
		if slices.Contains(phases, phase) {
			return nil, at.Errorf("the phase %s is named twice", phase)
		}
		phases = append(phases, phase)
	}
	return phases, nil
}

func (t traits) newCase(info toolchain.Info, name string) (*Case, error) {
	if strings.TrimSpace(name) == "" || strings.ContainsFunc(name, unicode.IsControl) {
		return nil, t.At("name").Errorf("a name must be one line of text")
	}
	c := &Case{Name: name, Rule: t.Rule, Hint: t.Hint, Points: 1, Hidden: t.Hidden, ReferenceOnly: t.ReferenceOnly, Origin: t.Mapping}
	c.Extension = t.Extension
	if t.Has("points") {
		c.Points = t.Points
	}
	if t.Has("dialect") {
		var err error
		if c.Dialect, err = info.Dialect(string(t.Dialect)); err != nil {
			return nil, t.At("dialect").Errorf("%w", err)
		}
	}
	return c, nil
}

func (l *loader) newCase(f file, lang toolchain.Language, phase toolchain.Phase, w writtenCase) (*Case, error) {
	own, isOwn := lang.(*OwnLanguage)
	c, err := w.newCase(lang.Info(), w.Name)
	if err != nil {
		return nil, err
	}
	if err := w.checkKeys(phase, isOwn); err != nil {
		return nil, err
	}
	c.Phase, c.Source, c.Stdin, c.Balanced = phase, w.Source, w.Stdin, w.Balanced && phase == toolchain.Code
	if len(w.With) > 0 {
		c.With, c.Extension = w.With, true
	}
	if w.Warning {
		c.Warning = MustWarn
	} else if w.Has("warning") {
		c.Warning = MustNotWarn
	}
	if w.Has("file") {
		data, err := f.beside(w.File).read()
		if err != nil {
			return nil, w.At("file").Errorf("%w", err)
		}
		c.Source = yamlfile.Text(data)
	}

	switch {
	case isOwn:
		err = w.state(c, own, l.updating)
	case w.Has("error"):
		c.Rejection, err = w.rejection(c.Source)
	case w.Valid:
		c.Valid = true
	case Behavioural(phase):
		c.Dump, err = w.run()
	default:
		c.Dump, err = w.dump(phase)
		if l.updating && !c.Extension {
			err = nil
		}
	}
	return c, err
}

// checkKeys refuses keys that would be ignored, since their author expects
// them to be checked.
func (w writtenCase) checkKeys(phase toolchain.Phase, isOwn bool) error {
	if w.Has("source") == w.Has("file") {
		return w.Errorf("case %q needs either `source` or `file`", w.Name)
	}
	if isOwn {
		return w.checkStatedKeys()
	}
	var idle []string
	var why string
	switch {
	case slices.ContainsFunc(ownKeys, w.Has):
		idle, why = ownKeys, "outside a course's own language"
	case w.Error.Has("message"):
		return w.Error.At("message").Errorf("`message` has no meaning outside a course's own language")
	case w.Has("error"):
		idle, why = []string{"dump", "stdout", "exit", "trap", "balanced", "valid", "warning"}, "beside `error`"
	case w.Has("twin"):
		idle, why = []string{"twin"}, "without `error`"
	case w.Valid:
		idle, why = []string{"dump", "stdin", "stdout", "exit", "trap", "balanced"}, "beside `valid`"
	case !Behavioural(phase):
		idle, why = []string{"stdin", "stdout", "exit", "trap", "balanced"}, fmt.Sprintf("in %s, which is judged by its `dump`", phase)
	case w.Has("dump"):
		idle, why = []string{"dump"}, fmt.Sprintf("in %s, which is judged by `stdout` and `exit`", phase)
	case w.Has("trap"):
		idle, why = []string{"exit"}, "beside `trap`"
	}
	return w.refuse(why, idle...)
}

func (w writtenCase) refuse(why string, idle ...string) error {
	if i := slices.IndexFunc(idle, w.Has); i >= 0 {
		return w.At(idle[i]).Errorf("`%s` has no meaning %s", idle[i], why)
	}
	return nil
}

func (w writtenCase) rejection(source string) (*Rejection, error) {
	if err := w.Error.checkLine(source); err != nil {
		return nil, err
	}
	if w.Twin == "" {
		return nil, w.At("error").Errorf("a rejection needs a `twin`, the nearest valid program; without one, rejecting everything would earn points")
	}
	return &Rejection{Line: w.Error.Line, Twin: w.Twin}, nil
}

func (w writtenCase) run() (dump.Dump, error) {
	if !slices.ContainsFunc([]string{"stdout", "exit", "trap"}, w.Has) {
		return nil, w.Errorf("case %q expects nothing; give `stdout` and `exit`, or `trap`, or `error`", w.Name)
	}
	if kinds := vm.TrapKinds(); w.Has("trap") && !slices.Contains(kinds, w.Trap) {
		return nil, w.At("trap").Errorf("there is no trap %q (there are %v)%s", w.Trap, kinds, text.DidYouMean(w.Trap, slices.Values(kinds)))
	}
	return &dump.Run{Output: w.Stdout, Exit: w.Exit, Trap: w.Trap}, nil
}

func (w writtenCase) dump(phase toolchain.Phase) (dump.Dump, error) {
	if strings.TrimSpace(w.Dump) == "" {
		return nil, w.At("dump").Errorf("case %q expects nothing; give `dump` (`pinsgrade update` writes it) or `error`", w.Name)
	}
	d, err := toolchain.ReadDump(phase, w.Dump)
	if err != nil {
		return nil, w.At("dump").Errorf("this is no %s dump: %w", phase, err)
	}
	return d, nil
}
