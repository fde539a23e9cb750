package harness

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Coverage tells what the suites of one language test.
type Coverage struct {
	Language string // its title
	Phases   []Tally
	Rules    []Tally
	Bases    []string // of each of the Rules
	// Ours counts the rules that the course never states, which are not scored by
	// default, and NoBasis those that do not say.
	Ours, NoBasis int
	// MostMemory and MostSteps are the most that the reference's code needs on
	// any scored case, in bytes and instructions.
	MostMemory, MostSteps int64
	// Extensions counts the cases that were not checked, since they are beyond
	// the reference.
	Extensions int
	// Replacements names the cases that stand in for built-in ones.
	Replacements []string
}

// A Tally counts the cases of a phase or a rule.
type Tally struct {
	Name  string
	Cases int
}

// Check validates suites against the reference: it must pass every case, each
// scored case must fit the course's machine, each checkpoint and pattern must
// have cases, and where the suites bring a rules.yaml, each case must name a
// rule and each rule have a case. The error lists every fault, with file and line.
func Check(ctx context.Context, suites []string) ([]Coverage, error) {
	sets, err := suite.Load(suites)
	if err != nil {
		return nil, err
	}
	var all []Coverage
	var faults []error
	for _, set := range sets {
		coverage, err := checkCases(ctx, set)
		all, faults = append(all, coverage), append(faults, err, checkRules(set), set.CheckBases(), checkCourse(set))
	}
	return all, errors.Join(faults...)
}

func checkCases(ctx context.Context, set *suite.Set) (Coverage, error) {
	settings := set.Course.Judging
	settings.Dialect, settings.Spans = "", true
	reference := judge.New(set.Language, settings, nil)

	checks := make([]*caseCheck, len(set.Cases))
	for i, c := range set.Cases {
		checks[i] = &caseCheck{Case: c}
	}
	faults := []error{each(ctx, runtime.GOMAXPROCS(0), checks, func(ctx context.Context, c *caseCheck) error {
		if err := c.run(ctx, reference); err != nil {
			c.fault = c.Origin.Errorf("%s case %q: %w", c.Phase, c.Name, err)
		}
		return nil
	})}

	coverage := tally(set)
	for _, c := range checks {
		coverage.MostMemory, coverage.MostSteps = max(coverage.MostMemory, c.memory), max(coverage.MostSteps, c.steps)
		faults = append(faults, c.fault)
	}
	return coverage, errors.Join(faults...)
}

type caseCheck struct {
	*suite.Case
	memory, steps int64
	fault         error
}

func (c *caseCheck) run(ctx context.Context, j *judge.Judge) error {
	if c.Extension {
		return nil
	}
	judgement, err := j.Judge(ctx, &c.Test)
	switch {
	case err != nil:
		return err
	case judgement.OnTwin:
		return fmt.Errorf("the reference disagrees on the twin: %s", judgement.Message)
	case judgement.Verdict != result.Pass:
		return fmt.Errorf("the reference disagrees: %s", judgement.Message)
	case c.ReferenceOnly:
		return nil
	}
	used, err := j.Reference.Fit(&c.Test)
	c.memory, c.steps = used.Memory, used.Steps
	return err
}

func tally(set *suite.Set) Coverage {
	info := set.Language.Info()
	coverage := Coverage{Language: info.Title, Extensions: set.Extensions()}
	for _, c := range set.Replacements {
		coverage.Replacements = append(coverage.Replacements, fmt.Sprintf("%s: %s case %q", c.Origin.Place, c.Phase, c.Name))
	}
	phases, rules := map[toolchain.Phase]int{}, map[string]int{}
	for _, c := range set.Cases {
		phases[c.Phase]++
		rules[c.Rule]++
	}
	for _, phase := range info.Phases {
		coverage.Phases = append(coverage.Phases, Tally{string(phase), phases[phase]})
	}
	for _, rule := range set.Rules {
		coverage.Rules = append(coverage.Rules, Tally{rule.ID, rules[rule.ID]})
		coverage.Bases = append(coverage.Bases, string(rule.Basis))
		if rule.Basis.Ours() {
			coverage.Ours++
		} else if rule.Basis == "" {
			coverage.NoBasis++
		}
	}
	return coverage
}

func checkRules(set *suite.Set) error {
	if !set.OwnRules {
		return nil
	}
	var faults []error
	var ids []string
	for _, rule := range set.Rules {
		ids = append(ids, rule.ID)
	}
	tested := map[string]bool{}
	for _, c := range set.Cases {
		tested[c.Rule] = true
		if _, known := set.Rule(c.Rule); !known {
			problem := fmt.Sprintf("names the unknown rule %q%s", c.Rule, text.DidYouMean(c.Rule, slices.Values(ids)))
			if c.Rule == "" {
				problem = "names no rule"
			}
			faults = append(faults, c.Origin.At("rule").Errorf("%s case %q %s", c.Phase, c.Name, problem))
		}
	}
	for _, rule := range set.Rules {
		if !tested[rule.ID] {
			faults = append(faults, rule.Errorf("the rule %q has no case", rule.ID))
		}
	}
	return errors.Join(faults...)
}

func checkCourse(set *suite.Set) error {
	if !set.OwnCourse {
		return nil
	}
	faults := checkPatterns(set, set.Course.Mapping, set.Course.Settings)
	for _, checkpoint := range set.Course.Checkpoints {
		faults = append(faults, checkPatterns(set, checkpoint.Mapping, checkpoint.Settings)...)
		plan, err := set.Plan(suite.Selection{Checkpoint: checkpoint.Name})
		if err == nil {
			var idle []string
			for _, phase := range checkpoint.Phases {
				if plan.Weight(phase) > 0 && !slices.ContainsFunc(plan.Phases, func(p suite.PlannedPhase) bool { return p.Phase == phase }) {
					idle = append(idle, string(phase))
				}
			}
			if len(idle) > 0 {
				err = checkpoint.At("phases").Errorf("checkpoint %q has no scored case in %s", checkpoint.Name, strings.Join(idle, ", "))
			}
		}
		faults = append(faults, err)
	}
	return errors.Join(faults...)
}

// checkPatterns finds misspelt patterns, which would show or score what was meant not to be.
func checkPatterns(set *suite.Set, in yamlfile.Mapping, settings suite.Settings) (faults []error) {
	check := func(key string, patterns []suite.Pattern) {
		for _, pattern := range patterns {
			if in.Has(key) && !slices.ContainsFunc(slices.Concat(set.Cases, settings.Generated.Outlines()), pattern.Matches) {
				faults = append(faults, in.At(key).Errorf("%s: no case has a name that matches `%s`", key, pattern))
			}
		}
	}
	check("hidden", settings.Hidden)
	check("exclude", settings.Exclude)
	return faults
}
