package reports

import (
	"encoding/xml"
	"fmt"
	"io"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// GitLab refuses a file of 30 MB; the cases themselves need the rest.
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
const untimed = "0"

func writeJUnit(o *output) error {
	all, room, seconds := junitSuites{Name: "pinsgrade"}, budget(junitBudget), 0.0
	for _, s := range o.results.Submissions {
		s = s.ForStudent()
		seconds += s.Seconds
		if s.Status != result.Graded {
			all.add(o.qualified(&s, "build"), junitTrouble(&s, &room))
			continue
		}
		for _, phase := range s.Phases {
			all.add(o.qualified(&s, string(phase.Phase)), junitCases(phase, &room)...)
		}
	}
	all.Time = fmt.Sprintf("%.3f", seconds)
	return o.file("junit.xml", func(w io.Writer) error {
		data, err := xml.MarshalIndent(all, "", " ")
		if err == nil {
			_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, data)
		}
		return err
	})
}

// qualified names a part of a submission uniquely in the run.
func (o *output) qualified(s *result.Submission, part string) string {
	if len(o.results.Submissions) == 1 {
		return oneLine(part)
	}
	return oneLine(s.ID) + "/" + oneLine(part)
}

func junitTrouble(s *result.Submission, room *budget) junitCase {
	outcome := &junitOutcome{string(s.Status), trouble(s), room.fit(troubleLog(s))}
	if s.Status == result.NotGraded {
		return junitCase{Name: "grading", Error: outcome}
	}
	return junitCase{Name: "build", Failure: outcome}
}

func junitCases(phase result.Phase, room *budget) []junitCase {
	explained, cases := explanations(phase), make([]junitCase, len(phase.Cases))
	for i, c := range phase.Cases {
		cases[i].Name = oneLine(c.Name)
		switch message := caseMessage(c); {
		case c.Verdict == result.Skip:
			cases[i].Skipped = &junitOutcome{Message: message}
		case c.Verdict.Lost() && explained[c.Name] != "":
			cases[i].Failure = &junitOutcome{string(c.Verdict), message, room.fit(explained[c.Name])}
		case c.Verdict.Lost():
			cases[i].Failure = &junitOutcome{string(c.Verdict), message, room.fit(message)}
		}
	}
	return cases
}

func (all *junitSuites) add(name string, cases ...junitCase) {
	suite := junitSuite{Name: name, junitCounts: junitCounts{Time: untimed}}
	for _, c := range cases {
		c.Class, c.Time = name, untimed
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
