package course

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// forgive mends what the course leaves open in an answer about a program.
func forgive(outcome toolchain.Outcome, program string) toolchain.Outcome {
	if tokens, ok := outcome.Dump.(dump.Tokens); ok && strings.Contains(program, "\t") {
		forgiveTabs(tokens, program)
	}
	// Some faults, such as a missing main, have no place. A case about one has one line.
	if program = strings.TrimSuffix(program, "\n"); outcome.Kind == toolchain.Rejected && program != "" && !strings.Contains(program, "\n") {
		outcome.Line = max(outcome.Line, 1)
	}
	return outcome
}

// forgiveTabs gives each token that follows a tab on its line the reference's
// columns: a tab is eight wide by the definition, and one in the course's compilers.
func forgiveTabs(tokens dump.Tokens, program string) {
	firstTab := []int32{0} // the column, by line; 0 for none
	for line := range strings.Lines(program) {
		firstTab = append(firstTab, int32(strings.IndexByte(line, '\t')+1))
	}
	for _, dialect := range []toolchain.Dialect{toolchain.Spec, toolchain.Course} {
		want, _ := scanner.Tokens(&source.File{Text: program}, dialect)
		if len(want) != len(tokens) {
			continue
		}
		for i, w := range want {
			if tab := firstTab[w.Span.Start.Line]; tab > 0 && tab < w.Span.Start.Column {
				tokens[i].Span.Start.Column, tokens[i].Span.End.Column = w.Span.Start.Column, w.Span.End.Column
			}
		}
		return
	}
}

// SameLabel reports whether got's label is another way of writing want's. The
// lex phase has judged how constants are spelt, so a tree may show their values.
func SameLabel(want, got *dump.Node) bool {
	if want.Kind != "AtomExpr" && want.Kind != "ArrType" {
		return false
	}
	switch scanner.Classify(want.Label) {
	case scanner.Null, scanner.False:
		return got.Label == "0"
	case scanner.True:
		return got.Label == "1"
	case scanner.IntConst:
		wanted, wantErr := strconv.ParseInt(want.Label, 10, 64)
		found, gotErr := strconv.ParseInt(got.Label, 10, 64)
		return wantErr == nil && gotErr == nil && wanted == found
	case scanner.CharConst, scanner.StringConst:
		quote, decoded := want.Label[:1], string(scanner.Unquote(want.Label))
		return got.Label == want.Label[1:len(want.Label)-1] || got.Label == decoded || got.Label == quote+decoded+quote
	}
	return false
}
