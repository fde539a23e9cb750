package suite

import (
	"errors"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// edition returns the edition of a built-in language that the course declares,
// or nil. Its Info has the course's Language for its Name, and == can compare it.
func (c *Course) edition() (toolchain.Language, error) {
	switch {
	case c.Edition == nil:
		return nil, nil
	case c.Own != nil:
		return nil, c.At("edition").Errorf("a language is an `edition` or an `own_language`, not both")
	}
	c.BuiltIn = c.BuiltIn || !c.Has("builtin")
	return c.Edition.Language(c.Language, c.At("language"))
}

// BuiltInEditions lists the built-in languages whose cases are derived from another's.
func BuiltInEditions() []toolchain.Language {
	return slices.DeleteFunc(languages.All(), func(lang toolchain.Language) bool { return !isEdition(lang) })
}

func isEdition(lang toolchain.Language) bool {
	_, is := lang.(toolchain.Derived)
	return is
}

// LoadOriginals is Load of the embedded suites without those of the editions,
// which take time to derive. BuiltIn gives each of them.
func LoadOriginals() ([]*Set, error) {
	l := newLoader()
	l.withoutEditions = true
	return l.load(nil)
}

// walkEmbedded loads the folders of the embedded languages. An edition's holds
// only its differences, which lendToEdition reads.
func (l *loader) walkEmbedded() {
	all := languages.All()
	slices.SortFunc(all, func(a, b toolchain.Language) int { return strings.Compare(a.Info().Name, b.Info().Name) })
	for _, lang := range all {
		if !isEdition(lang) {
			l.walk(embedded(lang.Info().Name))
		} else if !l.withoutEditions {
			l.loadFile(embedded(lang.Info().Name).child("course.yaml"))
		}
	}
}

// builtInEdition derives an edition's suites, and lays its embedded folder over them if it has one.
func builtInEdition(lang toolchain.Derived) (*Set, error) {
	derived, err := derive(lang)
	if err != nil || !slices.Contains(languages.All(), toolchain.Language(lang)) {
		return derived, err
	}
	l := newLoader()
	l.walk(embedded(lang.Info().Name))
	if err := errors.Join(l.faults...); err != nil {
		return nil, err
	}
	set := l.sets[0]
	set.layOver(derived)
	return set, nil
}

// lendToEdition completes the set of an edition, as lendEmbedded does that of another language.
func (l *loader) lendToEdition(set *Set) {
	base, err := BuiltIn(set.Language)
	switch {
	case err != nil:
		l.faults = append(l.faults, err)
	case set.OwnCourse && set.Course.BuiltIn && !l.updating:
		set.layOver(base)
	case !set.OwnRules:
		set.Rules, set.ruleIndex = base.Rules, base.ruleIndex
	}
	if err == nil && !set.OwnCourse {
		set.Course = base.Course
	}
}

// borrowCheckpoints gives an edition's course the origin's homeworks, if it takes
// the built-in cases and states no homeworks of its own.
func (c *Course) borrowCheckpoints(lang toolchain.Language) error {
	edition, is := lang.(toolchain.Derived)
	if !is || !c.BuiltIn || c.Has("checkpoints") {
		return nil
	}
	f := embedded(edition.Origin().Info().Name).child("course.yaml")
	data, err := f.read()
	if err != nil {
		return err
	}
	origin, err := decodeCourse(f.name, data)
	if err != nil {
		return err
	}
	for i := range origin.Checkpoints {
		origin.Checkpoints[i] = Checkpoint{Settings: c.Settings}
	}
	err = yamlfile.Decode(f.name, data, origin)
	c.Checkpoints = origin.Checkpoints
	return err
}
