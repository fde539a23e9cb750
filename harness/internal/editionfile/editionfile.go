// Package editionfile reads the key `edition` of a course file. It stands apart
// from package suite so that pins can read that key without the rest of the harness.
package editionfile

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// Changes are how an edition differs from the built-in language that it is Of.
type Changes struct {
	yamlfile.Mapping `json:"-"`
	Of               string `yaml:"of,required"`
	toolchain.Edition
}

var validName = text.Pattern(`^[a-z][a-z0-9_-]{0,39}$`)

// Language makes the edition, under the name that its course file gives at a place.
func (c *Changes) Language(name string, at yamlfile.Place) (toolchain.Derived, error) {
	base, err := c.base()
	switch {
	case err != nil:
		return nil, err
	case !validName().MatchString(name):
		return nil, at.Errorf("found the name %q, expected small letters, digits, - and _, with a letter first", name)
	case name == c.Of || name == origin(base).Info().Name:
		return nil, at.Errorf("%s is a language that this one is an edition of; give the edition a name of its own, such as exam1", name)
	}
	e := c.over(base.Edition())
	if e.Name = name; !c.Has("title") {
		e.Title = name
	}
	lang, err := base.Edit(e)
	if fault, is := errors.AsType[*toolchain.EditionError](err); is {
		return nil, c.At(fault.Keys[max(slices.IndexFunc(fault.Keys, c.Has), 0)]).Errorf("%w", err)
	}
	return lang, err
}

func origin(lang toolchain.Language) toolchain.Language {
	if edition, is := lang.(toolchain.Derived); is {
		return edition.Origin()
	}
	return lang
}

func (c *Changes) base() (toolchain.Editable, error) {
	var names []string
	for _, lang := range languages.All() {
		if base, can := lang.(toolchain.Editable); can {
			if lang.Info().Name == c.Of {
				return base, nil
			}
			names = append(names, lang.Info().Name)
		}
	}
	return nil, c.At("of").Errorf("found %q, expected a language that has editions (%s)", c.Of, strings.Join(names, ", "))
}

// over lays the keys that are given over an edition. One that is given is no longer open.
func (c *Changes) over(e toolchain.Edition) toolchain.Edition {
	e.Open = slices.DeleteFunc(slices.Clone(e.Open), c.Has)
	given, into := reflect.ValueOf(c.Edition), reflect.ValueOf(&e).Elem()
	for field, value := range given.Fields() {
		if c.Has(field.Tag.Get("yaml")) {
			into.FieldByIndex(field.Index).Set(value)
		}
	}
	e.Extension = "." + strings.TrimPrefix(e.Extension, ".")
	return e
}
