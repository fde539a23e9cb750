package suite

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// Languages are those that the loaded course files declare. Each look-up tries
// them before the built-in ones, so that a new built-in language breaks no course.
type Languages []toolchain.Language

// LanguagesOf lists the languages that the sets' course files declare.
func LanguagesOf(sets []*Set) (declared Languages) {
	for _, set := range sets {
		if set.Declared {
			declared = append(declared, set.Language)
		}
	}
	return declared
}

// All adds the built-in languages.
func (declared Languages) All() []toolchain.Language { return slices.Concat(declared, languages.All()) }

// ByName is like languages.ByName.
func (declared Languages) ByName(name string) (toolchain.Language, error) {
	var names []string
	for _, lang := range declared {
		if lang.Info().Name == name {
			return lang, nil
		}
		names = append(names, lang.Info().Name)
	}
	lang, err := languages.ByName(name)
	switch {
	case err == nil:
		return lang, nil
	case len(names) > 0:
		return nil, fmt.Errorf("%w; the course declares %s", err, strings.Join(names, ", "))
	}
	return nil, fmt.Errorf("%w; if a course.yaml declares it, name that file's folder too", err)
}

// ByFile is like languages.ByFile.
func (declared Languages) ByFile(path string) (lang toolchain.Language, isListing bool, err error) {
	extension := strings.ToLower(filepath.Ext(path))
	for _, lang := range declared {
		if info := lang.Info(); extension != "" && (extension == info.Listing || slices.Contains(info.Extensions, extension)) {
			return lang, extension == info.Listing, nil
		}
	}
	return languages.ByFile(path)
}

// declare gives the language that a course file declares its Set, if it declares one.
func (l *loader) declare(course *Course) error {
	lang, err := course.edition()
	if course.Own != nil {
		lang, err = course.Own, course.Own.validate(course)
	}
	if lang == nil || err != nil {
		return err
	}
	for _, set := range l.sets {
		if set.Language.Info().Name == course.Language {
			return set.secondCourse(course)
		}
	}
	l.addSet(lang).Declared = true
	return nil
}

// Declaration identifies all that the course declares of its language, for digests.
func (s *Set) Declaration() string {
	own, _ := json.Marshal(s.Course.Own) // they hold only texts and numbers
	edition, _ := json.Marshal(s.Course.Edition)
	return string(own) + string(edition)
}
