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
	cause string
}

// A sharedLoss is the cases of a phase that most of the class loses to one cause.
type sharedLoss struct {
	phase   toolchain.Phase
	cause   string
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
		alike := commonest(losses[key], func(l loss) string { return l.cause })
		if same := commonest(losses[key], func(l loss) string { return l.Message }); len(same) > len(alike) {
			alike = same
		}
		if !isMost(len(alike), len(graded)) {
			continue
		}
		first := commonest(alike, func(l loss) string { return l.cause })[0]
		at := slices.IndexFunc(all, func(s *sharedLoss) bool { return s.phase == key.phase && s.cause == first.cause })
		if at < 0 {
			at, all = len(all), append(all, &sharedLoss{phase: key.phase, cause: first.cause, ids: map[string]bool{}, example: first})
		}
		all[at].add(key.name, alike)
	}
	slices.SortStableFunc(all, func(a, b *sharedLoss) int { return cmp.Compare(len(b.cases), len(a.cases)) })
	return all
}

func (s *sharedLoss) add(name string, alike []loss) {
	s.cases = append(s.cases, name)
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
			causes := causesByCase(p)
			for i, c := range p.Cases {
				if key := (phaseCase{s.Language, p.Phase, c.Name}); c.Verdict.Lost() && c.Max > 0 {
					if losses[key] == nil {
						order = append(order, key)
					}
					losses[key] = append(losses[key], loss{&p.Cases[i], s.ID, causes[c.Name]})
				}
			}
		}
	}
	return order, losses
}

// causesByCase counts the cases after an early stop with the first cause, which led to the stop.
func causesByCase(p Phase) map[string]string {
	causes := map[string]string{}
	for _, cause := range p.Causes {
		for _, name := range cause.Cases {
			if causes[name] = cause.Title; strings.HasPrefix(cause.Title, "not run") {
				causes[name] = p.Causes[0].Title
			}
		}
	}
	for _, c := range p.Cases {
		if strings.HasPrefix(c.Message, Unreadable) {
			causes[c.Name] = "their output cannot be read"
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
	names := make([]string, len(s.cases))
	for i, name := range s.cases {
		names[i] = strings.ReplaceAll(regexp.QuoteMeta(name), "'", "''")
	}
	return fmt.Sprintf("Most of the class loses points to one cause: %d of %d hand-ins, on %s of %s: %s.\nExample: %s, case %s: %s\n"+
		"If that is not their fault, this line in course.yaml drops those cases:\nexclude: ['^(%s)$']",
		len(s.ids), class, text.Count(len(s.cases), "case"), s.phase, text.Line(s.cause, quoteWidth),
		text.Name(s.example.id), s.example.Name, text.Line(s.example.Message, quoteWidth), strings.Join(names, "|"))
}
