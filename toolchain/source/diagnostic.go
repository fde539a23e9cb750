package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// maxDiagnostics bounds both the reader's patience and the cost of suggestions.
const maxDiagnostics = 20

// A Diagnostic is one fault in a program.
type Diagnostic struct {
	Span    Span
	Message string
}

// Diagnostics collects a file's faults. As an error it means that the program
// was rejected, and prints each fault with its line and a caret.
type Diagnostics struct {
	File *File
	List []Diagnostic
}

// Addf records a fault, unless one is known at that place. The list stays in the
// file's order, and once it is Full it keeps the earliest faults, so the first
// one does not depend on the order in which a pass finds them.
func (d *Diagnostics) Addf(at Span, format string, args ...any) {
	i, known := slices.BinarySearchFunc(d.List, at.Start, func(fault Diagnostic, p Pos) int {
		q := fault.Span.Start
		return cmp.Or(cmp.Compare(q.Line, p.Line), cmp.Compare(q.Column, p.Column))
	})
	if !known && i < maxDiagnostics {
		d.List = slices.Insert(d.List, i, Diagnostic{at, fmt.Sprintf(format, args...)})
		d.List = d.List[:min(len(d.List), maxDiagnostics)]
	}
}

// Full reports that faults further on are dropped, so that a pass may stop.
func (d *Diagnostics) Full() bool { return len(d.List) >= maxDiagnostics }

// Err returns d, or nil if there are no faults.
func (d *Diagnostics) Err() error {
	if len(d.List) == 0 {
		return nil
	}
	return d
}

func (d *Diagnostics) Error() string {
	var lines []string
	name := text.Line(d.File.Name, 4096)
	for _, fault := range d.List {
		at := fault.Span.Start
		lines = append(lines,
			fmt.Sprintf("%s:%d:%d: error: %s", name, at.Line, at.Column, text.Line(fault.Message, 500)),
			d.File.Excerpt(fault.Span))
	}
	if d.Full() {
		lines = append(lines, fmt.Sprintf("%s: stopped after %d errors", name, maxDiagnostics))
	}
	if warning := text.LineEndWarning(name, d.File.Text); warning != "" {
		lines = append(lines, warning)
	}
	return strings.Join(lines, "\n")
}

// Excerpt shows the span's first line and, below it, a caret under the span.
// Of a long line it shows the part around the span.
func (f *File) Excerpt(at Span) string {
	const before, width = 80, 120
	first := max(1, at.Start.Column-before)
	var line, marks []rune
	if first > 1 {
		line, marks = []rune("…"), []rune(" ")
	}
	column := int32(1)
	for _, c := range f.Line(int(at.Start.Line)) {
		if column >= first+width {
			line = append(line, '…')
			break
		}
		next := f.NextColumn(column, c)
		if column >= first {
			shown := text.Inert(string(c))
			if c == '\t' {
				shown = strings.Repeat(" ", int(next-column))
			}
			for _, r := range shown {
				line = append(line, r)
				if column < at.Start.Column {
					marks = append(marks, ' ')
				} else if column <= at.End.Column || at.End.Line > at.Start.Line {
					marks = append(marks, '~')
				}
			}
		}
		column = next
	}
	underline := string(marks)
	indent := len(underline) - len(strings.TrimLeft(underline, " "))
	underline = underline[:indent] + "^" + strings.TrimPrefix(underline[indent:], "~")
	number := fmt.Sprintf("%5d", at.Start.Line)
	return fmt.Sprintf("%s | %s\n%*s | %s", number, string(line), len(number), "", underline)
}
