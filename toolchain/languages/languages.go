// Package languages lists the languages that have a reference compiler, and
// finds one by its name or by a file's extension.
package languages

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins25"
	"github.com/pinsgrade/pinsgrade/toolchain/pins26"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25"
	"github.com/pinsgrade/pinsgrade/toolchain/proto"
)

// All returns every language. The first is the default.
func All() []toolchain.Language { return slices.Collect(each) }

// each makes an edition's tables only when a search gets that far.
func each(yield func(toolchain.Language) bool) {
	for _, lang := range []toolchain.Language{pins24.Language{}, prev25.Language{}, minic.Language{}, proto.Language{}} {
		if !yield(lang) {
			return
		}
	}
	for _, edition := range []func() toolchain.Derived{pins25.Language, pins26.Language} {
		if !yield(edition()) {
			return
		}
	}
}

// ByName returns the language whose Info has that Name.
func ByName(name string) (toolchain.Language, error) {
	var names []string
	for lang := range each {
		if lang.Info().Name == name {
			return lang, nil
		}
		names = append(names, lang.Info().Name)
	}
	unknown := fmt.Sprintf("there is no language %q (known: %s)", name, strings.Join(names, ", "))
	if UnknownYear(name) {
		return nil, fmt.Errorf("%s; %w", unknown, ErrUnknownYear)
	}
	return nil, errors.New(unknown + text.DidYouMean(name, slices.Values(names)))
}

// ErrUnknownYear is part of the error for a name such as pins27.
var ErrUnknownYear = errors.New("an instructor can describe another year's language as an `edition` in course.yaml: see docs/editions.md")

var year = text.Pattern(`^pins[23]\d$`)

// UnknownYear reports whether a name is that of a year's PINS that is not built in.
func UnknownYear(name string) bool {
	return year().MatchString(name) && !slices.ContainsFunc(All(), func(lang toolchain.Language) bool { return lang.Info().Name == name })
}

// ByFile returns the language that a file's extension stands for, in either
// case, and whether the file is a listing rather than a program.
func ByFile(path string) (lang toolchain.Language, isListing bool, err error) {
	extension := strings.ToLower(filepath.Ext(path))
	var known []string
	for lang := range each {
		info := lang.Info()
		own := append(slices.Clone(info.Extensions), info.Listing)
		if extension != "" && slices.Contains(own, extension) {
			return lang, extension == info.Listing, nil
		}
		known = append(known, own...)
	}
	return nil, false, fmt.Errorf("%s: the extension names no language (known: %s)", path, strings.Join(known, ", "))
}
