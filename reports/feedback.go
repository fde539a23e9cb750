package reports

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// plainText returns what the terminal would show, without colour or indent.
func plainText(show func(printer)) string {
	var b strings.Builder
	p := printer{Writer: bufio.NewWriter(&b)}
	show(p)
	_ = p.Flush() // a Builder never fails
	return strings.ReplaceAll("\n"+b.String(), "\n"+fieldIndent, "\n")[1:]
}

// explanation is a cause's example as inert, bounded lines, or "" if it has none.
func explanation(cause result.Cause) string {
	if cause.Example == nil {
		return ""
	}
	return plainText(func(p printer) { p.example(cause) })
}

// troubleLog is all there is to tell of a hand-in that no case was put to.
func troubleLog(s *result.Submission) string {
	return plainText(func(p printer) {
		p.quoted("", s.Message)
		if s.BuildLog != "" {
			p.quoted("", s.BuildLog)
		}
	})
}

// caseMessage is the one line that tells what became of a case.
func caseMessage(c result.Case) string {
	if c.Hidden {
		return string(c.Verdict) + ": the case is counted but not shown"
	}
	return oneLine(cmp.Or(c.Message, string(c.Verdict)))
}

// explanations are those of a phase's causes, by the case that each shows.
func explanations(phase result.Phase) map[string]string {
	byCase := map[string]string{}
	for _, cause := range phase.Causes {
		if cause.Example != nil {
			byCase[cause.Example.Case] = explanation(cause)
		}
	}
	return byCase
}

func passedOf(phase result.Phase) string {
	return fmt.Sprintf("%d / %d", phase.Count(result.Pass), phase.Scored())
}

// A budget is the bytes that a report has left for details.
type budget int

// allows reports whether s fits, and if so takes its room.
func (b *budget) allows(s string) bool {
	if len(s) > int(*b) {
		return false
	}
	*b -= budget(len(s))
	return true
}

// fit returns s, or a note in its place once the budget is spent.
func (b *budget) fit(s string) string {
	if b.allows(s) {
		return s
	}
	return "[… " + text.Size(int64(len(s))) + " left out …]\n"
}

// scaled is a submission's score out of another maximum.
func scaled(s *result.Submission, most float64) float64 {
	if s.Max == 0 {
		return 0
	}
	return result.Round(s.Score/s.Max*most, most)
}
