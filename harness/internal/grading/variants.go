package grading

import "github.com/pinsgrade/pinsgrade/harness/internal/fault"

// personal narrows a plan that has every variant to those of one hand-in.
// With an error it returns the plan as it is.
func (c *Class) personal(plan *Plan, handInID string) (*Plan, error) {
	if !plan.Variants || !c.grading {
		return plan, nil
	}
	var variants []string
	if c.Variants != nil {
		variants = c.Variants(handInID)
	}
	if len(variants) == 0 {
		return plan, fault.Ungraded("its variants are not known; give them in the column `variants` of its student's row in roster.csv, or with --with")
	}
	narrowed, err := plan.For(variants)
	if err != nil {
		return plan, fault.Ungraded("%v", err)
	}
	return &Plan{narrowed, plan.Causes}, nil
}
