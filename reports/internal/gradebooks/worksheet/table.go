package worksheet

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

// A table is a CSV file that knows where each of its cells lies, so that some
// can be replaced and all other bytes kept.
type table struct {
	// content is the file in an encoding that extends ASCII. A code page stays as
	// it is, since the guess at which one it is may be wrong.
	content   string
	encoding  encoding.Encoding
	separator byte
	records   []record // without the blank ones
}

type record struct {
	line   int
	fields []field
}

type field struct {
	value      string // decoded and trimmed
	start, end int    // in content, with any quotes
}

// separators are those that Moodle's upload form offers.
const separators = ",;\t:"

func readTable(data []byte) (*table, error) {
	t := &table{content: string(data), encoding: text.Encoding(data)}
	if t.wide() {
		t.content, _ = t.encoding.NewDecoder().String(t.content) // it replaces what it cannot read
		if !bytes.Equal(t.encode(t.content), data) {
			return nil, errors.New("1: the file is not text, or is cut short; it must be the CSV that Moodle made")
		}
	}
	start := len(t.content) - len(strings.TrimLeft(t.content, text.BOM))
	t.separator = likeliestSeparator(t.content[start:])
	for s := (scanner{table: t, at: start, line: 1}); s.at < len(t.content); {
		r, err := s.record()
		if err != nil {
			return nil, fmt.Errorf("%d: %w", r.line, err)
		}
		if slices.ContainsFunc(r.fields, func(f field) bool { return f.value != "" }) {
			t.records = append(t.records, r)
		}
	}
	return t, nil
}

// wide reports whether the file is in UTF-16 or UTF-32.
func (t *table) wide() bool { return t.encoding != unicode.UTF8 && t.encoding != charmap.Windows1250 }

func (t *table) encode(content string) []byte {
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
	*table
	at, line int
}

func (s *scanner) record() (record, error) {
	const maxColumns = 200
	r := record{line: s.line}
	for len(r.fields) < maxColumns {
		f, err := s.field()
		if err != nil {
			return r, err
		}
		r.fields = append(r.fields, f)
		if !s.skip(string(s.separator)) {
			if s.skip("\r\n") || s.skip("\n") || s.skip("\r") {
				s.line++
			}
			return r, nil
		}
	}
	return r, fmt.Errorf("there are more than %d columns", maxColumns)
}

func (s *scanner) field() (field, error) {
	start, value := s.at, ""
	for s.skip(" ") {
	}
	if s.skip(`"`) {
		var err error
		if value, err = s.quoted(); err != nil {
			return field{}, err
		}
		if strings.TrimSpace(s.unquoted()) != "" {
			return field{}, errors.New(`text follows a closing quote; a quote inside a cell is written ""`)
		}
	} else {
		value = s.unquoted()
	}
	if s.encoding == charmap.Windows1250 {
		value, _ = s.encoding.NewDecoder().String(value) // it replaces what it cannot read
	}
	return field{strings.TrimSpace(value), start, s.at}, nil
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

// replace returns the file with new values, in ASCII, in the places of the given fields.
func (t *table) replace(fields []field) []byte {
	slices.SortFunc(fields, func(a, b field) int { return a.start - b.start })
	var b strings.Builder
	at := 0
	for _, f := range fields {
		if strings.ContainsAny(f.value, separators+"\"\r\n ") {
			f.value = `"` + strings.ReplaceAll(f.value, `"`, `""`) + `"`
		}
		b.WriteString(t.content[at:f.start] + f.value)
		at = f.end
	}
	return t.encode(b.String() + t.content[at:])
}
