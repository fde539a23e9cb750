package pages

import (
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// wrongFrame has g read its own frame where it should follow its link to main's.
func wrongFrame() *result.Replay {
	sp := func(value string) []result.Register { return []result.Register{{Name: "SP", Value: value}} }
	return &result.Replay{
		Cause: "a variable is looked for in the wrong frame", Message: "`a` is in the frame of `main`",
		Earlier: 10, Wrong: 2, Used: 84, Meant: 96,
		Listing: []result.ListingLine{
			{Number: 1, Text: "LABEL g"}, {Number: 2, Text: "REGN.FP"}, {Number: 3, Text: "SUB 4"}, {Number: 4, Text: "LOAD"}, {Number: 5, Text: "RETN"},
		},
		Steps: []result.Step{
			{Line: 2, Registers: []result.Register{{Name: "FP", Value: "88"}, {Name: "SP", Value: "88"}}, Words: []result.Word{
				{Address: 100, Value: "0", Name: "static link", Frame: "main", Link: true}, {Address: 96, Value: "7", Name: "a"},
				{Address: 92, Value: "1", Name: "b", Frame: "g"}, {Address: 88, Value: "100", Name: "static link", Link: true},
			}},
			{Line: 3, Registers: sp("84"), Words: []result.Word{{Address: 84, Value: "88"}}},
			{Line: 4, Words: []result.Word{{Address: 84, Value: "84"}}},
			{Line: 5, Registers: sp("88"), Gone: []int64{84}, Output: "84"},
		},
	}
}

// withReplays gives a hand-in one cause for each replay.
func withReplays(replays ...*result.Replay) *result.Results {
	one := sample.One(1)
	phase := &one.Submissions[0].Phases[0]
	first := phase.Causes[0]
	phase.Causes = nil
	for _, replay := range replays {
		first.Example = &result.Example{Source: "fun main() = 0", Evidence: &result.Evidence{Replay: replay}}
		phase.Causes = append(phase.Causes, first)
	}
	return one
}

// expectStep checks the first stepper's marked line, and its words with their marks.
func (b *browser) expectStep(t *testing.T, line, words string) {
	t.Helper()
	b.expect(t, `all(".stepper .now")[0].textContent`, line)
	b.expect(t, `[...all(".stack")[0].querySelectorAll(".word")].map((w) => [...w.querySelectorAll("i, .value")].map((e) => e.textContent).join(" "))`, words)
}

const atWrongStep = "0,meant 7,1,FP 100,used SP 84"

func testStepper(t *testing.T, b *browser) {
	b.openIndex(t, withReplays(wrongFrame(), wrongFrame(), wrongFrame(), wrongFrame()))
	b.expectStep(t, "LOAD", atWrongStep)
	b.expect(t, `all(".stack")[0].querySelectorAll("svg path").length`, "1")

	b.do(t, chromedp.Click(`.stepper [data-move="-1"]`))
	b.expectStep(t, "SUB 4", "0,7,1,FP 100,SP 88")
	b.expect(t, `all(".status")[0].textContent`, "step 12 · 1 before the wrong one")
	b.expect(t, `all(".stepper .now")[1].textContent`, "LOAD")
	for _, press := range []struct{ key, line, words string }{
		{kb.ArrowLeft, "REGN.FP", "0,7,1,FP SP 100"},
		{kb.ArrowLeft, "REGN.FP", "0,7,1,FP SP 100"},
		{kb.End, "RETN", "0,7,1,FP SP 100"},
		{"w", "LOAD", atWrongStep},
		{kb.Home, "REGN.FP", "0,7,1,FP SP 100"},
		{kb.Tab + kb.Enter, "SUB 4", "0,7,1,FP 100,SP 88"},
		{kb.Tab + kb.ArrowRight, "LOAD", atWrongStep}, // on the slider, one step and not two
	} {
		b.do(t, chromedp.KeyEvent(press.key))
		b.expectStep(t, press.line, press.words)
	}
	b.expect(t, `all(".printed code")[0].textContent`, "")
	b.do(t, chromedp.Click(`.stepper [data-line="5"]`))
	b.expect(t, `all(".stepper .now")[0].textContent + all(".printed code")[0].textContent`, "RETN84")

	// The fourth cause is folded at first. Its arrow must still join the right rows.
	b.expect(t, `all(".stepper").length`, "3")
	b.do(t, chromedp.Click(`#phase-1-4 > summary`))
	if _, err := chromedp.Run(b, chromedp.Poll[bool](`document.querySelector("#phase-1-4 .stack path").getBBox().height > 60`)); err != nil {
		t.Error(err)
	}
}

func testStepperWithoutScript(t *testing.T, b *browser) {
	allowScripts := func(allowed bool) {
		if _, err := chromedp.Call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !allowed}); err != nil {
			t.Fatal(err)
		}
	}
	allowScripts(false)
	defer allowScripts(true)
	b.openIndex(t, withReplays(wrongFrame()))
	b.expectStep(t, "LOAD", atWrongStep)
	b.expect(t, `all(".stepper button, .stepper input, .keys").length`, "0")
}

func testHostileStepper(t *testing.T, b *browser) {
	var replays []*result.Replay
	for _, s := range sample.Texts {
		step := result.Step{
			Line: 1, Output: s, Registers: []result.Register{{Name: s, Value: s}},
			Words: []result.Word{{Address: 4, Value: s, Name: s, Frame: s, Link: true}},
		}
		replays = append(replays, &result.Replay{Message: s, Listing: []result.ListingLine{{Number: 1, Text: s}}, Steps: []result.Step{step, {Line: -7}}})
	}
	b.do(t, chromedp.EmulateViewport(360, 700))
	b.openIndex(t, withReplays(replays...))
	b.expect(t, `document.querySelectorAll(".cause").forEach((c) => { c.open = true }) ?? all(".stepper.live").length`, strconv.Itoa(len(replays)))
	b.expect(t, `all("[data-move='1']").forEach((b) => b.click()) ?? document.querySelectorAll(".stepper :is(img, script, a, [onerror])").length`, "0")
	b.expect(t, `all(".stepper .name")[0].textContent`, text.Line(sample.Texts[0], 48))
	b.expect(t, `document.documentElement.scrollWidth <= innerWidth`, "true")
}

func TestAReplayWithoutItsWrongStepIsLeftOut(t *testing.T) {
	beyond, negative := wrongFrame(), wrongFrame()
	beyond.Wrong, negative.Wrong = len(beyond.Steps), -1
	if page := pageOf(t, withReplays(nil, beyond, negative, &result.Replay{Message: "m"}), 0); strings.Contains(page, "stepper") || strings.Contains(page, "<script") {
		t.Errorf("the page has a stepper:\n%s", page)
	}
}
