package grading

import (
	"cmp"
	"context"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A Run puts a plan's cases to one compiler.
type Run struct {
	Plan  *Plan
	Judge *judge.Judge
	Jobs  int

	known    *cache.Journal[judge.Judgement]
	sameCall func(a, b toolchain.Phase) bool // nil if each phase has a call of its own
	own      *ownTests                       // nil unless they are to be run
	stopped  bool                            // some phase has been stopped early

	// forHidden runs the hidden cases, if there are any, in a second copy of the
	// hand-in. The first could save their programs, and print them in a visible case.
	forHidden *Run
}

// Repeat returns the shell line that runs one case again.
type Repeat func(phase toolchain.Phase, name string) string

// Grade adds each phase's result to s, and tells advance of each part that is done.
func (r *Run) Grade(ctx context.Context, s *result.Submission, advance func(part float64), repeat Repeat) error {
	if len(r.Plan.Switches) > 0 {
		s.Notes = append(s.Notes, "The extensions that count: "+strings.Join(r.Plan.Switches, ", ")+". The base language earns nothing, but breaking it costs.")
	}
	defer r.addOwnTests(ctx, s) // last, so that they have no say in the grade
	var all []*cause.Outcome
	for _, planned := range r.Plan.Phases {
		outcomes := unjudged(r.Plan, planned, "not run, since nearly all cases before it ended at a limit")
		scored := slices.DeleteFunc(slices.Clone(outcomes), func(o *cause.Outcome) bool { return o.Verdict == result.Skip })
		if err := r.judgeAll(ctx, scored, advance); err != nil {
			return err
		}
		if err := r.discountErrors(ctx, scored); err != nil {
			return err
		}
		s.Phases, all = append(s.Phases, score(r.Plan, planned.Phase, outcomes)), append(all, scored...)
	}
	for _, o := range all {
		for _, note := range o.Notes {
			if !slices.Contains(s.Notes, note) {
				s.Notes = append(s.Notes, note)
			}
		}
	}
	if err := r.addCauses(ctx, s, all, repeat); err != nil {
		return err
	}
	return r.addEvidence(ctx, s, all)
}

// of returns the Run that a case belongs to.
func (r *Run) of(o *cause.Outcome) *Run {
	if o.Concealed && r.forHidden != nil {
		return r.forHidden
	}
	return r
}

// judgeAll judges a phase's cases in batches, and stops after one if the compiler
// evidently hangs, floods or bloats on nearly everything. The batches are fixed
// beforehand, so scheduling has no say in where it stops.
func (r *Run) judgeAll(ctx context.Context, outcomes []*cause.Outcome, advance func(float64)) error {
	// One fault, such as a loop on comments, spoils neighbouring cases, so the
	// sample is the simplest case and then a fixed shuffle.
	order := slices.SortedFunc(slices.Values(outcomes), func(a, b *cause.Outcome) int { return cmp.Compare(shuffleKey(a), shuffleKey(b)) })
	simplest := slices.Index(order, slices.MinFunc(order, cause.BySize))
	order[0], order[simplest] = order[simplest], order[0]

	type batch struct{ upTo, stopAt int }
	batches := []batch{{6, 6}, {30, 27}, {len(order), len(order) + 1}}
	if r.stopped { // it is probably the same fault again
		batches = slices.Insert(batches, 0, batch{2, 2})
	}
	done, exceeded, part := 0, 0, 1/float64(len(r.Plan.Phases)*len(order))
	for _, b := range batches {
		cases := order[done:max(done, min(b.upTo, len(order)))]
		err := parallel.Each(ctx, r.Jobs, cases, func(ctx context.Context, o *cause.Outcome) (err error) {
			o.Judgement, err = r.of(o).judgeOnce(ctx, &o.Test)
			advance(part)
			return err
		})
		if err != nil {
			return err
		}
		for _, o := range cases {
			if done++; o.Exceeded() {
				exceeded++
			}
		}
		if exceeded >= b.stopAt {
			r.stopped = true
			return nil
		}
	}
	// The reference cannot tell what earlier phases should make of an extension.
	return parallel.Each(ctx, r.Jobs, slices.DeleteFunc(order, func(o *cause.Outcome) bool { return o.Extension }),
		func(ctx context.Context, o *cause.Outcome) error { return r.of(o).FindFirstWrong(ctx, o) })
}

func shuffleKey(o *cause.Outcome) uint32 { return crc32.ChecksumIEEE([]byte(o.Name)) }

// keyOf identifies all in a test that its verdict depends on.
func keyOf(test *suite.Test) cache.Key {
	expected := fmt.Sprint(test.Rejection)
	if test.Dump != nil {
		expected = dump.Text(test.Dump)
	}
	if test.Stated != nil { // %q keeps bytes that are not UTF-8 apart, as JSON would not
		s := test.Stated
		expected += fmt.Sprintf("%v %q %d %v %q", test.Valid, s.Setup, s.Exit, s.Failure, s.Wording)
		if s.Stdout != nil {
			expected += " " + *s.Stdout
		}
	}
	return cache.KeyOf(fmt.Sprint(test.Phase, " ", test.Dialect, " ", test.Balanced, test.Extension, test.With, test.Warning), test.Source, test.Stdin, test.Script, expected)
}

// judgeOnce returns a test's judgement, from the cache if it is there.
func (r *Run) judgeOnce(ctx context.Context, test *suite.Test) (judge.Judgement, error) {
	key := keyOf(test)
	if known, found := r.known.Get(key); found {
		return known, nil
	}
	judgement, err := r.Judge.Judge(ctx, test)
	if err = cmp.Or(ctx.Err(), err); err == nil {
		r.known.Put(key, judgement)
	}
	return judgement, err
}
