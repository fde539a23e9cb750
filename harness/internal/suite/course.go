package suite

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/editionfile"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Course is a course.yaml: settings for all its checkpoints, and the checkpoints.
type Course struct {
	yamlfile.Mapping
	Language string               `yaml:"language,required"`
	Own      *OwnLanguage         `yaml:"own_language"`
	Edition  *editionfile.Changes `yaml:"edition"`
	BuiltIn  bool                 `yaml:"builtin"`
	// AlwaysExclude holds in every checkpoint, whatever that one's Exclude is.
	AlwaysExclude []Pattern `yaml:"always_exclude"`
	Timezone      Zone      `yaml:"timezone"`
	DropLowest    int       `yaml:"drop_lowest"`
	Settings
	Checkpoints []Checkpoint `yaml:"checkpoints"`
}

// A Checkpoint is one homework. Its settings start as the course's.
type Checkpoint struct {
	yamlfile.Mapping
	Name   string            `yaml:"name,required"`
	Title  string            `yaml:"title"`
	Phases []toolchain.Phase `yaml:"phases,required"`
	Due    Deadline          `yaml:"due"`
	Settings
}

// Settings say which cases count, how they are judged, and for how much.
type Settings struct {
	Judging
	Points        float64                     `yaml:"points"`
	PassMark      *float64                    `yaml:"pass_mark"`
	Late          *Late                       `yaml:"late"`
	Weights       map[toolchain.Phase]float64 `yaml:"weights"`
	Scoring       Scoring                     `yaml:"scoring"`
	VerdictOnly   bool                        `yaml:"verdict_only"`
	VerdictWeight float64                     `yaml:"verdict_weight"`
	ReferenceOnly bool                        `yaml:"reference_only"`
	StrictBuild   bool                        `yaml:"strict_build"`
	Hidden        []Pattern                   `yaml:"hidden"`
	Only          []Pattern                   `yaml:"only" json:",omitempty"`
	Exclude       []Pattern                   `yaml:"exclude"`
	Generated     *Generated                  `yaml:"generated"`
	Switches      []string                    `yaml:"extensions"`
	Variants      bool                        `yaml:"variants"`
	OwnTests      bool                        `yaml:"own_tests"`
}

// Judging holds the settings that can change a case's verdict.
type Judging struct {
	Dialect      toolchain.Dialect `yaml:"dialect"`
	Spans        bool              `yaml:"spans"`
	ExactOutput  bool              `yaml:"exact_output"`
	ErrorWording bool              `yaml:"error_wording"`
	Limits       Limits            `yaml:"limits"`
}

// Limits bound a hand-in's build, each of its calls, and each run of its code.
type Limits struct {
	Time      Duration `yaml:"time"`
	BuildTime Duration `yaml:"build_time"`
	Memory    Size     `yaml:"memory"`
	Output    Size     `yaml:"output"`
	Disk      Size     `yaml:"disk"`
	Processes int      `yaml:"processes"`
	Steps     int64    `yaml:"steps"`
}

// Scoring gives the shares of a case's parts: of a lex case, and of a rejection.
type Scoring struct {
	Kinds     float64 `yaml:"kinds"`
	Texts     float64 `yaml:"texts"`
	Positions float64 `yaml:"positions"`
	Verdict   float64 `yaml:"verdict"`
	Line      float64 `yaml:"line"`
}

// DefaultSettings hold where a course file says nothing.
func DefaultSettings() Settings {
	return Settings{
		Points:        100,
		VerdictWeight: 1,
		Scoring:       Scoring{Kinds: 50, Texts: 20, Positions: 30, Verdict: 80, Line: 20},
		Judging: Judging{Limits: Limits{
			Time: Duration(5 * time.Second), BuildTime: Duration(3 * time.Minute),
			Memory: 512 << 20, Output: 8 << 20, Disk: 1 << 30, Processes: 512, Steps: 20_000_000,
		}},
	}
}

// Weight is how much a phase counts.
func (s *Settings) Weight(phase toolchain.Phase) float64 {
	if weight, given := s.Weights[phase]; given {
		return weight
	}
	return 1
}

func (l *loader) loadCourse(f file, data []byte) error {
	course, err := decodeCourse(f.name, data)
	if err == nil {
		err = l.declare(course)
	}
	if err != nil {
		if _, unknown := LanguagesOf(l.sets).ByName(course.Language); unknown != nil {
			l.undeclared = append(l.undeclared, course.Language)
		}
		return err
	}

	set, err := l.set(course.Language, course.At("language"))
	if err != nil {
		return err
	}
	if set.Course != nil {
		return set.secondCourse(course)
	}
	set.Course = course
	if err := course.borrowCheckpoints(set.Language); err != nil {
		return err
	}
	return cmp.Or(course.validate(set.Language), course.readDeadlines())
}

// decodeCourse returns what it could read with an error too.
func decodeCourse(name string, data []byte) (*Course, error) {
	course := &Course{Settings: DefaultSettings()}
	if err := yamlfile.Decode(name, data, course); err != nil {
		return course, err
	}
	// Now that the course's settings are known, read the checkpoints over them.
	for i := range course.Checkpoints {
		course.Checkpoints[i] = Checkpoint{Settings: course.Settings}
	}
	return course, yamlfile.Decode(name, data, course)
}

func (s *Set) secondCourse(course *Course) error {
	return course.Errorf("%s already has the course file %s", s.Language.Info().Title, s.Course.File)
}

func (c *Course) validate(lang toolchain.Language) error {
	info := lang.Info()
	if err := c.Settings.validate(lang, c.Mapping, info.Phases); err != nil {
		return err
	}
	if c.DropLowest < 0 {
		return c.At("drop_lowest").Errorf("drop_lowest is a number of homeworks, from 0 up")
	}
	for i, checkpoint := range c.Checkpoints {
		if first := slices.IndexFunc(c.Checkpoints, func(other Checkpoint) bool { return other.Name == checkpoint.Name }); first < i {
			return checkpoint.Errorf("the name %q is already used on line %d", checkpoint.Name, c.Checkpoints[first].Line)
		}
		if _, err := phasesOf(info, checkpoint.Phases, checkpoint.At("phases")); err != nil {
			return err
		}
		if err := checkpoint.validate(lang, checkpoint.Mapping, checkpoint.Phases); err != nil {
			return err
		}
	}
	return nil
}

func (s *Settings) validate(lang toolchain.Language, in yamlfile.Mapping, phases []toolchain.Phase) error {
	if s.Dialect != "" {
		if _, err := lang.Info().Dialect(string(s.Dialect)); err != nil {
			return in.At("dialect").Errorf("%w", err)
		}
	}
	for _, phase := range slices.Sorted(maps.Keys(s.Weights)) {
		if in.Has("weights") && !slices.Contains(phases, phase) {
			return in.At("weights").Errorf("%q has a weight, but is not among the phases %v", phase, phases)
		}
	}
	switch {
	case s.Points == 0:
		return in.At("points").Errorf("points must be above 0")
	case s.PassMark != nil && *s.PassMark > 100:
		return in.At("pass_mark").Errorf("the pass mark is in per cent, so at most 100")
	case s.Late != nil && s.Late.AtMost != nil && *s.Late.AtMost < 0:
		return in.At("late").Errorf("at_most is a number of days, from 0 up")
	case s.Limits.Steps <= 0 || s.Limits.Processes <= 0:
		return in.At("limits").Errorf("steps and processes must be above 0")
	case s.Scoring.Kinds+s.Scoring.Texts+s.Scoring.Positions == 0 || s.Scoring.Verdict+s.Scoring.Line == 0:
		return in.At("scoring").Errorf("the shares of a case must not all be 0")
	}
	if err := s.validateExtensions(lang, in); err != nil {
		return err
	}
	return s.Generated.validate(lang)
}
