package records

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Student is on the roster, or has handed something in.
type Student struct {
	result.Person
	canvasID string
	variants []string
	team     *party // nil if they work alone
	line     int    // of the roster
}

// Enrolled reports whether the student is on the roster.
func (s *Student) Enrolled() bool { return s.line > 0 }

var studentColumn = table.Column{Name: "student", Required: true}

var rosterColumns = []table.Column{
	studentColumn,
	{Name: "name", Synonyms: []string{"full name"}},
	{Name: "first_name", Synonyms: []string{"given name"}},
	{Name: "last_name", Synonyms: []string{"surname", "family name"}},
	{Name: "email", Synonyms: []string{"email address", "mail"}},
	{Name: "id_number"},
	{Name: "username", Synonyms: []string{"login"}},
	{Name: "canvas_id"},
	{Name: "also"},
	{Name: "team"},
	{Name: "variants", Synonyms: []string{"variant"}},
}

func (r *Records) readRoster(file string, data []byte) error {
	rows, err := table.Rows(file, data, rosterColumns...)
	if err != nil {
		return err
	}
	var found faults
	lines := map[string]int{}
	for _, row := range rows {
		id := row.Cell("student")
		switch first := lines[exactKey(id)]; {
		case looseKey(id) == "":
			found.add(row.Errorf("the row names no student"))
		case first != 0:
			found.add(row.Errorf("the student %s is already on line %d", text.Quote(id), first))
		default:
			lines[exactKey(id)] = row.Line
			variants, err := r.readVariants(row)
			found.add(err)
			r.enrol(row, variants)
		}
	}
	return found.err()
}

// LoneTeams warns of the teams that have one member, whose partner's row may spell the name otherwise.
func (r *Records) LoneTeams() (notes []string) {
	var lone []string
	for _, s := range r.Students {
		if s.team != nil && len(s.team.members) == 1 {
			lone = append(lone, s.ID)
		}
	}
	if lone == nil {
		return nil
	}
	return []string{fmt.Sprintf("Alone in their team: %s. If they have partners, spell the team alike in all its rows of %s.", text.Names(lone, 5), RosterFile)}
}

func (r *Records) enrol(row table.Row, variants []string) {
	name := cmp.Or(row.Cell("name"), strings.TrimSpace(row.Cell("first_name")+" "+row.Cell("last_name")))
	s := &Student{Person: result.Person{ID: row.Cell("student"), Name: name, Email: row.Cell("email")}, canvasID: row.Cell("canvas_id"), variants: variants, line: row.Line}
	r.Students = append(r.Students, s)
	labels := append(strings.Split(row.Cell("also"), "|"), row.Cell("id_number"), row.Cell("username"))
	r.enrolled.addStudent(s, fmt.Sprintf("%s (%s:%d)", text.Quote(s.ID), row.File, row.Line), labels...)

	// A dash is how people write that there is none.
	if team := row.Cell("team"); looseKey(team) != "" {
		if s.team = r.teams[exactKey(team)]; s.team == nil {
			s.team = &party{title: fmt.Sprintf("the team %s (%s:%d)", text.Quote(team), row.File, row.Line), isTeam: true}
			r.teams[exactKey(team)] = s.team
			r.enrolled.addTeam(s.team, team)
		}
		s.team.members = append(s.team.members, s)
	}
}
