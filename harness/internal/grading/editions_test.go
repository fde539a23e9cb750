package grading

import (
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

func TestAnEditionsCasesAreDerivedOnDemandAndNearlyAllKept(t *testing.T) {
	plans, err := LoadPlans(nil, suite.Selection{})
	if err != nil {
		t.Fatal(err)
	}
	for _, plan := range plans.All {
		if plan.Derivation != nil {
			t.Errorf("%s was derived before a hand-in needed it", plan.Language.Info().Title)
		}
	}
	plans.LimitSteps(1000)
	for name, most := range map[string]int{"pins25": 15, "pins26": 25} {
		plan, err := plans.Of(name)
		if err != nil {
			t.Fatal(err)
		}
		if n := len(plan.Derivation.LeftOut); n > most || plan.Limits.Steps != 1000 {
			t.Errorf("%s leaves out %d cases, and allows %d steps", name, n, plan.Limits.Steps)
		}
	}
}
