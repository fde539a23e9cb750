package pages

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	listingSize  = 16 << 10 // in bytes; more than a run keeps
	listingLines = 30
	listingWidth = 240 // in characters
)

// A listing is a text with line numbers, or of a long one the part around a place.
type listing struct {
	Before, After int // lines left out
	Lines         []listedLine
}

type listedLine struct {
	Number int
	Here   bool // the place touches it
	Runs   []textRun
}

func newListing(content string, at *result.Place) listing {
	if at == nil || len(content) > listingSize {
		at = &result.Place{}
	}
	lines := strings.Split(strings.TrimSuffix(text.Clip(content, listingSize), "\n"), "\n")
	if at.Line == len(lines)+1 { // the end of the file
		lines = append(lines, "")
	}
	from := max(0, min(max(at.Line, 0)-listingLines/2, len(lines)-listingLines))
	to := min(from+listingLines, len(lines))
	l := listing{Before: from, After: len(lines) - to}
	for n := from + 1; n <= to; n++ {
		here := n == at.Line || at.Line > 0 && at.Line < n && n <= at.EndLine
		chars := glyphsOf(strings.TrimSuffix(lines[n-1], "\r"))
		if here && at.Column > 0 {
			chars = chars.markPlace(n, at)
		}
		l.Lines = append(l.Lines, listedLine{n, here, chars.clip().runs()})
	}
	return l
}

// A glyph is one character, or one byte that is not UTF-8.
type glyph struct {
	text string
	char rune
	mark bool
}

type glyphs []glyph

func glyphsOf(line string) glyphs {
	gs := make(glyphs, 0, len(line))
	for line != "" {
		char, size := utf8.DecodeRuneInString(line)
		gs, line = append(gs, glyph{text: line[:size], char: char}), line[size:]
	}
	return gs
}

// markPlace marks the part of line n that is inside the place.
func (gs glyphs) markPlace(n int, at *result.Place) glyphs {
	endLine, endColumn := at.EndLine, at.EndColumn
	if endLine < at.Line || endLine == at.Line && endColumn < at.Column {
		endLine, endColumn = at.Line, at.Column
	}
	column, begun := int32(1), false
	for i, g := range gs {
		next := source.NextColumn(column, g.char)
		if n == at.Line {
			begun = int(next) > at.Column
		} else { // the indentation of further lines is no part of it
			begun = begun || !unicode.IsSpace(g.char)
		}
		gs[i].mark, column = begun && (n < endLine || int(column) <= endColumn), next
	}
	if n == at.Line && !begun {
		return append(gs, glyph{text: "↵", char: '↵', mark: true})
	}
	return gs
}

// clip shortens a long line to the part around its first mark.
func (gs glyphs) clip() glyphs {
	first := slices.IndexFunc(gs, func(g glyph) bool { return g.mark })
	from := max(0, min(first-listingWidth/2, len(gs)-listingWidth))
	to, cut := min(from+listingWidth, len(gs)), glyph{text: "…", char: '…'}
	if from > 0 {
		gs[from] = cut
	}
	if to < len(gs) {
		gs[to-1] = cut
	}
	return gs[from:to]
}

// runs makes a line inert, and makes invisible characters visible: every tab and
// odd character, and the spaces that end the line or are all of a mark.
func (gs glyphs) runs() (runs []textRun) {
	for len(gs) > 0 {
		n := 1
		for n < len(gs) && gs[n].mark == gs[0].mark {
			n++
		}
		visibleEnd := n
		for visibleEnd > 0 && gs[visibleEnd-1].char == ' ' {
			visibleEnd--
		}
		for i, g := range gs[:n] {
			run := g.run(i >= visibleEnd && (n == len(gs) || g.mark))
			if last := len(runs) - 1; i > 0 && run.Class == "" && runs[last].Class == "" {
				runs[last].Text += run.Text
			} else {
				runs = append(runs, run)
			}
		}
		gs = gs[n:]
	}
	return runs
}

func (g glyph) run(showSpace bool) textRun {
	run := textRun{Text: text.Inert(g.text), Mark: g.mark}
	switch {
	case g.char == '\t':
		run.Class = "tab"
	case g.char == ' ' && showSpace:
		run.Class = "space"
	case run.Text != g.text:
		run.Class = "escape"
	case g.char != ' ' && unicode.In(g.char, unicode.Zs, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point):
		run.Text, run.Class = fmt.Sprintf(`\u%04x`, g.char), "escape"
	}
	return run
}
