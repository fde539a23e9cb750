package grading

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Limits on one hand-in's evidence. At most, it adds 63 MiB to the results of 500.
const (
	evidenceSize = 128 << 10 // as results.json has it
	mostExamples = 20
)

type phaseCause struct {
	phase toolchain.Phase
	*result.Cause
}

// addEvidence gives evidence to the examples of the costliest causes, as far as there is room.
func (r *Run) addEvidence(ctx context.Context, s *result.Submission, outcomes []*cause.Outcome) error {
	var causes []phaseCause
	for _, p := range s.Phases {
		for i, c := range p.Causes {
			if c.Example != nil && !c.Example.Hidden {
				causes = append(causes, phaseCause{p.Phase, &p.Causes[i]})
			}
		}
	}
	slices.SortStableFunc(causes, func(a, b phaseCause) int { return cmp.Compare(b.Cost, a.Cost) })

	room := evidenceSize
	for _, c := range causes[:min(len(causes), mostExamples)] {
		test, err := r.testOf(ctx, c, outcomes)
		if err != nil {
			return err
		}
		evidence, err := r.evidence(ctx, test)
		if err != nil {
			return err
		}
		if evidence != nil && sizeOf(evidence) > room { // the steps are the largest part
			evidence = &result.Evidence{Calls: evidence.Calls}
		}
		if evidence != nil && sizeOf(evidence) <= room {
			c.Example.Evidence, room = evidence, room-sizeOf(evidence)
		}
	}
	return nil
}

func sizeOf(e *result.Evidence) int {
	const depth = 8                                                      // in results.json
	encoded, _ := json.MarshalIndent(e, strings.Repeat(" ", depth), " ") // it holds only texts and whole numbers
	return len(encoded)
}

// testOf returns the test that a cause's example shows: its case's own, unless
// the program was cut down or goes wrong in an earlier phase.
func (r *Run) testOf(ctx context.Context, c phaseCause, outcomes []*cause.Outcome) (*suite.Test, error) {
	o := outcomes[slices.IndexFunc(outcomes, func(o *cause.Outcome) bool { return o.Phase == c.phase && o.Name == c.Example.Case })]
	if !c.Example.Shrunk && c.FirstWrong == "" {
		return &o.Test, nil
	}
	request := o.Tried().Request
	if request.Phase = cmp.Or(c.FirstWrong, request.Phase); c.Example.Shrunk {
		request.Source = c.Example.Source
	}
	test, err := r.Judge.Reference.Test(ctx, request)
	return &test, err
}

// evidence returns what the compiler does with a test, cut to the size for a
// report, from the cache if it is there. It returns nil if there is nothing to show.
func (r *Run) evidence(ctx context.Context, test *suite.Test) (*result.Evidence, error) {
	key := cache.KeyOf("evidence", string(keyOf(test)), r.hiddenCases())
	if known, found := r.known.Get(key); found {
		return known.Evidence, nil
	}
	// Waiting for a compiler that hangs would take long, and show nothing.
	if known, _ := r.known.Get(keyOf(test)); known.Verdict == result.Timeout && known.Sweeping {
		return nil, nil
	}
	judgement, evidence, err := r.Judge.Examine(ctx, test)
	if err = cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	evidence = abridge(evidence, judgement.Verdict)
	r.known.Put(key, judge.Judgement{Evidence: evidence})
	return evidence, nil
}

// hiddenCases is part of the key of evidence, which may tell of any case that
// was visible when it was gathered.
func (r *Run) hiddenCases() string {
	var names strings.Builder
	for _, planned := range r.Plan.Phases {
		for _, c := range planned.Cases {
			if r.Plan.Hides(c) {
				fmt.Fprintln(&names, c.Phase, c.Name)
			}
		}
	}
	return names.String()
}
