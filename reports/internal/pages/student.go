package pages

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const (
	maxCauses    = 100 // in a phase
	maxCases     = 500 // in a cause
	maxNotes     = 50
	maxCalls     = 3 // in an example
	rankedCauses = 5
	openCauses   = 3 // in a phase; the others are folded
)

var (
	studentAssets  = newPageAssets(studentStyle, "")
	steppingAssets = newPageAssets(studentStyle+stepperStyle, stepperScript)
)

// WriteStudentPage writes one submission's page, which is safe to hand out: it
// tells nothing of other submissions or of hidden cases, and has no script but
// the stepper's.
func WriteStudentPage(w io.Writer, results *result.Results, s result.Submission) error {
	grade := s.ForStudent()
	if s = report.Unadjusted(grade); s.Status != result.Graded {
		s.Phases = nil // no case was run, and the message tells why
	}
	page := &studentPage{
		pageAssets: studentAssets, Submission: &s, Grade: &grade, Adjusted: report.Adjustments(&grade), HasHandIn: report.HasHandIn(&grade),
		Title: cmp.Or(s.Name, s.ID), Checkpoint: results.Checkpoint, Tool: results.Tool, Notes: shorten(s.Notes, maxNotes),
	}
	for i := range s.Phases {
		section := newPhaseSection(&s, i)
		page.Sections = append(page.Sections, section)
		if slices.ContainsFunc(section.Cards.Items, func(c causeCard) bool { return c.Evidence != nil && c.Evidence.Replay.Recorded() }) {
			page.pageAssets = steppingAssets
		}
		page.Passed += section.Passed
		page.Scored += section.Scored
		if page.First == nil && len(section.Cards.Items) > 0 {
			page.First = &section.Cards.Items[0]
		}
	}
	for _, cause := range report.Costliest(&s, rankedCauses) {
		if cards := page.Sections[cause.PhaseIndex].Cards.Items; cause.Index < len(cards) {
			page.Costliest = append(page.Costliest, &cards[cause.Index])
		}
	}
	if len(page.Costliest) > 0 {
		page.First = page.Costliest[0]
	}
	for _, card := range page.Costliest {
		card.Open, card.Share = true, min(100*card.Cost/page.First.Cost, 100)
	}
	return pageTemplates().ExecuteTemplate(w, "student", page)
}

type studentPage struct {
	pageAssets
	*result.Submission                         // as it was graded
	Grade                   *result.Submission // and as it counts
	Adjusted                []string
	HasHandIn               bool
	Title, Checkpoint, Tool string
	Notes                   shortList[string]
	Sections                []phaseSection
	Passed, Scored          int
	First                   *causeCard // the cause to fix first
	Costliest               []*causeCard
}

// PassMarkText tells how the score stands to the pass mark, if there is one.
func (p *studentPage) PassMarkText() string {
	switch {
	case p.PassMark == nil, p.Grade.Status == result.NotGraded:
		return ""
	case belowPassMark(p.Grade):
		return fmt.Sprintf("The score is below the pass mark of %s%%.", report.Number(*p.PassMark))
	}
	return fmt.Sprintf("The score reaches the pass mark of %s%%.", report.Number(*p.PassMark))
}

func belowPassMark(s *result.Submission) bool {
	return s.Status != result.NotGraded && s.PassMark != nil && s.Percent() < *s.PassMark
}

// A phaseSection is the part of the page about one phase.
type phaseSection struct {
	Name           toolchain.Phase
	Anchor         string
	Percent        float64
	Passed, Scored int
	Verdicts       string
	Cards          shortList[causeCard]
	Consequences   shortList[consequence]
}

// HasLosses tells whether the page has a section for the phase.
func (s phaseSection) HasLosses() bool { return len(s.Cards.Items)+len(s.Consequences.Items) > 0 }

// A consequence lists the cases of a phase that are lost to an earlier phase's cause.
type consequence struct {
	report.Consequence
	Anchor string // of that cause
	Listed shortList[result.Case]
}

func phaseAnchor(i int) string { return fmt.Sprintf("phase-%d", i+1) }

func causeAnchor(phase, i int) string { return fmt.Sprintf("%s-%d", phaseAnchor(phase), i+1) }

func newPhaseSection(s *result.Submission, index int) phaseSection {
	p := &s.Phases[index]
	section := phaseSection{
		Name: p.Phase, Anchor: phaseAnchor(index), Percent: p.Percent(),
		Passed: p.Count(result.Pass), Scored: p.Scored(), Verdicts: report.OtherVerdicts(*p),
	}
	cases := map[string]result.Case{}
	for _, c := range p.Cases {
		cases[c.Name] = c
	}
	consequences := report.Consequences(s, p.Phase)
	shown := shorten(consequences, maxCauses)
	section.Consequences.More = shown.More
	for _, c := range shown.Items {
		section.Consequences.Items = append(section.Consequences.Items, consequence{c, causeAnchor(c.Of.PhaseIndex, c.Of.Index), listCases(c.Cases, cases)})
	}
	causes := shorten(causesWithUnexplained(p, consequences), maxCauses)
	section.Cards.More = causes.More
	for i, cause := range causes.Items {
		card := newCauseCard(cause, cases)
		card.Phase, card.Anchor = p.Phase, causeAnchor(index, i)
		if earlier := failedEarlier(s, cause); earlier >= 0 {
			card.EarlierAnchor = phaseAnchor(earlier)
		}
		card.Open = i < openCauses && card.EarlierAnchor == ""
		section.Cards.Items = append(section.Cards.Items, card)
	}
	return section
}

// causesWithUnexplained is a phase's causes, and one more for any lost cases that no cause has.
func causesWithUnexplained(p *result.Phase, consequences []report.Consequence) []result.Cause {
	explained := map[string]bool{}
	for _, c := range consequences {
		for _, name := range c.Cases {
			explained[name] = true
		}
	}
	for _, cause := range p.Causes {
		for _, name := range cause.Cases {
			explained[name] = true
		}
	}
	rest := result.Cause{Title: "cases with no known cause"}
	for _, c := range p.Cases {
		if c.Verdict.Lost() && !explained[c.Name] {
			rest.Cases = append(rest.Cases, c.Name)
		}
	}
	if rest.Cases == nil {
		return p.Causes
	}
	return append(slices.Clone(p.Causes), rest)
}

// failedEarlier is the index of the phase whose fault the cause only repeats,
// or -1 if the submission's results have no such phase to explain it.
func failedEarlier(s *result.Submission, cause result.Cause) int {
	return slices.IndexFunc(s.Phases, func(p result.Phase) bool { return p.Phase == cause.FirstWrong && len(p.Causes) > 0 })
}

// A causeCard explains one cause.
type causeCard struct {
	result.Cause
	Phase                 toolchain.Phase
	Anchor, EarlierAnchor string
	Open                  bool
	Share                 float64 // of the highest cost, in per cent
	Extent, LaterLosses   string
	Evidence              *result.Evidence
	Program, Input        listing
	Diff                  []diffRow
	Listed                shortList[result.Case]
}

func newCauseCard(cause result.Cause, cases map[string]result.Case) causeCard {
	card := causeCard{
		Cause: cause, Listed: listCases(cause.Cases, cases),
		Extent: report.Extent(cause, report.Points(cause.Cost)), LaterLosses: report.LaterLosses(cause),
	}
	e := cause.Example
	if e == nil {
		return card
	}
	card.Program, card.Input, card.Diff = newListing(e.Source, e.Place), newListing(e.Stdin, nil), sideBySide(e.Expected, e.Actual)
	if e.Evidence != nil {
		card.Evidence = new(*e.Evidence)
		card.Evidence.Calls = shorten(e.Evidence.Calls, maxCalls).Items
	}
	return card
}

func listCases(names []string, cases map[string]result.Case) shortList[result.Case] {
	shown := shorten(names, maxCases)
	listed := shortList[result.Case]{More: shown.More}
	for _, name := range shown.Items {
		c := cases[name]
		c.Name = name
		listed.Items = append(listed.Items, c)
	}
	return listed
}
