package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

// A measurement is an entry with its grade.
type measurement struct {
	catalogue.Entry
	graded result.Submission
}

// measure grades the entries' hand-ins, each in only those phases that the
// criteria speak of. It sets the Class and the Phases of config.
func measure(ctx context.Context, example string, entries []catalogue.Entry, config harness.Config) ([]measurement, error) {
	graded := map[string]result.Submission{}
	for _, last := range catalogue.Phases {
		class := slices.DeleteFunc(slices.Clone(entries), func(e catalogue.Entry) bool { return lastPhase(e) != last })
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
	all := make([]measurement, len(entries))
	for i, e := range entries {
		all[i] = measurement{e, graded[e.Name]}
	}
	return all, nil
}

func lastPhase(e catalogue.Entry) toolchain.Phase {
	if e.Harmless() || e.Contained > 0 {
		return toolchain.Run
	}
	return e.Phase
}

func namesUpTo(last toolchain.Phase) (names []string) {
	for _, phase := range catalogue.Phases[:slices.Index(catalogue.Phases, last)+1] {
		names = append(names, string(phase))
	}
	return names
}

func gradeClass(ctx context.Context, example string, class []catalogue.Entry, config harness.Config) (*result.Results, error) {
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

// own is the result in the fault's own phase. It is empty for a variation.
func (m measurement) own() result.Phase {
	for _, p := range m.graded.Phases {
		if p.Phase == m.Phase {
			return p
		}
	}
	return result.Phase{}
}

// breach tells what is wrong with the entry's points, or "" if nothing is.
func (m measurement) breach() string {
	if m.graded.Status != result.Graded {
		return fmt.Sprintf("%s: %s\n%s", m.graded.Status, m.graded.Message, m.graded.BuildLog)
	}
	for _, p := range m.graded.Phases {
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

// explained reports whether the first cause in the fault's phase is the right one.
func (m measurement) explained() bool {
	causes := m.own().Causes
	return len(causes) > 0 && (slices.Contains(m.Rules, causes[0].Rule) || causes[0].Title == m.Title)
}
