package catalogue

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Measurement is an entry with its grade.
type Measurement struct {
	Entry
	Graded result.Submission
}

// Measure grades the entries' hand-ins, each in only those phases that the
// criteria speak of. It sets the Class and the Phases of config.
func Measure(ctx context.Context, example string, entries []Entry, config harness.Config) ([]Measurement, error) {
	graded := map[string]result.Submission{}
	for _, last := range phases {
		class := slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return e.lastPhase() != last })
		if len(class) == 0 {
			continue
		}
		config.Phases = namesUpTo(last)
		results, err := gradeClass(ctx, example, class, config)
		if err != nil {
			return nil, err
		}
		for _, s := range results.Submissions {
			graded[s.ID] = s
		}
	}
	all := make([]Measurement, len(entries))
	for i, e := range entries {
		all[i] = Measurement{e, graded[e.Name]}
	}
	return all, nil
}

func (e Entry) lastPhase() toolchain.Phase {
	if e.Harmless() || e.Contained > 0 {
		return phases[len(phases)-1]
	}
	return e.Phase
}

func namesUpTo(last toolchain.Phase) (names []string) {
	for _, phase := range phases[:slices.Index(phases, last)+1] {
		names = append(names, string(phase))
	}
	return names
}

func gradeClass(ctx context.Context, example string, class []Entry, config harness.Config) (*result.Results, error) {
	dir, err := os.MkdirTemp("", "catalogue")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	for _, e := range class {
		if err := e.Write(example, filepath.Join(dir, e.Name)); err != nil {
			return nil, err
		}
	}
	config.Class = dir
	return harness.Grade(ctx, config)
}

// Own is the result in the fault's own phase. It is empty for a variation.
func (m Measurement) Own() result.Phase {
	for _, p := range m.Graded.Phases {
		if p.Phase == m.Phase {
			return p
		}
	}
	return result.Phase{}
}

// Breach tells what is wrong with the entry's points, or "" if nothing is.
func (m Measurement) Breach() string {
	if m.Graded.Status != result.Graded {
		return fmt.Sprintf("%s: %s\n%s", m.Graded.Status, m.Graded.Message, m.Graded.BuildLog)
	}
	for _, p := range m.Graded.Phases {
		switch lost := p.Score < p.Max; {
		case p.Phase != m.Phase && lost:
			return fmt.Sprintf("loses points in %s: %s", p.Phase, p.Causes[0].Title)
		case p.Phase == m.Phase && !lost:
			return "slips through"
		case p.Phase == m.Phase && p.Percent() < m.Contained:
			return fmt.Sprintf("keeps less than %v%% of %s", m.Contained, p.Phase)
		}
	}
	return ""
}

// Explained reports whether the first cause in the fault's phase is the right one.
func (m Measurement) Explained() bool {
	causes := m.Own().Causes
	return len(causes) > 0 && (slices.Contains(m.Rules, causes[0].Rule) || causes[0].Title == m.Title)
}
