package result

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Replay is the first wrong step of a hand-in's listing. If it was recorded,
// it has the steps around that one too.
type Replay struct {
	// Cause is the kind of fault, in the same words for all cases that share it.
	// It is "" if the step is only where the fault comes to light.
	Cause   string `json:"cause,omitempty"`
	Message string `json:"message"`
	Place   *Place `json:"place,omitempty"`

	Listing []ListingLine `json:"listing,omitempty"` // all, or the lines near those of Steps
	Steps   []Step        `json:"steps,omitempty"`
	Earlier int64         `json:"earlier,omitempty"` // how many steps ran before these
	Wrong   int           `json:"wrong,omitempty"`   // an index into Steps
	// Used and Meant are the address that the wrong step uses and the right one, or 0.
	Used  int64 `json:"used,omitempty"`
	Meant int64 `json:"meant,omitempty"`
}

// A ListingLine is a line of a listing, with its number from 1.
type ListingLine struct {
	Number int    `json:"number"`
	Text   string `json:"text"`
}

// A Step is an instruction and the machine before it. Of the machine it holds
// what has changed since the step before; the first of a replay holds all.
type Step struct {
	Line      int        `json:"line"` // in the listing; 0 in the machine's own code
	Registers []Register `json:"registers,omitempty"`
	Words     []Word     `json:"words,omitempty"`
	Gone      []int64    `json:"gone,omitempty"`   // addresses of words that are no longer shown
	Output    string     `json:"output,omitempty"` // printed since the step before
}

// A Register is a register's name and its value as people read it.
type Register struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A Word is a place on the stack.
type Word struct {
	Address int64  `json:"at"`
	Value   string `json:"value"`
	Name    string `json:"name,omitempty"`  // of what it holds
	Frame   string `json:"frame,omitempty"` // on the highest word of a frame: whose it is
	Link    bool   `json:"link,omitempty"`  // it is a static link
}

// Recorded reports whether the replay has its wrong step. r may be nil.
func (r *Replay) Recorded() bool { return r != nil && 0 <= r.Wrong && r.Wrong < len(r.Steps) }

// Before returns the whole machine before a step, with the stack from its
// highest address down, and all that the replay has of the output so far.
func (r *Replay) Before(index int) Step {
	whole := Step{Line: r.Steps[index].Line}
	words, registers := map[int64]Word{}, map[string]int{}
	var output strings.Builder
	for _, step := range r.Steps[:index+1] {
		for _, register := range step.Registers {
			if _, known := registers[register.Name]; !known {
				registers[register.Name] = len(whole.Registers)
				whole.Registers = append(whole.Registers, register)
			}
			whole.Registers[registers[register.Name]] = register
		}
		for _, address := range step.Gone {
			delete(words, address)
		}
		for _, word := range step.Words {
			words[word.Address] = word
		}
		output.WriteString(step.Output)
	}
	whole.Words = slices.SortedFunc(maps.Values(words), func(a, b Word) int { return cmp.Compare(b.Address, a.Address) })
	whole.Output = output.String()
	return whole
}

// LastInstructions returns the wrong step and up to n before it as inert lines
// of text: the line of the listing, and what the instruction changed. The last
// is marked with ">". There are none unless the replay was recorded.
func (r *Replay) LastInstructions(n int) (lines []string) {
	if !r.Recorded() {
		return nil
	}
	const width = 40
	for i := max(0, r.Wrong-n); i <= r.Wrong; i++ {
		mark, number, instruction := " ", "", "(the machine's own code)"
		if i == r.Wrong {
			mark = ">"
		}
		if at := slices.IndexFunc(r.Listing, func(l ListingLine) bool { return l.Number == r.Steps[i].Line }); at >= 0 {
			number, instruction = fmt.Sprint(r.Listing[at].Number), strings.Join(strings.Fields(r.Listing[at].Text), " ")
		}
		var changes string
		if i+1 < len(r.Steps) {
			changes = r.Steps[i+1].changes()
		}
		line := fmt.Sprintf("%s %5s  %-*s %s", mark, number, width-8, text.Line(instruction, width), text.Line(changes, 2*width))
		lines = append(lines, strings.TrimRight(line, " "))
	}
	return lines
}

func (s Step) changes() string {
	var parts []string
	for _, register := range s.Registers {
		parts = append(parts, register.Name+"="+register.Value)
	}
	for _, word := range s.Words {
		parts = append(parts, cmp.Or(word.Name, fmt.Sprintf("[%d]", word.Address))+"="+word.Value)
	}
	if s.Output != "" {
		parts = append(parts, "prints "+text.Quote(s.Output))
	}
	return strings.Join(parts, ", ")
}
