package course

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

const listingSuffix = ".asm.ok"

var (
	description = text.Pattern(`//OPIS:(.*)`)
	result      = text.Pattern(`//RETURN:(.*)`)
	// nearResult is what the course's own scripts pass over.
	nearResult = text.Pattern(`(?i)//\s*return\s*:`)
)

// Expectations reads a test's name, its comments and its listing.
func Expectations(test toolchain.CourseTest) []toolchain.Expectation {
	name := strings.ToLower(test.Name)
	var e toolchain.Expectation
	if m := description().FindStringSubmatch(test.Source); m != nil {
		e.Hint = text.Line(strings.TrimSpace(m[1]), longestMessage)
	}
	switch {
	case strings.Contains(name, "synerr"):
		e.Phase, e.Kind = toolchain.Parse, toolchain.Rejected
		return []toolchain.Expectation{e}
	case strings.Contains(name, "semerr"):
		e.Phase, e.Kind, e.NoEarlier = toolchain.Names, toolchain.Rejected, true
		return []toolchain.Expectation{e}
	case strings.Contains(name, "warn") && !strings.Contains(name, "sanity"):
		e.Warns, e.Note = true, "it must be accepted, but the warning itself is not checked"
	}

	var all []toolchain.Expectation
	e.Phase = toolchain.Code
	for _, m := range result().FindAllStringSubmatch(test.Source, -1) {
		if figure := strings.TrimSpace(m[1]); figure != "" { // the course's Makefile passes over an empty one too
			e.Outcome = returning(figure)
			all = append(all, e)
		}
	}
	if listing, stated := test.Companions[listingSuffix]; stated {
		e.From, e.Outcome = listingSuffix, toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Listing{Text: listing}}
		all = append(all, e)
	}
	if all != nil || !strings.HasPrefix(name, "test") {
		return all
	}
	if near := nearResult().FindString(test.Source); near != "" && near != "//RETURN:" {
		e.Note = fmt.Sprintf("it need only be accepted, since %q is not exactly //RETURN:", near)
	}
	e.Phase, e.Kind, e.VerdictOnly = toolchain.Names, toolchain.Accepted, true
	return []toolchain.Expectation{e}
}

func returning(figure string) toolchain.Outcome {
	exit, err := strconv.ParseInt(figure, 10, 32)
	if err != nil {
		return toolchain.Outcome{Kind: toolchain.Unreadable, Message: fmt.Sprintf("found %q after //RETURN:, expected a signed 32-bit number", text.Line(figure, 40))}
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Run{Exit: exit}}
}
