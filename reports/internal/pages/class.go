package pages

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var classAssets = newPageAssets(classStyle, classScript)

// classPage is for the instructor alone: it names students and hidden cases.
type classPage struct {
	pageAssets
	*result.Results
	Title, Noun  string
	Phases       []toolchain.Phase
	Rows         []*classRow
	Distribution scoreDistribution
	Causes       []*sharedCause
	Hard         shortList[*caseStats]
	Warnings     []classWarning
	Concerns     []*concern
	Notes        shortList[string]
	Adjusted     []*classRow
	Flagged      int // rows that need attention
	HasPassMark  bool
}

// A classWarning is one of the results' ClassWarnings, taken apart.
type classWarning struct {
	Lines   []string
	Setting string // a line for course.yaml, or ""
}

func newClassWarning(warning string) classWarning {
	lines := strings.Split(warning, "\n")
	if last := len(lines) - 1; strings.HasPrefix(lines[last], "exclude:") {
		return classWarning{lines[:last], report.Inert(lines[last])}
	}
	return classWarning{Lines: lines}
}

// A classRow is a submission in the heat map.
type classRow struct {
	*result.Submission
	Title, Link string
	Cells       []*result.Phase // nil where it has no score
	Groups      []string        // the filters that it passes
	Adjusted    []string
	Late        bool
}

// Filters is the row's groups as an attribute.
func (r *classRow) Filters() string { return strings.Join(r.Groups, " ") }

func writeClassPage(w io.Writer, results *result.Results) error {
	page := &classPage{
		pageAssets: classAssets, Results: results, Title: "Class report", Noun: "hand-in",
		Phases: report.Phases(results), Notes: shorten(results.OtherNotes(), maxNotes),
	}
	for i, title := range report.DisplayNames(results) {
		s := &results.Submissions[i]
		page.HasPassMark = page.HasPassMark || s.PassMark != nil
		row := newClassRow(s, title, page.Phases)
		if page.Rows = append(page.Rows, row); row.Adjusted != nil {
			page.Adjusted = append(page.Adjusted, row)
		}
	}
	for _, warning := range results.ClassWarnings() {
		page.Warnings = append(page.Warnings, newClassWarning(warning))
	}
	if report.IsConformance(results) {
		page.Title, page.Noun = "Conformance", "compiler"
	} else {
		page.Distribution, page.Hard = distributionOf(page.Rows), shorten(hardCases(page.Rows), 25)
	}
	page.Causes = commonestCauses(page.Rows)
	page.Concerns, page.Flagged = concernsOf(page.Rows)
	return pageTemplates().ExecuteTemplate(w, "class", page)
}

func newClassRow(s *result.Submission, title string, phases []toolchain.Phase) *classRow {
	row := &classRow{Submission: s, Title: title, Link: studentPageLink(s), Cells: make([]*result.Phase, len(phases))}
	row.Adjusted, row.Late = report.Adjustments(s), report.IsLate(s)
	for i, p := range s.Phases {
		if p.Max > 0 {
			row.Cells[slices.Index(phases, p.Phase)] = &s.Phases[i]
		}
	}
	if s.Status != result.NotGraded && s.Score < s.Max {
		row.Groups = append(row.Groups, "imperfect")
	}
	if belowPassMark(s) {
		row.Groups = append(row.Groups, "failing")
	}
	return row
}

// A concern is one reason for a person to look at some hand-ins.
type concern struct {
	Kind concernKind
	Why  string
	Rows []*classRow
}

// A concernKind orders concerns, the most serious first.
type concernKind int

const (
	concernNotGraded concernKind = iota
	concernNoBuild
	concernNoPoints
	concernNote
)

func (k concernKind) String() string {
	return [...]string{"Not graded", "Did not build", "No points", "Note"}[k]
}

// concernsOf groups the hand-ins by reason, so that one full disk is one entry.
func concernsOf(rows []*classRow) (concerns []*concern, flagged int) {
	type reason struct {
		kind concernKind
		why  string
	}
	known := map[reason]*concern{}
	for _, row := range rows {
		var reasons []reason
		message, _, _ := strings.Cut(row.Message, "\n")
		switch {
		case row.Open():
			reasons = append(reasons, reason{concernNotGraded, message})
		case row.Status == result.BuildFailed:
			reasons = append(reasons, reason{concernNoBuild, message})
		case row.Score == 0 && row.Max > 0 && (row.Earned == nil || row.Earned.Status == result.Graded && row.Earned.Score == 0 && !row.Excused()):
			reasons = append(reasons, reason{concernNoPoints, "it builds but earns nothing: check how it is called and what it prints"})
		}
		for _, note := range shorten(row.Notes, maxNotes).Items {
			reasons = append(reasons, reason{concernNote, note})
		}
		for _, r := range reasons {
			if known[r] == nil {
				known[r] = &concern{Kind: r.kind, Why: r.why}
				concerns = append(concerns, known[r])
			}
			known[r].Rows = append(known[r].Rows, row)
		}
		if len(reasons) > 0 {
			row.Groups, flagged = append(row.Groups, "attention"), flagged+1
		}
	}
	slices.SortStableFunc(concerns, func(a, b *concern) int { return cmp.Compare(a.Kind, b.Kind) })
	return concerns, flagged
}

// ShownAndFolded splits the concerns into those shown at once and those behind a click.
func (p *classPage) ShownAndFolded() [2][]*concern {
	shown := shorten(p.Concerns, 6).Items
	return [2][]*concern{shown, p.Concerns[len(shown):]}
}

// Named is the hand-ins that the entry links to; the heat map has them all.
func (c *concern) Named() shortList[*classRow] { return shorten(c.Rows, 12) }

// A sharedCause is a cause with the hand-ins that have it, in whichever phases.
type sharedCause struct {
	Title, Group string
	Phases       []toolchain.Phase
	Rows         []*classRow
	Share        float64 // of the class, in per cent
	cost         float64 // to all the Rows
}

// MeanCost is what the cause costs one who has it.
func (c *sharedCause) MeanCost() float64 { return c.cost / float64(len(c.Rows)) }

// commonestCauses also puts each row into the groups of its causes.
func commonestCauses(rows []*classRow) (causes []*sharedCause) {
	const limit = 8
	byTitle := map[string]*sharedCause{}
	for _, row := range rows {
		for phase, cause := range row.ownCauses {
			shared := byTitle[cause.Title]
			if shared == nil {
				shared = &sharedCause{Title: cause.Title}
				byTitle[cause.Title], causes = shared, append(causes, shared)
			}
			shared.cost += cause.Cost
			if !slices.Contains(shared.Phases, phase) {
				shared.Phases = append(shared.Phases, phase)
			}
			if n := len(shared.Rows); n == 0 || shared.Rows[n-1] != row {
				shared.Rows = append(shared.Rows, row)
			}
		}
	}
	slices.SortStableFunc(causes, func(a, b *sharedCause) int { return cmp.Compare(len(b.Rows), len(a.Rows)) })
	causes = shorten(causes, limit).Items
	for i, shared := range causes {
		shared.Group, shared.Share = fmt.Sprintf("cause-%d", i+1), percentOf(len(shared.Rows), len(rows))
		for _, row := range shared.Rows {
			row.Groups = append(row.Groups, shared.Group)
		}
	}
	return causes
}

// ownCauses yields the causes that do not just repeat an earlier phase's.
func (r *classRow) ownCauses(yield func(toolchain.Phase, result.Cause) bool) {
	if r.Status != result.Graded {
		return
	}
	for _, p := range r.Phases {
		for _, cause := range p.Causes {
			if failedEarlier(r.Submission, cause) < 0 && !yield(p.Phase, cause) {
				return
			}
		}
	}
}
