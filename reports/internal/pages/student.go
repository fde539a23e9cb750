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
	maxCauses  = 100 // in a phase
	maxCases   = 500 // in a cause
	maxNotes   = 50
	openCauses = 3 // in a phase; the others are folded
)

var studentAssets = newPageAssets(studentStyle, "")

// WriteStudentPage writes one submission's page, which is safe to hand out: it
// tells nothing of other submissions or of hidden cases, and has no script.
func WriteStudentPage(w io.Writer, results *result.Results, s result.Submission) error {
	if s = s.ForStudent(); s.Status != result.Graded {
		s.Phases = nil // no case was run, and the message tells why
	}
	page := &studentPage{
		pageAssets: studentAssets, Submission: &s,
		Title: cmp.Or(s.Name, s.ID), Checkpoint: results.Checkpoint, Tool: results.Tool, Notes: shorten(s.Notes, maxNotes),
	}
	for i := range s.Phases {
		section := newPhaseSection(&s, i)
		page.Sections = append(page.Sections, section)
		page.Passed += section.Passed
		page.Scored += section.Scored
		if page.First == nil && len(section.Cards.Items) > 0 {
			page.First = &section.Cards.Items[0]
		}
	}
	return pageTemplates().ExecuteTemplate(w, "student", page)
}

type studentPage struct {
	pageAssets
	*result.Submission
	Title, Checkpoint, Tool string
	Notes                   shortList[string]
	Sections                []phaseSection
	Passed, Scored          int
	First                   *causeCard // the cause to fix first
}

// PassMarkText tells how the score stands to the pass mark, if there is one.
func (p *studentPage) PassMarkText() string {
	switch {
	case p.PassMark == nil:
		return ""
	case belowPassMark(p.Submission):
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
}

func phaseAnchor(i int) string { return fmt.Sprintf("phase-%d", i+1) }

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
	causes := shorten(causesWithUnexplained(p), maxCauses)
	section.Cards.More = causes.More
	for i, cause := range causes.Items {
		card := newCauseCard(cause, cases)
		card.Phase, card.Anchor = p.Phase, fmt.Sprintf("%s-%d", section.Anchor, i+1)
		if earlier := failedEarlier(s, cause); earlier >= 0 {
			card.EarlierAnchor = phaseAnchor(earlier)
		}
		card.Open = i < openCauses && card.EarlierAnchor == ""
		section.Cards.Items = append(section.Cards.Items, card)
	}
	return section
}

// causesWithUnexplained is a phase's causes, and one more for any lost cases that they omit.
func causesWithUnexplained(p *result.Phase) []result.Cause {
	explained := map[string]bool{}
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
	Program, Input        listing
	Diff                  []diffRow
	Listed                shortList[result.Case]
}

func newCauseCard(cause result.Cause, cases map[string]result.Case) causeCard {
	names := shorten(cause.Cases, maxCases)
	card := causeCard{Cause: cause, Listed: shortList[result.Case]{More: names.More}}
	for _, name := range names.Items {
		c := cases[name]
		c.Name = name
		card.Listed.Items = append(card.Listed.Items, c)
	}
	if e := cause.Example; e != nil {
		card.Program, card.Input, card.Diff = newListing(e.Source, e.Place), newListing(e.Stdin, nil), sideBySide(e.Expected, e.Actual)
	}
	return card
}
