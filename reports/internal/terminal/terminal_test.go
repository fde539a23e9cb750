package terminal

import (
	"regexp"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

func TestDiff(t *testing.T) {
	before, after := sample.Class(), sample.Class()
	a, b := &after.Submissions[0], &after.Submissions[1]
	b.Score, b.Phases = a.Score, a.Phases       // B is forgiven,
	after.Submissions[2].Score = 70             // Č gains by other weights,
	after.Submissions[4].Status = result.Graded // E is graded at last,
	after.Submissions[5].ID = "Student G_107"   // and G takes F's place.
	var got strings.Builder
	reporttest.Check(t, Diff(&got, before, after))
	reporttest.Golden(t, "diff.txt", got.String())
}

func TestColourOnlyAddsColour(t *testing.T) {
	for _, class := range []bool{false, true} {
		plain := printed(t, Options{Causes: 1, Class: class}, sample.Class())
		coloured := printed(t, Options{Causes: 1, Class: class, Colour: true}, sample.Class())
		reporttest.Equal(t, "has colour", coloured != plain, true)
		reporttest.Equal(t, "without its colour", regexp.MustCompile("\x1b\\[[\\d;]*m").ReplaceAllString(coloured, ""), plain)
	}
}

func printed(t *testing.T, options Options, results *result.Results) string {
	t.Helper()
	var b strings.Builder
	reporttest.Check(t, Write(&b, results, options))
	return b.String()
}
