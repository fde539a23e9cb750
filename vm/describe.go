package vm

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	longestCycle = 8   // of mutually recursive calls that is folded
	longestName  = 100 // of a function, in bytes
)

// Describe words the trap for people: "file:line: trap: message", then a line
// for each call, with runs of recursion folded. Every line ends in a newline.
func (t *Trap) Describe(file string) string {
	file = text.Line(file, len(file))
	var innermost Call
	if len(t.Calls) > 0 {
		innermost = t.Calls[0]
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s: trap: %s\n", innermost.place(file), text.Line(t.Message, len(t.Message)))
	if innermost.Function == "" && len(t.Calls) <= 1 && t.Omitted == 0 {
		return b.String()
	}
	for calls := t.Calls; len(calls) > 0; {
		length, repeats := cycle(calls)
		for _, call := range calls[:length] {
			fmt.Fprintf(&b, "  %s at %s\n", call.function(), call.place(file))
		}
		switch {
		case repeats > 0 && length == 1:
			fmt.Fprintf(&b, "  … the same call %d more times\n", repeats)
		case repeats > 0:
			fmt.Fprintf(&b, "  … the same %d calls %d more times\n", length, repeats)
		}
		calls = calls[length*(1+repeats):]
	}
	if t.Omitted > 0 {
		fmt.Fprintf(&b, "  … and %s\n", text.Count(t.Omitted, "outer call"))
	}
	return b.String()
}

// cycle finds the shortest run at the start of calls that repeats at least
// twice more. Failing that, it is the first call alone.
func cycle(calls []Call) (length, repeats int) {
	for length := 1; length <= min(longestCycle, len(calls)); length++ {
		repeats := 0
		for rest := calls[length:]; len(rest) >= length && slices.Equal(rest[:length], calls[:length]); rest = rest[length:] {
			repeats++
		}
		if repeats >= 2 {
			return length, repeats
		}
	}
	return 1, 0
}

func (c Call) function() string {
	if c.Function == "" {
		return "outside any function"
	}
	return "in " + text.Line(c.Function, longestName)
}

func (c Call) place(file string) string {
	if c.Line == 0 {
		return file
	}
	return fmt.Sprintf("%s:%d", file, c.Line)
}
