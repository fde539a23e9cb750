package finding_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// failure is a wrong result on a program that consists of its traits.
func failure(phase toolchain.Phase, traits string) finding.Failure {
	o := &cause.Outcome{Case: &suite.Case{Name: traits, Test: suite.Test{Phase: phase, Source: traits}}}
	o.Verdict, o.Expected = result.Fail, "something"
	return finding.Failure{Outcome: o, Traits: strings.Split(traits, "")}
}

func found(f finding.Failure, handIns ...int) *finding.Finding {
	return &finding.Finding{Failure: f, Programs: []string{f.Name}, HandIns: handIns}
}

func expect(t *testing.T, findings []*finding.Finding, want ...string) {
	t.Helper()
	var got []string
	for _, f := range findings {
		got = append(got, fmt.Sprint(f.Phase, " ", f.Source, " ", len(f.Programs)))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestACommonFaultDoesNotHideARareOne(t *testing.T) {
	var triage finding.Triage
	shrinks := 0
	for _, traits := range append(slices.Repeat([]string{"%+<"}, 20), "+<") {
		if !triage.Attribute(failure(toolchain.Run, traits)) {
			shrinks++
			triage.Add(failure(toolchain.Run, traits[:1]))
		}
	}
	if expect(t, triage.Findings, "run % 20", "run + 1"); shrinks != 4 {
		t.Errorf("shrank %d programs", shrinks)
	}
}

func TestFindingsMergeWhereTheFaultLies(t *testing.T) {
	inherited := failure(toolchain.Run, "-")
	inherited.FirstWrong, inherited.Earlier = toolchain.Parse, inherited.Judgement
	leak := failure(toolchain.Code, "-")
	leak.Balanced, leak.Expected = true, ""
	expect(t, finding.Merge([]*finding.Finding{
		found(failure(toolchain.Parse, "*+-")), found(failure(toolchain.Parse, "+-")), found(failure(toolchain.Parse, "!")),
		found(failure(toolchain.Code, "-")), found(leak), found(inherited),
	}), "parse +- 3", "parse ! 1", "code - 1", "code - 1")
}

func TestRankKeepsWhatAffectsSomebodyElse(t *testing.T) {
	expect(t, finding.Rank([]*finding.Finding{
		found(failure(toolchain.Run, "%-"), 3), found(failure(toolchain.Run, "%+"), 1),
		found(failure(toolchain.Run, "%"), 0, 1, 2), found(failure(toolchain.Run, "<"), 0, 1), found(failure(toolchain.Run, "!")),
	}), "run % 2", "run < 1", "run %- 1")
}

func TestValidProgramsThatAreRejectedInOtherWordsStayApart(t *testing.T) {
	rejected := func(traits, message string) *finding.Finding {
		f := failure(toolchain.Types, traits)
		f.Expected, f.Said = "", message
		return found(f)
	}
	expect(t, finding.Merge([]*finding.Finding{
		rejected("+", "[3.1] Invalid result type 'List'."), rejected("*-", "[12.40] Invalid result type 'Tree'."), rejected("+*", "[3.1] Not an array."),
	}), "types + 2", "types +* 1")
}
