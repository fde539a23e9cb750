// Package term adds up a course's homeworks. The results of each go in, with the
// roster and the adjustments as they are now, and out comes each student's total.
package term

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/parallel"
	"github.com/pinsgrade/pinsgrade/harness/internal/records"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// AddUp reads the results at the given paths, one for a checkpoint.
func AddUp(ctx context.Context, set *suite.Set, paths []string, dropLowest int) (*result.Term, error) {
	kept, err := records.Load(set)
	if err != nil {
		return nil, err
	}
	runs, err := loadAll(ctx, set.Course, paths)
	if err != nil {
		return nil, err
	}
	term := &result.Term{DropLowest: min(dropLowest, len(runs)-1)}
	marks := make([]map[*records.Student]result.Mark, len(set.Course.Checkpoints))
	var faults []error
	for i, c := range set.Course.Checkpoints {
		r := runs[c.Name]
		term.Homeworks = append(term.Homeworks, result.Homework{Name: c.Name, Title: c.Title, Max: c.Points, Due: c.Due.Time, HasResults: r != nil})
		if r != nil {
			marks[i], err = r.marks(kept, c)
			faults = append(faults, err)
			for _, note := range r.notes {
				term.Notes = append(term.Notes, c.Name+": "+note)
			}
			r.handIns = nil
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	term.Students = standings(kept, term.Homeworks, marks)
	addTotals(term)
	term.Notes = slices.Concat(term.Notes, kept.LoneTeams(), notesOnStudents(term, kept.HasRoster()))
	return term, nil
}

// A run is the results of one homework, without what the records did to them at the time.
type run struct {
	path, checkpoint string
	handIns          []result.Submission
	notes            []string
}

// loadAll returns the runs by their checkpoints.
func loadAll(ctx context.Context, course *suite.Course, paths []string) (map[string]*run, error) {
	var all []*run
	for _, path := range paths {
		all = append(all, &run{path: path})
	}
	if err := parallel.Each(ctx, min(runtime.GOMAXPROCS(0), 4), all, func(_ context.Context, r *run) error { return r.load(course) }); err != nil {
		return nil, err
	}
	runs := map[string]*run{}
	for _, r := range all {
		if first := runs[r.checkpoint]; first != nil {
			return nil, fmt.Errorf("both %s and %s are results of %s; name only the one that counts", first.path, r.path, r.checkpoint)
		}
		runs[r.checkpoint] = r
	}
	return runs, nil
}

func (r *run) load(course *suite.Course) error {
	results, err := result.LoadGrades(r.path)
	switch {
	case err != nil:
		return err
	case results.Checkpoint == "":
		return fmt.Errorf("%s is of no homework: it was graded without --checkpoint", r.path)
	case results.Shard != nil:
		return fmt.Errorf("%s is only part %d/%d of a class; join the parts with 'pinsgrade merge'", r.path, results.Shard.Index, results.Shard.Count)
	case results.Subset() != "":
		return fmt.Errorf("%s was graded with %s, so its scores are not the homework's; grade it again without that", r.path, text.Line(results.Subset(), 200))
	case slices.ContainsFunc(results.Submissions, func(s result.Submission) bool { return s.ID == "reference-"+s.Language }) && results.Sandbox == nil:
		return fmt.Errorf("%s has the reference's score, and no class's", r.path)
	}
	if _, err := course.Checkpoint(results.Checkpoint); err != nil {
		return fmt.Errorf("%s: %w", r.path, err)
	}
	r.checkpoint, r.handIns = results.Checkpoint, records.Restore(results.Submissions)
	return nil
}

// marks leaves out the students who have nothing.
func (r *run) marks(kept *records.Records, checkpoint suite.Checkpoint) (map[*records.Student]result.Mark, error) {
	r.rescale(checkpoint.Points)
	homework, err := kept.Match(records.Input{Checkpoint: checkpoint, HandIns: r.handIns})
	if err != nil {
		return nil, err
	}
	marks := map[*records.Student]result.Mark{}
	var untimed []string
	for _, student := range kept.Students {
		s, has := homework.Grade(student)
		if !has {
			continue
		}
		mark := result.Mark{Kind: result.MarkScored, Points: s.Score}
		switch {
		case s.Excused():
			mark.Kind = result.MarkExcused
		case s.Open():
			mark.Kind = result.MarkOpen
		}
		if s.Adjustments != nil || s.Open() {
			mark.Submission = new(s)
		}
		if marks[student] = mark; slices.Contains(s.Notes, records.UnknownTime) {
			untimed = append(untimed, student.ID)
		}
	}
	if untimed != nil {
		r.notes = append(r.notes, fmt.Sprintf("no time is known for %s (%s), so they have no late penalty; grade again with --worksheet or --submitted",
			text.Count(len(untimed), "student"), text.Names(untimed, 3)))
	}
	return marks, nil
}

// rescale allows for a checkpoint whose points have changed since it was graded.
func (r *run) rescale(points float64) {
	var former float64
	for i := range r.handIns {
		s := &r.handIns[i]
		if s.Max != points && s.Score > 0 {
			former, s.Score = s.Max, result.Round(s.Score/s.Max*points, points)
		}
		s.Max = points
	}
	if former != 0 {
		r.notes = append(r.notes, fmt.Sprintf("it was graded out of %v points, and is scaled to the course's %v", former, points))
	}
}

func standings(kept *records.Records, homeworks []result.Homework, marks []map[*records.Student]result.Mark) (all []result.Standing) {
	enrolled := 0
	for _, student := range kept.Students {
		s := result.Standing{Person: student.Person, Unlisted: kept.HasRoster() && !student.Enrolled(), Marks: make([]result.Mark, len(homeworks))}
		for i, homework := range homeworks {
			if mark, has := marks[i][student]; has {
				s.Marks[i] = mark
			} else if homework.HasResults {
				s.Marks[i].Kind = result.MarkAbsent
			}
		}
		if all = append(all, s); student.Enrolled() {
			enrolled++
		}
	}
	slices.SortStableFunc(all[enrolled:], func(a, b result.Standing) int { return strings.Compare(a.ID, b.ID) })
	return all
}

func notesOnStudents(term *result.Term, hasRoster bool) (notes []string) {
	var unlisted []string
	for _, s := range term.Students {
		if s.Unlisted {
			unlisted = append(unlisted, cmp.Or(s.Name, s.ID))
		}
	}
	if unlisted != nil {
		notes = append(notes, fmt.Sprintf("Not on the roster, and so in rows of their own: %s. If one is on it under another name, that student has a 0 in error: put the name under `also` in %s.",
			text.Names(unlisted, 10), records.RosterFile))
	}
	if !hasRoster {
		notes = append(notes, fmt.Sprintf("The course has no %s, so hand-ins were joined by their names, and whoever never handed in has no row.", records.RosterFile))
	}
	return notes
}
