//go:build released

package suite

import (
	"os"
	"testing"
)

// A course may name any built-in case, rule or checkpoint. .ci/compatible runs
// this with the suites of each release.
func TestReleasedNamesStillExist(t *testing.T) {
	released, err := Load([]string{os.Getenv("RELEASED_SUITES")})
	if err != nil {
		t.Fatal(err)
	}
	for _, old := range released {
		set, err := BuiltIn(old.Language)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range old.Cases {
			if set.named[caseName{c.Phase, c.Name}] == nil {
				t.Errorf("%s: the %s case %q is gone", c.Origin.Place, c.Phase, c.Name)
			}
		}
		for _, rule := range old.Rules {
			if _, known := set.Rule(rule.ID); !known {
				t.Errorf("%s: the rule %q is gone", rule.Place, rule.ID)
			}
		}
		for _, checkpoint := range old.Course.Checkpoints {
			if _, err := set.Plan(Selection{Checkpoint: checkpoint.Name}); err != nil {
				t.Error(err)
			}
		}
	}
}
