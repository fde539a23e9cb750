package dump

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
	"github.com/pinsgrade/pinsgrade/vm"
)

const (
	exitMark = "EXIT CODE:"
	trapMark = "TRAP:"
)

// ReadListing reads a listing from its JSON, or takes any text that is not
// blank for one: only a machine's assembler can judge it. Lines keep their numbers.
func ReadListing(s string) (*Listing, error) {
	if isJSON(s) {
		return listingFromJSON(s)
	}
	return newListing(printed.Plain(s), "")
}

func newListing(code, dialect string) (*Listing, error) {
	if strings.TrimSpace(code) == "" {
		return nil, absent("", "a listing")
	}
	return &Listing{Text: code, Dialect: dialect}, nil
}

// ReadRun reads a run from its text or JSON. The text ends at its last
// "EXIT CODE: n" or "TRAP: kind", and all before that is the program's output,
// with its line ends and colours.
func ReadRun(s string) (*Run, error) {
	s = strings.TrimPrefix(s, text.BOM)
	at := max(strings.LastIndex(s, exitMark), strings.LastIndex(s, trapMark))
	// A program may print JSON, but then the whole is not JSON.
	if isJSON(s) && (at < 0 || json.Valid([]byte(s))) {
		return runFromJSON(s)
	}
	if at < 0 {
		return nil, unfinished(s)
	}
	ending, _, _ := strings.Cut(s[at:], "\n")
	run := &Run{Output: s[:at]}
	if strings.Contains(ending, printed.Escape) {
		run.Output = trimColours(run.Output) // they are the ending's
	}
	if err := run.parseEnding(printed.Uncoloured(ending)); err != nil {
		return nil, fmt.Errorf("line %d: %w: %s", strings.Count(s[:at], "\n")+1, err, text.Line(ending, 120))
	}
	return run, nil
}

func unfinished(s string) error {
	const expected = `"EXIT CODE: n" or "TRAP: kind"`
	if s = strings.TrimRight(s, printed.Blanks+"\n"); s == "" {
		return absent(s, expected)
	}
	last := cursor{number: strings.Count(s, "\n") + 1, line: s[strings.LastIndexByte(s, '\n')+1:]}
	return last.fail("the output ends without %s", expected)
}

func (r *Run) parseEnding(ending string) (err error) {
	if figure, ok := strings.CutPrefix(ending, exitMark); ok {
		if r.Exit, err = strconv.ParseInt(strings.TrimSpace(figure), 10, 64); err != nil {
			return errors.New("the exit code is not a whole number of at most 64 bits")
		}
		return nil
	}
	words := strings.ToLower(strings.TrimSpace(ending[len(trapMark):]))
	if r.Trap = vm.TrapKind(strings.ReplaceAll(words, " ", "_")); slices.Contains(vm.TrapKinds(), r.Trap) {
		return nil
	}
	kind, _ := printed.CutWord(words)
	if r.Trap = vm.TrapKind(kind); kind == "" {
		return errors.New("the trap has no kind")
	}
	return nil
}

// trimColours drops the colour codes that end s.
func trimColours(s string) string {
	for {
		at := strings.LastIndex(s, printed.Escape)
		if at < 0 || printed.Uncoloured(s[at:]) != "" {
			return s
		}
		s = s[:at]
	}
}
