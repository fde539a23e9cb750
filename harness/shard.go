package harness

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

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

// List returns the ids of the hand-ins that Grade would grade, and fails where
// that would for a wrong Config or a faulty suite. It runs nothing.
func List(config Config) ([]string, error) {
	if _, err := config.plans(); err != nil || config.gradesReference() {
		return nil, err
	}
	r := &room{Config: config}
	if err := r.admit(); err != nil {
		return nil, err
	}
	return ids(r.handIns()), r.batch.Close()
}

func (r *room) handIns() (own []intake.HandIn) {
	for _, handIn := range r.batch.HandIns {
		if r.Shard.has(handIn.ID) {
			own = append(own, handIn)
		}
	}
	return own
}

func ids(handIns []intake.HandIn) (all []string) {
	for _, handIn := range handIns {
		all = append(all, handIn.ID)
	}
	return all
}

// describeShard records what all shards of a run must agree on.
func (r *room) describeShard(plans plans) (*result.Shard, error) {
	if r.Shard == (Shard{}) {
		return nil, nil
	}
	var cases []string
	for _, plan := range plans.fit {
		settings, err := json.Marshal(plan.Settings)
		if err != nil {
			return nil, err
		}
		cases = append(cases, string(settings))
		for _, phase := range plan.Phases {
			for _, c := range phase.Cases {
				cases = append(cases, fmt.Sprint(c.Name, c.Points, c.Hidden, plan.WhySkipped(c), keyOf(&c.Test)))
			}
		}
	}
	return &result.Shard{
		Index: r.Shard.Index, Count: r.Shard.Count,
		Class: string(cache.KeyOf(ids(r.batch.HandIns)...)), Cases: string(cache.KeyOf(cases...)), Profile: string(r.profileKey),
	}, nil
}
