package table

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Limit is the size of the largest file that is read.
const Limit = 16 << 20

// ReadFile returns the bytes of a file of at most Limit.
func ReadFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, Limit+1))
	if len(data) > Limit {
		return nil, fmt.Errorf("%s: the file may have at most %s", path, text.Size(Limit))
	}
	return data, err
}

// A Column is one that a reader looks for. Case, spaces and punctuation of headings do not matter.
type Column struct {
	Name     string
	Synonyms []string
	Required bool
}

// A Row is one below the header.
type Row struct {
	File string
	Line int

	fields  []Field
	indexes map[string]int // by the columns' names
}

// Cell returns the value in a column, or "" if the file or the row has none.
func (r Row) Cell(column string) string {
	if i, has := r.indexes[column]; has && i < len(r.fields) {
		return r.fields[i].Value
	}
	return ""
}

// Errorf returns an error that starts with the row's file and line.
func (r Row) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", r.File, r.Line, fmt.Errorf(format, args...))
}

// ErrNoHeader tells that no row has the required headings.
var ErrNoHeader = errors.New("found no header")

// Rows reads a table that a person keeps. It may have a title above its header,
// and columns in any order, among others. An empty file has no rows.
func Rows(file string, data []byte, columns ...Column) ([]Row, error) {
	if strings.HasPrefix(string(data), "PK\x03\x04") || strings.HasPrefix(string(data), "\xD0\xCF\x11\xE0") {
		return nil, fmt.Errorf("%s:1: this is a spreadsheet's own file; save it as CSV", file)
	}
	t, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", file, err)
	}
	t.content = strings.TrimSuffix(t.content, "\x1a") // the end-of-file mark of DOS editors
	records, err := t.fromHeader(columns)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", file, err)
	}
	if records == nil {
		return nil, nil
	}
	header := records[0]
	indexes, err := header.indexes(columns)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", file, header.Line, err)
	}
	var rows []Row
	for _, r := range records[1:] {
		row := Row{file, r.Line, r.Fields, indexes}
		for _, f := range r.Fields[min(len(header.Fields), len(r.Fields)):] {
			if f.Value != "" {
				return nil, row.Errorf("%s is in no column of the header; put a cell that has the separator in it, as 7,5 may, in double quotes", text.Quote(f.Value))
			}
		}
		if !slices.EqualFunc(r.Fields, header.Fields, func(a, b Field) bool { return a.Value == b.Value }) { // two lists may have been joined
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// fromHeader returns the header and what follows it, with the separator that gives the widest header.
func (t *Table) fromHeader(columns []Column) (best []Record, err error) {
	var required []string
	for _, c := range columns {
		if c.Required {
			required = append(required, c.Name)
		}
	}
	err = fmt.Errorf("1: %w; expected a row with the headings %s", ErrNoHeader, strings.Join(required, ", "))
	for _, separator := range []byte(",;\t|") {
		fault := t.split(separator)
		if fault == nil && t.Records == nil {
			return nil, nil
		}
		at := slices.IndexFunc(t.Records, func(r Record) bool {
			return !slices.ContainsFunc(columns, func(c Column) bool { return c.Required && !slices.ContainsFunc(r.Fields, c.heads) })
		})
		if at >= 0 && (best == nil || len(t.Records[at].Fields) > len(best[0].Fields)) {
			best, err = t.Records[at:], fault
		}
	}
	return best, err
}

func (c Column) heads(f Field) bool {
	heading := plain(f.Value)
	return heading == plain(c.Name) || slices.ContainsFunc(c.Synonyms, func(s string) bool { return heading == plain(s) })
}

func plain(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// indexes refuses a heading that looks like a slip for a missing one, whose values would be lost.
func (r Record) indexes(columns []Column) (map[string]int, error) {
	indexes := map[string]int{}
	var others []string
	for i, f := range r.Fields {
		at := slices.IndexFunc(columns, func(c Column) bool { return c.heads(f) })
		if at < 0 {
			others = append(others, f.Value)
			continue
		}
		if first, seen := indexes[columns[at].Name]; seen {
			return nil, fmt.Errorf("the columns %s and %s are both the %s; rename one", text.Quote(r.Fields[first].Value), text.Quote(f.Value), columns[at].Name)
		}
		indexes[columns[at].Name] = i
	}
	var missing []string
	for _, c := range columns {
		if _, has := indexes[c.Name]; !has {
			missing = append(missing, c.Name)
		}
	}
	for _, heading := range others {
		if advice := text.DidYouMean(heading, slices.Values(missing)); advice != "" {
			return nil, fmt.Errorf("unknown column %s%s If not, give it another heading", text.Quote(heading), advice)
		}
	}
	return indexes, nil
}
