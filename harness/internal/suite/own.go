package suite

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// An OwnLanguage is one that a course declares, and that we have no compiler for.
// It is a toolchain.Language that can only describe itself.
type OwnLanguage struct {
	yamlfile.Mapping `json:"-"`
	Title            string                     `yaml:"title"`
	Extension        string                     `yaml:"extension,required"`
	Phases           []toolchain.Phase          `yaml:"phases"`
	Options          map[toolchain.Phase]string `yaml:"options"`

	RejectionStatus []int    `yaml:"rejection_status"`
	FailureStatus   []int    `yaml:"failure_status"`
	ErrorLine       *Pattern `yaml:"error_line"`
	EmptyStderr     bool     `yaml:"empty_stderr"`

	Reference     string `yaml:"reference" json:"-"`
	ReferenceRuns bool   `yaml:"reference_runs" json:"-"`

	name string
}

// ProgramStem starts the name of every program that a hand-in gets.
const ProgramStem = "program"

var (
	ownName      = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,39}$`)
	ownExtension = regexp.MustCompile(`^\.\w{1,20}$`)
)

func (o *OwnLanguage) validate(course *Course) error {
	const nameRule = "small letters, digits, - and _, with a letter first"
	o.name, o.Extension = course.Language, "."+strings.TrimPrefix(o.Extension, ".")
	if len(o.Phases) == 0 {
		o.Phases = []toolchain.Phase{toolchain.Run}
	}
	switch {
	case !ownName.MatchString(o.name):
		return course.At("language").Errorf("found the name %q, expected %s", o.name, nameRule)
	case !ownExtension.MatchString(o.Extension):
		return o.At("extension").Errorf("found %q, expected an extension such as .lox", o.Extension)
	case course.BuiltIn:
		return course.At("builtin").Errorf("a language of the course's own has no built-in cases")
	}
	for i, phase := range o.Phases {
		switch {
		case !ownName.MatchString(string(phase)):
			return o.At("phases").Errorf("found the phase %q, expected %s", phase, nameRule)
		case phase == toolchain.Machine:
			return o.At("phases").Errorf("the name %s is kept for the built-in machines", phase)
		case slices.Index(o.Phases, phase) < i:
			return o.At("phases").Errorf("the phase %s is named twice", phase)
		}
	}
	return o.validateCalls()
}

func (o *OwnLanguage) validateCalls() error {
	for _, phase := range slices.Sorted(maps.Keys(o.Options)) {
		if _, err := o.Info().Phase(string(phase)); err != nil {
			return o.At("options").Errorf("%w", err)
		}
	}
	outside := func(status int) bool { return status < 1 || status > largestStatus }
	switch {
	case slices.ContainsFunc(o.RejectionStatus, outside):
		return o.At("rejection_status").Errorf("an error's status is one from 1 to %d", largestStatus)
	case slices.ContainsFunc(o.FailureStatus, outside):
		return o.At("failure_status").Errorf("an error's status is one from 1 to %d", largestStatus)
	case o.ErrorLine != nil && o.ErrorLine.expression.NumSubexp() != 1:
		return o.At("error_line").Errorf(`the pattern needs one group, around the line's number, as in 'line (\d+)'`)
	}
	return nil
}

// FindLine finds an error's line in what a hand-in printed, if the course declares how.
// The message is the first line of the report.
func (o *OwnLanguage) FindLine(stderr string) (line int, message string, declared bool) {
	if o.ErrorLine == nil {
		return 0, "", false
	}
	if m := o.ErrorLine.expression.FindStringSubmatch(stderr); m != nil {
		if number, err := strconv.ParseInt(m[1], 10, 32); err == nil {
			line = int(number)
		}
	}
	message, _, _ = strings.Cut(strings.TrimSpace(stderr), "\n")
	return line, strings.TrimSpace(message), true
}

// Profile is the path of the profile.yaml beside the course file, or "" if there is none.
func (o *OwnLanguage) Profile() string {
	for _, name := range []string{"profile.yaml", "profile.yml"} {
		path := filepath.Join(filepath.Dir(o.File), name)
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return ""
}

// Info implements toolchain.Language.
func (o *OwnLanguage) Info() toolchain.Info {
	return toolchain.Info{
		Name: o.name, Title: cmp.Or(o.Title, o.name), Extensions: []string{o.Extension},
		Phases: o.Phases, Dialects: []toolchain.Dialect{toolchain.Spec},
	}
}

func (o *OwnLanguage) noCompiler() error {
	return fmt.Errorf("%s is the course's own language, and pinsgrade has no compiler for it", o.Info().Title)
}

// Compile implements toolchain.Language, and always fails.
func (o *OwnLanguage) Compile(*source.File, toolchain.Phase, toolchain.Dialect) (dump.Dump, error) {
	return nil, o.noCompiler()
}

// Build implements toolchain.Language, and always fails.
func (o *OwnLanguage) Build(*source.File, toolchain.Dialect) (vm.Program, error) {
	return nil, o.noCompiler()
}

// Load implements toolchain.Language, and always fails.
func (o *OwnLanguage) Load(*source.File, toolchain.Dialect) (vm.Program, error) {
	return nil, o.noCompiler()
}
