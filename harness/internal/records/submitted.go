package records

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/internal/worksheet"
)

var submittedColumns = []table.Column{studentColumn, {Name: "submitted", Required: true}, checkpointColumn}

// readSubmitted reads any of the three kinds of file. What an LMS tells goes into
// the hand-ins at once. The rows of a person's table are returned, since they can
// be matched only once it is known whose the hand-ins are.
func (h *Homework) readSubmitted(file string, data []byte) ([]table.Row, error) {
	if content := text.Decode(data); strings.HasPrefix(strings.TrimSpace(content), "{") {
		if err := h.readGradescope(content); err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
		return nil, nil
	}
	rows, err := table.Rows(file, data, submittedColumns...)
	if !errors.Is(err, table.ErrNoHeader) {
		return rows, err
	}
	participants, otherErr := worksheet.Participants(file, data)
	if otherErr != nil {
		return nil, fmt.Errorf("%w\nNor is it Moodle's worksheet: %w", err, otherErr)
	}
	h.readWorksheet(file, participants)
	return nil, nil
}

func (h *Homework) readGradescope(content string) error {
	var metadata struct {
		Created time.Time `json:"created_at"`
		Users   []struct{ Name, Email string }
	}
	switch err := json.Unmarshal([]byte(content), &metadata); {
	case err != nil:
		return fmt.Errorf("this is not Gradescope's submission_metadata.json: %w", err)
	case metadata.Created.IsZero():
		return errors.New("this is not Gradescope's submission_metadata.json: it has no created_at")
	case !h.Alone:
		return errors.New("this is Gradescope's metadata of one hand-in; for a class, give a table with the columns student and submitted")
	}
	for _, w := range h.works {
		w.submitted, w.authors = metadata.Created, nil
		for _, user := range metadata.Users {
			w.authors = append(w.authors, result.Person{Name: user.Name, Email: user.Email})
		}
	}
	return nil
}

func (h *Homework) readWorksheet(file string, participants []worksheet.Participant) {
	byNumber, byGroup := map[string][]worksheet.Participant{}, map[string][]worksheet.Participant{}
	for _, p := range participants {
		byNumber[p.Number] = append(byNumber[p.Number], p)
		var keys []string
		for _, cell := range p.Others {
			if key := groupKey(cell); key != "" && !slices.Contains(keys, key) {
				keys, byGroup[key] = append(keys, key), append(byGroup[key], p)
			}
		}
	}
	reader, timed := dates.Reader{Zone: h.zone, Earlier: true}, false
	for _, w := range h.works {
		if w.LMS == nil || w.LMS.System != result.Moodle {
			continue
		}
		// A team's number is that of its group, and may by chance be some participant's too.
		rows := byNumber[w.LMS.ID]
		if len(rows) != 1 || !slices.Contains(nameKeys(rows[0].Name), looseKey(w.Name)) && !strings.HasSuffix(looseKey(w.Name), looseKey(rows[0].Name)) {
			rows = byGroup[groupKey(w.Name)]
		}
		w.authors = nil
		for _, p := range rows {
			w.authors = append(w.authors, result.Person{ID: p.ID, Name: p.Name, Email: p.Email})
			if p.Submitted == "" || !h.hasDeadline() {
				continue
			}
			if w.submitted, w.unreadTime = reader.First(p.Submitted); w.unreadTime != nil {
				w.unreadTime = fmt.Errorf("%s:%d: %w, or download the worksheet with Moodle set to English", file, p.Line, w.unreadTime)
			}
			timed = true
		}
	}
	if timed {
		h.notes = append(h.notes, fmt.Sprintf("The worksheet's times were read as those of %s. Moodle writes them in the time zone of whoever downloads it; for another, pass --submitted-timezone.", h.zone))
	}
}

// groupKey is a group's name as Moodle writes it into that of a folder.
func groupKey(name string) string {
	return exactKey(strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("&<>\"`|':\\/", r):
			return -1
		case r == '_':
			return ' '
		}
		return r
	}, name))
}

// setTimes gives each row's time to the hand-ins that it names. Where a pair has two, the first counts.
func (h *Homework) setTimes(rows []table.Row) error {
	var found faults
	lines, set := map[*Student]int{}, map[*work]bool{}
	for _, row := range rows {
		if row.Cell(checkpointColumn.Name) != "" {
			if checkpoint, err := h.records.checkpointIn(row); err != nil {
				found.add(row.Errorf("%w", err))
				continue
			} else if checkpoint.Name != h.Checkpoint.Name {
				continue
			}
		}
		p, err := h.whoIs(row)
		if found.add(err); p == nil || row.Cell("submitted") == "" || row.Cell("submitted") == "-" {
			continue
		}
		t, err := dates.Reader{Zone: h.zone}.First(row.Cell("submitted"))
		if first := lines[p.members[0]]; err == nil && first != 0 {
			err = fmt.Errorf("%s already has a time, on line %d", text.Quote(row.Cell("student")), first)
		}
		if err != nil {
			found.add(row.Errorf("%w", err))
			continue
		}
		lines[p.members[0]] = row.Line
		for _, s := range p.members {
			for _, w := range h.worksOf[s] {
				if !set[w] || t.Before(w.submitted) {
					w.submitted, w.unreadTime, set[w] = t, nil, true
				}
			}
		}
	}
	for _, w := range h.works {
		found.add(w.unreadTime)
	}
	return found.err()
}
