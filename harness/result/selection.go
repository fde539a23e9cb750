package result

import (
	"cmp"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Selection tells how a run chose among the cases of its homework.
type Selection struct {
	Run     string   `json:"run,omitempty"`     // what the names of cases had to match
	Phases  []string `json:"phases,omitempty"`  // sorted; empty if they are all of the checkpoint's
	Dialect string   `json:"dialect,omitempty"` // that replaced the course's
	With    []string `json:"with,omitempty"`    // the extensions that were added to the course's; sorted
}

// Subset returns the flags that left a part of the homework out, such as
// "--run tab". It is "" for a whole homework, and for results that do not tell.
func (r *Results) Subset() string {
	if r.Selection == nil {
		return ""
	}
	return (&Selection{Run: r.Selection.Run, Phases: r.Selection.Phases}).flags()
}

// flags is the selection as it is typed.
func (s *Selection) flags() string {
	if s == nil {
		return ""
	}
	var words []string
	for _, flag := range [][2]string{{"--run", s.Run}, {"--phase", strings.Join(s.Phases, ",")}, {"--dialect", s.Dialect}, {"--with", strings.Join(s.With, ",")}} {
		if flag[1] != "" {
			words = append(words, flag[:]...)
		}
	}
	return text.ShellLine(words)
}

func (s *Selection) describe() string { return cmp.Or(s.flags(), "no selection") }
