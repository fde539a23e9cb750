// Package checking holds suites against the reference: Check finds their faults,
// and Update rewrites their dumps.
package checking

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/records"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Report is one language's suites, with the most that the reference's code needs
// on any scored case, in bytes and instructions.
type Report struct {
	*suite.Set
	MostMemory, MostSteps int64
	NoReference           bool // the language has none, so no case was run
}

// Check lists every fault of the suites in its error, with file and line.
func Check(ctx context.Context, suites []string) ([]Report, error) {
	sets, err := suite.Load(suites)
	if err != nil {
		return nil, err
	}
	var all []Report
	var faults []error
	for _, set := range sets {
		report, err := checkCases(ctx, set)
		_, unreadable := records.Load(set)
		all, faults = append(all, report), append(faults, err, unreadable, checkRules(set), set.CheckBases(), checkCourse(set))
	}
	return all, errors.Join(faults...)
}

func checkCases(ctx context.Context, set *suite.Set) (Report, error) {
	report, jobs := Report{Set: set}, runtime.GOMAXPROCS(0)
	if own := set.Course.Own; own != nil {
		if own.Profile() != "" {
			if _, err := submission.LoadProfile(own.Profile(), suite.Languages{own}); err != nil {
				return report, err
			}
		}
		if report.NoReference = own.Reference == ""; report.NoReference {
			return report, nil
		}
	}
	settings := set.Course.Judging
	settings.Dialect, settings.Spans = "", true
	err := workspace.WithReference(ctx, set.Language, settings, jobs, func(reference *judge.Judge) error { return report.run(ctx, reference, jobs) })
	return report, err
}

func (r *Report) run(ctx context.Context, reference *judge.Judge, jobs int) error {
	checks := make([]*caseCheck, len(r.Cases))
	for i, c := range r.Cases {
		checks[i] = &caseCheck{Case: c}
	}
	faults := []error{parallel.Each(ctx, jobs, checks, func(ctx context.Context, c *caseCheck) error {
		err := c.run(ctx, reference)
		if _, lacksTool := errors.AsType[*fault.Fault](err); lacksTool { // every case would say the same
			return fmt.Errorf("%s: the reference cannot run: %w", r.Course.File, err)
		} else if err != nil {
			c.fault = c.Origin.Errorf("%s case %q: %w", c.Phase, c.Name, err)
		}
		return nil
	})}

	for _, c := range checks {
		r.MostMemory, r.MostSteps = max(r.MostMemory, c.memory), max(r.MostSteps, c.steps)
		faults = append(faults, c.fault)
	}
	return errors.Join(faults...)
}

type caseCheck struct {
	*suite.Case
	memory, steps int64
	fault         error
}

func (c *caseCheck) run(ctx context.Context, j *judge.Judge) error {
	if c.Extension && c.With == nil {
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
			set.Warnings = append(set.Warnings, plan.Cautions()...)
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
	check("only", settings.Only)
	check("hidden", settings.Hidden)
	check("exclude", settings.Exclude)
	check("always_exclude", set.Course.AlwaysExclude)
	return faults
}
