package main

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

func TestWrongEndColumnsCostOnlyPartOfLex(t *testing.T) {
	m := sample(t, "", "end-column")[0]
	if m.Contained != 60 || len(m.graded.Phases) != len(catalogue.Phases) {
		t.Errorf("%s must keep 60%% of lex and be graded in every phase", m.Name)
	}
}

// To save time, these are graded only on the cases around them.
func TestASampleOfTheCatalogue(t *testing.T) {
	sample(t, "^(left-associative|precedence-product|inner-let|local-inner-let|link)-", "sums-from-the-right", "link-one-level-at-most", "branches-share-room")
}

// sample grades the named entries on the cases that match, and holds them to the criteria.
func sample(t *testing.T, cases string, names ...string) []measurement {
	t.Helper()
	t.Parallel()
	testenv.Need(t, "javac")
	entries, err := selected("/(" + strings.Join(names, "|") + ")$")
	if err != nil || len(entries) != len(names) {
		t.Fatalf("got %d entries, %v", len(entries), err)
	}
	// Naming no tier would refuse a class on a machine that has no sandbox.
	all, err := measure(t.Context(), testenv.Path(catalogue.Example), entries, harness.Config{Run: cases, Jobs: 1, Sandbox: "none"})
	if err != nil {
		t.Fatal(err)
	}
	if !totalOf(all).enough() {
		t.Errorf("the sample falls short:\n%s", tables(t, all))
	}
	return all
}

func tables(t *testing.T, all []measurement) string {
	t.Helper()
	var out strings.Builder
	if err := printTables(&out, all); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEachCriterionCanFail(t *testing.T) {
	fault := catalogue.Entry{Name: "x", Phase: toolchain.Parse, Rules: []string{"syntax.if"}, Contained: 60}
	graded := func(rule string, scores ...float64) result.Submission {
		s := result.Submission{Status: result.Graded}
		for i, score := range scores {
			causes := []result.Cause{{Title: "a title", Rule: rule}}
			s.Phases = append(s.Phases, result.Phase{Phase: catalogue.Phases[i], Score: score, Max: 100, Causes: causes})
		}
		return s
	}
	if m := (measurement{fault, graded("syntax.if", 100, 60, 100)}); !totalOf([]measurement{m}).enough() {
		t.Errorf("a fault that meets every criterion fails: %q", m.breach())
	}
	for want, m := range map[string]measurement{
		"x: slips through":          {fault, graded("syntax.if", 100, 100)},
		"x: loses points in lex":    {fault, graded("syntax.if", 99, 90)},
		"x: loses points in names":  {fault, graded("syntax.if", 100, 90, 99)},
		"x: keeps less than 60%":    {fault, graded("syntax.if", 100, 59)},
		"x: loses points in parse":  {catalogue.Entry{Name: "x"}, graded("", 100, 99)},
		"x: build_failed":           {fault, result.Submission{Status: result.BuildFailed}},
		"the first cause is right ": {fault, graded("syntax.let", 100, 90)},
	} {
		all := []measurement{m}
		if out := tables(t, all); totalOf(all).enough() || !strings.Contains(out, "FAIL "+want) {
			t.Errorf("want a failure with %q, got\n%s", want, out)
		}
	}
}
