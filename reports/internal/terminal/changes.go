package terminal

import (
	"bufio"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// WriteChanges tells a student which cases an edit mended, and which it broke.
func WriteChanges(w io.Writer, before, after result.Submission, options Options) error {
	p := printer{Writer: bufio.NewWriter(w), Options: options}
	before, after = before.ForStudent(), after.ForStudent()
	var mended, broke []*caseInPhase
	for _, c := range pairCases(&before, &after) {
		switch {
		case c.before == nil || c.after == nil:
		case c.after.Score > c.before.Score, c.after.Verdict == result.Pass && c.before.Verdict.Lost():
			mended = append(mended, c.after)
		case c.after.Score < c.before.Score, c.before.Verdict == result.Pass && c.after.Verdict.Lost():
			broke = append(broke, c.after)
		}
	}
	if mended == nil && broke == nil {
		p.line("\n  Nothing was mended, and nothing broke.")
		return p.Flush()
	}
	p.line("\n  Since the last score: %s → %s", report.Number(before.Score), report.Number(after.Score))
	p.changed("✓ mended", color.FgGreen, mended)
	p.changed("✗ broke ", color.FgRed, broke)
	return p.Flush()
}

// changed prints a line for each phase.
func (p printer) changed(how string, colour color.Attribute, cases []*caseInPhase) {
	const named = 4
	for len(cases) > 0 {
		phase := cases[0].phase
		n := cmp.Or(max(slices.IndexFunc(cases, func(c *caseInPhase) bool { return c.phase != phase }), 0), len(cases))
		var names []string
		for _, c := range cases[:min(n, named)] {
			names = append(names, c.Name)
		}
		if n > named {
			names = append(names, "…")
		}
		p.line("  %s %s in %s: %s", p.paint(how, colour, color.Bold), text.Count(n, "case"), report.OneLine(phase), report.OneLine(strings.Join(names, ", ")))
		cases = cases[n:]
	}
}
