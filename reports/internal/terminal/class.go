package terminal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Summary tells in one inert line what became of a submission.
func Summary(s *result.Submission) string {
	if s.Status == result.Graded {
		return report.OneLine(s.ID) + ": " + report.Score(s)
	}
	return report.OneLine(s.ID) + ": " + report.FailureReason(s)
}

// class puts the figures first and the name last, so that no name can disturb
// the columns or start a line.
func (p printer) class(results *result.Results) {
	warnings := p.warnings(results)
	phases, heading := report.Phases(results), fmt.Sprintf("%7s", "score")
	for _, phase := range phases {
		heading += fmt.Sprintf(" %7s", report.OneLine(string(phase)))
	}
	p.line("%s", p.paint(heading+"  hand-in", color.Faint))

	statuses, excused := map[result.Status]int{}, 0
	for n, title := range report.DisplayNames(results) {
		s := results.Submissions[n]
		if s.Excused() {
			excused++
		} else {
			statuses[s.Status]++
		}
		row := p.paint(fmt.Sprintf("%7s", report.Number(s.Score)), color.Bold)
		if s.Status == result.NotGraded {
			row = fmt.Sprintf("%7s", "-")
		}
		for _, phase := range phases {
			cell := fmt.Sprintf(" %7s", "-")
			if i := slices.IndexFunc(s.Phases, func(own result.Phase) bool { return own.Phase == phase }); i >= 0 {
				percent := s.Phases[i].Percent()
				cell = p.paint(fmt.Sprintf(" %6d%%", int(percent)), scoreColour(percent))
			}
			row += cell
		}
		if row += "  " + report.OneLine(title); s.Status != result.Graded && !s.Excused() {
			row += p.paint(": "+report.FailureReason(&s), color.FgYellow)
		}
		p.line("%s", row)
		for _, line := range report.Adjustments(&s) {
			p.line("%*s%s", 8*len(phases)+11, "", p.paint(line, color.Faint))
		}
	}
	if untimed := report.Untimed(results); untimed != "" {
		p.line("Note: %s", untimed)
	}
	for _, note := range results.OtherNotes() {
		p.line("Note: %s", report.OneLine(note))
	}
	counts := fmt.Sprintf("%d graded, %d did not build, %d not graded", statuses[result.Graded], statuses[result.BuildFailed], statuses[result.NotGraded])
	if excused > 0 {
		counts += fmt.Sprintf(", %d excused", excused)
	}
	p.line("\n%s: %s", text.Count(len(results.Submissions), "hand-in"), counts)
	if warnings > 0 {
		p.line("%s", p.paint("Before you give out these grades, read the warning above the table.", color.FgYellow, color.Bold))
	}
}

// warnings prints those about the whole class, and returns their number.
func (p printer) warnings(results *result.Results) int {
	warnings := results.ClassWarnings()
	for _, warning := range warnings {
		first, rest, _ := strings.Cut(warning, "\n")
		p.line("%s", p.paint("Warning: "+report.Inert(first), color.FgYellow, color.Bold))
		for line := range strings.Lines(rest) { // not shortened: one may be a setting to copy
			p.line("  %s", report.Inert(strings.TrimSuffix(line, "\n")))
		}
		p.line("")
	}
	return len(warnings)
}
