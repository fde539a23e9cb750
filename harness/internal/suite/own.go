package suite

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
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
	Title            string            `yaml:"title"`
	Extension        string            `yaml:"extension,required"`
	Phases           []toolchain.Phase `yaml:"phases"`

	name string
}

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
	return nil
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
