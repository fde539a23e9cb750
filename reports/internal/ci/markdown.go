package ci

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/terminal"
)

// GitHub drops a summary of more than 1 MiB whole.
const markdownBudget = 1000 << 10

// A markdown is a document of whole blocks, as many as fit.
type markdown struct {
	strings.Builder
	budget    report.Budget
	truncated bool
}

// WriteMarkdown writes summary.md, which fits a job summary on GitHub.
func WriteMarkdown(out *report.Folder, results *result.Results) error {
	m := markdown{budget: markdownBudget}
	if len(results.Submissions) > 1 {
		m.overview(results)
	}
	for i, title := range report.DisplayNames(results) {
		if !m.truncated {
			m.submission(title, results.Submissions[i].ForStudent())
		}
	}
	if m.truncated {
		m.WriteString("\n*The rest is left out, to keep within the size of a job summary.*\n")
	}
	return out.Write("summary.md", func(w io.Writer) error {
		_, err := io.WriteString(w, strings.TrimPrefix(m.String(), "\n"))
		return err
	})
}

func (m *markdown) add(format string, args ...any) {
	block := fmt.Sprintf(format+"\n", args...)
	if m.truncated = m.truncated || !m.budget.Take(block); !m.truncated {
		m.WriteString(block)
	}
}

func (m *markdown) overview(results *result.Results) {
	m.add("\n| Hand-in | Score |\n|---|--:|")
	for i, title := range report.DisplayNames(results) {
		m.add("| %s | %s |", markdownCell(title), report.Score(&results.Submissions[i]))
	}
}

func (m *markdown) submission(title string, s result.Submission) {
	m.add("\n## %s: %s", markdownSpan(title), report.Score(&s))
	if s.Commit != nil {
		m.add("\nFrom %s.", markdownSpan(s.Commit.String()))
	}
	for _, line := range report.Adjustments(&s) {
		m.add("\n%s", markdownSpan(line))
	}
	if !report.HasHandIn(&s) {
		return
	}
	if s = report.Unadjusted(s); s.Status != result.Graded {
		m.code(terminal.FailureLog(&s))
		return
	}
	m.add("\n| | Phase | Score | Passed | Others |\n|---|---|--:|--:|---|")
	for _, phase := range s.Phases {
		mark := "❌"
		if phase.Score == phase.Max {
			mark = "✅"
		}
		m.add("| %s | %s | %s%% | %s | %s |", mark, markdownCell(string(phase.Phase)), report.Number(phase.Percent()), report.Passed(phase), report.OtherVerdicts(phase))
	}
	for _, note := range s.Notes {
		m.add("\nNote: %s", markdownSpan(note))
	}
	for _, line := range report.OwnTests(&s) {
		m.add("\n%s", markdownSpan(strings.TrimSpace(line)))
	}
	for _, phase := range s.Phases {
		m.causes(phase)
		if lost := report.LostEarlier(&s, phase.Phase); lost != "" {
			m.add("\n**In %s:** %s", markdownSpan(string(phase.Phase)), markdownSpan(lost))
		}
	}
}

func (m *markdown) causes(phase result.Phase) {
	const explained, listed = 3, 20
	for i, cause := range phase.Causes {
		if i == listed {
			m.add("\n… and %s.", text.Count(len(phase.Causes)-i, "more cause"))
			return
		}
		m.add("\n**In %s, %s:** %s", markdownSpan(string(phase.Phase)), report.Extent(cause, report.Points(cause.Cost)), markdownSpan(cause.Title))
		if i < explained && cause.Example != nil {
			m.code(terminal.Explanation(cause))
		}
	}
}

func (m *markdown) code(lines string) {
	fence := longerFence(lines) + "``"
	m.add("\n%stext\n%s%s", fence, lines, fence)
}

var (
	backticks  = regexp.MustCompile("`+")
	plainWords = regexp.MustCompile(`^[\pL\pN][\pL\pN ,'-]*$`)
)

func longerFence(s string) string {
	longest := 0
	for _, run := range backticks.FindAllString(s, -1) {
		longest = max(longest, len(run))
	}
	return strings.Repeat("`", longest+1)
}

// markdownSpan puts anything but plain words into a code span. Backslashes are not
// enough: GitHub still finds links and mentions in escaped text.
func markdownSpan(s string) string {
	if s = report.OneLine(s); s == "" || plainWords.MatchString(s) {
		return s
	}
	fence := longerFence(s)
	return fence + " " + s + " " + fence
}

func markdownCell(s string) string { return strings.ReplaceAll(markdownSpan(s), "|", `\|`) }
