package terminal

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// WriteFuzzing prints each finding with its shrunk program, and then what
// became of each hand-in.
func WriteFuzzing(w io.Writer, fuzzing *result.Fuzzing, options Options) error {
	p := printer{Writer: bufio.NewWriter(w), Options: options}
	if !p.Class {
		p.line("▸ %s · seed %d\n", p.paint(report.OneLine(fuzzing.HandIns[0].ID), color.Bold), fuzzing.Seed)
	}
	for i, finding := range fuzzing.Findings {
		p.finding(fuzzing, finding, i < p.Causes)
	}
	if len(fuzzing.Findings) > p.Causes {
		p.line("")
	}
	if p.Class {
		p.fuzzedClass(fuzzing)
	} else {
		p.fuzzedHandIn(fuzzing.HandIns[0], len(fuzzing.Findings))
	}
	for _, file := range fuzzing.Saved {
		p.line("Wrote %s", report.OneLine(file))
	}
	return p.Flush()
}

func (p printer) finding(fuzzing *result.Fuzzing, f result.Finding, explained bool) {
	affected := text.Count(len(f.Cases), "program")
	if p.Class {
		affected = fmt.Sprintf("%d of %s", len(f.HandIns), text.Count(len(fuzzing.HandIns), "hand-in"))
	}
	p.line("  %s %s", p.paint("✗ "+report.OneLine(string(f.Phase)), color.FgRed, color.Bold), p.paint("· "+affected+": "+report.OneLine(f.Title), color.Bold))
	if !explained {
		return
	}
	p.example(f.Cause)
	if p.Class {
		var names []string
		for _, s := range fuzzing.HandIns {
			if slices.Contains(f.HandIns, s.ID) {
				names = append(names, cmp.Or(s.Name, s.ID))
			}
		}
		p.field("hand-ins", report.OneLine(strings.Join(names, ", ")))
	}
	p.line("")
}

func (p printer) fuzzedHandIn(s result.Fuzzed, findings int) {
	if s.Status != result.Graded {
		p.quoted("  ", strings.TrimSpace(s.BuildLog+"\n"+s.Message))
		p.line("\n  %s", p.paint("Not fuzzed", color.FgYellow, color.Bold))
		return
	}
	for _, note := range s.Notes {
		p.line("  Note: %s\n", report.OneLine(note))
	}
	verdict := p.paint("No finding", color.Bold, color.FgGreen)
	switch {
	case findings > 0:
		verdict = p.paint(text.Count(findings, "finding"), color.Bold, color.FgRed)
	case s.Answered == 0:
		verdict = p.paint("No answer", color.Bold, color.FgYellow)
	}
	p.line("  %s in %s", verdict, text.Count(s.Programs, "program"))
}

// fuzzedClass puts the name last, as the table of a graded class does.
func (p printer) fuzzedClass(fuzzing *result.Fuzzing) {
	p.line("%s", p.paint("findings programs  hand-in", color.Faint))
	for _, s := range fuzzing.HandIns {
		name, findings := report.OneLine(cmp.Or(s.Name, s.ID)), 0
		for _, f := range fuzzing.Findings {
			if slices.Contains(f.HandIns, s.ID) {
				findings++
			}
		}
		if s.Status == result.Graded {
			p.line("%8d %8d  %s", findings, s.Answered, name)
		} else {
			p.line("%8s %8s  %s%s", "-", "-", name, p.paint(": "+report.FailureReason(&s.Submission), color.FgYellow))
		}
	}
	for _, note := range fuzzing.Notes {
		p.line("Note: %s", report.OneLine(note))
	}
	p.line("\n%s in %s, with seed %d", text.Count(len(fuzzing.Findings), "finding"), text.Count(len(fuzzing.HandIns), "hand-in"), fuzzing.Seed)
}
