package harness

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

// A Derivation tells what became of a language's cases in an edition of it.
type Derivation struct {
	Origin             string // the language's title
	Unchanged, Respelt int
	Added              int // cases about the differences
	// The others. Those on an open point are not scored.
	Rewritten, Open, LeftOut Changes
}

// Changes group cases by what happened to them.
type Changes []Change

// A Change is how some cases were rewritten, or why they are open or left out.
type Change struct {
	Reason string
	Cases  []string // each as phase/name
}

// Count is the number of cases.
func (changes Changes) Count() (n int) {
	for _, change := range changes {
		n += len(change.Cases)
	}
	return n
}

func derivationOf(d *suite.Derivation) *Derivation {
	if d == nil {
		return nil
	}
	return &Derivation{
		Origin: d.Origin.Info().Title, Unchanged: d.Unchanged, Respelt: d.Respelt, Added: d.Added,
		Rewritten: byReason(d.Rewritten), Open: byReason(d.Open), LeftOut: byReason(d.LeftOut),
	}
}

func byReason(all []suite.Change) (changes Changes) {
	for _, one := range all {
		i := slices.IndexFunc(changes, func(c Change) bool { return c.Reason == one.Reason })
		if i < 0 {
			i, changes = len(changes), append(changes, Change{Reason: one.Reason})
		}
		changes[i].Cases = append(changes[i].Cases, strings.Join([]string{string(one.Case.Phase), one.Case.Name}, "/"))
	}
	return changes
}
