package judge

import (
	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Judgement is a test's verdict with its reasons. It holds no points, so it
// stays true when a course changes its weights.
type Judgement struct {
	Verdict result.Verdict
	compare.Difference
	Lost Parts `json:",omitzero"` // with a Partial verdict
	// OnTwin tells that the difference is about a rejection's twin.
	OnTwin bool `json:",omitempty"`
	// Accepted tells, in a course's own language, that the hand-in took the program,
	// whatever it made of it.
	Accepted bool `json:",omitempty"`
	// Discount is the part of what an error would earn that it does not, since too
	// few other programs are Accepted.
	Discount float64 `json:"-"`
	// Unreadable tells that what was printed is no dump at all.
	Unreadable bool `json:",omitempty"`
	// Said is the compiler's own error or crash on a program that it should have
	// taken, and Blames the phase that it puts an error down to.
	Said   string          `json:",omitempty"`
	Blames toolchain.Phase `json:",omitempty"`
	// Crash tells where the compiler crashed, if its stack trace does.
	Crash *CrashSite `json:",omitempty"`
	// Step is the first wrong one of the compiler's listing, without the steps around it.
	Step *result.Replay `json:",omitempty"`
	// Call is the last that a failed script made. The difference is about its program.
	Call *Call `json:",omitempty"`
	// Notes are worth telling once for a whole submission.
	Notes []string `json:",omitempty"`
	// Evidence is set only in the cache's entries for the examples of causes.
	Evidence *result.Evidence `json:",omitempty"`
}

// A Call is one of the requests that a script makes.
type Call struct {
	Request
	Invalid bool `json:",omitempty"` // the script expects a rejection
}

// Parts are the parts of a case that can be lost while the rest is earned.
type Parts struct{ Texts, Positions, Line bool }

var pass = Judgement{Verdict: result.Pass}

func failure(d *compare.Difference) Judgement {
	if d == nil {
		return pass
	}
	return Judgement{Verdict: result.Fail, Difference: *d}
}

// Share is the part of its points that the case earns, from 0 to 1.
func (j Judgement) Share(s suite.Scoring) float64 { return (1 - j.Discount) * j.ownShare(s) }

func (j Judgement) ownShare(s suite.Scoring) float64 {
	switch {
	case j.Verdict == result.Pass:
		return 1
	case j.Verdict != result.Partial:
		return 0
	case j.Lost.Line:
		return s.Verdict / (s.Verdict + s.Line)
	}
	earned := s.Kinds
	if !j.Lost.Texts {
		earned += s.Texts
	}
	if !j.Lost.Positions {
		earned += s.Positions
	}
	return earned / (s.Kinds + s.Texts + s.Positions)
}

// Exceeded reports whether the test ended at a limit, which makes it costly to run.
func (j Judgement) Exceeded() bool {
	return j.Verdict == result.Timeout || j.Verdict == result.Memory || j.Verdict == result.OutputLimit
}
