package cause

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var finder = sync.OnceValue(func() *Finder {
	sets, err := suite.Load(nil)
	if err != nil {
		panic(err)
	}
	return NewFinder(sets[slices.IndexFunc(sets, func(s *suite.Set) bool { return s.Language.Info().Name == "pins24" })])
})

// failing gives the outcomes of a phase in which the cases that fail are those
// whose rule, name and program match the pattern.
func failing(phase toolchain.Phase, pattern string) (outcomes []*Outcome) {
	fails := regexp.MustCompile(pattern)
	for _, c := range finder().set.Cases {
		if c.Phase == phase && !c.ReferenceOnly {
			o := &Outcome{Case: c}
			o.Verdict = result.Pass
			if fails.MatchString(c.Rule + " " + c.Name + "\n" + c.Input()) {
				o.Verdict, o.Message = result.Fail, "wrong"
				if files := txtar.Parse([]byte(c.Script)).Files; len(files) > 0 {
					o.Call = &judge.Call{Request: judge.Request{Phase: phase, Source: string(files[0].Data)}}
				}
			}
			outcomes = append(outcomes, o)
		}
	}
	return outcomes
}

func lostOf(outcomes []*Outcome) []*Outcome {
	return slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool { return !o.Verdict.Lost() })
}

func titles(causes []result.Cause) (all []string) {
	for _, c := range causes {
		all = append(all, c.Title)
	}
	return all
}

func expectTitles(t *testing.T, causes []result.Cause, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, titles(causes)); diff != "" {
		t.Fatalf("-want +got:\n%s", diff)
	}
}

func TestFailuresAreGroupedByWhatTheyShare(t *testing.T) {
	const remainders, links = "remainders are wrong", "wrong static link when a function calls one defined two levels out"
	for name, c := range map[string]struct {
		phase   toolchain.Phase
		pattern string
		want    []string
	}{
		"nothing":             {toolchain.Run, `^$`, nil},
		"an operator":         {toolchain.Run, ` % `, []string{remainders}},
		"a reach":             {toolchain.Run, `^call.link-two-out|link-far-out-caller`, []string{links}},
		"two faults":          {toolchain.Run, ` % |^call.link-two-out`, []string{remainders, links}},
		"a small and a large": {toolchain.Run, `remainder-negative-dividend|putstr\(`, []string{remainders, "putstr prints the wrong text"}},
		"large programs too":  {toolchain.Run, ` while-never\n| whole-(roman|maze)\n`, []string{"a loop runs the wrong number of times"}},
		"large programs only": {toolchain.Run, ` whole-(roman|maze)\n`, []string{"a whole program behaves wrongly"}},
		"everything":          {toolchain.Frames, ``, []string{"a variable has the wrong size or first words"}},
		"a character":         {toolchain.Lex, `^lex.(identifier|keyword-prefix|longest-match) .*\n.*_`, []string{"names are read wrongly"}},
	} {
		t.Run(name, func(t *testing.T) { expectTitles(t, finder().Find(failing(c.phase, c.pattern)), c.want...) })
	}
}

func TestAScriptNamesNoCauseThatASimpleCaseShows(t *testing.T) {
	causes := finder().Find(failing(toolchain.Code, `(?s)^local\.|listing-on-every-path`))
	if !strings.HasPrefix(causes[0].Rule, "local.") {
		t.Errorf("got %q", titles(causes))
	}
}

func TestTheSmallestVisibleCaseLeads(t *testing.T) {
	outcomes := failing(toolchain.Parse, ` left-associative-(sub|long-chain)\n`)
	cause := finder().Find(outcomes)[0]
	if e := cause.Example; e.Case != "left-associative-sub" || !strings.Contains(e.Hint, "(1 - 2) - 3") || !strings.Contains(cause.RuleText, "from the left") {
		t.Errorf("got %+v, led by %+v", cause, e)
	}
	slices.MinFunc(lostOf(outcomes), BySize).Concealed = true
	if e := finder().Find(outcomes)[0].Example; e.Case != "left-associative-long-chain" || e.Hidden {
		t.Errorf("with the smallest case hidden, got %+v", e)
	}
}

func TestAMissedErrorIsToldInTheReferencesWords(t *testing.T) {
	e := finder().Find(failing(toolchain.Parse, ` parentheses-unclosed\n`))[0].Example
	if !strings.HasPrefix(e.Message, "wrong: found ") || !strings.Contains(e.Message, `")"`) {
		t.Errorf("got %q", e.Message)
	}
}

func TestASweepingCauseNeedsMostCases(t *testing.T) {
	const shift = "every token's end column is one too high"
	for pattern, want := range map[string]string{``: shift, `^lex.tab\b`: "columns are wrong after a tab"} {
		outcomes := failing(toolchain.Lex, pattern)
		for _, o := range lostOf(outcomes) {
			o.Verdict, o.Cause, o.Sweeping = result.Partial, shift, true
		}
		expectTitles(t, finder().Find(outcomes), want)
	}

	alone := lostOf(failing(toolchain.Lex, `^lex.tab\b`))[:1]
	alone[0].Verdict, alone[0].Cause, alone[0].Sweeping = result.Partial, shift, true
	expectTitles(t, finder().Find(alone), "columns are wrong after a tab")
}

func TestWhatStoppedAPhaseEarlyIsItsCause(t *testing.T) {
	const floods = "the compiler prints too much"
	outcomes := failing(toolchain.Run, ``)
	for i, o := range outcomes {
		if o.Verdict, o.Cause = result.Missing, "not run"; i%50 == 0 {
			o.Verdict, o.Cause, o.Sweeping = result.OutputLimit, floods, true
		}
	}
	expectTitles(t, finder().Find(outcomes), floods, "not run")
}

func TestACrashOnAFaultyProgramIsNotCalledAccepting(t *testing.T) {
	outcomes := failing(toolchain.Lex, `^lex.bad-string `)
	for _, o := range lostOf(outcomes) {
		o.Verdict, o.Cause, o.Sweeping = result.Crash, "the compiler crashes", true
	}
	expectTitles(t, finder().Find(outcomes), "the compiler crashes on a faulty program")
}

func TestAWrongLineIsACauseOnlyWhereNoBrokenRuleExplainsIt(t *testing.T) {
	const missed, wrongLine = "a faulty string constant is accepted", "errors are reported on the wrong line"
	for pattern, want := range map[string][]string{
		`^lex.bad-string `:         {missed},
		`^lex.(bad-string|stray) `: {wrongLine, missed},
	} {
		outcomes := failing(toolchain.Lex, pattern)
		for _, o := range lostOf(outcomes) {
			if o.Name != "bad-string-tab" {
				o.Verdict, o.Cause, o.Lost.Line = result.Partial, wrongLine, true
			}
		}
		expectTitles(t, finder().Find(outcomes), want...)
	}
}

func TestARefusedTwinIsNotCalledAccepted(t *testing.T) {
	const refused = "valid programs are rejected"
	for pattern, want := range map[string]string{
		` arity-defined-below\n`:                    refused + ": `fun main() = f(2) fun f(a) = 1`",
		` (arity-defined-below|forward-variable)\n`: refused + ": `fun main() = x var x = 1`",
	} {
		outcomes := failing(toolchain.Names, pattern)
		for _, o := range lostOf(outcomes) {
			o.OnTwin, o.Cause, o.Sweeping = o.Rejection != nil, refused, true
		}
		expectTitles(t, finder().Find(outcomes), want)
	}
}

func TestAnEarlierPhaseTakesTheBlame(t *testing.T) {
	outcomes := failing(toolchain.Run, ` % `)
	for _, o := range lostOf(outcomes) {
		o.FirstWrong, o.Earlier.Message = toolchain.Lex, "expected MOD, found DIV"
	}
	causes := finder().Find(outcomes)
	expectTitles(t, causes, "already wrong in lex: expected MOD, found DIV")
	if c := causes[0]; c.FirstWrong != toolchain.Lex || c.Rule != "" || c.Example.Message != "expected MOD, found DIV" {
		t.Errorf("got %+v, led by %+v", c, c.Example)
	}
}

func TestAnEarlierPhasesSweepingCauseIsTold(t *testing.T) {
	outcomes := failing(toolchain.Parse, ``)
	for _, o := range outcomes {
		o.FirstWrong, o.Earlier.Cause, o.Earlier.Sweeping = toolchain.Lex, "the compiler crashes", true
	}
	expectTitles(t, finder().Find(outcomes), "already wrong in lex: the compiler crashes")
}

func TestCasesNotRunComeLast(t *testing.T) {
	outcomes := failing(toolchain.Run, `^program.main |^expr.remainder `)
	for _, o := range lostOf(outcomes) {
		if o.Rule == "program.main" {
			o.Verdict, o.Cause = result.Missing, "not run"
		}
	}
	expectTitles(t, finder().Find(outcomes), "remainders are wrong", "not run")
}

func TestEveryLostCaseIsInExactlyOneCause(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		outcomes := failing(rapid.SampledFrom(finder().set.Language.Info().Phases).Draw(t, "phase"), `^$`)
		var lost, grouped []string
		for _, i := range rapid.SliceOfDistinct(rapid.IntRange(0, len(outcomes)-1), rapid.ID).Draw(t, "lost") {
			o := outcomes[i]
			o.Verdict = rapid.SampledFrom([]result.Verdict{result.Fail, result.Partial, result.Crash, result.Missing}).Draw(t, fmt.Sprint("verdict ", i))
			o.OnTwin = o.Rejection != nil && rapid.Bool().Draw(t, fmt.Sprint("twin ", i))
			lost = append(lost, o.Name)
		}
		for _, c := range finder().Find(outcomes) {
			grouped = append(grouped, c.Cases...)
		}
		slices.Sort(lost)
		if slices.Sort(grouped); !slices.Equal(lost, grouped) {
			t.Errorf("lost %q, but grouped %q", lost, grouped)
		}
	})
}

func TestOneFaultIsListedOnceOverAllPhases(t *testing.T) {
	outcomes := slices.Concat(failing(toolchain.Code, ` % `), failing(toolchain.Run, ` % `))
	for _, o := range lostOf(outcomes) {
		if o.Phase == toolchain.Run {
			o.FirstWrong, o.Earlier = toolchain.Code, o.Judgement
		}
	}
	causes := finder().FindAll(outcomes, nil)
	if len(causes) != 1 || causes[0].Phase != toolchain.Code || len(causes[0].Cases)+len(causes[0].Later[0].Cases) != len(lostOf(outcomes)) {
		t.Errorf("got %+v", causes)
	}
}

func TestCrashesAreGroupedByExceptionAndFrame(t *testing.T) {
	outcomes := slices.Concat(failing(toolchain.Parse, `^syntax.(if|while) `), failing(toolchain.Run, `^control.while `))
	for _, o := range lostOf(outcomes) {
		o.Verdict, o.Sweeping, o.Crash = result.Crash, true, &judge.CrashSite{Exception: "E", Frame: "A.loop (A.java:2)"}
		if o.Rule == "syntax.if" {
			o.Crash.Frame = "A.branch (A.java:1)"
		}
	}
	expectTitles(t, finder().Find(outcomes), "the compiler crashes with E in A.branch (A.java:1)", "the compiler crashes with E in A.loop (A.java:2)")
}

func TestEachMissedCheckIsACause(t *testing.T) {
	outcomes := failing(toolchain.Names, `^names.(arity|duplicate|undefined) `)
	rules := map[string]bool{}
	for _, o := range lostOf(outcomes) {
		if o.Rejection == nil {
			o.Verdict = result.Pass
		} else {
			rules[o.Rule] = true
		}
	}
	if causes := finder().Find(outcomes); len(causes) != len(rules) || len(rules) < 2 {
		t.Errorf("got %q for the rules %v", titles(causes), rules)
	}
}

func TestALargeProgramIsShownShrunk(t *testing.T) {
	const small = "fun main() = 1 % 1"
	causes := finder().FindAll(failing(toolchain.Run, ` whole-(roman|maze)\n`), func(r judge.Request, alike func(judge.Judgement) bool) *Witness {
		w := &Witness{Request: judge.Request{Phase: r.Phase, Source: small}, Judgement: judge.Judgement{Verdict: result.Fail}}
		if !alike(w.Judgement) || alike(judge.Judgement{Verdict: result.Crash}) {
			t.Error("shrinking must keep the way in which a program fails")
		}
		return w
	})
	if len(causes) != 1 || !causes[0].Example.Shrunk || causes[0].Example.Source != small {
		t.Errorf("got %+v", causes)
	}
}

func TestALargeProgramWithNoKnownWrongStepJoinsANamedCause(t *testing.T) {
	const named = "the operator % gives the wrong result"
	outcomes := failing(toolchain.Code, `^expr.remainder | whole-roman\n`)
	for _, o := range lostOf(outcomes) {
		if o.Name != "whole-roman" {
			o.Step = &result.Replay{Cause: named}
		}
	}
	expectTitles(t, finder().Find(outcomes), named)
}

func TestRefusalsOfOneFormAreOneCause(t *testing.T) {
	outcomes := failing(toolchain.Parse, `^$`)
	for _, o := range slices.DeleteFunc(slices.Clone(outcomes), func(o *Outcome) bool { return o.Rejection == nil })[:2] {
		o.Verdict, o.OnTwin, o.Cause, o.Sweeping = result.Fail, true, judge.Rejects, true
	}
	for second, want := range map[string]int{"fun main() = 1 >= 1 / 0": 1, "fun main() = 1^^": 2} {
		programs := []string{"fun main() = 1 < 1 - 0", second}
		causes := finder().FindAll(outcomes, func(r judge.Request, _ func(judge.Judgement) bool) *Witness {
			r.Source, programs = programs[0], programs[1:]
			return &Witness{Request: r}
		})
		if len(causes) != want {
			t.Errorf("with %s, got %+v", second, causes)
		}
	}
}
