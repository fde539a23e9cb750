package terminal

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/fatih/color"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

// WriteTerm prints a row for each student, with the name last as in a class's table.
func WriteTerm(w io.Writer, term *result.Term, options Options) error {
	p := printer{Writer: bufio.NewWriter(w), Options: options}
	heading, held := fmt.Sprintf("%8s", "total"), 0
	for _, homework := range term.Homeworks {
		if homework.HasResults {
			heading, held = heading+fmt.Sprintf(" %9.9s", report.OneLine(homework.Name)), held+1
		}
	}
	p.line("%s", p.paint(heading+"  student", color.Faint))
	open := 0
	for _, s := range term.Students {
		total := report.Total(s)
		if s.Has(result.MarkOpen) {
			total, open = report.Open, open+1
		}
		row := p.paint(fmt.Sprintf("%8s", total), color.Bold)
		for _, mark := range s.Marks {
			if cell := report.Mark(mark); mark.Dropped {
				row += fmt.Sprintf(" %9s", "("+cell+")")
			} else if mark.Kind != result.MarkToCome {
				row += fmt.Sprintf(" %9s", cell)
			}
		}
		p.line("%s  %s", row, report.OneLine(cmp.Or(s.Name, s.ID)))
	}
	for _, note := range term.Notes {
		p.line("Note: %s", report.OneLine(note))
	}
	parts := []string{text.Count(len(term.Students), "student"), fmt.Sprintf("%d of %s", held, text.Count(len(term.Homeworks), "homework")), "totals out of " + report.Number(term.Max)}
	if term.DropLowest > 0 {
		parts = append(parts, fmt.Sprintf("the lowest %d dropped, in brackets", term.DropLowest))
	}
	p.line("\n%s", strings.Join(parts, "; "))
	if open > 0 {
		p.line("%s", p.paint(fmt.Sprintf("Open: %s. Grade those hand-ins again, or give a score in adjustments.csv.", text.Count(open, "total")), color.FgYellow, color.Bold))
	}
	return p.Flush()
}
