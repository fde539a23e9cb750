package replay

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/vm"
)

// These bound a recording.
const (
	maxBytes    = 30_000 // as JSON
	stepsBefore = 200
	stepsAfter  = 40
	wholeLines  = 150 // a listing up to so long is kept whole
	nearLines   = 3   // of a longer one, so many on each side of a line that runs
	lineWidth   = 80
	nameWidth   = 40
	outputWidth = 200
)

// A moment is the whole machine before a step.
type moment struct {
	vm.Snapshot
	line    int
	printed string
}

// Record adds the steps around the wrong one to a replay, as many as fit.
func (r Run) Record(replay *result.Replay, wrong *toolchain.WrongStep) error {
	first := max(0, wrong.Step-stepsBefore)
	variables := slices.DeleteFunc(slices.Clone(wrong.Variables), func(v toolchain.Variable) bool { return v.To < first })
	var moments []moment
	_, err := r.watch(&watcher{see: func(step int64, state vm.State, printed []byte) bool {
		if step >= first {
			m := moment{state.Snapshot(), state.Line(), text.Clip(string(printed), outputWidth)}
			m.name(variables, step)
			moments = append(moments, m)
		}
		return step < wrong.Step+stepsAfter
	}})
	at := int(wrong.Step - first)
	if err != nil || at >= len(moments) {
		return err
	}

	lines := strings.Split(strings.TrimRight(r.Listing, "\r\n"), "\n")
	replay.Used, replay.Meant = wrong.Used, wrong.Meant
	for before, after := at, len(moments)-at-1; ; before, after = before*3/4, after*3/4 {
		replay.Steps = changes(moments[at-before : at+after+1])
		replay.Listing = excerpt(lines, replay.Steps, len(lines) <= wholeLines && before+after > 0)
		replay.Earlier, replay.Wrong = wrong.Step-int64(before), before
		if written, err := json.Marshal(replay); err != nil || len(written) <= maxBytes || before+after == 0 {
			return err
		}
	}
}

// name calls words by the program's names, where those are known.
func (m moment) name(variables []toolchain.Variable, step int64) {
	for _, v := range variables {
		if step < v.From || step > v.To {
			continue
		}
		for i, word := range m.Stack {
			switch offset := word.Address - v.Address; {
			case offset == 0:
				m.Stack[i].Name = v.Name
			case offset > 0 && offset < v.Size:
				m.Stack[i].Name = fmt.Sprintf("%s+%d", v.Name, offset)
			}
		}
	}
}

// changes keeps of each moment what differs from the one before.
func changes(moments []moment) (steps []result.Step) {
	var before moment
	for _, now := range moments {
		step := result.Step{Line: now.line, Output: now.printed}
		for _, register := range now.Registers {
			if !slices.Contains(before.Registers, register) {
				step.Registers = append(step.Registers, result.Register(register))
			}
		}
		for _, word := range now.Stack {
			if !slices.Contains(before.Stack, word) {
				word.Name, word.Frame = text.Line(word.Name, nameWidth), text.Line(word.Frame, nameWidth)
				step.Words = append(step.Words, result.Word(word))
			}
		}
		for _, old := range before.Stack {
			if !slices.ContainsFunc(now.Stack, func(w vm.Word) bool { return w.Address == old.Address }) {
				step.Gone = append(step.Gone, old.Address)
			}
		}
		steps, before = append(steps, step), now
	}
	return steps
}

var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*[A-Za-z]")

// excerpt returns the whole listing, or the lines near those of the steps.
func excerpt(lines []string, steps []result.Step, whole bool) (kept []result.ListingLine) {
	near := map[int]bool{}
	for _, step := range steps {
		for n := step.Line - nearLines; step.Line > 0 && n <= step.Line+nearLines; n++ {
			near[n] = true
		}
	}
	for i, line := range lines {
		if whole || near[i+1] {
			line = strings.ReplaceAll(colourCode.ReplaceAllLiteralString(line, ""), "\t", "  ")
			kept = append(kept, result.ListingLine{Number: i + 1, Text: text.Line(strings.TrimRight(line, " \r"), lineWidth)})
		}
	}
	return kept
}
