package harness

import (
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
