// Package table reads CSV files as spreadsheets save them, with any separator
// and in any encoding. Every row knows its line.
package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Table is a CSV file that knows where each of its cells lies, so that some
// can be replaced and all other bytes kept.
type Table struct {
	// content is the file in an encoding that extends ASCII. A code page stays as
	// it is, since the guess at which one it is may be wrong.
	content   string
	encoding  encoding.Encoding
	separator byte
	Records   []Record // without the blank ones
}

// A Record is one row.
type Record struct {
	Line   int
	Fields []Field
}

// A Field is one cell.
type Field struct {
	Value      string // decoded and trimmed
	start, end int    // in content, with any quotes
}

// separators are those that Moodle's upload form offers.
const separators = ",;\t:"

// Read parses a file that starts with its header. An error starts with the number of its line.
func Read(data []byte) (*Table, error) {
	t, err := decode(data)
	if err != nil {
		return nil, err
	}
	return t, t.split(likeliestSeparator(strings.TrimLeft(t.content, text.BOM)))
}

func decode(data []byte) (*Table, error) {
	t := &Table{content: string(data), encoding: text.Encoding(data)}
	if t.wide() {
		t.content, _ = t.encoding.NewDecoder().String(t.content) // it replaces what it cannot read
		if !bytes.Equal(t.encode(t.content), data) {
			return nil, errors.New("1: the file is not text, or is cut short; save it as CSV")
		}
	}
	return t, nil
}

// split fills in the Records, up to the first fault.
func (t *Table) split(separator byte) error {
	t.separator, t.Records = separator, nil
	start := len(t.content) - len(strings.TrimLeft(t.content, text.BOM))
	for s := (scanner{Table: t, at: start, line: 1}); s.at < len(t.content); {
		r, err := s.record()
		if err != nil {
			return fmt.Errorf("%d: %w", r.Line, err)
		}
		if slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Value != "" }) {
			t.Records = append(t.Records, r)
		}
	}
	return nil
}

// wide reports whether the file is in UTF-16 or UTF-32.
func (t *Table) wide() bool { return t.encoding != unicode.UTF8 && t.encoding != charmap.Windows1250 }

func (t *Table) encode(content string) []byte {
	if t.wide() {
		content, _ = t.encoding.NewEncoder().String(content) // these encodings have every character
	}
	return []byte(content)
}

// likeliestSeparator is the commonest in the header.
func likeliestSeparator(content string) byte {
	header := strings.TrimLeft(content, " \r\n")
	if end := strings.IndexAny(header, "\r\n"); end >= 0 {
		header = header[:end]
	}
	return slices.MaxFunc([]byte(separators), func(a, b byte) int {
		return strings.Count(header, string(a)) - strings.Count(header, string(b))
	})
}

type scanner struct {
	*Table
	at, line int
}

func (s *scanner) record() (Record, error) {
	const maxColumns = 200
	r := Record{Line: s.line}
	for len(r.Fields) < maxColumns {
		f, err := s.field()
		if err != nil {
			return r, err
		}
		r.Fields = append(r.Fields, f)
		if !s.skip(string(s.separator)) {
			if s.skip("\r\n") || s.skip("\n") || s.skip("\r") {
				s.line++
			}
			return r, nil
		}
	}
	return r, fmt.Errorf("there are more than %d columns", maxColumns)
}

func (s *scanner) field() (Field, error) {
	start, value := s.at, ""
	for s.skip(" ") {
	}
	if s.skip(`"`) {
		var err error
		if value, err = s.quoted(); err != nil {
			return Field{}, err
		}
		if strings.TrimSpace(s.unquoted()) != "" {
			return Field{}, errors.New(`text follows a closing quote; a quote inside a cell is written ""`)
		}
	} else {
		value = s.unquoted()
	}
	if s.encoding == charmap.Windows1250 {
		value, _ = s.encoding.NewDecoder().String(value) // it replaces what it cannot read
	}
	return Field{strings.TrimSpace(value), start, s.at}, nil
}

func (s *scanner) quoted() (string, error) {
	for start := s.at; ; {
		length := strings.IndexByte(s.content[s.at:], '"')
		if length < 0 {
			return "", errors.New("a quote is never closed; is the file cut short?")
		}
		if s.at += length + 1; !s.skip(`"`) {
			value := s.content[start : s.at-1]
			s.line += strings.Count(value, "\n") + strings.Count(value, "\r") - strings.Count(value, "\r\n")
			return strings.ReplaceAll(value, `""`, `"`), nil
		}
	}
}

func (s *scanner) unquoted() string {
	start := s.at
	for s.at < len(s.content) && s.content[s.at] != s.separator && s.content[s.at] != '\r' && s.content[s.at] != '\n' {
		s.at++
	}
	return s.content[start:s.at]
}

func (s *scanner) skip(prefix string) bool {
	found := strings.HasPrefix(s.content[s.at:], prefix)
	if found {
		s.at += len(prefix)
	}
	return found
}

// Written returns a cell as it stands in the file, with any quotes.
func (t *Table) Written(f Field) string { return t.content[f.start:f.end] }

// Replace returns the file with new values, in ASCII, in the places of the given fields.
func (t *Table) Replace(fields []Field) []byte {
	slices.SortFunc(fields, func(a, b Field) int { return a.start - b.start })
	var b strings.Builder
	at := 0
	for _, f := range fields {
		if strings.ContainsAny(f.Value, separators+"\"\r\n ") {
			f.Value = `"` + strings.ReplaceAll(f.Value, `"`, `""`) + `"`
		}
		b.WriteString(t.content[at:f.start] + f.Value)
		at = f.end
	}
	return t.encode(b.String() + t.content[at:])
}
