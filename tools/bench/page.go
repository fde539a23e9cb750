package main

import (
	"fmt"
	"slices"
	"strings"
)

// A table is rows of cells, of which the first row is the heading.
type table [][]string

func (t *table) add(cells ...string) { *t = append(*t, cells) }

// String writes the table in Markdown.
func (t table) String() string {
	var b strings.Builder
	for i, cells := range t {
		fmt.Fprintln(&b, "|", strings.Join(cells, " | "), "|")
		if i == 0 {
			fmt.Fprintln(&b, strings.Repeat("|---", len(cells))+"|")
		}
	}
	return b.String()
}

// replaceIn puts the table in the place of the page's table that has the same
// first cell. One that the page lacks goes at its end.
func (t table) replaceIn(page string) string {
	lines := slices.Collect(strings.Lines(page))
	for start, line := range lines {
		if strings.HasPrefix(line, "| "+t[0][0]+" |") {
			end := start
			for end < len(lines) && strings.HasPrefix(lines[end], "|") {
				end++
			}
			return strings.Join(slices.Replace(lines, start, end, t.String()), "")
		}
	}
	return page + "\n" + t.String()
}
