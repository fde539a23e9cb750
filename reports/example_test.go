package reports_test

import (
	"fmt"
	"os"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

func graded(score float64, verdict result.Verdict) *result.Results {
	lex := result.Phase{Phase: "lex", Score: score, Max: 1, Weight: 1, Cases: []result.Case{{Name: "tab", Verdict: verdict, Score: score, Max: 1}}}
	return &result.Results{Version: result.Version, Submissions: []result.Submission{
		{ID: "team-1", Status: result.Graded, Score: 100 * score, Max: 100, Phases: []result.Phase{lex}},
	}}
}

func Example() {
	dir, err := os.MkdirTemp("", "reports-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)

	writer, err := reports.New(reports.Options{Formats: []string{"csv"}})
	if err != nil {
		panic(err)
	}
	paths, err := writer.Write(dir, graded(0.7, result.Partial))
	if err != nil {
		panic(err)
	}
	grades, err := os.ReadFile(paths[0])
	if err != nil {
		panic(err)
	}
	fmt.Print(strings.TrimPrefix(string(grades), "\uFEFF"))
	// Output:
	// id,name,lms_id,late,status,score,max,lex_percent,message
	// team-1,,,,graded,70,100,70,
}

func ExampleDiff() {
	if err := reports.Diff(os.Stdout, graded(0.7, result.Partial), graded(1, result.Pass)); err != nil {
		panic(err)
	}
	// Output:
	// ▸ team-1: 70 / 100 → 100 / 100
	//     lex/tab: partial (0.7 / 1) → pass (1 / 1)
	//
	// 1 of 1 grade changed.
}
