package report

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// OwnTests tells in a few lines how a hand-in does on the tests that came with it.
func OwnTests(s *result.Submission) []string {
	const listed = 10
	if s.OwnTests == nil {
		return nil
	}
	lines := []string{"Own tests, which do not count: " + s.OwnTests.Summary()}
	failed := s.OwnTests.NotPassed()
	for _, test := range failed[:min(len(failed), listed)] {
		lines = append(lines, "  "+OneLine(test.Name)+": "+OneLine(test.Message))
	}
	if more := len(failed) - listed; more > 0 {
		lines = append(lines, fmt.Sprintf("  and %d more", more))
	}
	return lines
}
