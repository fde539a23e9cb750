package suite

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// newcomer is a language with no folder in suites, and no machine phase.
type newcomer struct{ toolchain.Language }

func (newcomer) Info() toolchain.Info {
	return toolchain.Info{Name: "newcomer", Title: "Newcomer", Listing: ".lst", Phases: []toolchain.Phase{toolchain.Code, toolchain.Run}}
}

func TestALanguageWithoutSuitesIsToldWhatItLacks(t *testing.T) {
	if _, err := BuiltIn(newcomer{}); err == nil || !strings.Contains(err.Error(), "built without suites/newcomer/course.yaml") {
		t.Errorf("got %v", err)
	}
}

func TestAScriptRunsAListingOnlyWithAMachinePhase(t *testing.T) {
	if _, _, err := ScriptCall(newcomer{}.Info(), []string{"run", "a.lst"}); err == nil || !strings.Contains(err.Error(), `no phase "machine"`) {
		t.Errorf("got %v", err)
	}
}
