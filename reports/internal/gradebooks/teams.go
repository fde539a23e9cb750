package gradebooks

import (
	"html"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/pinsgrade/pinsgrade/internal/worksheet"
)

// teams finds a team's rows by its name. The number in a team's folder is its
// group's id, which may by chance be some participant's number too.
type teams struct {
	rows   []worksheet.Row
	column int      // among a row's Others
	byName rowIndex // by folderName
}

// findTeams looks for the column of group names: the one that has the most of
// the given names. It returns nil if none has any.
func findTeams(rows []worksheet.Row, names []string) (found *teams) {
	most := 1
	for column := range rows[0].Others {
		t, named := &teams{rows, column, rowIndex{}}, 0
		for i, row := range rows {
			t.byName.add(folderName(row.Others[column]), i)
		}
		for _, name := range names {
			if t.byName[folderName(name)] != nil {
				named++
			}
		}
		if named >= most {
			most, found = named, t
		}
	}
	return found
}

// members returns the rows of the team with that name, or none and a warning
// if Moodle names two teams' folders alike.
func (t *teams) members(name string) (rows []int, warning string) {
	rows = t.byName[folderName(name)]
	group := func(row int) string { return t.rows[row].Others[t.column] }
	if other := slices.IndexFunc(rows, func(row int) bool { return group(row) != group(rows[0]) }); other >= 0 {
		return nil, "fits both the teams " + group(rows[0]) + " and " + group(rows[other]) + ", and is in no row"
	}
	return rows, ""
}

// folderName is what Moodle makes of a name in its download.
func folderName(name string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("&<>\"`|':\\/", r):
			return -1
		case r == '_':
			return ' '
		}
		return r
	}, norm.NFC.String(html.UnescapeString(name[:min(len(name), longestName)])))), " ")
}
