package finding

import "slices"

// Shrinking takes hundreds of calls, and one fault may spoil most programs.
const (
	mostFruitless = 2 // shrinks in a row that may show nothing new, for one symptom
	mostRuns      = 8 // shrinks in all, for one symptom
)

// A Triage holds the findings of one hand-in in one phase. Its zero value is empty.
type Triage struct {
	Findings []*Finding
	symptoms map[Symptom]*history
}

type history struct {
	findings        []*Finding
	runs, fruitless int
}

// Attribute puts a failure down to a known finding, and reports true, if shrinking
// it is not likely to show anything new. One that lacks some trait of every
// known finding has another cause, and is worth shrinking for longer.
func (t *Triage) Attribute(f Failure) bool {
	h := t.symptoms[f.Symptom()]
	if h == nil {
		return false
	}
	i := slices.IndexFunc(h.findings, func(known *Finding) bool { return includes(f.Traits, known.Traits) })
	if h.runs < mostRuns && (i < 0 || h.fruitless < mostFruitless) {
		return false
	}
	h.findings[max(i, 0)].count(f)
	return true
}

// Inherits reports whether some finding is the fault of an earlier phase.
func (t *Triage) Inherits() bool {
	return slices.ContainsFunc(t.Findings, func(known *Finding) bool { return known.FirstWrong != "" })
}

// AttributeInherited puts a failure down to a known finding, and reports true, if
// both go wrong in the same earlier phase.
func (t *Triage) AttributeInherited(f Failure) bool {
	i := slices.IndexFunc(t.Findings, func(known *Finding) bool { return f.FirstWrong != "" && known.FirstWrong == f.FirstWrong })
	if i >= 0 {
		t.Findings[i].count(f)
	}
	return i >= 0
}

func (f *Finding) count(failure Failure) { f.Programs = append(f.Programs, failure.Name) }

// Add enters a shrunk failure.
func (t *Triage) Add(shrunk Failure) {
	symptom := shrunk.Symptom()
	if t.symptoms == nil {
		t.symptoms = map[Symptom]*history{}
	}
	if t.symptoms[symptom] == nil {
		t.symptoms[symptom] = &history{}
	}
	h, entry := t.symptoms[symptom], &Finding{Failure: shrunk, Programs: []string{shrunk.Name}}
	h.runs++
	if i := slices.IndexFunc(t.Findings, func(known *Finding) bool { return sameCause(known.Failure, shrunk) }); i >= 0 {
		t.Findings[i].absorb(entry)
		entry, h.fruitless = t.Findings[i], h.fruitless+1
	} else {
		t.Findings, h.fruitless = append(t.Findings, entry), 0
	}
	h.findings = append(h.findings, entry)
}
