package finding

import "slices"

// Shrinking takes hundreds of calls, and one fault may spoil most programs.
const (
	patience = 2 // shrinks in a row that may show nothing new, for one symptom
	mostRuns = 8 // shrinks in all, for one symptom
)

// A Ledger holds the findings of one hand-in in one phase. Its zero value is empty.
type Ledger struct {
	Findings []*Finding
	symptoms map[Symptom]*history
}

type history struct {
	findings     []*Finding
	runs, wasted int
}

// Settle puts a failure down to a known finding, and reports true, if shrinking
// it is not likely to show anything new. One that lacks some trait of every
// known finding has another cause, and is worth shrinking for longer.
func (l *Ledger) Settle(f Failure) bool {
	h := l.symptoms[SymptomOf(f.Judgement)]
	if h == nil {
		return false
	}
	i := slices.IndexFunc(h.findings, func(known *Finding) bool { return includes(f.Traits, known.Traits) })
	if h.runs < mostRuns && (i < 0 || h.wasted < patience) {
		return false
	}
	h.findings[max(i, 0)].count(f)
	return true
}

// Inherits reports whether some finding is the fault of an earlier phase.
func (l *Ledger) Inherits() bool {
	return slices.ContainsFunc(l.Findings, func(known *Finding) bool { return known.FirstWrong != "" })
}

// SettleInherited puts a failure down to a known finding, and reports true, if
// both go wrong in the same earlier phase.
func (l *Ledger) SettleInherited(f Failure) bool {
	i := slices.IndexFunc(l.Findings, func(known *Finding) bool { return f.FirstWrong != "" && known.FirstWrong == f.FirstWrong })
	if i >= 0 {
		l.Findings[i].count(f)
	}
	return i >= 0
}

func (f *Finding) count(failure Failure) { f.Programs = append(f.Programs, failure.Name) }

// Add enters a shrunk failure.
func (l *Ledger) Add(shrunk Failure) {
	symptom := SymptomOf(shrunk.Judgement)
	if l.symptoms == nil {
		l.symptoms = map[Symptom]*history{}
	}
	if l.symptoms[symptom] == nil {
		l.symptoms[symptom] = &history{}
	}
	h, entry := l.symptoms[symptom], &Finding{Failure: shrunk, Programs: []string{shrunk.Name}}
	h.runs++
	if i := slices.IndexFunc(l.Findings, func(known *Finding) bool { return sameCause(known.Failure, shrunk) }); i >= 0 {
		l.Findings[i].absorb(entry)
		entry, h.wasted = l.Findings[i], h.wasted+1
	} else {
		l.Findings, h.wasted = append(l.Findings, entry), 0
	}
	h.findings = append(h.findings, entry)
}
