package suite

import (
	"cmp"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
)

// A Rule is one thing that a language asks of a compiler.
type Rule struct {
	yamlfile.Mapping
	ID    string `yaml:"id,required"`
	Text  string `yaml:"text,required"`
	Fault string `yaml:"fault"` // what to call a group of cases that break it
	Basis Basis  `yaml:"basis"`
	// Composite marks a rule whose cases need many others, so that failing them tells little.
	Composite bool `yaml:"composite"`

	builtIn bool
}

type rulesFile struct {
	yamlfile.Mapping
	Language string `yaml:"language,required"`
	Rules    []Rule `yaml:"rules,required"`
}

func (l *loader) loadRules(f file, data []byte) error {
	var written rulesFile
	if err := yamlfile.Decode(f.name, data, &written); err != nil {
		return err
	}
	set, err := l.set(written.Language, written.At("language"))
	if err != nil {
		return err
	}
	for _, rule := range written.Rules {
		if first, known := set.Rule(rule.ID); known {
			return rule.Errorf("the rule %q is already defined at %s", rule.ID, first.Place)
		}
		rule.builtIn = f.builtIn()
		set.putRule(rule)
	}
	return nil
}

// putRule adds a rule, or replaces the one with its id. A replacement that
// states no basis keeps the other's.
func (s *Set) putRule(rule Rule) {
	if i, known := s.ruleIndex[rule.ID]; known {
		if rule.Basis == "" {
			rule.builtIn = s.Rules[i].builtIn
		}
		rule.Basis = cmp.Or(rule.Basis, s.Rules[i].Basis)
		s.Rules[i] = rule
		return
	}
	s.ruleIndex[rule.ID] = len(s.Rules)
	s.Rules = append(s.Rules, rule)
}

// Rule looks up a rule by its id.
func (s *Set) Rule(id string) (Rule, bool) {
	if i, known := s.ruleIndex[id]; known {
		return s.Rules[i], true
	}
	return Rule{}, false
}

// RuleOrder is a rule's place in its file. Unknown rules come last.
func (s *Set) RuleOrder(id string) int {
	if i, known := s.ruleIndex[id]; known {
		return i
	}
	return len(s.Rules)
}
