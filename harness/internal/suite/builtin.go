package suite

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// BuiltIn loads the embedded suites of one language.
func BuiltIn(lang toolchain.Language) (*Set, error) {
	if edition, is := lang.(toolchain.Derived); is {
		return builtInEdition(edition)
	}
	if _, err := BuiltInCourse(lang); err != nil {
		return nil, err
	}
	l := newLoader()
	l.walk(embedded(lang.Info().Name))
	if err := errors.Join(l.faults...); err != nil {
		return nil, fmt.Errorf("in the suites as they were when pinsgrade was built:\n%w", err)
	}
	return l.sets[0], nil
}

// BuiltInCourse is the text of a language's embedded course file.
func BuiltInCourse(lang toolchain.Language) ([]byte, error) {
	info := lang.Info()
	if edition, is := lang.(toolchain.Derived); is {
		origin := edition.Origin().Info()
		text, err := BuiltInCourse(edition.Origin())
		return []byte(strings.NewReplacer(origin.Name, info.Name, origin.Title, info.Title).Replace(string(text))), err
	}
	text, err := embedded(info.Name).child("course.yaml").read()
	if err != nil {
		return nil, fmt.Errorf("%s has no built-in course: pinsgrade was built without suites/%s/course.yaml", info.Title, info.Name)
	}
	return text, nil
}

// lendEmbedded completes a set with what it lacks or asks for.
func (l *loader) lendEmbedded(set *Set) {
	folder := embedded(set.Language.Info().Name)
	set.OwnRules, set.OwnCourse = len(set.Rules) > 0, set.Course != nil
	if isEdition(set.Language) {
		l.lendToEdition(set)
		return
	}
	if !set.OwnCourse {
		l.loadFile(folder.child("course.yaml"))
	}
	switch {
	case set.Declared && set.Course.Own != nil: // there is nothing to lend
		if err := set.checkControls(); err != nil && len(l.faults) == 0 && !l.updating {
			l.faults = append(l.faults, err)
		}
	case set.OwnCourse && set.Course.BuiltIn && !l.updating:
		base, err := BuiltIn(set.Language)
		if err != nil {
			l.faults = append(l.faults, err)
			return
		}
		set.layOver(base)
	case !set.OwnRules:
		l.loadFile(folder.child("rules.yaml"))
	}
}

// layOver puts another set's cases and rules before s's own. Where names clash,
// s wins: a new built-in case must never break a course's folder.
func (s *Set) layOver(base *Set) {
	var cases []*Case
	for _, c := range base.Cases {
		if own := s.named[caseName{c.Phase, c.Name}]; own != nil {
			s.Replacements = append(s.Replacements, own)
		} else {
			cases = append(cases, c)
		}
	}
	for _, rule := range s.Rules {
		base.putRule(rule)
	}
	s.Cases, s.Rules, s.ruleIndex = append(cases, s.Cases...), base.Rules, base.ruleIndex
	s.Derivation = base.Derivation
}
