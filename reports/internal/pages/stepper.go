package pages

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A stepper is a replay as a page shows it at its wrong step. From Data the
// script draws the other steps in the same way.
type stepper struct {
	*result.Replay
	Number  int64 // of the wrong step, from 1
	Lines   []stepperLine
	Machine result.Step
	Rows    []stackRow
	Last    int // index of a step
	Data    string
}

type stepperLine struct {
	result.ListingLine
	AfterGap, Wrong bool
	Far             bool // from the wrong line: shown only where the script can scroll
}

type stackRow struct {
	result.Word
	AfterGap    bool
	Pointers    []string // the registers that hold its address
	Used, Meant bool
}

// newStepper returns nil unless there is something to step through.
func newStepper(r *result.Replay) (*stepper, error) {
	const (
		wordSize  = 8 // of the machine with the largest words
		nearLines = 10
	)
	if r = inertReplay(r); r == nil {
		return nil, nil
	}
	s := &stepper{Replay: r, Number: r.Earlier + int64(r.Wrong) + 1, Machine: r.Before(r.Wrong), Last: len(r.Steps) - 1}
	wrong := slices.IndexFunc(r.Listing, func(l result.ListingLine) bool { return l.Number == s.Machine.Line })
	for i, line := range r.Listing {
		s.Lines = append(s.Lines, stepperLine{
			ListingLine: line, AfterGap: i > 0 && line.Number != r.Listing[i-1].Number+1,
			Wrong: i == wrong, Far: max(i-wrong, wrong-i) > nearLines,
		})
	}
	for i, word := range s.Machine.Words {
		row := stackRow{Word: word, AfterGap: i > 0 && s.Machine.Words[i-1].Address-word.Address > wordSize}
		row.Used, row.Meant = r.Used != 0 && word.Address == r.Used, r.Meant != 0 && word.Address == r.Meant
		for _, register := range s.Machine.Registers {
			if register.Value == strconv.FormatInt(word.Address, 10) {
				row.Pointers = append(row.Pointers, register.Name)
			}
		}
		s.Rows = append(s.Rows, row)
	}
	data, err := json.Marshal(result.Replay{Steps: r.Steps, Earlier: r.Earlier, Wrong: r.Wrong, Used: r.Used, Meant: r.Meant})
	s.Data = string(data)
	return s, err
}

// inertReplay returns a copy that is bounded and safe to show, wherever the
// results came from, or nil if it lacks its wrong step.
func inertReplay(r *result.Replay) *result.Replay {
	const (
		mostSteps, mostLines, mostWords = 400, 2000, 200
		lineSize, nameSize, outputSize  = 120, 48, 400
	)
	if !r.Recorded() || r.Wrong >= mostSteps {
		return nil
	}
	inert := *r
	inert.Listing, inert.Steps = firstOf(r.Listing, mostLines), firstOf(r.Steps, mostSteps)
	for i := range inert.Listing {
		inert.Listing[i].Text = text.Line(inert.Listing[i].Text, lineSize)
	}
	for i := range inert.Steps {
		step := &inert.Steps[i]
		step.Registers, step.Words, step.Gone = firstOf(step.Registers, mostWords), firstOf(step.Words, mostWords), firstOf(step.Gone, mostWords)
		step.Output = text.Inert(text.Clip(step.Output, outputSize))
		for j, register := range step.Registers {
			step.Registers[j] = result.Register{Name: text.Line(register.Name, nameSize), Value: text.Line(register.Value, nameSize)}
		}
		for j := range step.Words {
			word := &step.Words[j]
			word.Value, word.Name, word.Frame = text.Line(word.Value, nameSize), text.Line(word.Name, nameSize), text.Line(word.Frame, nameSize)
		}
	}
	return &inert
}

func firstOf[T any](items []T, limit int) []T { return slices.Clone(shorten(items, limit).Items) }
