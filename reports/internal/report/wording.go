// Package report holds what all reports share. Results go in, and out come the
// short texts that every format words alike. A Folder writes the files, and a
// Budget bounds their size.
package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Inert is text.Inert for logs too: a CI runner obeys "##[" anywhere in a line.
func Inert(s string) string { return strings.ReplaceAll(text.Inert(s), "##[", `##\[`) }

// OneLine makes any text one inert line of bounded length.
func OneLine(s string) string {
	const limit = 1000
	return Inert(text.Line(s, limit))
}

// Number writes x with as few digits as it needs.
func Number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// DisplayNames names each submission in a list: by its student, or by its id where
// there is no name or two have the same.
func DisplayNames(results *result.Results) []string {
	uses := map[string]int{}
	for _, s := range results.Submissions {
		uses[s.Name]++
	}
	names := make([]string, len(results.Submissions))
	for i, s := range results.Submissions {
		if names[i] = cmp.Or(s.Name, s.ID); uses[s.Name] > 1 {
			names[i] = s.ID
		}
	}
	return names
}

// Absent stands for the score of a submission or case that a run does not have.
const Absent = "absent"

// Excused stands for the score of a student who need not do the homework.
const Excused = "excused"

// Score is a submission's score, or why it has none. s may be nil.
func Score(s *result.Submission) string {
	switch {
	case s == nil:
		return Absent
	case s.Excused():
		return Excused
	case s.Status == result.NotGraded:
		return "not graded"
	case s.Status == result.BuildFailed:
		return "0 / " + Number(s.Max) + ", does not build"
	}
	return Number(s.Score) + " / " + Number(s.Max)
}

// Ending tells how a call ended: with which status, or at which limit.
func Ending(call result.Call) string {
	if call.Stopped != "" {
		return "stopped: " + call.Stopped
	}
	return fmt.Sprint("exit status ", call.Status)
}

// FailureReason tells in one line why a submission did not build or was not graded.
func FailureReason(s *result.Submission) string {
	first, _, _ := strings.Cut(s.Message, "\n")
	if s.Open() {
		return "not graded: " + OneLine(first)
	}
	return OneLine(first)
}

// OtherVerdicts counts a phase's cases that did not pass: "2 fail, 1 skip".
func OtherVerdicts(phase result.Phase) string {
	var parts []string
	for _, verdict := range []result.Verdict{
		result.Partial, result.Fail, result.Crash, result.Timeout, result.Memory, result.OutputLimit, result.Missing, result.Skip,
	} {
		if n := phase.Count(verdict); n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, verdict))
		}
	}
	return strings.Join(parts, ", ")
}

// Passed is how many of a phase's scored cases passed: "3 / 4".
func Passed(phase result.Phase) string {
	return fmt.Sprintf("%d / %d", phase.Count(result.Pass), phase.Scored())
}

// Phases lists the phases that any submission has, in order.
func Phases(results *result.Results) (phases []toolchain.Phase) {
	for _, s := range results.Submissions {
		next := 0
		for _, p := range s.Phases {
			if !slices.Contains(phases, p.Phase) {
				phases = slices.Insert(phases, next, p.Phase)
			}
			next = slices.Index(phases, p.Phase) + 1
		}
	}
	return phases
}

// IsConformance reports whether the results are the reference toolchain's, not a class's.
func IsConformance(results *result.Results) bool {
	isHandIn := func(s result.Submission) bool { return s.ID != "reference-"+s.Language }
	return len(results.Submissions) > 0 && !slices.ContainsFunc(results.Submissions, isHandIn)
}
