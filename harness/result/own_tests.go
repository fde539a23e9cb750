package result

import "fmt"

// OwnTests tells how a hand-in does on the tests that came with it. They are no part of its grade.
type OwnTests struct {
	Tests  []OwnTest `json:"tests"`
	Unread int       `json:"unread,omitempty"` // how many more there are
}

// An OwnTest is one file of them. Its Verdict is Skip if it was not run.
type OwnTest struct {
	Name    string  `json:"name"`
	Verdict Verdict `json:"verdict"`
	Message string  `json:"message,omitempty"`
}

// Summary is a sentence such as "3 of 4 pass.".
func (o *OwnTests) Summary() string {
	if len(o.Tests) == 0 {
		return "There are none."
	}
	summary := fmt.Sprintf("%d of %d pass.", len(o.Tests)-len(o.NotPassed()), len(o.Tests))
	if o.Unread > 0 {
		summary += fmt.Sprintf(" The other %d were not run.", o.Unread)
	}
	return summary
}

// NotPassed lists the tests that failed or were not run.
func (o *OwnTests) NotPassed() (tests []OwnTest) {
	for _, test := range o.Tests {
		if test.Verdict != Pass {
			tests = append(tests, test)
		}
	}
	return tests
}
