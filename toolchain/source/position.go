package source

import (
	"strconv"
	"strings"
)

// A Pos is a place in a file. Both parts count from 1; the zero Pos is nowhere.
type Pos struct{ Line, Column int32 }

// A Span runs from one character to another, both included.
type Span struct{ Start, End Pos }

// To is the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// String writes the span as dumps do: [1.5:1.7].
func (s Span) String() string { return string(s.Append(nil)) }

// Append adds the span's String to b.
func (s Span) Append(b []byte) []byte {
	b = s.Start.append(append(b, '['))
	b = s.End.append(append(b, ':'))
	return append(b, ']')
}

func (p Pos) append(b []byte) []byte {
	b = strconv.AppendInt(b, int64(p.Line), 10)
	return strconv.AppendInt(append(b, '.'), int64(p.Column), 10)
}

const tabWidth = 8

// NextColumn is the column that follows character c at column: a tab moves to
// the next column of the form 8k+1.
func NextColumn(column int32, c rune) int32 { return new(File).NextColumn(column, c) }

// NextColumn is the column that follows character c at column, by the file's TabWidth.
func (f *File) NextColumn(column int32, c rune) int32 {
	if c != '\t' {
		return column + 1
	}
	width := f.TabWidth
	if width == 0 {
		width = tabWidth
	}
	return column + width - (column-1)%width
}

// PosAt is the position of a byte offset. It scans the file, so it suits errors only.
func (f *File) PosAt(offset int) Pos {
	before := f.Text[:min(offset, len(f.Text))]
	pos := Pos{Line: int32(strings.Count(before, "\n")) + 1, Column: 1}
	for _, c := range before[strings.LastIndexByte(before, '\n')+1:] {
		pos.Column = f.NextColumn(pos.Column, c)
	}
	return pos
}

// Line is the text of line n without its end, or "" if there is no such line.
func (f *File) Line(n int) string {
	for line := range strings.Lines(f.Text) {
		if n--; n == 0 {
			return strings.TrimRight(line, "\r\n")
		}
	}
	return ""
}
