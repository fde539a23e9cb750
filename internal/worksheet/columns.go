package worksheet

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Columns name those of a worksheet, each by its heading or its number from 1.
// One that is "" is looked for; Max and Feedback may be None.
type Columns struct{ ID, Grade, Max, Feedback string }

// None says that the worksheet has no such column, or that it is to be left alone.
const None = "none"

const absent = -1

// A layout holds the indexes of the columns that matter.
type layout struct{ id, grade, max, feedback, changeable, modified int }

var (
	identifier = regexp.MustCompile(`^(\D*)(\d+)$`)
	decimal    = regexp.MustCompile(`^\d+([.,]\d+)?$`)
	timeOfDay  = regexp.MustCompile(`^-$|\d\d.*\d[:.h]\d\d`)
)

func (s *Sheet) findColumns(named Columns) error {
	l := layout{
		s.columnWithHeading("Identifier"), s.columnWithHeading("Grade"), s.columnWithHeading("Maximum grade"), s.columnWithHeading("Feedback comments"),
		s.columnWithHeading("Grade can be changed"), s.columnWithHeading("Last modified (grade)"),
	}
	english := l.grade != absent && l.modified != absent
	if !english {
		l = s.layoutByContent()
	}
	for _, c := range []struct {
		index *int
		name  string
	}{{&l.id, named.ID}, {&l.grade, named.Grade}, {&l.max, named.Max}, {&l.feedback, named.Feedback}} {
		if c.name != "" {
			var err error
			if *c.index, err = s.named(c.name); err != nil {
				return err
			}
		}
	}
	s.layout = l
	s.findIdentity(english)
	s.Guessed = !english && (named.Grade == "" || named.Feedback == "")
	return l.validate(named)
}

// findIdentity finds the columns that tell who a row is. Moodle puts them before
// the grade; English headings are known wherever a person has moved them.
func (s *Sheet) findIdentity(english bool) {
	known := []int{s.columnWithHeading("Email address"), s.columnWithHeading("ID number"), s.columnWithHeading("Username"), s.columnWithHeading("Group")}
	s.name = s.columnWithHeading("Full name")
	if !english && s.grade-s.id > 2 { // one column alone between them is the status
		s.name = s.id + 1
	}
	for i := range s.headings {
		if i != s.name && (s.id < i && i < s.grade || slices.Contains(known, i)) {
			s.others = append(s.others, i)
		}
	}
}

func (l layout) validate(named Columns) error {
	used := slices.DeleteFunc([]int{l.id, l.grade, l.max, l.feedback}, func(i int) bool { return i == absent })
	slices.Sort(used)
	switch {
	case l.id == absent:
		return errors.New(`no column holds identifiers such as "Participant 123"; if this is Moodle's grading worksheet, name it with --id-column`)
	case l.grade == absent:
		return errors.New("cannot tell which column is the grade; name it with --grade-column, and its maximum with --max-column")
	case l.max == absent && named.Max != None:
		return errors.New("no column is the maximum grade, as when an assignment is graded on a scale; name it with --max-column, or pass --max-column none --points N")
	case len(used) != len(slices.Compact(used)):
		return errors.New("the identifier, the grade, its maximum and the feedback must be four different columns")
	}
	return nil
}

func (s *Sheet) columnWithHeading(heading string) int {
	return slices.IndexFunc(s.headings, func(h string) bool { return strings.EqualFold(h, heading) })
}

func (s *Sheet) named(name string) (int, error) {
	if i := s.columnWithHeading(strings.TrimSpace(name)); i != absent || name == None {
		return i, nil
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(s.headings) {
		return n - 1, nil
	}
	return absent, fmt.Errorf("there is no column %q%s", name, text.DidYouMean(name, slices.Values(s.headings)))
}

// layoutByContent serves any language, since Moodle's order is fixed: the
// identifier, who the student is, the grade, its maximum, perhaps a workflow
// state, whether it can be changed, two dates, and feedback if that is enabled.
func (s *Sheet) layoutByContent() layout {
	l, last := layout{absent, absent, absent, absent, absent, absent}, len(s.headings)-1
	if s.all(0, identifier.MatchString) {
		l.id = 0
	}
	for i := 2; i < last; i++ {
		if changeable := s.yesOrNoAfter(i); changeable != absent && s.isMaximum(i) && s.all(i-1, orEmpty(decimal)) {
			l.grade, l.max, l.changeable = i-1, i, changeable
		}
	}
	if l.max == absent {
		return l
	}
	isDate := func(i int) bool { return i > l.changeable+1 && s.all(i, orEmpty(timeOfDay)) }
	switch {
	case isDate(last) && !s.all(last, isEmpty):
		l.modified = last
	case isDate(last - 1):
		l.modified, l.feedback = last-1, last
	}
	return l
}

func (s *Sheet) isMaximum(column int) bool {
	first := s.body[0].Fields[column].Value
	most, ok := parseNumber(first)
	return ok && most > 0 && s.all(column, func(cell string) bool { return cell == first })
}

// yesOrNoAfter finds "Grade can be changed": the later of the next two columns
// to hold nothing but one or two words.
func (s *Sheet) yesOrNoAfter(column int) int {
	for i := min(column+2, len(s.headings)-1); i > column; i-- {
		words := map[string]bool{}
		if s.all(i, func(cell string) bool {
			words[cell] = true
			return len(words) <= 2 && cell != "" && cell != "-" && !strings.ContainsAny(cell, "0123456789")
		}) {
			return i
		}
	}
	return absent
}

func (s *Sheet) all(column int, fits func(cell string) bool) bool {
	return !slices.ContainsFunc(s.body, func(r table.Record) bool { return !fits(r.Fields[column].Value) })
}

func isEmpty(cell string) bool { return cell == "" }

func orEmpty(pattern *regexp.Regexp) func(string) bool {
	return func(cell string) bool { return cell == "" || pattern.MatchString(cell) }
}

// parseNumber reads a number as Moodle writes it: with either decimal mark, and
// with none between thousands.
func parseNumber(cell string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return x, err == nil && decimal.MatchString(cell)
}
