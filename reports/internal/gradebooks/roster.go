package gradebooks

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/worksheet"
)

// A roster finds the rows of a worksheet that a hand-in belongs to.
type roster struct {
	rows []worksheet.Row
	byID rowIndex
	// byLabel has what an instructor might name a folder after: the student's
	// name, number or e-mail address, with or without its domain.
	byLabel rowIndex
	// byGroup is nil unless teams handed in. Moodle's numbers are then those of
	// groups, and may by chance be some participant's too.
	byGroup rowIndex
}

type rowIndex map[string][]int

func (x rowIndex) add(key string, row int) {
	if known := x[key]; key != "" && (known == nil || known[len(known)-1] != row) {
		x[key] = append(known, row)
	}
}

func newRoster(rows []worksheet.Row, handIns []result.Submission) *roster {
	r := &roster{rows: rows, byID: rowIndex{}, byLabel: rowIndex{}}
	for i, row := range rows {
		r.byID.add(row.ID, i)
		r.byLabel.add(normalName(row.Name), i)
		for _, other := range row.Others {
			user, _, _ := strings.Cut(other, "@")
			r.byLabel.add(normalName(other), i)
			r.byLabel.add(normalName(user), i)
		}
	}
	r.findGroups(handIns)
	return r
}

// findGroups looks for the column of group names. It is the one that names the
// most hand-ins, counting only those that match no single participant.
func (r *roster) findGroups(handIns []result.Submission) {
	most := 0
	for column := range r.rows[0].Others {
		index, named := rowIndex{}, 0
		for i, row := range r.rows {
			index.add(normalName(row.Others[column]), i)
		}
		for _, s := range handIns {
			if fromMoodle(&s) && !r.matchesIDAndName(&s) && index[normalName(s.Name)] != nil {
				named++
			}
		}
		if named > 0 && named >= most {
			most, r.byGroup = named, index
		}
	}
}

func fromMoodle(s *result.Submission) bool { return s.LMS != nil && s.LMS.System == result.Moodle }

// matchesIDAndName reports whether a row has both the hand-in's number and its name.
func (r *roster) matchesIDAndName(s *result.Submission) bool {
	return slices.ContainsFunc(r.byID[s.LMS.ID], func(i int) bool { return sameName(r.rows[i].Name, s.Name) })
}

// find returns the indexes of a hand-in's rows, and what there is to warn of.
func (r *roster) find(s *result.Submission) (rows []int, warning string) {
	switch {
	case !fromMoodle(s):
		rows = slices.Concat(r.byLabel[normalName(s.ID)], r.byLabel[normalName(s.Name)])
		slices.Sort(rows)
		if rows = slices.Compact(rows); len(rows) > 1 {
			return nil, "fits several rows, and is in none"
		}
	case r.byGroup != nil:
		rows = r.byGroup[normalName(s.Name)]
	case r.matchesIDAndName(s):
		rows = r.byID[s.LMS.ID]
	case r.byID[s.LMS.ID] != nil:
		rows = r.byID[s.LMS.ID]
		warning = "was entered by its number, but that row has another name: " + r.rows[rows[0]].Name
	}
	if len(rows) == 0 {
		warning = "has no row"
	}
	return rows, warning
}

// normalName is a name's words in lower case, without accents and punctuation.
func normalName(name string) string {
	const limit = 1000
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r), r == '\'':
			return -1
		case unicode.IsLetter(r), unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFKD.String(name[:min(len(name), limit)]))), " ")
}

// sameName allows for the words' order, which is a setting of the site.
func sameName(a, b string) bool {
	words := func(name string) []string { return slices.Sorted(strings.FieldsSeq(normalName(name))) }
	return slices.Equal(words(a), words(b))
}
