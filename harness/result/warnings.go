package result

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Unreadable starts the message of a case in which no dump could be read.
const Unreadable = "printed no readable dump"

const (
	fewestAlike  = 3 // hand-ins; two may well agree by chance
	mostWarnings = 3
	quoteWidth   = 200
)

// ClassWarnings tells where most of a class loses points in one way. The grader
// may then be misreading what the course handed out, so a person should look
// before grades go out. Each warning has a few lines. A shard has none.
func (r *Results) ClassWarnings() (warnings []string) {
	if r.Shard != nil {
		return nil
	}
	var graded, unbuilt []*Submission
	for i := range r.Submissions {
		switch s := &r.Submissions[i]; s.Status {
		case Graded:
			graded = append(graded, s)
		case BuildFailed:
			unbuilt = append(unbuilt, s)
		case NotGraded:
		}
	}
	if class := len(graded) + len(unbuilt); isMost(len(unbuilt), class) {
		first, _, _ := strings.Cut(unbuilt[0].Message, "\n")
		warnings = append(warnings, fmt.Sprintf("Most of the class scores 0 for not building: %d of %d hand-ins.\nExample: %s: %s\n%s",
			len(unbuilt), class, text.Name(unbuilt[0].ID), text.Line(first, quoteWidth),
			"If they lack a file that the course handed out, list it under `overlay` in a --profile."))
	}
	shared := sharedLosses(graded)
	for _, loss := range shared[:min(len(shared), mostWarnings)] {
		warnings = append(warnings, loss.warning(len(graded)))
	}
	if more := len(shared) - mostWarnings; more > 0 {
		warnings = append(warnings, fmt.Sprintf("Most of the class also loses points to %s; the class's page lists the commonest.", text.Count(more, "more cause")))
	}
	return warnings
}

// NoteWarnings puts the ClassWarnings before the other Notes.
func (r *Results) NoteWarnings() { r.Notes = append(r.ClassWarnings(), r.OtherNotes()...) }

// OtherNotes lists the Notes that are not ClassWarnings.
func (r *Results) OtherNotes() []string {
	if len(r.Notes) == 0 {
		return nil
	}
	warnings := r.ClassWarnings()
	return slices.DeleteFunc(slices.Clone(r.Notes), func(note string) bool { return slices.Contains(warnings, note) })
}

func isMost(n, class int) bool { return n >= fewestAlike && 2*n > class }

// A loss is one hand-in's failure on one case.
type loss struct {
	*Case
	id    string
	cause origin
}

// An origin is a cause's title, and the phase in which the cause stands.
type origin struct {
	phase toolchain.Phase
	title string
}

// A sharedLoss is the cases that most of the class loses to one cause.
type sharedLoss struct {
	cause   origin
	phases  []string
	cases   []string
	ids     map[string]bool
	example loss
}

type phaseCase struct {
	language string
	phase    toolchain.Phase
	name     string
}

// sharedLosses lists the largest first.
func sharedLosses(graded []*Submission) (all []*sharedLoss) {
	order, losses := lossesByCase(graded)
	for _, key := range order {
		// A hand-in's other faults may give the same failure another cause's title.
		alike := commonest(losses[key], func(l loss) string { return l.cause.title })
		if same := commonest(losses[key], func(l loss) string { return l.Message }); len(same) > len(alike) {
			alike = same
		}
		if !isMost(len(alike), len(graded)) {
			continue
		}
		first := commonest(alike, func(l loss) string { return l.cause.title })[0]
		at := slices.IndexFunc(all, func(s *sharedLoss) bool { return s.cause == first.cause })
		if at < 0 {
			at, all = len(all), append(all, &sharedLoss{cause: first.cause, ids: map[string]bool{}, example: first})
		}
		all[at].add(key, alike)
	}
	slices.SortStableFunc(all, func(a, b *sharedLoss) int { return cmp.Compare(len(b.cases), len(a.cases)) })
	return all
}

func (s *sharedLoss) add(key phaseCase, alike []loss) {
	s.cases, s.phases = append(s.cases, key.name), slices.Compact(append(s.phases, string(key.phase)))
	for _, l := range alike {
		s.ids[l.id] = true
		if s.example.Verdict == Missing && l.Verdict != Missing {
			s.example = l
		}
	}
}

func lossesByCase(graded []*Submission) (order []phaseCase, losses map[phaseCase][]loss) {
	losses = map[phaseCase][]loss{}
	for _, s := range graded {
		for _, p := range s.Phases {
			causes := causesByCase(s, p)
			for i, c := range p.Cases {
				if key := (phaseCase{s.Language, p.Phase, c.Name}); c.Verdict.Lost() && c.Max > 0 {
					if losses[key] == nil {
						order = append(order, key)
					}
					losses[key] = append(losses[key], loss{&p.Cases[i], s.ID, cmp.Or(causes[c.Name], origin{phase: p.Phase})})
				}
			}
		}
	}
	return order, losses
}

// causesByCase counts the cases after an early stop with the first cause, which led to the stop.
func causesByCase(s *Submission, p Phase) map[string]origin {
	causes := map[string]origin{}
	var first origin
	add := func(cause origin, names []string) {
		if first = cmp.Or(first, cause); strings.HasPrefix(cause.title, "not run") {
			cause = first
		}
		for _, name := range names {
			causes[name] = cause
		}
	}
	for _, phase := range s.Phases {
		for _, cause := range phase.Causes {
			if phase.Phase == p.Phase {
				add(origin{p.Phase, cause.Title}, cause.Cases)
			}
			for _, later := range cause.Later {
				if later.Phase == p.Phase {
					add(origin{phase.Phase, cause.Title}, later.Cases)
				}
			}
		}
	}
	for _, c := range p.Cases {
		if strings.HasPrefix(c.Message, Unreadable) {
			causes[c.Name] = origin{p.Phase, "their output cannot be read"}
		}
	}
	return causes
}

// commonest returns the largest group of losses with one key.
func commonest(losses []loss, key func(loss) string) (largest []loss) {
	groups := map[string][]loss{}
	for _, l := range losses {
		groups[key(l)] = append(groups[key(l)], l)
	}
	for _, k := range slices.Sorted(maps.Keys(groups)) {
		if len(groups[k]) > len(largest) {
			largest = groups[k]
		}
	}
	return largest
}

func (s *sharedLoss) warning(class int) string {
	var names []string
	for _, name := range s.cases {
		if pattern := strings.ReplaceAll(regexp.QuoteMeta(name), "'", "''"); !slices.Contains(names, pattern) {
			names = append(names, pattern)
		}
	}
	return fmt.Sprintf("Most of the class loses points to one cause: %d of %d hand-ins, on %s of %s: %s.\nExample: %s, case %s: %s\n"+
		"If that is not their fault, this line in course.yaml drops those cases:\nexclude: ['^(%s)$']",
		len(s.ids), class, text.Count(len(s.cases), "case"), strings.Join(s.phases, " and "), text.Line(s.cause.title, quoteWidth),
		text.Name(s.example.id), s.example.Name, text.Line(s.example.Message, quoteWidth), strings.Join(names, "|"))
}
