// Package ci writes the reports that a CI service shows. Results go in, and out
// come junit.xml, results.tap, summary.md and badges/. None reveals a hidden case.
package ci

import (
	"cmp"
	"fmt"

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

// explanations returns the details of a phase's cases, by name: a cause's
// explanation for its example, and a pointer for those lost to an earlier phase's.
func explanations(s *result.Submission, phase result.Phase) map[string]string {
	byCase := map[string]string{}
	for _, c := range report.Consequences(s, phase.Phase) {
		pointer := fmt.Sprintf("lost to a cause in %s: %s\n", report.OneLine(string(c.Of.Phase)), report.OneLine(c.Of.Title))
		for _, name := range c.Cases {
			byCase[name] = pointer
		}
	}
	for _, cause := range phase.Causes {
		if cause.Example != nil {
			byCase[cause.Example.Case] = explanation(cause)
		}
	}
	return byCase
}

func explanation(cause result.Cause) string {
	if cause.Cost == 0 {
		return terminal.Explanation(cause)
	}
	return "cause     " + report.CauseHeading(cause, report.Points(cause.Cost)) + "\n" + terminal.Explanation(cause)
}
