package sample

import "github.com/pinsgrade/pinsgrade/harness/result"

// Costed is one hand-in whose causes have costs, later cases and evidence. Those
// of Class have none, as in results that an older pinsgrade wrote. Its parser has
// two faults, of which only hidden cases show one. They lose every case in run but "echo".
func Costed() *result.Results {
	results := One(0)
	s := &results.Submissions[0]

	columns := columnsCause()
	columns.Cost, columns.Example.Command = 2.5, explainCommand("keywords", "lex")
	failCases(s, 0, result.Partial, columns, "keywords")

	crash := result.Cause{
		Title: "NullPointerException in SynAn.parseArgs", Cost: 27.78,
		Later: []result.LaterCases{{Phase: "run", Cases: []string{"loop", "recursion"}}},
		Example: &result.Example{
			Case: "empty-call", Shrunk: true, Source: "fun main() = f()\n", Message: "crashed: java.lang.NullPointerException",
			Command: explainCommand("empty-call", "parse"),
			Evidence: &result.Evidence{Calls: []result.Call{{
				Phase: "parse", Command: "java pins24.phase.Abstr program.pins24", Status: 1, Stdout: "This is the parser:\n",
				Stderr: "Exception in thread \"main\" java.lang.NullPointerException\n\tat pins24.phase.SynAn.parseArgs(SynAn.java:88)\n",
			}}},
		},
	}
	failCases(s, 1, result.Crash, crash, "empty-call")
	failCases(s, 2, result.Crash, result.Cause{Title: "crashed"}, "loop", "recursion")

	hidden := hiddenCause()
	hidden.Cost, hidden.FirstWrong = 8.33, ""
	hidden.Later = []result.LaterCases{{Phase: "run", Cases: []string{Secret + "-shadowing"}}}
	failCases(s, 1, result.Fail, hidden)
	failCases(s, 2, result.Fail, result.Cause{}, Secret+"-shadowing")
	s.Phases[2].Causes = nil
	return results
}

func explainCommand(name, phase string) string {
	return "pinsgrade explain " + name + " --submission . --phase " + phase
}

// ExplanationOf has a trial for each example of a submission.
func ExplanationOf(s result.Submission) *result.Explanation {
	e := &result.Explanation{Submission: s}
	for _, phase := range s.Phases {
		for _, cause := range phase.Causes {
			if cause.Example != nil {
				e.Trials = append(e.Trials, result.Trial{Phase: phase.Phase, Verdict: result.Fail, Cause: cause, Script: cause.Example.Stdin, Refusal: cause.Title, Caveat: cause.Title})
			}
		}
	}
	return e
}
