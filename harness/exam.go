package harness

import (
	"cmp"
	"context"
	"fmt"
	"hash/crc32"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// An exam puts a plan's cases to one compiler.
type exam struct {
	plan    *plan
	judge   *judge.Judge
	journal *cache.Journal[record]
	jobs    int
	repeat  func(toolchain.Phase, string) string // the command that runs one case again
	advance func(part float64)

	stopped bool // some phase has been stopped early
}

// sit adds each phase's result to s.
func (e *exam) sit(ctx context.Context, s *result.Submission) error {
	for _, planned := range e.plan.Phases {
		outcomes := unjudged(e.plan, planned, "not run, since nearly all cases before it ended at a limit")
		scored := slices.DeleteFunc(slices.Clone(outcomes), func(o *cause.Outcome) bool { return o.Verdict == result.Skip })
		if err := e.run(ctx, scored); err != nil {
			return err
		}

		phase := score(e.plan, planned.Phase, outcomes)
		phase.Causes = e.plan.causes.Find(scored)
		for _, c := range phase.Causes {
			if c.Example != nil {
				c.Example.Command = e.repeat(planned.Phase, c.Example.Case)
			}
		}
		s.Phases = append(s.Phases, phase)
		for _, o := range scored {
			for _, note := range o.Notes {
				if !slices.Contains(s.Notes, note) {
					s.Notes = append(s.Notes, note)
				}
			}
		}
	}
	return nil
}

// run judges a phase's cases in waves, and stops after one if the compiler
// evidently hangs, floods or bloats on nearly everything. The waves are fixed
// beforehand, so scheduling has no say in where it stops.
func (e *exam) run(ctx context.Context, outcomes []*cause.Outcome) error {
	// One fault, such as a loop on comments, spoils neighbouring cases, so the
	// sample is the simplest case and then a fixed shuffle.
	order := slices.SortedFunc(slices.Values(outcomes), func(a, b *cause.Outcome) int { return cmp.Compare(lot(a), lot(b)) })
	simplest := slices.Index(order, slices.MinFunc(order, cause.BySize))
	order[0], order[simplest] = order[simplest], order[0]

	type wave struct{ upTo, stopAt int }
	waves := []wave{{6, 6}, {30, 27}, {len(order), len(order) + 1}}
	if e.stopped { // it is probably the same fault again
		waves = slices.Insert(waves, 0, wave{2, 2})
	}
	done, exceeded, part := 0, 0, 1/float64(len(e.plan.Phases)*len(order))
	for _, w := range waves {
		cases := order[done:max(done, min(w.upTo, len(order)))]
		err := each(ctx, e.jobs, cases, func(ctx context.Context, o *cause.Outcome) (err error) {
			o.Judgement, err = e.judged(ctx, &o.Test)
			e.advance(part)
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
		if exceeded >= w.stopAt {
			e.stopped = true
			return nil
		}
	}
	// The reference cannot tell what earlier phases should make of an extension.
	return each(ctx, e.jobs, slices.DeleteFunc(order, func(o *cause.Outcome) bool { return o.Extension }), e.findFirstWrong)
}

func lot(o *cause.Outcome) uint32 { return crc32.ChecksumIEEE([]byte(o.Name)) }

// keyOf identifies all in a test that its verdict depends on.
func keyOf(test *suite.Test) cache.Key {
	expected := fmt.Sprint(test.Rejection)
	if test.Dump != nil {
		expected = dump.Text(test.Dump)
	}
	return cache.KeyOf(fmt.Sprint(test.Phase, " ", test.Dialect, " ", test.Balanced, test.Extension), test.Source, test.Stdin, test.Script, expected)
}

// judged returns a test's judgement, from the journal if it is there.
func (e *exam) judged(ctx context.Context, test *suite.Test) (judge.Judgement, error) {
	key := keyOf(test)
	if known, found := e.journal.Get(key); found {
		return known.Judgement, nil
	}
	judgement, err := e.judge.Judge(ctx, test)
	if err = cmp.Or(ctx.Err(), err); err == nil {
		e.journal.Put(key, record{Judgement: judgement})
	}
	return judgement, err
}
