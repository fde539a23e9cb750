// Package worksheet reads Moodle's offline grading worksheet, in any language,
// separator and encoding, and writes it back with grades and feedback. No other
// byte of it changes.
package worksheet

import (
	"cmp"
	"errors"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Sheet is a worksheet as it was downloaded.
type Sheet struct {
	Rows []Row
	// Guessed tells that the headings are not English, and that the columns to be
	// written were found by what they hold.
	Guessed bool
	// HasGroups tells that a column has the English heading of an assignment for teams.
	HasGroups bool
	// Participant is the word before the number in an identifier.
	Participant string

	table    *table.Table
	headings []string
	body     []table.Record
	layout
	name   int   // the column of Row.Name
	others []int // those of Row.Others
}

// A Row is one student.
type Row struct {
	Line int
	ID   string // the participant's number
	// Name is the student's, or the word for "Participant" where marking is blind.
	Name string
	// Others are the cells that may also tell who it is: e-mail address, group and the like.
	Others []string

	Grade    *float64 // nil if there is none yet
	Feedback string   // the comment that is there, as Moodle exported it
	Max      float64  // 0 if the sheet has no such column
	Locked   bool
	// Undated tells that the row was graded at a date that Moodle cannot read back.
	Undated bool

	record table.Record
}

// Load reads a worksheet. Its errors name the file and the line.
func Load(path string, columns Columns) (*Sheet, error) {
	data, err := table.ReadFile(path)
	if err != nil {
		return nil, err
	}
	sheet, err := parse(data, columns)
	if err != nil {
		return nil, fmt.Errorf("%s:%w", path, err)
	}
	return sheet, nil
}

func parse(data []byte, columns Columns) (*Sheet, error) {
	if strings.HasPrefix(string(data), "PK\x03\x04") {
		return nil, errors.New("1: this is a zip or a spreadsheet's own file; give the CSV that Moodle made")
	}
	t, err := table.Read(data)
	if err != nil {
		return nil, err
	}
	s := &Sheet{table: t}
	if err := s.splitHeader(); err != nil {
		return nil, err
	}
	if err := s.findColumns(columns); err != nil {
		return nil, fmt.Errorf("%d: %w", t.Records[0].Line, err)
	}
	lines := map[string]int{}
	for _, r := range s.body {
		row, err := s.row(r)
		if first, seen := lines[row.ID]; err == nil && seen {
			err = fmt.Errorf("participant %s is already on line %d", row.ID, first)
		}
		if err != nil {
			return nil, fmt.Errorf("%d: %w", r.Line, err)
		}
		s.Rows, lines[row.ID] = append(s.Rows, row), r.Line
	}
	s.HasGroups = s.columnWithHeading("Group") != absent
	s.Participant = strings.TrimRight(s.body[0].Fields[s.id].Value, " 0123456789")
	return s, nil
}

func (s *Sheet) splitHeader() error {
	if len(s.table.Records) < 2 {
		return errors.New("1: expected a header and a row for each student")
	}
	header := s.table.Records[0]
	for _, f := range header.Fields {
		s.headings = append(s.headings, f.Value)
	}
	for s.headings[len(s.headings)-1] == "" { // a spreadsheet may add empty columns
		s.headings = s.headings[:len(s.headings)-1]
	}
	if len(s.headings) < 2 {
		return fmt.Errorf("%d: expected the header, found %s; Moodle takes a worksheet back only if that comes first", header.Line, quote(s.headings[0]))
	}
	s.body = s.table.Records[1:]
	for _, r := range s.body {
		if len(r.Fields) != len(header.Fields) {
			return fmt.Errorf("%d: the row has %s and the header %d, which Moodle refuses", r.Line, text.Count(len(r.Fields), "cell"), len(header.Fields))
		}
	}
	return nil
}

var (
	// No, in the languages that Moodle is most used in.
	wordsForNo = strings.Fields("no ne nein non nie nee nej nei nem nu não ei ez jo hayır tidak không нет ні не όχι لا לא 否 いいえ 아니오 아니요")
	// The day comes before the month, or in the United States after it.
	englishDate = regexp.MustCompile(`^-?$|^[A-Za-z]+day, (\d|[A-Z][a-z]+ \d)`)
)

func (s *Sheet) row(r table.Record) (Row, error) {
	cell := func(column int) string {
		if column == absent {
			return ""
		}
		return r.Fields[column].Value
	}
	id := identifier.FindStringSubmatch(cell(s.id))
	if id == nil {
		return Row{}, fmt.Errorf(`found %s, expected an identifier such as "Participant 123"`, quote(cell(s.id)))
	}
	row := Row{
		Line: r.Line, ID: id[2], Name: cmp.Or(cell(s.name), strings.TrimSpace(id[1])), Feedback: cell(s.feedback), record: r,
		Locked: slices.Contains(wordsForNo, strings.ToLower(cell(s.changeable))), Undated: !englishDate.MatchString(cell(s.modified)),
	}
	for _, column := range s.others {
		row.Others = append(row.Others, cell(column))
	}
	if grade, ok := parseNumber(cell(s.grade)); ok {
		row.Grade = &grade
	} else if cell(s.grade) != "" && cell(s.grade) != "-" {
		return row, fmt.Errorf("the grade %s in the column %s is not a number such as 12.5 or 12,5", quote(cell(s.grade)), quote(s.headings[s.grade]))
	}
	if most, ok := parseNumber(cell(s.max)); ok && most > 0 {
		row.Max = most
	} else if s.max != absent {
		return row, fmt.Errorf("the maximum grade %s is not a number above 0, such as 12.5 or 12,5", quote(cell(s.max)))
	}
	return row, nil
}

func quote(cell string) string { return `"` + text.Line(cell, 60) + `"` }

// Written returns the headings of the columns that Fill changes. That of the
// feedback is "" if there is none.
func (s *Sheet) Written() (grade, feedback string) {
	if s.feedback != absent {
		feedback = s.headings[s.feedback]
	}
	return s.headings[s.grade], feedback
}

// An Entry is what to write into one of the sheet's rows.
type Entry struct {
	Row      Row
	Grade    float64
	Feedback string // plain text; "" leaves the comment that is there
}

// Fill returns the file with the entries in it, at most one for a row.
func (s *Sheet) Fill(entries []Entry) []byte {
	var changes []table.Field
	change := func(f table.Field, value string) {
		f.Value = value
		changes = append(changes, f)
	}
	mark := s.decimalMark()
	for _, e := range entries {
		change(e.Row.record.Fields[s.grade], strings.Replace(fmt.Sprintf("%.2f", e.Grade), ".", mark, 1))
		if s.feedback != absent && e.Feedback != "" {
			change(e.Row.record.Fields[s.feedback], asHTML(e.Feedback))
		}
	}
	return s.table.Replace(changes)
}

// decimalMark is a comma only where the sheet shows one: Moodle reads a point in any language.
func (s *Sheet) decimalMark() string {
	for _, column := range []int{s.max, s.grade} {
		if column != absent && !s.all(column, func(cell string) bool { return !strings.Contains(cell, ",") }) {
			return ","
		}
	}
	return "."
}

// asHTML writes text as Moodle stores comments. It is all ASCII, and so right
// in any code page.
func asHTML(plain string) string {
	var b strings.Builder
	for _, r := range html.EscapeString(plain) {
		switch {
		case r == '\n':
			b.WriteString("<br>")
		// A spreadsheet with another separator would start a cell after any entity.
		case r > unicode.MaxASCII, unicode.IsControl(r), strings.ContainsRune("=+-@", r) && strings.HasSuffix(strings.TrimRight(b.String(), " "), ";"):
			fmt.Fprintf(&b, "&#%d;", r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
