package gradebooks

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// Gradescope states no limit, but shows all of it on one page.
const gradescopeBudget = 512 << 10

const visible = "visible"

var visibilities = []string{visible, "after_due_date", "after_published", "hidden"}

type gradescopeResults struct {
	Score   *float64 `json:"score,omitempty"` // nil for no grade; a zero is written
	Seconds float64  `json:"execution_time"`
	Output  string   `json:"output,omitempty"`
	// Unless told otherwise, Gradescope takes output for HTML.
	OutputFormat     string           `json:"output_format"`
	TestOutputFormat string           `json:"test_output_format"`
	TestNameFormat   string           `json:"test_name_format"`
	Visibility       string           `json:"visibility"`
	StdoutVisibility string           `json:"stdout_visibility"`
	Tests            []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name       string   `json:"name"`
	Number     string   `json:"number,omitempty"`
	Score      *float64 `json:"score,omitempty"`
	Max        *float64 `json:"max_score,omitempty"`
	Status     string   `json:"status"`
	Output     string   `json:"output,omitempty"`
	Visibility string   `json:"visibility,omitempty"`
}

// Gradescope is the report that an autograder gives to Gradescope.
type Gradescope struct {
	Points     float64 // full marks; 0 means those of the results
	Visibility string  // "" means visible
}

// Check refuses a visibility that Gradescope does not have.
func (g Gradescope) Check() error {
	if v := g.Visibility; v != "" && !slices.Contains(visibilities, v) {
		return fmt.Errorf("the visibility %q is none of %s%s", v, strings.Join(visibilities, ", "), text.DidYouMean(v, slices.Values(visibilities)))
	}
	return nil
}

// Write writes gradescope.json, or for a class a file for each submission in gradescope/.
func (g Gradescope) Write(out *report.Folder, results *result.Results) error {
	for _, s := range results.Submissions {
		name := "gradescope.json"
		if len(results.Submissions) > 1 {
			name = "gradescope/" + report.FileName(s.ID) + ".json"
		}
		err := out.Write(name, func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetIndent("", " ")
			return encoder.Encode(g.resultsOf(s.ForStudent()))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (g Gradescope) resultsOf(s result.Submission) gradescopeResults {
	r := gradescopeResults{
		Seconds: s.Seconds, OutputFormat: "text", TestOutputFormat: "text", TestNameFormat: "text",
		Visibility: cmp.Or(g.Visibility, visible), StdoutVisibility: "hidden", Tests: []gradescopeTest{},
	}
	fullMarks, budget := cmp.Or(g.Points, s.Max), report.Budget(gradescopeBudget)
	if s.Status != result.NotGraded {
		r.Score = new(scaled(&s, fullMarks))
	}
	for _, line := range report.Adjustments(&s) {
		r.Output += line + "\n"
	}
	if s.Excused() || !report.HasHandIn(&s) { // without a score, Gradescope would add up the tests'
		r.Tests = append(r.Tests, gradescopeTest{Name: report.Score(&s), Status: "passed"})
		return r
	}
	if s = report.Unadjusted(s); s.Status != result.Graded { // always visible, so that the student can hand in again before the deadline
		r.Tests = append(r.Tests, gradescopeTest{Name: report.Score(&s), Status: "failed", Output: terminal.FailureLog(&s), Visibility: visible})
		return r
	}
	for _, note := range s.Notes {
		if line := "Note: " + report.OneLine(note) + "\n"; budget.Take(line) {
			r.Output += line
		}
	}
	for _, line := range report.OwnTests(&s) {
		if line += "\n"; budget.Take(line) {
			r.Output += line
		}
	}
	weights := 0.0
	for _, phase := range s.Phases {
		weights += scoredWeight(phase)
	}
	for i, phase := range s.Phases {
		r.Tests = append(r.Tests, gradescopeTests(&s, i, fullMarks, scoredWeight(phase)/cmp.Or(weights, 1), &budget)...)
	}
	return r
}

func scoredWeight(phase result.Phase) float64 {
	if phase.Max == 0 {
		return 0
	}
	return phase.Weight
}

// gradescopeTests returns a test with a phase's score, which is a share of full marks,
// and an unscored test for each cause.
func gradescopeTests(s *result.Submission, index int, fullMarks, share float64, budget *report.Budget) []gradescopeTest {
	const listed = 20
	phase, n, points := s.Phases[index], index+1, math.Round(fullMarks*share*100)/100
	tests := []gradescopeTest{{
		Name: report.OneLine(string(phase.Phase)), Number: fmt.Sprint(n), Status: "passed",
		Score: new(result.Round(points*phase.Score/cmp.Or(phase.Max, 1), points)), Max: &points,
		Output: strings.TrimSuffix(report.Passed(phase)+" passed, "+report.OtherVerdicts(phase), ", "),
	}}
	if phase.Score < phase.Max {
		tests[0].Status = "failed"
	}
	if lost := report.LostEarlier(s, phase.Phase); lost != "" {
		tests[0].Output += "\n" + lost
	}
	for i, cause := range phase.Causes {
		if i == listed {
			tests[0].Output += fmt.Sprintf("\nThe first %d of %d causes follow.", listed, len(phase.Causes))
			break
		}
		cost := report.Points(cause.Cost * fullMarks / cmp.Or(s.Max, 1))
		tests = append(tests, gradescopeTest{
			Name: report.CauseHeading(cause, cost), Number: fmt.Sprintf("%d.%d", n, i+1), Status: "failed", Output: budget.Fit(terminal.Explanation(cause)),
		})
	}
	return tests
}
