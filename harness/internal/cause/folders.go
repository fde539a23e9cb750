package cause

import (
	"cmp"
	"maps"
	"path"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// byFolder lists the kinds of failure that say nothing of their fault. The folder in a case's name may.
var byFolder = []string{judge.WrongOutput, judge.WrongStatus, judge.MissedError, judge.MissedFailure}

// mostFolders is how many folders one kind of failure is split among. In more, it is probably one fault.
const mostFolders = 4

// findStatedSymptoms is for a course's own language, whose programs we cannot read.
// Failures are told apart by their kind, and by the hand-in's words or the case's rule or folder.
func (s search) findStatedSymptoms(failures []*failure) {
	folders := map[string]map[string]int{}
	for _, f := range failures {
		if folders[f.Cause] == nil {
			folders[f.Cause] = map[string]int{}
		}
		if folder := folderOf(f); folder != "" {
			folders[f.Cause][folder]++
		}
	}
	for _, f := range failures {
		rule, _ := s.set.Rule(f.Rule)
		title, spread := f.Cause, folders[f.Cause]
		switch known := symptomOf(f.call, f.shown); {
		case f.Crash != nil && known.names:
			title = known.kind
		case f.Said != "":
			title += ": " + text.Line(wording(f.Said, ""), 2*titleSize)
		case !slices.Contains(byFolder, f.Cause):
		case f.Rule != "":
			title = cmp.Or(rule.Fault, title+" under the rule "+f.Rule)
		case len(spread) > mostFolders:
			title += " in " + text.Names(worstFirst(spread), mostFolders-1)
		case folderOf(f) != "":
			title += " in " + folderOf(f)
		}
		f.symptom = symptom{kind: title, names: true}
	}
}

// folderOf returns "" for a case that has none, or must not show it.
func folderOf(f *failure) string {
	if folder := path.Dir(f.Name); folder != "." && !f.Concealed {
		return text.Line(folder, titleSize)
	}
	return ""
}

func worstFirst(failures map[string]int) []string {
	return slices.SortedFunc(maps.Keys(failures), func(a, b string) int { return cmp.Or(failures[b]-failures[a], cmp.Compare(a, b)) })
}
