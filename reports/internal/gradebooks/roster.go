package gradebooks

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/worksheet"
)

// A roster finds the rows of a worksheet that a hand-in belongs to.
type roster struct {
	sheet *worksheet.Sheet
	byID  rowIndex
	// byLabel has what an instructor might name a folder after: the student's
	// name, number or e-mail address, with or without its domain.
	byLabel rowIndex
	teams   *teams // nil unless teams handed in
	// ofIndividuals tells that some hand-in has both a row's number and its name.
	ofIndividuals bool
}

type rowIndex map[string][]int

func (x rowIndex) add(key string, row int) {
	if known := x[key]; key != "" && (known == nil || known[len(known)-1] != row) {
		x[key] = append(known, row)
	}
}

func newRoster(sheet *worksheet.Sheet, handIns []result.Submission) *roster {
	r := &roster{sheet: sheet, byID: rowIndex{}, byLabel: rowIndex{}}
	for i, row := range sheet.Rows {
		r.byID.add(row.ID, i)
		r.byLabel.add(normalName(row.Name), i)
		for _, other := range row.Others {
			user, _, _ := strings.Cut(other, "@")
			r.byLabel.add(normalName(other), i)
			r.byLabel.add(normalName(user), i)
		}
	}
	var unmatched []string
	for _, s := range handIns {
		switch {
		case !fromMoodle(&s):
		case r.matchesIDAndName(&s):
			r.ofIndividuals = true
		default:
			unmatched = append(unmatched, s.Name)
		}
	}
	r.teams = findTeams(sheet.Rows, unmatched)
	return r
}

func fromMoodle(s *result.Submission) bool { return s.LMS != nil && s.LMS.System == result.Moodle }

// numbersGroups reports whether the numbers in Moodle's folders may be groups' ids.
func (r *roster) numbersGroups() bool {
	return r.teams != nil || r.sheet.HasGroups && !r.ofIndividuals
}

// matchesIDAndName reports whether a row has both the hand-in's number and its name.
// Before Moodle 4.1, each member of a team had a folder named "Team-Member".
func (r *roster) matchesIDAndName(s *result.Submission) bool {
	return slices.ContainsFunc(r.byID[s.LMS.ID], func(i int) bool {
		name, own := folderName(r.sheet.Rows[i].Name), folderName(s.Name)
		return sameName(name, own) || own == r.sheet.Participant || strings.HasSuffix(own, "-"+name)
	})
}

// find returns the indexes of a hand-in's rows, and what there is to warn of.
func (r *roster) find(s *result.Submission) (rows []int, warning string) {
	if s.Student != nil && !fromMoodle(s) { // an address tells namesakes apart
		if rows = r.byLabel[normalName(s.Student.Email)]; len(rows) == 1 {
			return rows, ""
		}
	}
	if r.teams != nil && s.Shared == nil {
		if rows, warning = r.teams.members(cmp.Or(s.Name, s.ID)); rows != nil || warning != "" {
			return rows, warning
		}
	}
	if !fromMoodle(s) {
		return r.findByLabel(s)
	}
	rows = r.byID[s.LMS.ID]
	if rows == nil {
		return nil, "has no row"
	}
	switch name := r.sheet.Rows[rows[0]].Name; {
	case r.matchesIDAndName(s):
		return rows, ""
	case r.teams == nil && (r.ofIndividuals || shareAWord(name, s.Name)):
		return rows, "was entered by its number, but that row has another name: " + name
	default:
		return nil, "has no row: its number may be a group's, and the participant with that number is " + name
	}
}

func (r *roster) findByLabel(s *result.Submission) (rows []int, warning string) {
	rows = slices.Concat(r.byLabel[normalName(s.ID)], r.byLabel[normalName(s.Name)])
	slices.Sort(rows)
	switch rows = slices.Compact(rows); len(rows) {
	case 0:
		return nil, "has no row"
	case 1:
		return rows, ""
	}
	return nil, "fits several rows, and is in none"
}

// shareAWord takes two names for one person's, of which a part has changed. Initials do not count.
func shareAWord(a, b string) bool {
	others := strings.Fields(normalName(b))
	return slices.ContainsFunc(strings.Fields(normalName(a)), func(word string) bool { return len(word) > 2 && slices.Contains(others, word) })
}

// longestName bounds how much of a name is compared.
const longestName = 1000

// normalName is a name's words in lower case, without accents and punctuation.
func normalName(name string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r), r == '\'':
			return -1
		case unicode.IsLetter(r), unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(name[:min(len(name), longestName)]))), " ")
}

// sameName allows for the words' order, which is a setting of the site.
func sameName(a, b string) bool {
	words := func(name string) []string { return slices.Sorted(strings.FieldsSeq(normalName(name))) }
	return slices.Equal(words(a), words(b))
}
