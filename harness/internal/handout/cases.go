package handout

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A selection divides one language's cases.
type selection struct {
	*suite.Set
	// public has the built-in cases too: anybody can see those, and leaving
	// some out would tell which are hidden.
	public, withheld []*suite.Case
}

// A writing is a case as its file has it, for any number of phases.
type writing struct {
	place yamlfile.Place
	name  string
}

func (e *Edition) choose(set *suite.Set) selection {
	s := selection{Set: set}
	hiders, hidden := s.hiders(), map[writing]bool{}
	for _, c := range set.Cases {
		if c.Hidden || slices.ContainsFunc(hiders, func(h hider) bool { return h.hides(c) }) {
			hidden[writing{c.Origin.Place, c.Name}] = true
		}
	}
	for _, c := range set.Cases {
		switch {
		case c.IsBuiltIn():
			s.public = append(s.public, c)
		case hidden[writing{c.Origin.Place, c.Name}]:
			s.withheld, e.Hidden = append(s.withheld, c), e.Hidden+1
		case !slices.ContainsFunc(s.homeworks(), func(h suite.Checkpoint) bool { return s.scores(h, c) }):
			s.withheld, e.Unscored = append(s.withheld, c), e.Unscored+1
		default:
			s.public, e.Public = append(s.public, c), e.Public+1
		}
	}
	return s
}

// homeworks takes a course without checkpoints for one.
func (s selection) homeworks() []suite.Checkpoint {
	if len(s.Course.Checkpoints) > 0 && s.OwnCourse {
		return s.Course.Checkpoints
	}
	return []suite.Checkpoint{{Phases: s.Language.Info().Phases, Settings: s.Course.Settings}}
}

func (s selection) scores(homework suite.Checkpoint, c *suite.Case) bool {
	plan := suite.Plan{Set: s.Set, Settings: homework.Settings}
	return slices.Contains(homework.Phases, c.Phase) && plan.Weight(c.Phase) > 0 && plan.WhySkipped(c) == ""
}

// A hider is a pattern of `hidden`. It holds in every phase, but one that matches
// every name only means "all of this checkpoint".
type hider struct {
	suite.Pattern
	only []toolchain.Phase
}

func (h hider) hides(c *suite.Case) bool {
	return h.Matches(c) && (h.only == nil || slices.Contains(h.only, c.Phase))
}

func (s selection) hiders() (all []hider) {
	for _, homework := range append([]suite.Checkpoint{{Settings: s.Course.Settings}}, s.Course.Checkpoints...) {
		for _, pattern := range homework.Hidden {
			h := hider{Pattern: pattern}
			if !slices.ContainsFunc(s.Cases, func(c *suite.Case) bool { return !pattern.Matches(c) }) {
				h.only = homework.Phases
			}
			all = append(all, h)
		}
	}
	return all
}

// caseFiles has a file for each phase, since the name of one of the instructor's may tell of hidden cases.
func (s selection) caseFiles() (files []folder.File) {
	for _, phase := range s.Language.Info().Phases {
		var cases strings.Builder
		for _, c := range s.public {
			switch {
			case c.IsBuiltIn() || c.Phase != phase:
			case c.Script != "":
				files = append(files, folder.File{Path: path.Join("scripts", string(phase), c.Name+".txtar"), Content: c.Script})
			default:
				cases.WriteString(c.YAML())
			}
		}
		if cases.Len() > 0 {
			// A course's own phase may be called rules or profile, which would be no suite's name.
			files = append(files, folder.File{Path: string(phase) + "-cases.yaml", Content: suite.Heading(s.Language, phase) + cases.String()})
		}
	}
	return files
}

// ruleFiles has the rules of the public cases. Those without a basis need a file of their own.
func (s selection) ruleFiles() (files []folder.File) {
	used := map[string]bool{}
	for _, c := range s.public {
		used[c.Rule] = true
	}
	var based, others strings.Builder
	for _, rule := range s.Rules {
		if rule.IsBuiltIn() || !used[rule.ID] {
			continue
		}
		var lines []string
		for _, key := range rule.Keys() {
			value := rule.Value(key)
			if key == "basis" && rule.Basis.FollowsFrom(func(id string) bool { return !used[id] }) {
				value = "follows from the course's other rules"
			}
			lines = append(lines, key+": "+value)
		}
		if rule.Has("basis") {
			based.WriteString(item(lines))
		} else {
			others.WriteString(item(lines))
		}
	}
	name := "rules.yaml"
	for _, rules := range []string{based.String(), others.String()} {
		if rules != "" {
			files = append(files, folder.File{Path: name, Content: fmt.Sprintf("language: %s\nrules:\n%s", s.Language.Info().Name, rules)})
			name = "more/rules.yaml"
		}
	}
	return files
}

func item(lines []string) string { return "  - " + strings.Join(lines, "\n    ") + "\n" }
