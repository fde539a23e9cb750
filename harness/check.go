package harness

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/checking"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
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
	// NoReference tells that the language is a course's own and has none, so no case was run.
	NoReference bool
	// Replacements names the cases that stand in for built-in ones.
	Replacements []string
	// Derivation is nil unless the language is an edition with the built-in cases.
	Derivation *Derivation
	// Warnings tell of what is valid, but probably not what its author meant.
	Warnings []string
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
	reports, err := checking.Check(ctx, suites)
	var all []Coverage
	for _, report := range reports {
		all = append(all, coverageOf(report))
	}
	return all, err
}

func coverageOf(set checking.Report) Coverage {
	info := set.Language.Info()
	coverage := Coverage{Language: info.Title, MostMemory: set.MostMemory, MostSteps: set.MostSteps, Extensions: set.Extensions(), Warnings: set.Warnings}
	coverage.Derivation, coverage.NoReference = derivationOf(set.Derivation), set.NoReference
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

// Update rewrites each `dump:` in the suites that is not the reference's, and
// returns how many it changed in each file. All else in the files stays as it
// is, cases about extensions included. If the reference rejects another case's
// program, nothing is written. In a course's own language, it rewrites the
// output, status and lines that cases expect, and counts cases.
func Update(ctx context.Context, suites []string) (changed map[string]int, err error) {
	return checking.Update(ctx, suites)
}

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
