package records

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/cache"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// Input is what Match needs besides the records.
type Input struct {
	Checkpoint suite.Checkpoint
	// HandIns are all of the class. They need not be graded yet.
	HandIns []result.Submission
	// Alone tells that one hand-in is graded without its class, so that rows may well fit nobody.
	// With no hand-in at all, they must still fit the roster, if there is one.
	Alone bool
	// Submitted lists files with the times of hand-ins. A later one overrides an earlier.
	Submitted []string
	Zone      *time.Location // of their local times; nil means the course's
}

// A Homework knows whose each hand-in of one checkpoint is, and what is to be adjusted.
type Homework struct {
	Input
	// Digest identifies all that the adjustments depend on, apart from the hand-ins.
	Digest cache.Key

	records *Records
	zone    *time.Location
	works   []*work
	byID    map[string]*work
	worksOf map[*Student][]*work
	scores  map[*Student]ruling // given or excused
	dues    map[*Student]ruling
	notes   []string
}

// A work is one hand-in.
type work struct {
	result.HandIn
	index      int // in HandIns
	authors    []result.Person
	submitted  time.Time
	unreadTime error // of the worksheet's time, until a table gives one

	owners   []*Student // whom it names
	partners []*Student // of their teams, with no hand-in of their own
}

// A ruling is the row that holds for a student. Its adjustment is nil if there is none.
type ruling struct {
	*adjustment
	forTeam bool
}

// Match finds every fault of the records that concerns this homework.
func (r *Records) Match(input Input) (*Homework, error) {
	h := &Homework{
		Input: input, records: r, zone: cmp.Or(input.Zone, r.Course.Timezone.Location),
		byID: map[string]*work{}, worksOf: map[*Student][]*work{}, scores: map[*Student]ruling{}, dues: map[*Student]ruling{},
	}
	for i, s := range input.HandIns {
		w := &work{HandIn: result.HandIn{ID: s.ID, Name: s.Name, LMS: s.LMS}, index: i, authors: s.Authors, submitted: s.Submitted}
		h.works, h.byID[s.ID] = append(h.works, w), w
	}
	h.Digest = cache.KeyOf(string(r.Digest), input.Checkpoint.Due.Time.Format(time.RFC3339), r.Course.Timezone.Location.String(), h.zone.String())
	var timed []table.Row
	for _, file := range input.Submitted {
		data, err := table.ReadFile(file)
		if err != nil {
			return nil, err
		}
		rows, err := h.readSubmitted(file, data)
		if err != nil {
			return nil, err
		}
		timed, h.Digest = append(timed, rows...), cache.KeyOf(string(h.Digest), string(data))
	}
	if err := h.findOwners(); err != nil {
		return nil, err
	}
	h.findPartners()
	return h, cmp.Or(h.findRulings(), h.setTimes(timed))
}

// Concern reports whether the records have anything to say of a checkpoint.
func (r *Records) Concern(checkpoint suite.Checkpoint) bool {
	return r.HasRoster() || len(r.adjustments) > 0 || !checkpoint.Due.Time.IsZero()
}

func (h *Homework) hasDeadline() bool {
	return !h.Checkpoint.Due.Time.IsZero() ||
		slices.ContainsFunc(h.records.adjustments, func(a adjustment) bool { return a.checkpoint == h.Checkpoint.Name && !a.due.IsZero() })
}

func (h *Homework) findOwners() error {
	var found faults
	r := h.records
	known := len(r.Students)
	for _, w := range h.works {
		if err := h.findOwnersOf(w); err != nil {
			found.add(fmt.Errorf("the hand-in %s of %s %w; in %s, put that id under `also` in its student's row, or give e-mail addresses there and grade with Moodle's worksheet",
				text.Name(w.ID), h.Checkpoint.Name, err, RosterFile))
		}
		for _, s := range w.owners {
			h.worksOf[s] = append(h.worksOf[s], w)
		}
	}
	// Only now can they be found: two hand-ins of one homework with one name are two people's.
	uses := map[string]int{}
	for _, s := range r.Students[known:] {
		uses[s.ID]++
	}
	for _, s := range r.Students[known:] {
		w := h.worksOf[s][0]
		var labels []string
		if len(w.owners) == 1 {
			labels = append(labels, w.ID)
		}
		if uses[s.ID] > 1 {
			s.ID = w.ID
		}
		r.others.addStudent(s, fmt.Sprintf("%s of %s", text.Name(w.ID), h.Checkpoint.Name), labels...)
	}
	return found.err()
}

func (h *Homework) findOwnersOf(w *work) error {
	if len(w.authors) > 1 {
		for _, author := range w.authors {
			owners, err := h.records.identify(&Student{Person: author}, author.Email, author.ID, author.Name)
			if w.owners = union(w.owners, owners); err != nil {
				return err
			}
		}
		return nil
	}
	var author result.Person
	if len(w.authors) == 1 {
		author = w.authors[0]
	}
	stranger := &Student{Person: result.Person{ID: w.ID, Name: cmp.Or(author.Name, w.Name), Email: author.Email}}
	switch {
	case w.LMS == nil:
	case w.LMS.System == result.Moodle: // its number lasts for one homework
		stranger.ID = cmp.Or(author.ID, stranger.Name, w.ID)
	case !w.LMS.Anonymous:
		stranger.canvasID = w.LMS.ID
	}
	var err error
	w.owners, err = h.records.identify(stranger, w.ID, author.Email, author.ID, author.Name, w.Name)
	return err
}

// identify returns the students whom the labels stand for. If there are none, the stranger joins the class.
func (r *Records) identify(stranger *Student, labels ...string) ([]*Student, error) {
	for _, d := range []directory{r.enrolled, r.others} {
		if p, err := d.find(stranger.canvasID, labels...); err != nil {
			return nil, err
		} else if p != nil {
			return p.members, nil
		}
	}
	stranger.ID = cmp.Or(stranger.ID, stranger.Name, stranger.Email)
	r.Students = append(r.Students, stranger)
	return []*Student{stranger}, nil
}

func union(students, more []*Student) []*Student {
	for _, s := range more {
		if !slices.Contains(students, s) {
			students = append(students, s)
		}
	}
	return students
}

func (h *Homework) findPartners() {
	ofTeam := map[*party][]*work{}
	for _, w := range h.works {
		for _, s := range w.owners {
			// Two are enough to tell that a person must choose.
			if known := ofTeam[s.team]; s.team != nil && len(known) < 2 && !slices.Contains(known, w) {
				ofTeam[s.team] = append(known, w)
			}
		}
	}
	for _, s := range h.records.Students {
		if h.worksOf[s] == nil {
			for _, w := range ofTeam[s.team] {
				h.worksOf[s], w.partners = append(h.worksOf[s], w), append(w.partners, s)
			}
		}
	}
}

// whoIs returns who a row's `student` stands for. Without an error, that is nil only for a hand-in that is Alone.
func (h *Homework) whoIs(row table.Row) (*party, error) {
	label := row.Cell("student")
	if label == "" {
		return nil, row.Errorf("the row names no student")
	}
	if w := h.byID[label]; w != nil && h.records.enrolled.byLabel[exactKey(label)] == nil {
		return &party{members: w.owners, isTeam: len(w.owners) > 1}, nil
	}
	for _, d := range []directory{h.records.enrolled, h.records.others} {
		if p, err := d.find("", label); err != nil {
			return nil, row.Errorf("%s %w; write the student's id or e-mail address", text.Quote(label), err)
		} else if p != nil {
			return p, nil
		}
	}
	for _, w := range h.works {
		if len(w.owners) > 1 && w.Name != "" && groupKey(w.Name) == groupKey(label) {
			return &party{members: w.owners, isTeam: true}, nil
		}
	}
	if h.Alone && (len(h.works) > 0 || !h.records.HasRoster()) {
		return nil, nil
	}
	advice := text.DidYouMean(label, func(yield func(string) bool) {
		_ = slices.ContainsFunc(h.records.Students, func(s *Student) bool { return !yield(s.ID) || !yield(s.Name) })
	})
	if h.records.HasRoster() {
		return nil, row.Errorf("%s fits nobody on the roster, and no hand-in%s", text.Quote(label), advice)
	}
	return nil, row.Errorf("%s fits no hand-in of %s%s", text.Quote(label), h.Checkpoint.Name, cmp.Or(advice, "; a student who handed in nothing must be in "+RosterFile))
}

func (h *Homework) findRulings() error {
	var found faults
	for i := range h.records.adjustments {
		a := &h.records.adjustments[i]
		if a.checkpoint != h.Checkpoint.Name {
			continue
		}
		p, err := h.whoIs(a.Row)
		if found.add(err); p == nil {
			continue
		}
		if a.score != nil || a.excused {
			found.add(rule(h.scores, p, a, "score"))
		}
		if !a.due.IsZero() {
			found.add(rule(h.dues, p, a, "deadline"))
		}
	}
	return found.err()
}

// rule lets a student's own row stand before their team's.
func rule(rulings map[*Student]ruling, p *party, a *adjustment, what string) error {
	for _, s := range p.members {
		switch earlier := rulings[s]; {
		case earlier.adjustment != nil && earlier.forTeam == p.isTeam:
			return a.Errorf("%s already has a %s for %s, on line %d; keep one of the two", text.Quote(a.Cell("student")), what, a.checkpoint, earlier.Line)
		case earlier.adjustment == nil, earlier.forTeam:
			rulings[s] = ruling{a, p.isTeam}
		}
	}
	return nil
}

// Deadline is the last second that is on time for the hand-in with that id, or
// zero if it has none. For a team's, that is the latest of its members' deadlines.
func (h *Homework) Deadline(id string) (latest time.Time) {
	w := h.byID[id]
	for _, s := range slices.Concat(w.owners, w.partners) {
		due := h.Checkpoint.Due.Time
		if moved := h.dues[s]; moved.adjustment != nil {
			due = moved.due
		}
		if due.After(latest) {
			latest = due
		}
	}
	return latest
}
