// Package sample holds the results that the tests of all reports share. Each
// call returns a fresh copy.
package sample

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Secret is in every text of a hidden case, and nowhere else.
const Secret = "secret"

// Class is a Moodle class with every status and verdict. In order: A has full
// marks; B has a fault in each phase; Č crashes and hits every limit; D does not
// build; E was not graded; F lacks two phases.
func Class() *result.Results {
	b := graded("B", 102)
	failCases(&b, 0, result.Partial, columnsCause(), "keywords", "operators", Secret+"-tabs")
	failCases(&b, 1, result.Fail, associativityCause(), "subtraction")
	failCases(&b, 2, result.Fail, hiddenCause(), Secret+"-shadowing")
	b.Notes = []string{"LexAn.java is saved as Windows-1250"}

	c := graded("Č", 103)
	failCases(&c, 0, result.OutputLimit, stoppedCause("comments", "printed more than 1 MiB"), "comments")
	failCases(&c, 1, result.Crash, stoppedCause("empty-call", "java.lang.NullPointerException at SynAn.java:88"), "empty-call")
	failCases(&c, 2, result.Timeout, stoppedCause("loop", "ran for more than 2 s"), "loop")
	failCases(&c, 2, result.Memory, stoppedCause("recursion", "used more than 256 MiB"), "recursion")

	d := handIn("D", 104)
	d.Status, d.Message = result.BuildFailed, "the build failed"
	d.BuildLog = "src/pins24/phase/LexAn.java:41: error: ';' expected\n\t\treturn token\n\t\t            ^\n1 error\n"

	e := handIn("E", 105)
	e.Status, e.Message = result.NotGraded, "no space left on device"

	f := graded("F", 106)
	absent := result.Cause{Title: "the hand-in does not have this phase"}
	failCases(&f, 1, result.Missing, absent, "subtraction", "empty-call", "nested-let")
	failCases(&f, 2, result.Missing, absent, "echo", "loop", "recursion", Secret+"-shadowing")

	return &result.Results{
		Version: result.Version, Tool: "v1.0.0", Checkpoint: "final",
		Sandbox:     &result.Sandbox{Tier: "namespaces", Enforced: []string{"files", "network", "memory"}},
		Notes:       []string{"notes.txt belongs to no hand-in"},
		Submissions: []result.Submission{graded("A", 101), b, c, d, e, f},
	}
}

// CanvasClass is Class as it would have come from Canvas, B late.
func CanvasClass() *result.Results {
	class := Class()
	for i, s := range class.Submissions {
		class.Submissions[i].LMS = &result.LMS{System: result.Canvas, ID: s.LMS.ID, Late: i == 1}
	}
	return class
}

// One is the results of Class's submission i alone.
func One(i int) *result.Results {
	class := Class()
	class.Notes, class.Submissions = nil, class.Submissions[i:i+1]
	return class
}

func handIn(letter string, participant int) result.Submission {
	name := "Student " + letter
	id := fmt.Sprintf("%s_%d", name, participant)
	return result.Submission{
		ID: id, Name: name, Language: "pins24", Max: 100, Seconds: 1.5, Phases: []result.Phase{},
		LMS: &result.LMS{System: result.Moodle, ID: fmt.Sprint(participant), Folder: id + "_assignsubmission_file"},
	}
}

func graded(letter string, participant int) result.Submission {
	s := handIn(letter, participant)
	s.Status, s.Score = result.Graded, 100
	s.Phases = []result.Phase{
		passed("lex", "keywords", "operators", "comments", Secret+"-tabs"),
		passed("parse", "subtraction", "empty-call", "nested-let"),
		passed("run", "echo", "loop", "recursion", Secret+"-shadowing"),
	}
	s.Phases[0].Cases[3].Hidden, s.Phases[2].Cases[3].Hidden = true, true
	s.Phases[1].Cases = append(s.Phases[1].Cases, result.Case{Name: "spans", Verdict: result.Skip, Message: "the course does not score it"})
	return s
}

func passed(phase toolchain.Phase, names ...string) result.Phase {
	p := result.Phase{Phase: phase, Score: float64(len(names)), Max: float64(len(names)), Weight: 1}
	for _, name := range names {
		p.Cases = append(p.Cases, result.Case{Name: name, Verdict: result.Pass, Score: 1, Max: 1})
	}
	return p
}

// failCases gives the named cases of a phase one verdict and one cause, and scores anew.
func failCases(s *result.Submission, phase int, verdict result.Verdict, cause result.Cause, names ...string) {
	p := &s.Phases[phase]
	cause.Cases = names
	p.Causes, p.Score = append(p.Causes, cause), 0
	for i := range p.Cases {
		c := &p.Cases[i]
		if slices.Contains(names, c.Name) {
			c.Verdict, c.Score, c.Message, c.FirstWrong = verdict, 0, cause.Title, cause.FirstWrong
			if verdict == result.Partial {
				c.Score = 0.7
			}
			if c.Hidden {
				c.Message = "the " + Secret + " program went wrong"
			}
		}
		p.Score += c.Score
	}
	p.Score = result.Round(p.Score, p.Max)
	total := 0.0
	for _, p := range s.Phases {
		total += s.Max * p.Score / p.Max / float64(len(s.Phases))
	}
	s.Score = result.Round(total, s.Max)
}
