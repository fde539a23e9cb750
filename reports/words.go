package reports

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// inert is text.Inert for logs too: a CI runner obeys "##[" anywhere in a line.
func inert(s string) string { return strings.ReplaceAll(text.Inert(s), "##[", `##\[`) }

func oneLine(s string) string {
	const limit = 1000
	return inert(text.Line(s, limit))
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// titles name each submission in a list: by its student, or by its id where
// there is no name or two have the same.
func titles(results *result.Results) []string {
	bearers := map[string]int{}
	for _, s := range results.Submissions {
		bearers[s.Name]++
	}
	names := make([]string, len(results.Submissions))
	for i, s := range results.Submissions {
		if names[i] = cmp.Or(s.Name, s.ID); bearers[s.Name] > 1 {
			names[i] = s.ID
		}
	}
	return names
}

const absent = "absent"

// standing is a submission's score, or why it has none. s may be nil.
func standing(s *result.Submission) string {
	switch {
	case s == nil:
		return absent
	case s.Status == result.NotGraded:
		return "not graded"
	case s.Status == result.BuildFailed:
		return "0 / " + number(s.Max) + ", does not build"
	}
	return number(s.Score) + " / " + number(s.Max)
}

func headline(cause result.Cause) string {
	return text.Count(len(cause.Cases), "case") + ": " + oneLine(cause.Title)
}

// firstDifferingLine is the index of the first line in which two texts differ,
// or -1 if there are not two texts.
func firstDifferingLine(a, b string) int {
	if a == "" || b == "" {
		return -1
	}
	as, bs := strings.Split(a, "\n"), strings.Split(b, "\n")
	i := 0
	for i < min(len(as), len(bs)) && as[i] == bs[i] {
		i++
	}
	return i
}
