package cause

import (
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A failure is a lost case, seen in the first phase that goes wrong on its program.
type failure struct {
	*Outcome
	call    judge.Call       // in that phase
	shown   *judge.Judgement // of that call
	symptom symptom
	witness *Witness // nil unless it has been shrunk
}

// inherited reports whether the fault shows in an earlier dump. Wrong code shows
// only in behaviour, which the case's own rule describes better.
func (f *failure) inherited() bool {
	return f.call.Phase != f.Tried().Phase && !suite.Behavioural(f.call.Phase)
}

// A symptom is the way in which a program fails. Failures with different ones have different causes.
type symptom struct {
	phase   toolchain.Phase // "" for a crash at a known place, which is one fault in any phase
	invalid bool            // the program is one to reject
	kind    string
	// names tells that the kind names one fault, and is its title.
	names bool
}

// failures lists the lost cases, the simplest first. One that only repeats an
// earlier phase's failure on the same program is listed under that one.
func (s search) failures() (failures []*failure, repeats map[*failure][]*failure) {
	for _, o := range s.outcomes {
		if o.Verdict.Lost() {
			failures = append(failures, &failure{Outcome: o, call: o.Tried(), shown: &o.Judgement})
		}
	}
	traceBack(failures)
	slices.SortStableFunc(failures, s.bySimplicity)

	type identity struct {
		source, stdin string
		verdict       result.Verdict
		message       string
	}
	first, repeats := map[identity]*failure{}, map[*failure][]*failure{}
	failures = slices.DeleteFunc(failures, func(f *failure) bool {
		id := identity{f.call.Source, f.call.Stdin, f.shown.Verdict, f.shown.Message}
		if known := first[id]; known != nil && known.Phase != f.Phase && f.Verdict != result.Missing {
			repeats[known] = append(repeats[known], f)
			return true
		}
		first[id] = f
		return false
	})
	if _, own := s.set.Language.(*suite.OwnLanguage); own {
		s.findStatedSymptoms(failures)
	} else {
		s.findSymptoms(failures)
	}
	return failures, repeats
}

// traceBack moves each failure to the phase that first goes wrong on it. A program
// may meet two faults, so a failure stays if others show that it needs no earlier one.
func traceBack(failures []*failure) {
	own := map[symptom]bool{}
	for _, f := range failures {
		if found := symptomOf(f.call, f.shown); f.FirstWrong == "" && found.names && f.Sweeping {
			own[found] = true
		}
	}
	for _, f := range failures {
		if f.FirstWrong != "" && (suite.Behavioural(f.FirstWrong) || !own[symptomOf(f.call, f.shown)]) {
			f.call.Phase, f.call.Invalid, f.shown = f.FirstWrong, false, &f.Earlier
		}
	}
}

func (s search) findSymptoms(failures []*failure) {
	ran := map[toolchain.Phase]int{}
	for _, o := range s.outcomes {
		if o.Verdict != result.Missing { // the cases after an early stop say nothing of its cause
			ran[o.Phase]++
		}
	}
	type sweep struct {
		phase toolchain.Phase
		cause string
	}
	agreeing, broken := map[sweep]int{}, map[string]bool{}
	for _, f := range failures {
		agreeing[sweep{f.Phase, f.shown.Cause}]++
		broken[f.Rule] = broken[f.Rule] || f.Cause == "" || f.Sweeping
	}
	// An error that is missed at its place is often found further on.
	linesFollow := map[toolchain.Phase]bool{}
	for _, f := range slices.Backward(failures) {
		if follows, seen := linesFollow[f.Phase]; f.Lost.Line {
			linesFollow[f.Phase] = (follows || !seen) && broken[f.Rule]
		}
	}
	for _, f := range failures {
		f.symptom = symptomOf(f.call, f.shown)
		// A pattern in a dump or two, as under --run, may be chance.
		alike := agreeing[sweep{f.Phase, f.shown.Cause}]
		mostAgree := 2*alike > ran[f.Phase] && (f.shown.Verdict != result.Partial || alike >= 3)
		switch {
		case f.Lost.Line && linesFollow[f.Phase]:
			f.symptom = symptom{phase: f.call.Phase, invalid: true}
		case f.shown.Sweeping && mostAgree && !f.symptom.names && f.shown.Said == "":
			f.symptom = symptom{phase: f.call.Phase, kind: f.shown.Cause, names: true}
		}
	}
}

func symptomOf(call judge.Call, j *judge.Judgement) symptom {
	s := symptom{phase: call.Phase, invalid: call.Invalid}
	switch {
	case j.Crash != nil && j.Crash.Frame != "":
		s.phase, s.invalid, s.kind, s.names = "", false, "the compiler crashes with "+j.Crash.Exception+" in "+j.Crash.Frame, true
	case j.Step != nil && j.Step.Cause != "":
		s.phase, s.kind, s.names = toolchain.Code, j.Step.Cause, true
	case j.Cause == judge.Unassembled:
		_, problem, _ := strings.Cut(j.Message, ": ")
		problem, _, _ = strings.Cut(problem, ";") // advice follows
		s.kind, s.names = judge.Unassembled+": "+wording(problem, ""), true
	case j.Cause != "" && !j.Sweeping:
		s.invalid, s.kind, s.names = false, j.Cause, true
	case j.Said != "" && j.Cause != judge.Rejects: // one wrong check may lead to many errors
		s.kind = j.Cause + ": " + wording(j.Said, call.Source)
	case j.Sweeping && j.Verdict != result.Partial:
		s.kind = j.Cause
	}
	return s
}

var (
	particulars = regexp.MustCompile(`'[^']*'+|"[^"]*"|` + "`[^`]*`" + `|[\[(][^A-Za-z]*[\])]|[-+]?\d[\d.:]*`)
	word        = regexp.MustCompile(`[\pL_][\pL\pN_]*`)
)

// wording is a message without what differs from one program to the next: quotes,
// figures, positions and the program's own words.
func wording(message, program string) string {
	names := map[string]bool{}
	for _, name := range word.FindAllString(program, -1) {
		names[name] = true
	}
	message = word.ReplaceAllStringFunc(particulars.ReplaceAllString(message, "…"), func(w string) string {
		if names[w] || len(w) == 1 && program != "" {
			return "…"
		}
		return w
	})
	return strings.Join(slices.Compact(strings.Fields(message)), " ")
}
