package terminal

import (
	"fmt"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func (p printer) causes(phase result.Phase) {
	const listed = 10
	for i, cause := range phase.Causes {
		if i == p.Causes+listed {
			p.line("    … and %s", text.Count(len(phase.Causes)-i, "more cause"))
			break
		}
		p.line("  %s %s", p.paint("✗ "+report.OneLine(string(phase.Phase)), color.FgRed, color.Bold), p.paint("· "+report.CauseHeading(cause, report.Points(cause.Cost)), color.Bold))
		if i < p.Causes && cause.Example != nil {
			p.example(cause)
			p.line("")
		} else if i == len(phase.Causes)-1 {
			p.line("")
		}
	}
}

const fieldIndent = "    "

func (p printer) field(name, value string) {
	if value != "" {
		p.line("%s%s %s", fieldIndent, p.paint(fmt.Sprintf("%-9s", name), color.Faint), value)
	}
}

func (p printer) example(cause result.Cause) {
	const limit, programLines, blockLines = 16 << 10, 24, 12
	e := *cause.Example
	e.Stdin, e.Expected, e.Actual = text.Clip(e.Stdin, limit), text.Clip(e.Expected, limit), text.Clip(e.Actual, limit)
	name := report.OneLine(e.Case)
	if e.Shrunk {
		name += ", cut down"
	}
	p.field("case", name+": "+report.OneLine(e.Message))
	p.program(&e, programLines)
	p.block("input", e.Stdin, blockLines, -1, 0)
	p.difference(&e, blockLines)
	p.rule(cause)
	p.field("later", report.LaterLosses(cause))
	p.field(report.CommandVerb(e.Command), report.OneLine(e.Command))
}

func (p printer) difference(e *result.Example, maxLines int) {
	differing := firstDifferingLine(e.Expected, e.Actual)
	p.block("expected", e.Expected, maxLines, differing, color.FgGreen)
	p.block("found", e.Actual, maxLines, differing, color.FgRed)
}

func (p printer) rule(cause result.Cause) {
	if cause.FirstWrong != "" {
		p.field("phase", "the program already goes wrong in "+report.OneLine(string(cause.FirstWrong)))
	}
	if cause.RuleText != "" {
		p.field("rule", report.OneLine(cause.Rule)+": "+report.OneLine(cause.RuleText))
	}
	p.field("basis", report.OneLine(cause.RuleBasis))
	p.field("hint", report.OneLine(cause.Example.Hint))
}

// costliest tells what to mend first, if there is a choice.
func (p printer) costliest(s *result.Submission) {
	const listed, width = 5, 100
	causes := report.Costliest(s, listed)
	if len(causes) < 2 {
		return
	}
	p.line("%s", p.paint(fmt.Sprintf("  %-8s %6s  %s", "phase", "costs", "mend first"), color.Faint))
	for _, cause := range causes {
		p.line("  %-8s %6.2f  %s", report.OneLine(string(cause.Phase)), cause.Cost, report.OneLine(text.Line(cause.Title, width)))
	}
	p.line("")
}

// program shows the source with its line numbers, or of a long one the part
// around the place.
func (p printer) program(e *result.Example, maxLines int) {
	lines := strings.Count(strings.TrimSuffix(e.Source, "\n"), "\n") + 1
	from := 0
	if e.Place != nil {
		from = max(0, min(e.Place.Line-maxLines/2, lines-maxLines))
	}
	file, name := source.File{Text: e.Source}, "program"
	for i := from; i < min(from+maxLines, lines); i++ {
		at := source.Pos{Line: int32(i + 1), Column: 1}
		span, marked := source.Span{Start: at, End: at}, e.Place != nil && e.Place.Line == i+1
		if marked && e.Place.Column > 0 {
			span.Start.Column, span.End = int32(e.Place.Column), source.Pos{Line: int32(e.Place.EndLine), Column: int32(e.Place.EndColumn)}
		}
		line, caret, _ := strings.Cut(file.Excerpt(span), "\n")
		if marked && e.Place.Column == 0 {
			line = p.paint(report.Inert(line)+"  ◂", color.FgRed)
		} else {
			line = report.Inert(line)
		}
		p.field(name, trimMargin(line))
		if marked && e.Place.Column > 0 {
			p.field("", p.paint(trimMargin(caret), color.FgRed))
		}
		name = ""
	}
	if rest := lines - from - maxLines; rest > 0 {
		p.field("", "    … "+text.Count(rest, "more line"))
	}
}

// trimMargin narrows an excerpt's margin, which has room for long files.
func trimMargin(line string) string { return strings.Replace(line, "  ", "", 1) }

func (p printer) block(name, content string, maxLines, marked int, mark color.Attribute) {
	if content == "" {
		return
	}
	lines := strings.Split(strings.TrimSuffix(content, "\n"), "\n")
	for i, line := range lines[:min(len(lines), maxLines)] {
		if i == marked {
			p.field(name, p.paint("  ▸ | "+report.OneLine(line), mark))
		} else {
			p.field(name, "    | "+report.OneLine(line))
		}
		name = ""
	}
	if len(lines) > maxLines {
		p.field("", "    … "+text.Count(len(lines)-maxLines, "more line"))
	}
}

// firstDifferingLine is the index of the first line in which two texts differ,
// or -1 if there are not two texts.
func firstDifferingLine(a, b string) int {
	if a == "" || b == "" {
		return -1
	}
	as, bs := strings.Split(a, "\n"), strings.Split(b, "\n")
	i := 0
	for i < min(len(as), len(bs)) && as[i] == bs[i] {
		i++
	}
	return i
}
