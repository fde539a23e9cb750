// Package generator writes PREV'25 programs for package generate. Each phase gets the
// freest programs that its hand-ins can take: lex tokens in any order, parse
// whatever the grammar allows, and the others programs that are well typed.
package generator

import (
	"errors"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// An Author writes the programs of one phase.
type Author struct {
	Phase toolchain.Phase
	// Analyse runs the reference's passes up to a phase.
	Analyse func(*source.File, toolchain.Phase, toolchain.Dialect) (*syntax.Program, error)
}

func (a Author) runs() bool {
	return a.Phase == toolchain.Code || a.Phase == toolchain.Run || a.Phase == toolchain.Asm
}

// Program proposes a program and its input.
func (a Author) Program(r random.Source, size int) (program, stdin string) {
	switch a.Phase {
	case toolchain.Lex:
		return lexemes{r}.tokens(size), ""
	case toolchain.Parse:
		return signsApart((&grammar{lexemes{r}, 4 * size}).program()), ""
	}
	w := &writer{lexemes: lexemes{r}, runs: a.runs(), mayPad: a.Phase != toolchain.Frames, left: size}
	if program = w.program(); !w.runs {
		return signsApart(program), ""
	}
	if strings.Contains(program, "getint") {
		stdin = w.input()
	}
	return a.pruned(program, stdin), stdin
}

var signedNumber = text.Pattern(`([-+])(\d)`)

// signsApart writes - 1 for -1, which has another tree in each dialect.
func signsApart(program string) string { return signedNumber().ReplaceAllString(program, "$1 $2") }

// pruned removes, one at a time, the statements at which the run has no agreed
// result. So statements can be bold, and no list of safe shapes limits them.
func (a Author) pruned(program, stdin string) string {
	const mostRemoved = 12
	for range mostRemoved {
		tree, err := a.Analyse(&source.File{Text: program}, toolchain.Frames, toolchain.Spec)
		if err == nil {
			_, err = eval.Run(tree, stdin)
		}
		open, isOpen := errors.AsType[*eval.OpenError](err)
		if !isOpen || open.Statement.Start.Line == 0 {
			break
		}
		program = withoutLines(program, open.Statement)
	}
	return secondReturn().ReplaceAllString(program, "$1")
}

var secondReturn = text.Pattern(`(?m)^( *return .*),\n *return .*$`)

// withoutLines removes those of a statement, which shares them only with what belongs to it.
func withoutLines(program string, statement source.Span) string {
	lines := strings.Split(program, "\n")
	first, last := statement.Start.Line-1, statement.End.Line-1
	if !strings.HasSuffix(lines[last], ",") {
		lines[first-1] = strings.TrimSuffix(lines[first-1], ",")
	}
	return strings.Join(slices.Delete(lines, int(first), int(last)+1), "\n")
}

// Gap has a carriage return only before a line feed, where it moves no column.
func (a Author) Gap(r random.Source) string {
	comment := "#"
	for range r.IntN(4) {
		comment += random.Pick(r, " ", " note", "#", "'", `"`, `\`, "\t", " end", "$", "1", "*/")
	}
	return random.Pick(r, " ", "   ", "\t", " \t", "\n", "\r\n", "\n\n\n", comment+"\n", " "+comment+"\r\n  ", strings.Repeat(" ", 1+r.Count(9, 300)))
}
