package result

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// FileName is the name of the results in an output folder.
const FileName = "results.json"

// Save writes the results into a folder, whole or not at all.
func (r *Results) Save(dir string) error {
	return atomicfile.Write(filepath.Join(dir, FileName), r.write)
}

// write encodes a submission at a time, so that a large class never lies in
// memory twice.
func (r *Results) write(w io.Writer) error {
	head := *r
	head.Submissions = []Submission{}
	frame, err := json.MarshalIndent(head, "", " ")
	if err != nil {
		return err
	}
	split := strings.LastIndex(string(frame), "[]") + 1
	separator := string(frame[:split])
	for _, s := range r.Submissions {
		data, err := json.MarshalIndent(s, "  ", " ")
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(w, "%s\n  %s", separator, data); err != nil {
			return err
		}
		separator = ","
	}
	_, err = fmt.Fprintf(w, "%s\n %s\n", strings.TrimSuffix(separator, ","), frame[split:])
	return err
}

// Load reads a results.json, given the file or its folder.
func Load(path string) (*Results, error) {
	path = fileIn(path)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parse(path, text.Decode(data))
}

func fileIn(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return filepath.Join(path, FileName)
	}
	return path
}

func parse(name, data string) (*Results, error) {
	var r Results
	if err := json.Unmarshal([]byte(data), &r); err != nil {
		offset := int64(0)
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			offset = syntax.Offset
		} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			offset = mismatch.Offset
		}
		line := 1 + strings.Count(data[:min(int(offset), len(data))], "\n")
		return nil, fmt.Errorf("%s:%d: these are not pinsgrade's results: %w", name, line, err)
	}
	if err := r.validate(); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &r, nil
}

func (r *Results) validate() error {
	switch {
	case r.Version > Version:
		return fmt.Errorf("the results have version %d, and this pinsgrade reads up to %d: upgrade it", r.Version, Version)
	case r.Version < 1 || r.Submissions == nil:
		return errors.New(`these are not pinsgrade's results: "version" or "submissions" is missing`)
	case r.Shard != nil && (r.Shard.Index < 1 || r.Shard.Index > r.Shard.Count):
		return fmt.Errorf("there is no shard %d/%d", r.Shard.Index, r.Shard.Count)
	}
	seen := map[string]bool{}
	for _, s := range r.Submissions {
		if seen[s.ID] {
			return fmt.Errorf("submission %q appears twice", s.ID)
		}
		seen[s.ID] = true
		if err := s.validate(); err != nil {
			return fmt.Errorf("submission %q: %w", s.ID, err)
		}
	}
	return nil
}

func (s *Submission) validate() error {
	if !slices.Contains([]Status{Graded, BuildFailed, NotGraded}, s.Status) {
		return fmt.Errorf("unknown status %q", s.Status)
	}
	if s.Score < 0 || s.Score > s.Max {
		return fmt.Errorf("the score %v is not between 0 and %v", s.Score, s.Max)
	}
	if e := s.Earned; e != nil && (e.Score < 0 || e.Score > s.Max || !slices.Contains([]Status{"", Graded, BuildFailed, NotGraded}, e.Status)) {
		return fmt.Errorf("it cannot have earned %v of %v with the status %q", e.Score, s.Max, e.Status)
	}
	verdicts := []Verdict{Pass, Partial, Fail, Crash, Timeout, Memory, OutputLimit, Missing, Skip}
	for _, p := range s.Phases {
		for _, c := range p.Cases {
			if !slices.Contains(verdicts, c.Verdict) {
				return fmt.Errorf("case %q has the unknown verdict %q", c.Name, c.Verdict)
			}
		}
	}
	return nil
}
