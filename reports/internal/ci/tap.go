package ci

import (
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

const tapBudget = 8 << 20

// A tap is a stream of test points. It declares version 13, since prove 3.44
// fails a stream of version 14, while readers of 14 take both.
type tap struct {
	bytes.Buffer
	points int
	budget report.Budget
}

// WriteTAP writes results.tap, with a test point for each case.
func WriteTAP(out *report.Folder, results *result.Results) error {
	t := tap{budget: tapBudget}
	for _, s := range results.Submissions {
		if !report.HasHandIn(&s) {
			continue
		}
		s = report.Unadjusted(s.ForStudent())
		if s.Status != result.Graded {
			t.point("not ok", qualifiedName(results, &s, "build"), "")
			t.diagnostic(string(s.Status), report.FailureReason(&s), terminal.FailureLog(&s))
			continue
		}
		for _, phase := range s.Phases {
			t.phase(qualifiedName(results, &s, string(phase.Phase)), phase, explanations(&s, phase))
		}
	}
	return out.Write("results.tap", func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "TAP version 13\n1..%d\n%s", t.points, t.Bytes())
		return err
	})
}

func (t *tap) phase(prefix string, phase result.Phase, explained map[string]string) {
	for _, c := range phase.Cases {
		switch name := prefix + "/" + report.OneLine(c.Name); c.Verdict {
		case result.Pass:
			t.point("ok", name, "")
		case result.Skip:
			t.point("ok", name, " # SKIP "+tapEscapes.Replace(caseMessage(c)))
		default:
			t.point("not ok", name, "")
			t.diagnostic(string(c.Verdict), caseMessage(c), explained[c.Name])
		}
	}
}

var tapEscapes = strings.NewReplacer(`\`, `\\`, "#", `\#`)

func (t *tap) point(outcome, name, directive string) {
	t.points++
	fmt.Fprintf(t, "%s %d - %s%s\n", outcome, t.points, tapEscapes.Replace(name), directive)
}

// diagnostic adds a YAML block. Go quotes an inert line as YAML does.
func (t *tap) diagnostic(verdict, message, details string) {
	fmt.Fprintf(t, "  ---\n  verdict: %s\n  message: %s\n", verdict, strconv.QuoteToGraphic(message))
	if details != "" {
		t.WriteString("  details: |\n")
		for line := range strings.Lines(t.budget.Fit(details)) {
			t.WriteString("    " + line)
		}
	}
	t.WriteString("  ...\n")
}
