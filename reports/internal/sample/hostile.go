package sample

import (
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Texts are strings that some format would take for more than text.
var Texts = []string{
	`<script>alert(1)</script><img src=x onerror=alert(1)>"'&amp;]]>-->`,
	"=1+1", "+1+1", "-1+1", "@SUM(A1)", " \t=1+1", `a;=1+1,=1+1",=1+1`,
	"\x1b[31mred\x1b]0;title\a\r\x00\u202e\u2028\ufffe",
	"::error::forged\n::stop-commands::x\n  ::warning::forged\n##[error]forged",
	"\xff\xfe\xc4",
	"```\n# heading\n````\n| [link](x) ![image](x) *bold* www.example.com",
	"a # SKIP \\\nok 1\n  ...\nBail out!",
	"../../outside", "Points Possible",
}

// Hostile is a class in which every string of submission i is Texts[i]. One
// that did not build and one that was not graded follow, with all of them.
func Hostile() *result.Results {
	all := strings.Join(Texts, "\n")
	class := classWith(all, Texts...)
	for _, status := range []result.Status{result.BuildFailed, result.NotGraded} {
		s := submissionWith(all, len(class.Submissions))
		s.ID, s.Status, s.Message, s.BuildLog, s.Score, s.Phases = all+string(status), status, all, all, 0, nil
		class.Submissions = append(class.Submissions, s)
	}
	return class
}

// Flood is a class of three in which every string has about size bytes: one
// line, nothing but line feeds, and the log of a build that failed.
func Flood(size int) *result.Results {
	line, feeds := strings.Repeat("<", size), strings.Repeat("\n", size)
	class := classWith(line, line, feeds, line[1:])
	failed := &class.Submissions[2]
	failed.Status, failed.Message, failed.BuildLog, failed.Score, failed.Phases = result.BuildFailed, line, feeds, 0, nil
	return class
}

func classWith(shared string, own ...string) *result.Results {
	class := &result.Results{
		Version: result.Version, Tool: shared, Checkpoint: shared, Notes: []string{shared},
		Sandbox: &result.Sandbox{Tier: shared, Enforced: []string{shared}, Lacking: []string{shared}},
	}
	for i, s := range own {
		class.Submissions = append(class.Submissions, submissionWith(s, i))
	}
	return class
}

func submissionWith(s string, i int) result.Submission {
	phase := toolchain.Phase(s)
	return result.Submission{
		ID: s, Name: s, Language: s, Dialect: toolchain.Dialect(s), Status: result.Graded, Notes: []string{s}, Commit: &result.Commit{Hash: s, Branch: s}, Score: 50, Max: 100,
		LMS:     &result.LMS{System: result.Moodle, ID: fmt.Sprint(101 + i), Folder: s},
		Student: &result.Person{ID: s, Name: s, Email: s}, Shared: &result.HandIn{ID: s, Name: s},
		Adjustments: []result.Adjustment{{Kind: result.MovedDeadline, Reason: s}, {Kind: result.AdjustmentKind(s)}},
		Phases: []result.Phase{{
			Phase: phase, Score: 1, Max: 2, Weight: 1,
			Cases: []result.Case{
				{Name: "plain", Verdict: result.Pass, Score: 1, Max: 1},
				{Name: s, Verdict: result.Fail, Message: s, Max: 1, FirstWrong: phase},
			},
			Causes: []result.Cause{{Title: s, Rule: s, RuleText: s, RuleBasis: s, FirstWrong: phase, Cases: []string{s}, Cost: 50, Later: []result.LaterCases{{Phase: phase, Cases: []string{s}}}, Example: &result.Example{
				Case: s, Source: s, Stdin: s, Place: &result.Place{Line: 1, Column: 2, EndLine: 99, EndColumn: -1},
				Message: s, Expected: "plain\n", Actual: s, Hint: s, Command: s, Shrunk: true,
				Evidence: &result.Evidence{
					Calls: []result.Call{{Phase: phase, Command: s, Source: s, Stdout: s, Stderr: s, Log: s, Stopped: s}}, Listing: s,
					Replay: &result.Replay{Message: s, Listing: []result.ListingLine{{Number: 1, Text: s}}, Steps: []result.Step{{Line: 1}}},
				},
			}}},
		}},
	}
}
