package ci

import (
	"encoding/xml"
	"fmt"
	"io"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// GitLab refuses a file of 30 MB; this much is for details, and the rest for the cases.
const junitBudget = 8 << 20

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCounts struct {
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Skipped  int    `xml:"skipped,attr"`
	Time     string `xml:"time,attr"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitOutcome `xml:"failure"`
	Error   *junitOutcome `xml:"error"` // only ever the grader's fault
	Skipped *junitOutcome `xml:"skipped"`
}

type junitOutcome struct {
	Type    string `xml:"type,attr,omitempty"`
	Message string `xml:"message,attr"`
	Body    string `xml:",chardata"`
}

// Results time a whole submission, not its phases or cases.
const noTime = "0"

// WriteJUnit writes junit.xml, with a suite for each phase of each submission.
func WriteJUnit(out *report.Folder, results *result.Results) error {
	all, budget, seconds := junitSuites{Name: "pinsgrade"}, report.Budget(junitBudget), 0.0
	for _, s := range results.Submissions {
		if !report.HasHandIn(&s) {
			continue
		}
		s = report.Unadjusted(s.ForStudent())
		seconds += s.Seconds
		if s.Status != result.Graded {
			all.add(qualifiedName(results, &s, "build"), junitUngraded(&s, &budget))
			continue
		}
		for _, phase := range s.Phases {
			all.add(qualifiedName(results, &s, string(phase.Phase)), junitCases(&s, phase, &budget)...)
		}
	}
	all.Time = fmt.Sprintf("%.3f", seconds)
	return out.Write("junit.xml", func(w io.Writer) error {
		data, err := xml.MarshalIndent(all, "", " ")
		if err == nil {
			_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, data)
		}
		return err
	})
}

func junitUngraded(s *result.Submission, budget *report.Budget) junitCase {
	outcome := &junitOutcome{string(s.Status), report.FailureReason(s), budget.Fit(terminal.FailureLog(s))}
	if s.Status == result.NotGraded {
		return junitCase{Name: "grading", Error: outcome}
	}
	return junitCase{Name: "build", Failure: outcome}
}

func junitCases(s *result.Submission, phase result.Phase, budget *report.Budget) []junitCase {
	explained, cases := explanations(s, phase), make([]junitCase, len(phase.Cases))
	for i, c := range phase.Cases {
		cases[i].Name = report.OneLine(c.Name)
		switch message := caseMessage(c); {
		case c.Verdict == result.Skip:
			cases[i].Skipped = &junitOutcome{Message: message}
		case c.Verdict.Lost() && explained[c.Name] != "":
			cases[i].Failure = &junitOutcome{string(c.Verdict), message, budget.Fit(explained[c.Name])}
		case c.Verdict.Lost():
			cases[i].Failure = &junitOutcome{string(c.Verdict), message, budget.Fit(message)}
		}
	}
	return cases
}

func (all *junitSuites) add(name string, cases ...junitCase) {
	suite := junitSuite{Name: name, junitCounts: junitCounts{Time: noTime}}
	for _, c := range cases {
		c.Class, c.Time = name, noTime
		suite.Cases = append(suite.Cases, c)
		suite.count(c)
		all.count(c)
	}
	all.Suites = append(all.Suites, suite)
}

func (n *junitCounts) count(c junitCase) {
	n.Tests++
	switch {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}
