package records

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// UnknownTime is the note on a hand-in that may be late.
const UnknownTime = "It is not known when this was handed in, so there is no late penalty."

// Apply turns graded hand-ins, which may be one shard's, into a submission for each
// of their students. withRest adds those who have a grade but no hand-in.
func (h *Homework) Apply(graded []result.Submission, withRest bool) []result.Submission {
	all := make([]result.Submission, 0, len(graded))
	ids := h.newIDs()
	for _, s := range graded {
		w := h.byID[s.ID]
		owner, sharers := h.recipients(w)
		if owner != nil || sharers == nil {
			all = append(all, h.adjusted(s, w, owner))
		}
		for _, student := range sharers {
			shared := h.adjusted(s, w, student)
			shared.Shared = &w.HandIn
			all = append(all, student.named(shared, ids[student]))
		}
	}
	for _, student := range h.records.Students {
		if withRest && !h.Alone && h.needsEntry(student) {
			s, _ := h.gradeWithoutHandIn(student)
			all = append(all, student.named(s, ids[student]))
		}
	}
	slices.SortStableFunc(all, func(a, b result.Submission) int { return strings.Compare(a.ID, b.ID) })
	return all
}

// recipients tells who gets a hand-in's grade under its own id, and who under theirs.
// A team keeps one grade under its name until the records tell its members apart.
func (h *Homework) recipients(w *work) (owner *Student, sharers []*Student) {
	sharers = slices.Concat(w.owners, w.partners)
	if len(w.owners) == 1 {
		owner, sharers = sharers[0], sharers[1:]
	}
	apart := slices.ContainsFunc(sharers, func(s *Student) bool {
		return s.Enrolled() || h.scores[s].adjustment != nil || h.dues[s].adjustment != nil
	})
	sharers = slices.DeleteFunc(sharers, func(s *Student) bool { return len(h.worksOf[s]) > 1 })
	if h.Alone || !apart || len(sharers) == 0 {
		return owner, nil
	}
	return owner, sharers
}

// needsEntry reports whether there is something to tell of a student that no hand-in's submission does.
func (h *Homework) needsEntry(s *Student) bool {
	works := h.worksOf[s]
	if len(works) == 0 {
		return h.scores[s].adjustment != nil
	}
	return len(works) > 1 && !slices.ContainsFunc(works, func(w *work) bool { return len(w.owners) == 1 && w.owners[0] == s })
}

// newIDs has an id for each student that no hand-in has. All shards find the same.
func (h *Homework) newIDs() map[*Student]string {
	ids, taken := map[*Student]string{}, map[string]bool{}
	for _, w := range h.works {
		taken[strings.ToLower(w.ID)] = true
	}
	for _, s := range h.records.Students {
		id := s.ID
		for n := 2; taken[strings.ToLower(id)]; n++ {
			id = fmt.Sprintf("%s (%d)", s.ID, n)
		}
		ids[s], taken[strings.ToLower(id)] = id, true
	}
	return ids
}

// named makes a submission the student's own, for the gradebooks to find.
func (s *Student) named(submission result.Submission, id string) result.Submission {
	submission.ID, submission.Name, submission.Student, submission.LMS = id, s.Name, &s.Person, nil
	if s.canvasID != "" {
		submission.LMS = &result.LMS{System: result.Canvas, ID: s.canvasID}
	}
	return submission
}

// Grade is a student's one grade, given what Match was given. It returns false if
// they handed in nothing and no adjustment stands in for that.
func (h *Homework) Grade(student *Student) (result.Submission, bool) {
	if works := h.worksOf[student]; len(works) == 1 {
		return h.adjusted(h.HandIns[works[0].index], works[0], student), true
	}
	return h.gradeWithoutHandIn(student)
}

func (h *Homework) gradeWithoutHandIn(student *Student) (s result.Submission, has bool) {
	s = result.Submission{Status: result.NotGraded, Message: "nothing was handed in", Max: h.Checkpoint.Points, PassMark: h.Checkpoint.PassMark, Phases: []result.Phase{}}
	works := h.worksOf[student]
	if len(works) > 1 {
		s.Message = "several hand-ins are this student's, and a person must choose"
	}
	s.Earned = &result.Earned{Message: s.Message}
	h.scores[student].replace(&s, h.Checkpoint.Points)
	return s, len(works) > 1 || s.Adjustments != nil
}

// adjusted is a hand-in's grade for one of its students, or for all if student is nil.
func (h *Homework) adjusted(s result.Submission, w *work, student *Student) result.Submission {
	earned := result.Earned{Status: s.Status, Message: s.Message, Score: s.Score}
	s.Authors, s.Submitted, s.Due = w.authors, cmp.Or(w.submitted, s.Submitted), h.Deadline(w.ID)
	if zone := h.records.Course.Timezone.Location; zone != nil && !s.Submitted.IsZero() {
		s.Submitted = s.Submitted.In(zone)
	}
	if student != nil && student.Enrolled() {
		s.Student = &student.Person
	}
	score, due := h.rulingFor(h.scores, w, student), h.rulingFor(h.dues, w, student)
	if !s.Due.Equal(h.Checkpoint.Due.Time) {
		moved := result.Adjustment{Kind: result.MovedDeadline}
		if due.adjustment != nil && due.due.Equal(s.Due) { // a partner's reason is the partner's own
			moved.Reason = due.reason()
		}
		s.Adjustments = append(s.Adjustments, moved)
	}
	switch {
	case s.Due.IsZero():
	case !s.Submitted.IsZero():
		h.charge(&s, score.adjustment != nil)
	case h.Checkpoint.Late != nil && score.adjustment == nil:
		s.Notes = append(slices.Clip(s.Notes), UnknownTime)
	}
	if score.replace(&s, h.Checkpoint.Points); s.Adjustments != nil {
		s.Earned = &earned
	}
	return s
}

// rulingFor returns a student's row, or for a whole team the row that all its members have.
func (h *Homework) rulingFor(rulings map[*Student]ruling, w *work, student *Student) ruling {
	if student != nil {
		return rulings[student]
	}
	first := rulings[w.owners[0]]
	if slices.ContainsFunc(w.owners, func(s *Student) bool { return rulings[s] != first }) {
		return ruling{}
	}
	return first
}

// charge takes off the late penalty. A score that a person gave is final, so it has none.
func (h *Homework) charge(s *result.Submission, replaced bool) {
	days := dates.DaysBegun(s.Due, s.Submitted.Truncate(time.Second))
	if days == 0 {
		return
	}
	late := result.Adjustment{Kind: result.LatePenalty, Days: days}
	if !replaced {
		late.Percent = result.Round(h.Checkpoint.Late.Cost(days), 100)
		left := result.Round(s.Score*(100-late.Percent)/100, s.Max)
		late.Penalty, s.Score = result.Round(s.Score-left, s.Max), left
	}
	s.Adjustments = append(s.Adjustments, late)
}

// replace marks an excused homework as not graded, so that no reader of results takes it for a 0.
func (r ruling) replace(s *result.Submission, outOf float64) {
	switch {
	case r.adjustment == nil:
	case r.excused:
		s.Status, s.Message, s.Score = result.NotGraded, "excused", 0
		s.Adjustments = append(s.Adjustments, result.Adjustment{Kind: result.Excusal, Reason: r.reason()})
	default:
		if s.Score == 0 { // a hand-in whose language is unknown does not have the checkpoint's points
			s.Max = outOf
		}
		s.Status, s.Message, s.Score = result.Graded, "", result.Round(*r.score*(s.Max/outOf), s.Max)
		s.Adjustments = append(s.Adjustments, result.Adjustment{Kind: result.GivenScore, Reason: r.reason()})
	}
}

// Restore returns the hand-ins that Apply made these submissions of, with what they earned.
func Restore(submissions []result.Submission) (handIns []result.Submission) {
	seen := map[string]bool{}
	for _, s := range submissions {
		if s.Earned != nil {
			s.Status, s.Message, s.Score = s.Earned.Status, s.Earned.Message, s.Earned.Score
		}
		if s.Shared != nil {
			s.ID, s.Name, s.LMS = s.Shared.ID, s.Shared.Name, s.Shared.LMS
		}
		s.Student, s.Shared, s.Due, s.Earned, s.Adjustments = nil, nil, time.Time{}, nil, nil
		s.Notes = slices.DeleteFunc(slices.Clone(s.Notes), func(note string) bool { return note == UnknownTime })
		if s.Status != "" && !seen[s.ID] {
			handIns, seen[s.ID] = append(handIns, s), true
		}
	}
	slices.SortFunc(handIns, func(a, b result.Submission) int { return strings.Compare(a.ID, b.ID) })
	return handIns
}

// Notes tell the instructor what to look at in the whole class.
func (h *Homework) Notes() []string {
	if h.Alone {
		return nil
	}
	const named = 5
	notes := slices.Concat(h.notes, h.records.LoneTeams())
	var strangers, absent []string
	for _, s := range h.records.Students {
		works := h.worksOf[s]
		switch {
		case len(works) > 1 && h.scores[s].adjustment == nil:
			notes = append(notes, fmt.Sprintf("Both %s and %s fit %s. Remove one, or give the score in %s.", text.Name(works[0].ID), text.Name(works[1].ID), text.Name(s.ID), AdjustmentsFile))
		case len(works) == 0 && s.Enrolled() && h.scores[s].adjustment == nil:
			absent = append(absent, s.ID)
		case len(works) > 0 && !s.Enrolled() && h.records.HasRoster():
			strangers = append(strangers, cmp.Or(s.Name, s.ID))
		}
	}
	if strangers != nil {
		notes = append(notes, fmt.Sprintf("Handed in, but not on the roster: %s.", text.Names(strangers, named)))
	}
	if absent != nil {
		notes = append(notes, fmt.Sprintf("On the roster, but without a hand-in: %s.", text.Names(absent, named)))
	}
	return notes
}
