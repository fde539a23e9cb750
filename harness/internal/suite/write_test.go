package suite

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestEveryEmbeddedCaseReadsBackAsWritten(t *testing.T) {
	sets, err := Load(nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, set := range sets {
		for _, c := range set.Cases {
			if c.Script != "" {
				continue
			}
			again, err := loadText("s.yaml", Heading(set.Language, c.Phase)+c.YAML("two\nlines"))
			if err != nil {
				t.Fatalf("%s: %v", c.Origin.Place, err)
			}
			if got := again[0].Cases[0]; got.YAML() != c.YAML() || got.Source != c.Source ||
				!cmp.Equal(c, got, cmpopts.IgnoreFields(Case{}, "Origin", "Test.Dump", "builtIn")) {
				t.Errorf("%s came back as\n%s", c.Origin.Place, got.YAML())
			}
		}
	}
}
