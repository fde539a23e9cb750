package pages

import (
	"regexp"
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A diffRow is a line of the expected result beside its counterpart.
type diffRow struct{ Expected, Found diffCell }

type diffCell struct {
	Runs    []textRun
	Differs bool
	Absent  bool // only the other side has a line here
}

// sideBySide aligns two excerpts, and marks the words in which they differ.
func sideBySide(expected, found string) (rows []diffRow) {
	a, b := excerptLines(expected), excerptLines(found)
	next := 0
	agreeUpTo := func(end int) {
		for ; next < end; next++ {
			cell := diffCell{Runs: glyphsOf(a[next]).clip().runs()}
			rows = append(rows, diffRow{cell, cell})
		}
	}
	for n, d := range lineChanges(a, b) {
		agreeUpTo(d.Start)
		// An extra line pushes the last one out of its excerpt, which is no second fault.
		pushedOut := n > 0 && d.End == len(a)-1 && a[d.End] == "…" && (d.Start == d.End || d.ReplStart == d.ReplEnd)
		if !pushedOut {
			rows = append(rows, differingRows(a[d.Start:d.End], b[d.ReplStart:d.ReplEnd])...)
		}
		next = d.End
	}
	agreeUpTo(len(a))
	return rows
}

func excerptLines(s string) []string {
	if s == "" {
		return nil
	}
	lines := strings.SplitN(strings.TrimSuffix(text.Clip(s, listingSize), "\n"), "\n", listingLines+1)
	if len(lines) > listingLines {
		lines[listingLines] = "…"
	}
	return lines
}

// lineChanges pairs lines by their number, unless shifting some leaves fewer
// that differ. So wrong values are not matched with equal ones elsewhere.
func lineChanges(a, b []string) []lcs.Diff {
	shifted, shiftedRows := lcs.DiffLines(a, b), 0
	for _, d := range shifted {
		shiftedRows += max(d.End-d.Start, d.ReplEnd-d.ReplStart)
	}
	if len(a) != len(b) {
		return shifted
	}
	var paired []lcs.Diff
	for i := range a {
		if a[i] != b[i] {
			paired = append(paired, lcs.Diff{Start: i, End: i + 1, ReplStart: i, ReplEnd: i + 1})
		}
	}
	if len(paired) <= shiftedRows {
		return paired
	}
	return shifted
}

func differingRows(a, b []string) []diffRow {
	rows := make([]diffRow, max(len(a), len(b)))
	for i := range rows {
		switch {
		case i >= len(a):
			rows[i] = diffRow{diffCell{Absent: true}, differingCell(glyphsOf(b[i]))}
		case i >= len(b):
			rows[i] = diffRow{differingCell(glyphsOf(a[i])), diffCell{Absent: true}}
		default:
			rows[i] = differingWords(a[i], b[i])
		}
	}
	return rows
}

func differingCell(line glyphs) diffCell { return diffCell{Runs: line.clip().runs(), Differs: true} }

// diffWord matches a word, a number, an escape such as \r, or any one character.
var diffWord = regexp.MustCompile(`(?s)[\pL\pN_]+|\\.|.`)

func differingWords(a, b string) diffRow {
	// A tree's indentation is marked only where nothing else differs.
	restA, restB := strings.TrimLeft(a, " "), strings.TrimLeft(b, " ")
	lines := [2]glyphs{glyphsOf(a[:len(a)-len(restA)]), glyphsOf(b[:len(b)-len(restB)])}
	for _, indent := range lines {
		for i := min(len(lines[0]), len(lines[1])); i < len(indent); i++ {
			indent[i].mark = restA == restB
		}
	}
	words := [2][]string{diffWord.FindAllString(restA, -1), diffWord.FindAllString(restB, -1)}
	var done [2]int
	take := func(side, end int, mark bool) {
		for _, g := range glyphsOf(strings.Join(words[side][done[side]:end], "")) {
			g.mark = mark
			lines[side] = append(lines[side], g)
		}
		done[side] = end
	}
	for _, d := range lcs.DiffLines(words[0], words[1]) {
		take(0, d.Start, false)
		take(0, d.End, true)
		take(1, d.ReplStart, false)
		take(1, d.ReplEnd, true)
	}
	take(0, len(words[0]), false)
	take(1, len(words[1]), false)
	return diffRow{differingCell(lines[0]), differingCell(lines[1])}
}
