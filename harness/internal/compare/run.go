package compare

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Runs compares output and ending. Unless exact, CRLF equals LF.
func Runs(want, got dump.Run, exact bool) *Difference {
	if !exact {
		want.Output = strings.ReplaceAll(want.Output, "\r\n", "\n")
		got.Output = strings.ReplaceAll(got.Output, "\r\n", "\n")
	}
	if want == got {
		return nil
	}
	at := 0
	for at < min(len(want.Output), len(got.Output)) && want.Output[at] == got.Output[at] {
		at++
	}
	d := &Difference{Expected: outputAround(want, at), Actual: outputAround(got, at)}
	switch {
	case want.Output == got.Output, got.Trap != want.Trap:
		d.Message = fmt.Sprintf("expected %s, found %s", ending(want), ending(got))
	default:
		lineStart := strings.LastIndexByte(want.Output[:at], '\n') + 1
		from := max(lineStart, at-quoteWidth/2)
		d.Message = fmt.Sprintf("output line %d: expected %s, found %s",
			1+strings.Count(want.Output[:at], "\n"), restOfLine(want.Output, from), restOfLine(got.Output, from))
	}
	return d
}

func ending(run dump.Run) string {
	if run.Trap != "" {
		return "the trap " + short(string(run.Trap))
	}
	return fmt.Sprintf("exit code %d", run.Exit)
}

func restOfLine(output string, from int) string {
	for line := range strings.Lines(output[from:]) {
		return `"` + short(line) + `"`
	}
	return "the end of the output"
}

// outputAround shows the run's dump near a byte offset of its output.
func outputAround(run dump.Run, at int) string {
	const reach = 3 * lineWidth
	from, to := max(0, at-reach), min(len(run.Output), at+reach)
	if lineStart := strings.LastIndexByte(run.Output[:at], '\n') + 1; at-lineStart > lineWidth/2 {
		from = at - lineWidth/2 // so that the difference survives the cut of a long line
	}
	for from > 0 && from < at && !utf8.RuneStart(run.Output[from]) {
		from++
	}
	line := strings.Count(run.Output[from:at], "\n")
	shown := run.Output[from:to] + "…"
	if to == len(run.Output) {
		run.Output = run.Output[from:]
		shown = strings.TrimSuffix(dump.Text(&run), "\n")
	}
	if from > 0 {
		shown = "…" + shown
	}
	return around(strings.Split(shown, "\n"), line, text.Inert)
}
