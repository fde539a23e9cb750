package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// explainedShare is the per cent of faults whose first cause must be right.
const explainedShare = 90

type total struct {
	entries, scoredRight              int
	faults, explained, single, causes int
}

func totalOf(all []measurement) (t total) {
	count := func(n *int, holds bool) {
		if holds {
			*n++
		}
	}
	for _, m := range all {
		t.entries++
		t.causes += len(m.own().Causes)
		count(&t.scoredRight, m.breach() == "")
		count(&t.faults, !m.Harmless())
		count(&t.explained, m.explained())
		count(&t.single, len(m.own().Causes) == 1)
	}
	return t
}

func (t total) wellExplained() bool { return 100*t.explained >= explainedShare*t.faults }

func (t total) enough() bool { return t.scoredRight == t.entries && t.wellExplained() }

func (t total) row(name string) string {
	cells := fmt.Sprintf("%s\t%d\t%d\t", name, t.entries, t.scoredRight)
	if t.faults == 0 {
		return cells + "-\t-\t-"
	}
	faults := float64(t.faults)
	return cells + fmt.Sprintf("%d (%.1f%%)\t%d\t%.1f", t.explained, 100*float64(t.explained)/faults, t.single, float64(t.causes)/faults)
}

// printTables prints a row for each entry, then the totals, then the breaches.
func printTables(out io.Writer, all []measurement) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "ENTRY\tSCORE\tCAUSES")
	var sections []string
	bySection := map[string][]measurement{}
	for _, m := range all {
		name := section(m.Entry)
		if bySection[name] == nil {
			sections = append(sections, name)
		}
		bySection[name] = append(bySection[name], m)
		fmt.Fprintf(w, "%s/%s\t%s\n", name, m.Name, cells(m))
	}

	fmt.Fprintln(w, "\n\tENTRIES\tSCORED RIGHT\tFIRST CAUSE RIGHT\tONE CAUSE\tCAUSES PER FAULT")
	for _, name := range sections {
		fmt.Fprintln(w, totalOf(bySection[name]).row(name))
	}
	fmt.Fprintln(w, totalOf(all).row("all"))

	for _, m := range all {
		if breach := m.breach(); breach != "" {
			fmt.Fprintf(w, "\nFAIL %s: %s\n", m.Name, text.Inert(strings.TrimSpace(breach)))
		}
	}
	if !totalOf(all).wellExplained() {
		fmt.Fprintf(w, "\nFAIL the first cause is right for less than %d%% of the faults\n", explainedShare)
	}
	return w.Flush()
}

// cells gives the entry's score, and its causes, a line each.
func cells(m measurement) string {
	if m.Harmless() {
		return fmt.Sprintf("%.1f\t-", m.graded.Percent())
	}
	own := m.own()
	var causes []string
	for i, c := range own.Causes {
		cause := text.Count(len(c.Cases), "case") + ": " + c.Title
		if i == 0 && !m.explained() {
			cause = fmt.Sprintf("WRONG %s [%s]", cause, c.Rule)
		}
		causes = append(causes, cause)
	}
	return fmt.Sprintf("%.1f\t%s", own.Percent(), strings.Join(causes, "\n\t\t"))
}
