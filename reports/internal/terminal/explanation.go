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

// Only a flood is longer than these. The trace of a stack overflow has 1024 lines.
const (
	wholeLines = 3000
	wholeSize  = 256 << 10
	floodSize  = 2 << 10 // of a call that was stopped at a limit
)

// WriteExplanation prints a line for each trial, and the whole of those that matter.
func WriteExplanation(w io.Writer, e *result.Explanation, options Options) error {
	p := printer{Writer: bufio.NewWriter(w), Options: options}
	p.heading(e.Submission, "")
	for _, note := range e.Notes {
		p.line("  Note: %s\n", report.OneLine(note))
	}
	whole := worthShowing(e.Trials)
	for i, trial := range e.Trials {
		p.verdict(trial)
		if slices.Contains(whole, i) {
			p.trial(trial)
			if i < len(e.Trials)-1 {
				p.line("")
			}
		}
	}
	if e.Status != result.Graded {
		p.buildLog(e.Submission)
		p.message(p.paint("Not run", color.FgYellow, color.Bold), e.Message)
	}
	return p.Flush()
}

// worthShowing returns the indexes of the trials that fail, or else of those
// that lose a part, or else of the last that says anything.
func worthShowing(trials []result.Trial) []int {
	byVerdict := map[result.Verdict][]int{}
	for i, t := range trials {
		switch t.Verdict {
		case result.Pass, result.Skip:
			byVerdict[t.Verdict] = []int{i}
		case result.Partial, result.Missing:
			byVerdict[t.Verdict] = append(byVerdict[t.Verdict], i)
		default:
			byVerdict[result.Fail] = append(byVerdict[result.Fail], i)
		}
	}
	for _, verdict := range []result.Verdict{result.Fail, result.Partial, result.Pass, result.Skip} {
		if byVerdict[verdict] != nil {
			return byVerdict[verdict]
		}
	}
	return nil
}

func (p printer) verdict(t result.Trial) {
	sign, colour, words := "✗", color.FgRed, string(t.Verdict)+": "+t.Example.Message
	switch t.Verdict {
	case result.Pass:
		sign, colour, words = "✓", color.FgGreen, "pass"
	case result.Skip:
		sign, colour, words = "–", color.FgYellow, "skipped, since "+t.Example.Message
	case result.Missing:
		sign, colour = "–", color.FgYellow
	default:
	}
	p.line("  %s %s", p.paint(sign+" "+report.OneLine(string(t.Phase)), colour, color.Bold), p.paint("· "+report.OneLine(words), color.Bold))
}

func (p printer) trial(t result.Trial) {
	e, evidence := t.Example, cmp.Or(t.Example.Evidence, &result.Evidence{})
	if e.Hidden {
		p.field("hidden", "the course hides this case from students")
	}
	p.block("script", text.Clip(t.Script, wholeSize), wholeLines, -1, 0)
	p.program(e, wholeLines)
	p.block("input", text.Clip(e.Stdin, wholeSize), wholeLines, -1, 0)
	p.field("its error", report.OneLine(t.Refusal))
	for _, call := range evidence.Calls {
		p.line("")
		p.call(call, evidence.Listing)
	}
	if len(evidence.Calls) > 0 {
		p.line("")
	}
	if !slices.ContainsFunc(evidence.Calls, func(c result.Call) bool { return c.Stdout == evidence.Listing }) {
		p.numbered("listing", evidence.Listing)
	}
	p.firstWrongStep(evidence.Replay)
	if t.Verdict.Lost() {
		p.field("wrong", report.OneLine(e.Message))
	}
	p.difference(e, wholeLines)
	p.field("note", report.OneLine(t.Caveat))
	p.rule(t.Cause)
}

func (p printer) call(call result.Call, listing string) {
	p.field("command", report.OneLine(call.Command))
	p.block("on", text.Clip(call.Source, wholeSize), wholeLines, -1, 0)
	for _, stream := range [][2]string{{"stdout", call.Stdout}, {"stderr", call.Stderr}, {"log", call.Log}} {
		name, written, size := stream[0], stream[1], wholeSize
		if call.Stopped != "" && len(written) > wholeSize/4 {
			size = floodSize
		}
		switch {
		case written == "" && name != "log":
			p.field(name, p.paint("nothing", color.Faint))
		case written == listing:
			p.numbered(name, written)
		default:
			p.stream(name, text.Clip(written, size), func(int) string { return "" })
		}
	}
	p.field("end", report.OneLine(report.Ending(call)))
}

func (p printer) numbered(name, content string) {
	p.stream(name, text.Clip(content, wholeSize), func(i int) string { return fmt.Sprint(i + 1) })
}

// stream prints long lines whole, and of too many the first and the last.
func (p printer) stream(name, content string, margin func(index int) string) {
	const tail = 100
	if content == "" {
		return
	}
	lines := strings.Split(strings.TrimSuffix(content, "\n"), "\n")
	for i, line := range lines {
		switch omitted := len(lines) - wholeLines - tail; {
		case i == wholeLines && omitted > 0:
			p.field("", "    … "+text.Count(omitted, "line")+" left out")
		case i < wholeLines || i >= len(lines)-tail:
			p.field(name, fmt.Sprintf("%3s | %s", margin(i), report.Inert(strings.TrimSuffix(line, "\r"))))
		}
		name = ""
	}
}

func (p printer) firstWrongStep(replay *result.Replay) {
	const before = 12
	if replay == nil {
		return
	}
	name := "steps"
	for _, line := range replay.LastInstructions(before) {
		p.field(name, report.Inert(line))
		name = ""
	}
	p.field("step", report.OneLine(replay.Message))
}
