// Package grading puts a plan's cases to compilers and scores them. Its input is
// Plans and a workspace; its output is a result.Submission for each hand-in.
//
// A Class takes each hand-in in turn (class.go). A Run judges its cases phase by
// phase (run.go), looks for an earlier phase to blame (earlier.go), and adds up
// the points (score.go).
package grading

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

// A Plan is what the hand-ins in one language are graded on.
type Plan struct {
	*suite.Plan
	Causes *cause.Finder
}

// Plans holds a Plan for each language that a selection leaves cases in.
type Plans struct {
	All       []*Plan
	Languages suite.Languages
	empty     map[string]error        // by language: why the selection leaves it nothing
	onDemand  map[string]*editionPlan // by language; they are not among All
}

// LoadPlans reads the suites. It fails if the selection leaves no language anything.
func LoadPlans(suites []string, selection suite.Selection) (Plans, error) {
	return loadPlans(suites, selection, len(suites) == 0 && !selection.Reference)
}

func loadPlans(suites []string, selection suite.Selection, editionsOnDemand bool) (Plans, error) {
	plans := Plans{empty: map[string]error{}}
	load := func() ([]*suite.Set, error) { return suite.Load(suites) }
	if editionsOnDemand {
		load, plans.onDemand = suite.LoadOriginals, planEditions(selection)
	}
	sets, err := load()
	if err != nil {
		return plans, err
	}
	plans.Languages = suite.LanguagesOf(sets)
	var reasons []error
	for _, set := range sets {
		if selected, err := set.Plan(selection); err == nil {
			plans.All = append(plans.All, &Plan{selected, cause.NewFinder(set)})
		} else {
			plans.empty[set.Language.Info().Name], reasons = err, append(reasons, err)
		}
	}
	if len(plans.All) == 0 && plans.onDemand != nil { // an edition's own cases may be meant
		return loadPlans(suites, selection, false)
	}
	if len(plans.All) == 0 {
		return plans, cmp.Or(suite.UnknownCheckpoint(sets, selection.Checkpoint), errors.Join(reasons...))
	}
	return plans, nil
}

// A NoPlan is the error for a hand-in in a language that has nothing to be graded on.
type NoPlan struct{ Reason error }

func (e NoPlan) Error() string { return e.Reason.Error() }

// Of returns the plan of a language.
func (p Plans) Of(language string) (*Plan, error) {
	for _, plan := range p.All {
		if plan.Language.Info().Name == language {
			return plan, nil
		}
	}
	if plan := p.onDemand[language]; plan != nil {
		return plan.get()
	}
	return nil, NoPlan{cmp.Or(p.empty[language], fmt.Errorf("the hand-in is for %s, and the suites have no cases in that language", language))}
}

// Digest identifies the cases and the course's settings.
func (p Plans) Digest() (cache.Key, error) {
	var parts []string
	for _, plan := range p.All {
		settings, err := json.Marshal(plan.Settings)
		if err != nil {
			return "", err
		}
		parts = append(parts, string(settings), plan.Declaration())
		for _, phase := range plan.Phases {
			for _, c := range phase.Cases {
				parts = append(parts, fmt.Sprint(c.Name, c.Points, c.Hidden, plan.WhySkipped(c), keyOf(&c.Test)))
			}
		}
	}
	return cache.KeyOf(parts...), nil
}
