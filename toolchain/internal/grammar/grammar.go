// Package grammar holds what the recursive-descent parsers of all languages
// share: the wording of syntax errors, a way to give up on a construct, and the
// limit of nesting that keeps every later pass within its stack.
package grammar

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// MaxNesting is how deep parentheses, calls, prefix operators and blocks may
// lie within each other. Lists and chains of operators are not nesting.
const MaxNesting = 10_000

// EndOfFile is what was found when there are no more tokens.
const EndOfFile = "the end of the file"

// A Guard is the part of a parser that deals with faults.
type Guard struct {
	Faults *source.Diagnostics

	depth   int
	tooDeep bool
}

// abandoned is the panic that Try catches.
type abandoned struct{}

// Try calls parse, and reports whether it came to its end without giving up.
func (g *Guard) Try(parse func()) (finished bool) {
	depth := g.depth
	defer func() {
		g.depth = depth
		if cause := recover(); cause != nil && cause != (abandoned{}) {
			panic(cause)
		}
	}()
	parse()
	return true
}

// Abandon gives up, back to the innermost Try. The fault is known already.
func (g *Guard) Abandon() { panic(abandoned{}) }

// Failf records a syntax error and gives up. An error on a line that has one is
// most likely its consequence, and is dropped.
func (g *Guard) Failf(at source.Span, format string, args ...any) {
	earlierOnLine := func(d source.Diagnostic) bool {
		return d.Span.Start.Line == at.Start.Line && d.Span.Start.Column <= at.Start.Column
	}
	if !slices.ContainsFunc(g.Faults.List, earlierOnLine) {
		g.Faults.Addf(at, format, args...)
	}
	g.Abandon()
}

// Unexpected fails with what was found and what was expected. The hint, if any,
// carries on that sentence.
func (g *Guard) Unexpected(at source.Span, found, expected, hint string) {
	g.Failf(at, "found %s, expected %s%s", found, expected, hint)
}

// Enter goes one level deeper at a token, and fails beyond MaxNesting.
func (g *Guard) Enter(at source.Span) {
	if g.depth++; g.depth > MaxNesting {
		g.tooDeep = true
		g.Failf(at, "the program is nested more than %d levels deep, which is the limit", MaxNesting)
	}
}

// Leave undoes an Enter.
func (g *Guard) Leave() { g.depth-- }

// Hopeless reports that there is no point in looking for further errors.
func (g *Guard) Hopeless() bool { return g.tooDeep || g.Faults.Full() }

// Closing words the expectation of a token that closes an earlier line's:
// `"end" to close the "if" of line 3`.
func Closing(expected, opener string, opened, at source.Span) string {
	if opened.Start.Line == at.Start.Line {
		return expected
	}
	return fmt.Sprintf("%s to close the %s of line %d", expected, text.Quote(opener), opened.Start.Line)
}
