package grading

import (
	"context"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// FindFirstWrong runs a failed case's program through the compiler's earlier
// phases, and notes the first that goes wrong. A fault that costs only part of
// a case, such as a token's column, breaks nothing later and is passed over.
func (r *Run) FindFirstWrong(ctx context.Context, o *cause.Outcome) error {
	request := o.Tried().Request
	last := request.Phase
	if !FailedOutright(o.Verdict) || o.Script != "" && o.Call == nil || last == toolchain.Machine || o.Stated != nil {
		return nil
	}
	phases := r.Plan.Language.Info().Phases
	for i, phase := range phases {
		if phase == last {
			break
		}
		request.Phase = phase
		test, err := r.Judge.Reference.Test(ctx, request)
		if err != nil {
			return err
		}
		if test.Rejection != nil { // the course does not say that it must be found so early
			break
		}
		earlier, err := r.judgeOnce(ctx, &test)
		if err != nil {
			return err
		}
		// One call that does two phases' work may have failed in the later one.
		shared := r.sameCall != nil && r.sameCall(phase, phases[i+1]) && earlier.Sweeping && earlier.Blames != phase
		if explains(earlier, o.Judgement) && !shared {
			o.FirstWrong, o.Earlier = phase, earlier
			break
		}
	}
	return nil
}

// explains reports whether an earlier phase's failure can be the cause of a
// later one. A fault in printing a dump cannot, nor a crash that the later
// phase, which does all the earlier one's work, got past.
func explains(earlier, later judge.Judgement) bool {
	if earlier.Verdict == result.Fail {
		return !earlier.Unreadable
	}
	return FailedOutright(earlier.Verdict) && earlier.Verdict == later.Verdict
}

// FailedOutright reports whether a case was tried and earned nothing.
func FailedOutright(v result.Verdict) bool {
	return v.Lost() && v != result.Partial && v != result.Missing
}
