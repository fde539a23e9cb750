// Package finding decides, for a fuzzing run, which failures are worth
// shrinking, and which shrunk programs have one cause. It runs nothing.
package finding

import (
	"cmp"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Failure is a generated program that a compiler gets wrong.
type Failure struct {
	*cause.Outcome
	Language string
	Traits   []string
}

// A Finding is the shrunk failure that stands for all those of one cause.
type Finding struct {
	Failure
	Programs []string // the names of the generated programs that are put down to it
	HandIns  []int    // in a class: those that fail it alike, in order
}

// A Symptom is the way in which a program fails. Shrinking keeps it.
type Symptom struct {
	verdict   result.Verdict
	lost      judge.Parts
	cause     string
	complaint string
	onTwin    bool
	// compared tells that two results differ. Otherwise the failure is a verdict,
	// a breakdown or a leak.
	compared bool
}

// SymptomOf leaves out of a judgement what changes as its program shrinks.
func SymptomOf(phase toolchain.Phase, j judge.Judgement) Symptom {
	s := Symptom{verdict: j.Verdict, lost: j.Lost, cause: j.Cause, complaint: cause.Complaint(phase, j), onTwin: j.OnTwin, compared: j.Expected != ""}
	if j.Lost.Positions { // with few tokens, any fault looks like a shift of them all
		s.cause = ""
	}
	return s
}

// Symptom is that of the failure's own judgement.
func (f Failure) Symptom() Symptom { return SymptomOf(f.Phase, f.Judgement) }

// origin is the first phase that goes wrong on the program, and how.
func (f Failure) origin() (toolchain.Phase, judge.Judgement) {
	if f.FirstWrong != "" {
		return f.FirstWrong, f.Earlier
	}
	return f.Phase, f.Judgement
}

// Leaks reports whether nothing is wrong but the balance of the stack.
func (f Failure) Leaks() bool {
	return f.Balanced && f.Rejection == nil && f.Verdict == result.Fail && f.Cause == "" && f.Expected == ""
}

// Title names the kind of failure.
func (f Failure) Title() string {
	phase, j := f.origin()
	switch {
	case j.Cause != "" && !j.Sweeping, j.Exceeded() && j.Sweeping:
		return j.Cause
	case j.Verdict == result.Crash:
		return "the compiler crashes"
	case f.Rejection != nil:
		return "a program with an error is accepted"
	case f.Leaks():
		return "the stack is not balanced"
	case j.Lost.Texts:
		return "a token has the wrong text"
	case j.Lost.Positions:
		return "a token has the wrong position"
	case j.Cause != "":
		return j.Cause
	}
	if title, known := titles[phase]; known {
		return title
	}
	return "the result of " + string(phase) + " is wrong"
}

var titles = map[toolchain.Phase]string{
	toolchain.Lex:   "the tokens are wrong",
	toolchain.Parse: "the tree is wrong",
	toolchain.Names: "a name or an l-value is wrong",
	toolchain.Code:  "the code does not do what the program says",
	toolchain.Asm:   "the assembly does not do what the program says",
	toolchain.Run:   "the run does not do what the program says",
}

// sameCause guesses whether two shrunk failures have one cause.
func sameCause(a, b Failure) bool {
	phase, j := a.origin()
	otherPhase, k := b.origin()
	switch {
	case a.Language != b.Language, phase != otherPhase, a.Leaks() != b.Leaks(), (a.Rejection == nil) != (b.Rejection == nil), j.Lost != k.Lost:
		return false
	case cause.Complaint(phase, j) != "", cause.Complaint(phase, k) != "":
		return cause.Complaint(phase, j) == cause.Complaint(phase, k)
	case j.Cause != "" && !j.Sweeping, k.Cause != "" && !k.Sweeping:
		return j.Cause == k.Cause
	case phase == toolchain.Lex && (a.Phase != phase || b.Phase != phase):
		return true // a program's traits say nothing of its tokens
	}
	return includes(a.Traits, b.Traits) || includes(b.Traits, a.Traits)
}

func includes[T comparable](all, some []T) bool {
	return !slices.ContainsFunc(some, func(item T) bool { return !slices.Contains(all, item) })
}

// absorb adds another finding of the same cause. The one that shows it in the
// phase where it lies, or else the shorter one, stands for both.
func (f *Finding) absorb(other *Finding) {
	f.Programs = append(f.Programs, other.Programs...)
	if other.FirstWrong == "" && f.FirstWrong != "" || other.FirstWrong == f.FirstWrong && len(other.Source) < len(f.Source) {
		f.Failure = other.Failure
	}
}

// Merge returns one finding for each cause, in the order of their first ones.
func Merge(findings []*Finding) (merged []*Finding) {
	for _, f := range findings {
		if i := slices.IndexFunc(merged, func(m *Finding) bool { return sameCause(m.Failure, f.Failure) }); i >= 0 {
			merged[i].absorb(f)
		} else {
			merged = append(merged, f)
		}
	}
	return merged
}

// Distinct returns one finding for each program and symptom.
func Distinct(findings []*Finding) (distinct []*Finding) {
	type identity struct {
		phase         toolchain.Phase
		source, stdin string
		Symptom
	}
	first := map[identity]*Finding{}
	for _, f := range findings {
		id := identity{f.Phase, f.Source, f.Stdin, f.Symptom()}
		if known := first[id]; known != nil {
			known.Programs = append(known.Programs, f.Programs...)
		} else {
			first[id], distinct = f, append(distinct, f)
		}
	}
	return distinct
}

// Rank orders a class's findings by how many hand-ins they affect. One that has
// the cause of another, and affects nobody else, is left out.
func Rank(findings []*Finding) (ranked []*Finding) {
	slices.SortStableFunc(findings, func(a, b *Finding) int {
		return cmp.Or(cmp.Compare(len(b.HandIns), len(a.HandIns)), cmp.Compare(a.FirstWrong, b.FirstWrong), cause.BySize(a.Outcome, b.Outcome))
	})
	for _, f := range findings {
		covers := func(r *Finding) bool { return includes(r.HandIns, f.HandIns) && sameCause(r.Failure, f.Failure) }
		if i := slices.IndexFunc(ranked, covers); i >= 0 {
			ranked[i].Programs = append(ranked[i].Programs, f.Programs...)
		} else if len(f.HandIns) > 0 {
			ranked = append(ranked, f)
		}
	}
	return ranked
}
