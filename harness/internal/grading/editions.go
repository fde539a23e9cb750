package grading

import (
	"cmp"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

// An editionPlan is made when the first hand-in needs it, since its cases must be derived.
type editionPlan struct {
	get       func() (*Plan, error)
	mostSteps int64 // or 0
}

// planEditions returns the plans of the built-in editions, by their names.
func planEditions(selection suite.Selection) map[string]*editionPlan {
	plans := map[string]*editionPlan{}
	for _, lang := range suite.BuiltInEditions() {
		p := &editionPlan{}
		p.get = sync.OnceValues(func() (*Plan, error) {
			set, err := suite.BuiltIn(lang)
			if err != nil {
				return nil, err
			}
			selected, err := set.Plan(selection)
			if err != nil {
				return nil, NoPlan{err}
			}
			selected.Limits.Steps = min(selected.Limits.Steps, cmp.Or(p.mostSteps, selected.Limits.Steps))
			return &Plan{selected, cause.NewFinder(set)}, nil
		})
		plans[lang.Info().Name] = p
	}
	return plans
}

// LimitSteps lowers the limit of steps in every plan. It must come before any call of Of.
func (p Plans) LimitSteps(most int64) {
	for _, plan := range p.All {
		plan.Limits.Steps = min(plan.Limits.Steps, most)
	}
	for _, plan := range p.onDemand {
		plan.mostSteps = most
	}
}
