// Package ci writes the reports that a CI service shows. Results go in, and out
// come junit.xml, results.tap, summary.md and badges/. None reveals a hidden case.
package ci

import (
	"cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// qualifiedName names a part of a submission uniquely in the run.
func qualifiedName(results *result.Results, s *result.Submission, part string) string {
	if len(results.Submissions) == 1 {
		return report.OneLine(part)
	}
	return report.OneLine(s.ID) + "/" + report.OneLine(part)
}

// caseMessage is the one line that tells what became of a case.
func caseMessage(c result.Case) string {
	if c.Hidden {
		return string(c.Verdict) + ": the case is counted but not shown"
	}
	return report.OneLine(cmp.Or(c.Message, string(c.Verdict)))
}

// explanations returns the explanation of each cause, by the name of its example case.
func explanations(phase result.Phase) map[string]string {
	byCase := map[string]string{}
	for _, cause := range phase.Causes {
		if cause.Example != nil {
			byCase[cause.Example.Case] = terminal.Explanation(cause)
		}
	}
	return byCase
}
