package suite

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Basis tells why a student can be held to a rule. It is one of:
//
//	section 2 of the definition     where the course says so
//	follows from `lex.line` ...     an argument, with other rules in backquotes
//	ours, or ours: a reason         the course never says so
type Basis string

// Ours reports whether the rule is only the suites' own choice.
func (b Basis) Ours() bool {
	word, _, _ := strings.Cut(string(b), ":")
	return strings.EqualFold(strings.TrimSpace(word), "ours")
}

var quotedRule = text.Pattern("`([a-z][a-z0-9-]*\\.[a-z][a-z0-9.-]*)`")

// premises lists the rules that this one follows from.
func (b Basis) premises() (ids []string) {
	if strings.HasPrefix(strings.ToLower(string(b)), "follows from") {
		for _, m := range quotedRule().FindAllStringSubmatch(string(b), -1) {
			ids = append(ids, m[1])
		}
	}
	return ids
}

// OnlyOurs reports whether a case tests a rule that its course never states. An
// instructor's own case under a built-in rule does not: the instructor states it.
func (s *Set) OnlyOurs(c *Case) bool {
	rule, _ := s.Rule(c.Rule)
	return rule.Basis.Ours() && (c.builtIn || !rule.builtIn)
}

// CheckBases finds the rules whose basis is absent or does not hold. A file in
// which no rule has a basis is let pass, since the key is optional.
func (s *Set) CheckBases() error {
	stated := map[string]bool{}
	for _, rule := range s.Rules {
		stated[rule.File] = stated[rule.File] || rule.Has("basis")
	}
	var faults []error
	for _, rule := range s.Rules {
		if rule.Basis == "" && stated[rule.File] {
			faults = append(faults, rule.Errorf("the rule %q has no `basis`: say where the course states it, what it follows from, or `ours`", rule.ID))
		} else if err := s.checkPremises(rule); err != nil {
			faults = append(faults, rule.At("basis").Errorf("the rule %q follows from %w", rule.ID, err))
		}
	}
	return errors.Join(faults...)
}

func (s *Set) checkPremises(rule Rule) error {
	for _, id := range rule.Basis.premises() {
		switch premise, known := s.Rule(id); {
		case !known:
			return fmt.Errorf("the unknown rule %q%s", id, text.DidYouMean(id, slices.Values(slices.Sorted(maps.Keys(s.ruleIndex)))))
		case premise.Basis.Ours():
			return fmt.Errorf("%q, which is only ours", id)
		case s.leadsTo(id, rule.ID, map[string]bool{}):
			return fmt.Errorf("%q, which leads back to it", id)
		}
	}
	return nil
}

func (s *Set) leadsTo(from, to string, seen map[string]bool) bool {
	if from == to || seen[from] {
		return from == to
	}
	seen[from] = true
	rule, _ := s.Rule(from)
	return slices.ContainsFunc(rule.Basis.premises(), func(next string) bool { return s.leadsTo(next, to, seen) })
}
