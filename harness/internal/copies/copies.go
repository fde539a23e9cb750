// Package copies finds the hand-ins whose sources are identical but for layout
// and comments. Its input is a class and the handed-out files; its output is groups
// of hand-ins, and their sources as JPlag and Dolos take them.
//
// Each hand-in becomes one digest, so the time is linear in the class's size. Nothing
// is built or run, and nothing here reaches results.json.
package copies

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
)

// A Comparison says what to compare.
type Comparison struct {
	HandIns      []intake.HandIn
	HandedOut    []intake.HandIn
	AreTeamMates func(id, other string) bool
	Warn         func(string)
	HasProject   func(fs.FS) bool
	Out          string // an empty folder for the cleaned sources, or ""
	Jobs         int
}

// Findings are what a Comparison finds.
type Findings struct {
	Compared    int
	Groups      []Group
	NotCompared []Unread
}

// A Group is hand-ins of several teams with the same sources.
type Group struct {
	IDs   []string
	Files []string // of the first, without the handed-out ones
	Lines int      // of code in them that no handed-out file has, in the hand-in with the fewest
}

// Unread is a hand-in that was not compared.
type Unread struct{ ID, Why string }

// A work is what a hand-in has besides the handed-out files.
type work struct {
	intake.HandIn
	digest  digest
	files   []string
	lines   int
	trouble string
}

type base struct {
	files map[digest]bool
	lines map[uint64]bool
}

// Run compares. Trouble with a hand-in is part of the findings.
func (c *Comparison) Run(ctx context.Context) (Findings, error) {
	handedOut, err := c.readBase()
	if err != nil {
		return Findings{}, err
	}
	works := make([]*work, len(c.HandIns))
	for i, handIn := range c.HandIns {
		works[i] = &work{HandIn: handIn}
	}
	err = parallel.Each(ctx, c.Jobs, works, func(_ context.Context, w *work) error {
		sources, err := c.sourcesOf(w.HandIn)
		if err != nil {
			w.trouble = err.Error()
			return nil //nolint:nilerr // it is that hand-in's alone
		}
		if own := w.measure(sources, handedOut); w.trouble == "" {
			return c.export(w.ID, own)
		}
		return nil
	})
	return c.group(works), err
}

func (c *Comparison) readBase() (base, error) {
	b := base{map[digest]bool{}, map[uint64]bool{}}
	var all []source
	for i, given := range c.HandedOut {
		sources, err := c.sourcesOf(given)
		if err != nil {
			return b, fmt.Errorf("the handed-out %s: %w", given.ID, err)
		}
		if len(sources) == 0 {
			c.Warn(fmt.Sprintf("the handed-out %s has no source files", given.ID))
		}
		for _, s := range sources {
			if !b.files[s.digest] {
				s.name = fmt.Sprint(i+1, "/", s.name)
				b.files[s.digest], all = true, append(all, s)
			}
			for _, line := range s.lines {
				b.lines[line] = true
			}
		}
	}
	return b, c.exportBase(all)
}

// measure returns the sources that are the student's own, each once. Their
// names and order do not count.
func (w *work) measure(sources []source, handedOut base) (own []source) {
	var digests [][]byte
	seen := map[digest]bool{}
	for _, s := range sources {
		if handedOut.files[s.digest] || seen[s.digest] {
			continue
		}
		seen[s.digest], own, digests, w.files = true, append(own, s), append(digests, s.digest[:]), append(w.files, s.name)
		for _, line := range s.lines {
			if !handedOut.lines[line] {
				w.lines++
			}
		}
	}
	slices.SortFunc(digests, bytes.Compare)
	w.digest = sha256.Sum256(slices.Concat(digests...))
	if len(sources) == 0 {
		w.trouble = "it has no source files"
	} else if w.lines == 0 {
		w.trouble = "it has nothing but handed-out code"
	}
	return own
}

func (c *Comparison) group(works []*work) (found Findings) {
	alike := map[digest][]*work{}
	for _, w := range works {
		if w.trouble != "" {
			found.NotCompared = append(found.NotCompared, Unread{w.ID, w.trouble})
			continue
		}
		found.Compared++
		alike[w.digest] = append(alike[w.digest], w)
	}
	for _, first := range works {
		all := alike[first.digest]
		if len(all) < 2 || all[0] != first || !slices.ContainsFunc(all, func(w *work) bool { return w != first && !c.AreTeamMates(first.ID, w.ID) }) {
			continue
		}
		g := Group{Files: first.files, Lines: first.lines}
		for _, w := range all {
			g.IDs, g.Lines = append(g.IDs, w.ID), min(g.Lines, w.lines)
		}
		found.Groups = append(found.Groups, g)
	}
	return found
}
