// Package harness grades compilers. It loads suites, builds each hand-in once
// in a sandbox, runs the cases concurrently, compares by meaning, and returns
// the results, from which every report is made.
//
// The same input gives the same results, whatever Jobs is and however busy the
// machine. What is not a student's fault gives no grade, never a zero.
package harness

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/grading"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/records"
	"github.com/pinsgrade/pinsgrade/harness/internal/workspace"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/command"
)

// Grade runs the suites. An error means a wrong Config or a faulty suite, or
// that ctx has ended; trouble with a hand-in is part of the results.
func Grade(ctx context.Context, config Config) (*result.Results, error) {
	plans, err := config.plans()
	if err != nil {
		return nil, err
	}
	results := &result.Results{Version: result.Version, Tool: command.Version(), Checkpoint: config.Checkpoint, Selection: config.selection(plans)}
	if config.gradesReference() {
		if _, err := config.homework(plans, nil); err != nil { // a rehearsal should find a faulty roster too
			return nil, err
		}
		results.Submissions = grading.References(ctx, plans, config.Jobs, config.repeat)
	} else {
		err = gradeHandIns(ctx, config, plans, results)
	}
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	results.NoteWarnings()
	return results, nil
}

func gradeHandIns(ctx context.Context, config Config, plans grading.Plans, results *result.Results) error {
	class, err := config.openClass(ctx, plans)
	if err != nil {
		return err
	}
	defer class.Workspace.Close()
	results.Sandbox, results.Notes = new(class.Workspace.Confinement()), class.Workspace.Notes
	if config.Git != "" && config.Class != "" {
		results.Notes = append(results.Notes, datesAreTheirs)
	}
	homework, err := config.homework(plans, class.Workspace.HandIns)
	if err != nil {
		return err
	}
	if homework != nil {
		class.Variants = homework.Variants
	}
	if results.Shard, err = config.Shard.describe(class, homework, config.Git); err != nil {
		return err
	}
	if results.Submissions, err = class.Grade(ctx, config.progress(class), config.repeat); err != nil || homework == nil {
		return err
	}
	results.Submissions, results.Notes = homework.Apply(results.Submissions, config.Shard.Index <= 1), append(results.Notes, homework.Notes()...)
	return nil
}

// List returns the ids of the hand-ins that Grade would grade, and fails where
// that would for a wrong Config, a faulty suite or a faulty roster. It runs nothing.
func List(config Config) ([]string, error) {
	plans, err := config.plans()
	if err != nil || config.gradesReference() {
		return nil, err
	}
	handIns, err := workspace.List(config.input(plans))
	if err == nil {
		_, err = config.homework(plans, handIns)
		err = cmp.Or(err, config.chooseCommits(plans, handIns))
	}
	return ids(config.Shard.of(handIns)), err
}

// A Shard is part Index of Count of a class, counted from 1. Its zero value is
// the whole class. A hand-in's shard depends on its id alone, so one that
// arrives late moves no other.
type Shard struct{ Index, Count int }

// ParseShard reads "I/N".
func ParseShard(written string) (Shard, error) {
	index, count, _ := strings.Cut(written, "/")
	var s Shard
	s.Index, _ = strconv.Atoi(strings.TrimSpace(index)) // what is no number stays 0
	s.Count, _ = strconv.Atoi(strings.TrimSpace(count))
	if !s.valid() {
		return s, fmt.Errorf("found the shard %q, expected I/N with I from 1 to N, such as 2/8", written)
	}
	return s, nil
}

func (s Shard) valid() bool { return s.Index >= 1 && s.Index <= s.Count }

// has reports whether the hand-in with that id is in the shard.
func (s Shard) has(id string) bool {
	sum := sha256.Sum256([]byte(id))
	return s.Count == 0 || binary.BigEndian.Uint64(sum[:])%uint64(s.Count) == uint64(s.Index-1)
}

func (s Shard) of(class []intake.HandIn) []intake.HandIn {
	return slices.DeleteFunc(slices.Clone(class), func(handIn intake.HandIn) bool { return !s.has(handIn.ID) })
}

func ids(handIns []intake.HandIn) (all []string) {
	for _, handIn := range handIns {
		all = append(all, handIn.ID)
	}
	return all
}

// describe records what all shards of a run must agree on.
func (s Shard) describe(class *grading.Class, homework *records.Homework, git string) (*result.Shard, error) {
	if s == (Shard{}) {
		return nil, nil
	}
	cases, err := class.Plans.Digest()
	w := class.Workspace
	shard := &result.Shard{Index: s.Index, Count: s.Count, Class: string(cache.KeyOf(ids(w.HandIns)...)), Cases: string(cases), Profile: string(w.ProfileKey)}
	if git != "" {
		shard.Class = string(cache.KeyOf(shard.Class, git))
	}
	if homework != nil {
		shard.Records = string(homework.Digest)
	}
	return shard, err
}
