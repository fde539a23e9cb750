package pages

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
)

var termAssets = newPageAssets(classStyle+termStyle, classScript)

// termPage is for the instructor alone.
type termPage struct {
	pageAssets
	*result.Term
	Title, Checkpoint string
	Progress          []homeworkProgress // of the homeworks that have results
	ToCome            []string
	Rows              []termRow
	Distribution      scoreDistribution
	Open, Adjusted    []termRemark
}

// A homeworkProgress is how the class did in one homework.
type homeworkProgress struct {
	result.Homework
	Deadline                      string
	Scored, Late, Absent, Waiting int
	Excused                       int
	Median                        float64 // of those who have a score, in per cent
	Bands                         []band
}

// A band is the part of a homework's bar for the students with one kind of mark.
type band struct {
	Class, Label string
	Count        int
	From, Width  float64 // in per cent
}

type termRow struct {
	result.Standing
	Title, Filters string
	Cells          template.HTML
}

type termRemark struct {
	Student, Homework string
	Lines             []string
}

// WriteTerm writes term.html.
func WriteTerm(out *report.Folder, term *result.Term) error {
	page := &termPage{pageAssets: termAssets, Term: term, Title: "The term"}
	for i, homework := range term.Homeworks {
		if homework.HasResults {
			page.Progress = append(page.Progress, progressIn(term, i))
		} else {
			page.ToCome = append(page.ToCome, homework.Name)
		}
	}
	var totals []float64
	for _, s := range term.Students {
		if page.addRow(s); report.HasTotal(s) {
			totals = append(totals, result.Round(100*s.Total/term.Max, 100))
		}
	}
	page.Distribution = distribute(totals)
	return out.Write("term.html", func(w io.Writer) error { return pageTemplates().ExecuteTemplate(w, "term", page) })
}

// markClass is the CSS class that colours a mark.
func markClass(mark result.Mark, homework result.Homework) string {
	switch mark.Kind {
	case result.MarkAbsent:
		return "absent"
	case result.MarkOpen, result.MarkExcused:
		return report.Mark(mark)
	default:
		return scoreClass(result.Round(100*mark.Points/homework.Max, 100))
	}
}

func isLate(mark result.Mark) bool { return mark.Submission != nil && report.IsLate(mark.Submission) }

func progressIn(term *result.Term, index int) homeworkProgress {
	p := homeworkProgress{Homework: term.Homeworks[index]}
	if !p.Due.IsZero() {
		p.Deadline = p.Due.Format(dates.Layout)
	}
	counts := map[string]int{}
	var scores []float64
	for _, s := range term.Students {
		mark := s.Marks[index]
		if counts[markClass(mark, p.Homework)]++; mark.Kind == result.MarkScored {
			scores = append(scores, 100*mark.Points/p.Max)
		}
		if isLate(mark) {
			p.Late++
		}
	}
	p.Scored, p.Median = len(scores), distribute(scores).Median
	p.Absent, p.Waiting, p.Excused = counts["absent"], counts[report.Open], counts[report.Excused]
	from := 0.0
	for _, b := range bands {
		if b.Count = counts[b.Class]; b.Count > 0 {
			b.From, b.Width = result.Round(from, 100), percentOf(b.Count, len(term.Students))
			p.Bands, from = append(p.Bands, b), from+b.Width
		}
	}
	return p
}

var bands = []band{
	{Class: "full", Label: "100%"}, {Class: "high", Label: "90–99%"}, {Class: "half", Label: "50–89%"}, {Class: "low", Label: "0–49%"},
	{Class: "absent", Label: "absent"}, {Class: report.Open, Label: report.Open}, {Class: report.Excused, Label: report.Excused},
}

// Legend lists all kinds of marks.
func (p *termPage) Legend() []band { return bands }

// addRow writes the cells itself, since a template takes seconds for those of a large class.
func (p *termPage) addRow(s result.Standing) {
	row := termRow{Standing: s, Title: cmp.Or(s.Name, s.ID)}
	var cells strings.Builder
	switch {
	case report.HasTotal(s):
		fmt.Fprintf(&cells, `<td data-value="%.2f">%.2[1]f</td>`, s.Total)
	case s.Has(result.MarkOpen):
		fmt.Fprintf(&cells, `<td class="open" title="%s">≥ %.2f</td>`, report.Total(s), s.Total)
	default:
		cells.WriteString("<td>–</td>")
	}
	var filters []string
	for i, mark := range s.Marks {
		if mark.Kind == result.MarkToCome {
			continue
		}
		class, lines := markClass(mark, p.Homeworks[i]), report.Remarks(mark)
		filters = append(filters, class)
		if remark := (termRemark{row.Title, p.Homeworks[i].Name, lines}); mark.Kind == result.MarkOpen {
			p.Open = append(p.Open, remark)
		} else if lines != nil {
			p.Adjusted, filters, class = append(p.Adjusted, remark), append(filters, "adjusted"), class+" adjusted"
		}
		cells.WriteString(markCell(mark, class, lines))
	}
	slices.Sort(filters)
	row.Filters, row.Cells = strings.Join(slices.Compact(filters), " "), template.HTML(cells.String())
	p.Rows = append(p.Rows, row)
}

func markCell(mark result.Mark, class string, remarks []string) string {
	content, attributes := report.Mark(mark), ""
	if mark.Kind == result.MarkScored || mark.Kind == result.MarkAbsent {
		attributes = ` data-value="` + content + `"`
	}
	if remarks != nil {
		attributes += ` title="` + html.EscapeString(strings.Join(remarks, "\n")) + `"`
	}
	if mark.Dropped {
		content = "(" + content + ")"
	}
	return `<td class="` + class + `"` + attributes + ">" + content + "</td>"
}
