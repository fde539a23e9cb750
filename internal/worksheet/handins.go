package worksheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/table"
)

var (
	maximumGrade = regexp.MustCompile(`^\d+[.,]\d+$`)
	emailAddress = regexp.MustCompile(`^[^@\s]+@[^@\s]+$`)
)

// A Participant is what a worksheet tells of a student and of when they handed in.
type Participant struct {
	Line   int
	Number string // Moodle's, which differs from one assignment to the next
	Name   string // or the word for "Participant" where marking is blind
	Email  string
	ID     string   // the ID number or the user name, where the headings are English
	Others []string // the cells among which the group's name is
	// Submitted is in the language and time zone of whoever downloaded the sheet, or "".
	Submitted string
}

// Participants reads a worksheet without the columns of grades, which may need flags.
func Participants(file string, data []byte) (all []Participant, err error) {
	s := &Sheet{}
	if s.table, err = table.Read(data); err == nil {
		err = s.splitHeader()
	}
	if err != nil {
		return nil, fmt.Errorf("%s:%w", file, err)
	}
	id, submitted := max(s.columnWithHeading("Identifier"), 0), s.submittedColumn()
	name := s.columnWithHeading("Full name")
	if s.columnWithHeading("Identifier") == absent && s.layoutByContent().grade != id+2 { // one column alone between them is the status
		name = id + 1
	}
	for _, r := range s.body {
		cell := func(column int) string {
			if column == absent {
				return ""
			}
			return r.Fields[column].Value
		}
		number := identifier.FindStringSubmatch(cell(id))
		if number == nil {
			return nil, fmt.Errorf(`%s:%d: found %s, expected an identifier such as "Participant 123"`, file, r.Line, quote(cell(id)))
		}
		p := Participant{Line: r.Line, Number: number[2], Name: cell(name), ID: cell(s.columnWithHeading("ID number")), Submitted: strings.TrimPrefix(cell(submitted), "-")}
		if name == absent {
			p.Name = strings.TrimSpace(number[1])
		}
		if p.ID == "" {
			p.ID = cell(s.columnWithHeading("Username"))
		}
		p.Others, p.Email = s.identityOf(r, name)
		all = append(all, p)
	}
	return all, nil
}

// identityOf leaves out the cells from the grade on, in which students and markers write what they like.
func (s *Sheet) identityOf(r table.Record, name int) (others []string, email string) {
	end := slices.IndexFunc(r.Fields, func(f table.Field) bool { return maximumGrade.MatchString(f.Value) })
	for i, f := range r.Fields[:len(s.headings)] {
		if i == name || i >= end && end >= 0 && i != s.columnWithHeading("Group") && i != s.columnWithHeading("Email address") {
			continue
		}
		if others = append(others, f.Value); email == "" && emailAddress.MatchString(f.Value) {
			email = f.Value
		}
	}
	return others, email
}

// submittedColumn is the first of the two dates, of the submission and of the grade.
func (s *Sheet) submittedColumn() int {
	if i := s.columnWithHeading("Last modified (submission)"); i != absent {
		return i
	}
	isDate := func(i int) bool { return s.all(i, timeOfDay.MatchString) }
	for i := 2; i < len(s.headings); i++ {
		// Where students type text, that stands between the two.
		if isDate(i) && !s.all(i, func(cell string) bool { return cell == "-" }) {
			if i+1 < len(s.headings) && isDate(i+1) || i+2 < len(s.headings) && isDate(i+2) {
				return i
			}
		}
	}
	return absent
}
