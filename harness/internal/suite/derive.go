package suite

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sourcegraph/conc/iter"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Derivation tells what became of the origin's cases in an edition.
type Derivation struct {
	Origin             toolchain.Language
	Unchanged, Respelt int
	Added              int // cases about the differences
	// The others, each with how or why. Those on an open point are not scored.
	Rewritten, Open, LeftOut []Change
}

// A Change is what happened to one case.
type Change struct {
	Case   *Case
	Reason string
}

// A deriver turns the cases of an origin into those of its edition.
type deriver struct {
	toolchain.Derived
	differences
}

// A derivedCase is a case of the edition, unless there is a reason to leave it out.
type derivedCase struct {
	*Case
	rewritten, open string
	leftOut         error
}

// derive makes an edition's suites of the embedded ones of its origin.
func derive(lang toolchain.Derived) (*Set, error) {
	origin, err := BuiltIn(lang.Origin())
	if err != nil {
		return nil, err
	}
	d := deriver{Derived: lang}
	if d.differences, err = differencesOf(lang); err != nil {
		return nil, err
	}
	set := newLoader().addSet(lang)
	set.Course, set.Derivation = origin.Course, &Derivation{Origin: origin.Language}
	for i, c := range iter.Map(origin.Cases, func(c **Case) derivedCase { return d.deriveCase(**c) }) {
		set.keep(origin.Cases[i], c)
	}
	added, err := d.cases()
	for _, c := range added {
		// A name in it may be a keyword of this edition, or the like.
		if why := d.expect(c); why != nil {
			set.Derivation.LeftOut = append(set.Derivation.LeftOut, Change{c, why.Error()})
			continue
		}
		set.Cases = append(set.Cases, c)
		set.Derivation.Added++
	}
	d.deriveRules(origin, set)
	return set, err
}

func (s *Set) keep(original *Case, c derivedCase) {
	switch d := s.Derivation; {
	case c.leftOut != nil:
		d.LeftOut = append(d.LeftOut, Change{original, c.leftOut.Error()})
		return
	case c.open != "":
		d.Open = append(d.Open, Change{c.Case, fmt.Sprintf("it depends on `%s`", c.open)})
	case c.rewritten != "":
		d.Rewritten = append(d.Rewritten, Change{c.Case, c.rewritten})
	case c.Input() != original.Input() || c.Rejection != nil && *c.Rejection != *original.Rejection:
		d.Respelt++
	default:
		d.Unchanged++
	}
	s.Cases = append(s.Cases, c.Case)
}

// deriveRules keeps the rules that still have a case, in the edition's words.
func (d deriver) deriveRules(origin, set *Set) {
	needed := map[string]bool{}
	for _, c := range set.Cases {
		needed[c.Rule] = true
	}
	for _, rule := range origin.Rules {
		if !needed[rule.ID] {
			continue
		}
		rule.Text, rule.Fault = d.Reword(rule.Text), d.Reword(rule.Fault)
		if i := slices.IndexFunc(d.Rules, func(r restatedRule) bool { return slices.Contains(r.IDs, rule.ID) }); i >= 0 {
			restated := d.Rules[i]
			rule.Text, rule.Fault = restated.Text, cmp.Or(restated.Fault, rule.Fault)
			rule.Basis = Basis(fmt.Sprintf("the edition's `%s`", restated.Key))
		} else if premises := rule.Basis.premises(); !rule.Basis.Ours() && (premises == nil || slices.ContainsFunc(premises, func(id string) bool { return !needed[id] })) {
			rule.Basis = Basis("as in "+origin.Language.Info().Title+": ") + rule.Basis
		}
		set.putRule(rule)
	}
}

func (d deriver) deriveCase(c Case) derivedCase {
	derived := derivedCase{Case: &c, open: d.Open[c.Rule]}
	if key, about := d.LeaveOut[c.Rule]; about {
		derived.leftOut = fmt.Errorf("it is about what `%s` changes", key)
		return derived
	}
	c.Hint = d.rewordHint(c.Hint)
	if c.Script != "" {
		derived.leftOut = d.respellScript(&derived)
	} else {
		derived.leftOut = d.respellTest(&derived)
	}
	c.ReferenceOnly = c.ReferenceOnly || derived.open != ""
	return derived
}

// respell respells one of a case's programs, and notes what that took.
func (d deriver) respell(c *derivedCase, program string, phase toolchain.Phase) (string, error) {
	respelt, err := d.Respell(program, phase, c.Dialect)
	if respelt.Rewritten != "" && phase == toolchain.Parse { // whose hints describe the program
		c.Hint = ""
	}
	c.rewritten, c.open = cmp.Or(c.rewritten, respelt.Rewritten), cmp.Or(c.open, respelt.Open)
	return respelt.Source, err
}

func (d deriver) respellTest(c *derivedCase) (err error) {
	original := c.Test
	if c.Source, err = d.respell(c, c.Source, c.Phase); err != nil {
		return err
	}
	if c.Rejection != nil {
		c.Rejection = new(*c.Rejection)
		if c.Rejection.Twin, err = d.respell(c, c.Rejection.Twin, c.Phase); err != nil {
			return fmt.Errorf("its twin: %w", err)
		}
	}
	if err := d.expect(c.Case); err != nil {
		return err
	}
	// What the origin's dialects disagree on, the edition may have settled.
	if c.Dialect != "" && (c.open != "" || !dialectsAgree(d.Origin(), original)) && dialectsAgree(d, c.Test) {
		c.Dialect, c.ReferenceOnly = "", false
	}
	return nil
}

// expect gives a case the reference's dump. A run and a rejection must be as stated.
func (d deriver) expect(c *Case) error {
	got, err := referenceDump(d, c.Test)
	faults, rejected := errors.AsType[*source.Diagnostics](err)
	switch {
	case c.Rejection != nil && !rejected:
		return errors.New("the edition accepts it")
	case c.Rejection != nil && int(faults.List[0].Span.Start.Line) == c.Rejection.Line:
		_, err = referenceDump(d, Test{Phase: c.Phase, Source: c.Rejection.Twin, Stdin: c.Stdin, Dialect: c.Dialect})
	case rejected:
		return errors.New("the edition rejects it: " + faults.List[0].Message)
	case err != nil || c.Valid:
	case !Behavioural(c.Phase):
		c.Dump = got
	case !sameRun(c.Dump.(*dump.Run), got.(*dump.Run)):
		return errors.New("its run has another result")
	}
	return err
}

func sameRun(stated, got *dump.Run) bool {
	return stated.Output == got.Output && stated.Trap == got.Trap && (stated.Trap != "" || stated.Exit == got.Exit)
}

func dialectsAgree(lang toolchain.Language, test Test) bool {
	var results []string
	for _, test.Dialect = range lang.Info().Dialects {
		got, err := referenceDump(lang, test)
		if err != nil {
			return false
		}
		results = append(results, dump.Text(got))
	}
	return len(slices.Compact(results)) == 1
}

// referenceDump returns the dump of a test's program, which is its run from the code phase on.
func referenceDump(lang toolchain.Language, test Test) (dump.Dump, error) {
	file, prepare := &source.File{Text: test.Source}, lang.Build
	switch {
	case !Behavioural(test.Phase):
		return lang.Compile(file, test.Phase, test.Dialect)
	case test.Phase == toolchain.Machine:
		prepare = lang.Load
	}
	program, err := prepare(file, test.Dialect)
	if err != nil {
		return nil, err
	}
	limits := DefaultSettings().Limits
	run, _, err := toolchain.Execute(program, vm.Config{Stdin: strings.NewReader(test.Stdin), Limits: vm.Limits{Steps: limits.Steps, Output: int64(limits.Output)}})
	return run, err
}
