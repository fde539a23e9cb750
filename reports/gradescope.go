package reports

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

func prepareGradescope(w *Writer) error {
	if v := w.options.Visibility; v != "" && !slices.Contains(visibilities, v) {
		return fmt.Errorf("the visibility %q is none of %s%s", v, strings.Join(visibilities, ", "), text.DidYouMean(v, slices.Values(visibilities)))
	}
	return nil
}

func writeGradescope(o *output) error {
	for _, s := range o.results.Submissions {
		name := "gradescope.json"
		if len(o.results.Submissions) > 1 {
			name = "gradescope/" + fileName(s.ID) + ".json"
		}
		err := o.file(name, func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetIndent("", " ")
			return encoder.Encode(forGradescope(s.ForStudent(), o.options))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func forGradescope(s result.Submission, options Options) gradescopeResults {
	r := gradescopeResults{
		Seconds: s.Seconds, OutputFormat: "text", TestOutputFormat: "text", TestNameFormat: "text",
		Visibility: cmp.Or(options.Visibility, visible), StdoutVisibility: "hidden", Tests: []gradescopeTest{},
	}
	most, room := cmp.Or(options.Points, s.Max), budget(gradescopeBudget)
	if s.Status != result.NotGraded {
		r.Score = new(scaled(&s, most))
	}
	if s.Status != result.Graded { // the student must learn of this while there is time
		r.Tests = append(r.Tests, gradescopeTest{Name: standing(&s), Status: "failed", Output: troubleLog(&s), Visibility: visible})
		return r
	}
	for _, note := range s.Notes {
		if line := "Note: " + oneLine(note) + "\n"; room.allows(line) {
			r.Output += line
		}
	}
	weights := 0.0
	for _, phase := range s.Phases {
		weights += scoredWeight(phase)
	}
	for i, phase := range s.Phases {
		r.Tests = append(r.Tests, gradescopeTests(phase, i+1, most*scoredWeight(phase)/cmp.Or(weights, 1), &room)...)
	}
	return r
}

func scoredWeight(phase result.Phase) float64 {
	if phase.Max == 0 {
		return 0
	}
	return phase.Weight
}

// gradescopeTests are one with the phase's score, and one without for each cause.
func gradescopeTests(phase result.Phase, n int, worth float64, room *budget) []gradescopeTest {
	const listed = 20
	worth = math.Round(worth*100) / 100
	tests := []gradescopeTest{{
		Name: oneLine(string(phase.Phase)), Number: fmt.Sprint(n), Status: "passed",
		Score: new(result.Round(worth*phase.Score/cmp.Or(phase.Max, 1), worth)), Max: &worth,
		Output: strings.TrimSuffix(passedOf(phase)+" passed, "+otherVerdicts(phase), ", "),
	}}
	if phase.Score < phase.Max {
		tests[0].Status = "failed"
	}
	for i, cause := range phase.Causes {
		if i == listed {
			tests[0].Output += fmt.Sprintf("\nThe first %d of %d causes follow.", listed, len(phase.Causes))
			break
		}
		tests = append(tests, gradescopeTest{
			Name: headline(cause), Number: fmt.Sprintf("%d.%d", n, i+1), Status: "failed", Output: room.fit(explanation(cause)),
		})
	}
	return tests
}
