package result

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Shard tells which part of a class some results are. The digests are equal
// for parts that belong together.
type Shard struct {
	Index   int    `json:"index"` // from 1
	Count   int    `json:"count"`
	Class   string `json:"class"`             // a digest of who is in the whole class
	Cases   string `json:"cases"`             // of the cases and the course's settings
	Profile string `json:"profile"`           // of the instructor's profile
	Records string `json:"records,omitempty"` // of the deadline, the roster, the adjustments and the times of hand-ins
}

// A part is one shard's results, with the path that they came from.
type part struct {
	*Results
	path string
}

// Merge joins the results of all shards of a class, each given as Load takes it,
// into those of one run. It names each part that is missing, repeated, or from
// another run.
func Merge(paths ...string) (*Results, error) {
	var parts []part
	for _, path := range paths {
		r, err := Load(path)
		if err != nil {
			return nil, err
		}
		if r.Shard == nil {
			return nil, fmt.Errorf("%s is no part of a class: it was graded without --shard", path)
		}
		parts = append(parts, part{r, path})
	}
	if len(parts) == 0 {
		return nil, errors.New("name the results of each shard")
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(a.Shard.Index, b.Shard.Index) })
	if err := cmp.Or(mismatches(parts), gaps(parts)); err != nil {
		return nil, err
	}

	whole := *parts[0].Results
	whole.Shard, whole.Submissions = nil, []Submission{}
	for _, p := range parts {
		whole.Submissions = append(whole.Submissions, p.Submissions...)
		if p.Sandbox.lacksMoreThan(whole.Sandbox) { // claim only what every machine enforced
			whole.Sandbox = p.Sandbox
		}
	}
	slices.SortFunc(whole.Submissions, func(a, b Submission) int { return strings.Compare(a.ID, b.ID) })
	whole.NoteWarnings()
	return &whole, whole.validate()
}

func (s *Sandbox) lacksMoreThan(other *Sandbox) bool {
	return s != nil && (other == nil || len(s.Lacking) > len(other.Lacking))
}

func mismatches(parts []part) (err error) {
	first := parts[0]
	for _, p := range parts[1:] {
		var other string
		switch {
		case p.Shard.Count != first.Shard.Count:
			other = fmt.Sprintf("one is a part of %d, the other of %d", p.Shard.Count, first.Shard.Count)
		case p.Tool != first.Tool:
			other = fmt.Sprintf("they come from pinsgrade %s and %s", p.Tool, first.Tool)
		case p.Checkpoint != first.Checkpoint:
			other = fmt.Sprintf("their checkpoints are %q and %q", p.Checkpoint, first.Checkpoint)
		case p.Shard.Class != first.Shard.Class:
			other = "their classes have different hand-ins"
		case p.Selection.flags() != first.Selection.flags():
			other = fmt.Sprintf("their cases or settings differ: one was graded with %s, the other with %s", p.Selection.describe(), first.Selection.describe())
		case p.Shard.Cases != first.Shard.Cases:
			other = "their cases or settings differ"
		case p.Shard.Profile != first.Shard.Profile:
			other = "their profiles differ"
		case p.Shard.Records != first.Shard.Records:
			other = "their deadlines, rosters, adjustments or times of hand-ins differ"
		default:
			continue
		}
		err = errors.Join(err, fmt.Errorf("%s does not belong with %s: %s", p.path, first.path, other))
	}
	return err
}

// gaps names the shards that are not there exactly once, among sorted parts.
func gaps(parts []part) (err error) {
	count, next := parts[0].Shard.Count, 1
	missingUpTo := func(last int) {
		if next == last {
			err = errors.Join(err, fmt.Errorf("shard %d/%d is missing", last, count))
		} else if next < last {
			err = errors.Join(err, fmt.Errorf("shards %d/%d to %d/%[2]d are missing", next, count, last))
		}
	}
	for i, p := range parts {
		if p.Shard.Index < next {
			err = errors.Join(err, fmt.Errorf("shard %d/%d is given twice: %s and %s", p.Shard.Index, count, parts[i-1].path, p.path))
		}
		missingUpTo(p.Shard.Index - 1)
		next = p.Shard.Index + 1
	}
	missingUpTo(count)
	return err
}
