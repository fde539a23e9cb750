package cause

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

const (
	sourceSize   = 8 << 10
	refusalWidth = 200
	// plainSize is that of a program which is easier to read than its shrunk form.
	plainSize = 100
	// titleSize is that of a program which can stand in a title.
	titleSize = 60
)

func (s search) describe(g *group) Found {
	simplest := s.representative(g)
	found := Found{Phase: simplest.Phase}
	for _, m := range g.members {
		if s.byPhase(m.Phase, found.Phase) < 0 { // only a hidden one can be earlier
			found.Phase = m.Phase
		}
	}
	s.listCases(&found, g.members)
	lead := slices.MinFunc(g.members, func(a, b *failure) int {
		foreign := func(f *failure) bool { return s.vague(f) || f.Rule != simplest.Rule && !simplest.symptom.names }
		return cmp.Or(falseFirst(a.Concealed, b.Concealed), s.byPhase(a.Phase, b.Phase), falseFirst(foreign(a), foreign(b)),
			falseFirst(a.Script != "", b.Script != ""), falseFirst(a.witness == nil && foreign(a), b.witness == nil && foreign(b)), BySize(a.Outcome, b.Outcome))
	})
	if lead.Verdict == result.Missing {
		found.Title = lead.Cause
		return found
	}
	if lead.call.Phase != lead.Tried().Phase {
		found.FirstWrong = lead.call.Phase
	}
	found.Example = s.example(lead)
	found.Example.Hidden = found.Example.Hidden || lead.Phase != found.Phase
	s.name(&found.Cause, g, simplest, lead)
	return found
}

// representative is the failure whose rule the cause is about. That is the simplest,
// unless its rule loses one stray run where another loses most of its own.
func (s search) representative(g *group) *failure {
	simplest := g.members[0]
	if simplest.symptom.names && !simplest.shown.Sweeping && simplest.Phase == toolchain.Frames {
		// Every program has a frame, so the first rule says little. The smallest program says more.
		for _, m := range g.members {
			if m.Phase == simplest.Phase && !m.Concealed && !s.vague(m) && BySize(m.Outcome, simplest.Outcome) < 0 {
				simplest = m
			}
		}
	}
	if lost, cases := s.ruleCounts(g, simplest); lost == 1 && cases >= 3 && suite.Behavioural(simplest.Phase) {
		for _, m := range g.members {
			if m.Phase != simplest.Phase || m.Concealed || s.vague(m) {
				continue
			}
			if lost, cases := s.ruleCounts(g, m); lost > 1 && 2*lost > cases {
				return m
			}
		}
	}
	return simplest
}

// ruleCounts tells how many cases of a failure's rule and side are in the group, and how many ran.
func (s search) ruleCounts(g *group, f *failure) (lost, cases int) {
	alike := func(o *Outcome) bool {
		return o.Phase == f.Phase && o.Rule == f.Rule && o.Verdict != result.Missing && (o.Rejection == nil) == (f.Rejection == nil)
	}
	for _, m := range g.members {
		if alike(m.Outcome) {
			lost++
		}
	}
	for _, o := range s.outcomes {
		if alike(o) {
			cases++
		}
	}
	return lost, cases
}

func (s search) listCases(found *Found, members []*failure) {
	found.Later = nil
	for _, phase := range s.phases {
		var names []string
		for _, m := range members {
			if m.Phase == phase {
				names = append(names, m.Name)
			}
		}
		if phase == found.Phase {
			found.Cases = names
		} else if names != nil {
			found.Later = append(found.Later, result.LaterCases{Phase: phase, Cases: names})
		}
	}
}

// name gives a cause its title and, if that is what was broken, its rule.
func (s search) name(c *result.Cause, g *group, simplest, lead *failure) {
	shown := lead.shown
	rule, _ := s.set.Rule(simplest.Rule)
	aboutRule := !simplest.OnTwin && !simplest.inherited() && (!shown.Sweeping || s.breaksRule(g, simplest) || simplest.Phase == toolchain.Lex && !simplest.symptom.names)
	if aboutRule {
		c.Rule, c.RuleText, c.RuleBasis = simplest.Rule, rule.Text, string(rule.Basis)
		if rule.Basis.Ours() {
			c.RuleBasis = "not in the definition; this course chose to score it"
		}
	}
	if !aboutRule || lead.Rule != c.Rule {
		c.Example.Hint = ""
	}

	breaksDown := shown.Verdict == result.Crash || shown.Exceeded() && shown.Sweeping
	switch {
	case simplest.symptom.names:
		c.Title = simplest.symptom.kind
	case aboutRule && rule.Fault != "" && !breaksDown && (shown.Said == "" || lead.Phase == toolchain.Lex):
		c.Title = rule.Fault
	case breaksDown && lead.call.Invalid:
		c.Title = shown.Cause + " on a faulty program"
	case shown.Sweeping && shown.Verdict != result.Partial:
		c.Title = shown.Cause + inBrief(lead, c.Example)
	default:
		c.Title = c.Example.Message
	}
	if lead.inherited() {
		c.Title = fmt.Sprintf("already wrong in %s: %s", lead.call.Phase, c.Title)
	}
}

// breaksRule tells whether a rejection or a crash has to do with the rule of the
// simplest case. It has if that rule's cases are most of the group, or are mostly in
// it and are a good part of it.
func (s search) breaksRule(g *group, simplest *failure) bool {
	lost, cases := s.ruleCounts(g, simplest)
	plain := 0
	for _, m := range g.members {
		if m.Phase == simplest.Phase && !s.vague(m) {
			plain++
		}
	}
	return lost == len(g.members) || 2*lost >= plain && lost > 1 || 2*lost >= cases && 5*lost >= plain
}

// inBrief tells one breakdown from another: by its program if that fits a title,
// and else in the compiler's words.
func inBrief(f *failure, e *result.Example) string {
	program := strings.Join(strings.Fields(e.Source), " ")
	if len(program) <= titleSize && program != "" && !strings.Contains(program, "`") && !f.shown.Unreadable {
		return ": `" + text.Inert(program) + "`"
	}
	said := strings.TrimLeftFunc(wording(f.shown.Said, ""), func(r rune) bool { return !unicode.IsLetter(r) })
	return strings.TrimSuffix(": "+text.Line(said, 2*titleSize), ": ")
}

func (s search) example(f *failure) *result.Example {
	call, shown := f.call.Request, f.shown
	e := &result.Example{Case: f.Name, Hidden: f.Concealed, Hint: f.Hint}
	if len(call.Source) > plainSize || s.vague(f) || shown.Cause == judge.Rejects {
		if s.findWitness(f); f.witness != nil && len(f.witness.Source) < len(call.Source) {
			call, shown, e.Shrunk, e.Hint = f.witness.Request, &f.witness.Judgement, true, ""
		}
	}
	e.Source, e.Stdin = text.Clip(call.Source, sourceSize), text.Clip(call.Stdin, sourceSize)
	e.Message, e.Expected, e.Actual = shown.Message, shown.Expected, shown.Actual
	if f.call.Invalid && shown.Verdict == result.Fail && !shown.Unreadable {
		e.Message = strings.TrimSuffix(e.Message+": "+text.Line(refusal(s.languageOf(f.Case), call), refusalWidth), ": ")
	}
	if step := shown.Step; step != nil && step.Cause != "" {
		e.Message += "; " + step.Message
	}
	if len(call.Source) <= sourceSize {
		e.Place = placeOf(shown)
	}
	return e
}

func placeOf(j *judge.Judgement) *result.Place {
	at := j.Place
	switch {
	case at != source.Span{}:
		return &result.Place{Line: int(at.Start.Line), Column: int(at.Start.Column), EndLine: int(at.End.Line), EndColumn: int(at.End.Column)}
	case j.Step != nil:
		return j.Step.Place
	}
	return nil
}
