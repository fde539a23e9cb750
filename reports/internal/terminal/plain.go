package terminal

import (
	"bufio"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// plainText returns what the terminal would show, without colour or indent.
func plainText(show func(printer)) string {
	var b strings.Builder
	p := printer{Writer: bufio.NewWriter(&b)}
	show(p)
	_ = p.Flush() // a Builder never fails
	return strings.ReplaceAll("\n"+b.String(), "\n"+fieldIndent, "\n")[1:]
}

// Explanation is a cause's example as inert, bounded lines, or "" if it has none.
func Explanation(cause result.Cause) string {
	if cause.Example == nil {
		return ""
	}
	return plainText(func(p printer) { p.example(cause) })
}

// FailureLog is the message and build log of a hand-in that did not build or was not graded.
func FailureLog(s *result.Submission) string {
	return plainText(func(p printer) {
		p.quoted("", s.Message)
		if s.BuildLog != "" {
			p.quoted("", s.BuildLog)
		}
	})
}
