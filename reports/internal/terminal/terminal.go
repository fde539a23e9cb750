// Package terminal prints results for a person at a terminal. The results of
// grading or fuzzing go in, or two runs to compare, and out come lines of text.
// Other reports quote its explanations, without colour.
package terminal

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// Options say how much is printed, and how.
type Options struct {
	Colour bool
	Causes int  // how many causes to explain in each phase; the rest get a line each
	Class  bool // print a row for each submission, and no explanations
}

// Write prints a table of phases for each submission, and explains its failures.
func Write(w io.Writer, results *result.Results, options Options) error {
	p := printer{Writer: bufio.NewWriter(w), Options: options}
	if p.Class {
		p.class(results)
		return p.Flush()
	}
	for i, s := range results.Submissions {
		if i > 0 {
			p.line("")
		}
		p.submission(results, s.ForStudent())
	}
	return p.Flush()
}

type printer struct {
	*bufio.Writer
	Options
}

func (p printer) line(format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	if strings.HasPrefix(strings.TrimSpace(line), "::") { // a command to a CI runner
		line = strings.Replace(line, "::", `\::`, 1)
	}
	fmt.Fprintln(p.Writer, line)
}

func (p printer) paint(s string, attributes ...color.Attribute) string {
	if !p.Colour {
		return s
	}
	c := color.New(attributes...)
	c.EnableColor()
	return c.Sprint(s)
}

func (p printer) heading(s result.Submission, checkpoint string) {
	heading := p.paint(report.OneLine(s.ID), color.Bold)
	for _, part := range [][2]string{{"", s.Language}, {"checkpoint ", checkpoint}, {"dialect ", string(s.Dialect)}} {
		if part[1] != "" {
			heading += " · " + part[0] + report.OneLine(part[1])
		}
	}
	p.line("▸ %s\n", heading)
	if s.Commit != nil {
		p.line("  %s\n", report.OneLine(s.Commit.String()))
	}
}

func (p printer) submission(results *result.Results, s result.Submission) {
	p.heading(s, results.Checkpoint)
	if report.HasHandIn(&s) {
		p.graded(report.Unadjusted(s))
	}
	for _, line := range report.Adjustments(&s) {
		p.line("  %s", line)
	}
	if s.Earned != nil {
		p.line("\n  %s", p.paint("Grade: "+report.Score(&s), color.Bold))
	}
}

// graded tells what the hand-in itself earned.
func (p printer) graded(s result.Submission) {
	if s.Status != result.Graded {
		p.ownTests(s)
		p.failure(s)
		return
	}
	for _, phase := range s.Phases {
		p.causes(phase)
		if lost := report.LostEarlier(&s, phase.Phase); lost != "" {
			p.line("  %s · %s\n", p.paint("✗ "+report.OneLine(string(phase.Phase)), color.FgRed), lost)
		}
	}
	for _, note := range s.Notes {
		p.line("  Note: %s\n", report.OneLine(note))
	}
	p.ownTests(s)
	p.costliest(&s)
	p.table(s)
}

func (p printer) ownTests(s result.Submission) {
	for _, line := range report.OwnTests(&s) {
		p.line("  %s\n", line)
	}
}

func (p printer) failure(s result.Submission) {
	p.buildLog(s)
	verdict := p.paint("Not graded", color.FgYellow, color.Bold)
	if s.Status == result.BuildFailed {
		verdict = p.paint(fmt.Sprintf("Score 0 / %s", report.Number(s.Max)), color.FgRed, color.Bold)
	}
	p.message(verdict, s.Message)
}

func (p printer) buildLog(s result.Submission) {
	if s.BuildLog != "" {
		p.quoted("  ", s.BuildLog)
		p.line("")
	}
}

func (p printer) message(verdict, message string) {
	first, rest, _ := strings.Cut(message, "\n")
	p.line("  %s: %s", verdict, report.OneLine(first))
	if rest != "" {
		p.quoted("  ", rest)
	}
}

// table is printed last, so that it is on the screen when the run ends.
func (p printer) table(s result.Submission) {
	p.line("%s", p.paint(fmt.Sprintf("  %-8s %-20s %7s  %11s", "phase", "", "score", "passed"), color.Faint))
	for _, phase := range s.Phases {
		row := fmt.Sprintf("  %-8s %s %6s%%  %11s", report.OneLine(string(phase.Phase)), p.bar(phase.Percent()),
			report.Number(phase.Percent()), report.Passed(phase))
		p.line("%s", strings.TrimRight(row+"  "+report.OtherVerdicts(phase), " "))
	}
	p.line("\n  %s", p.paint(fmt.Sprintf("Score %s / %s", report.Number(s.Score), report.Number(s.Max)), color.Bold, scoreColour(s.Percent())))
}

func (p printer) bar(percent float64) string {
	const width = 20
	filled := min(max(int(percent*width/100), 0), width)
	return p.paint(strings.Repeat("█", filled), scoreColour(percent)) + p.paint(strings.Repeat("░", width-filled), color.Faint)
}

func scoreColour(percent float64) color.Attribute {
	switch {
	case percent >= 100:
		return color.FgGreen
	case percent >= 50:
		return color.FgYellow
	}
	return color.FgRed
}

// quoted prints untrusted text behind a visible margin, so that no line of it can
// pass for a command to a CI runner.
func (p printer) quoted(indent, s string) {
	const limit, head, tail = 64 << 10, 400, 100
	lines := strings.Split(strings.TrimSuffix(text.Clip(s, limit), "\n"), "\n")
	if len(lines) > head+tail+1 {
		lines = slices.Replace(lines, head, len(lines)-tail, "[… lines left out …]")
	}
	for _, line := range lines {
		p.line("%s%s %s", indent, p.paint("│", color.Faint), report.Inert(line))
	}
}
