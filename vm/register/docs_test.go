package register

import (
	"fmt"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

func TestTheManualListsInstructionsAndRoutines(t *testing.T) {
	page := testenv.Manual(t, "register-machine.md")
	table := "|---|---|\n"
	for _, info := range ops {
		table += fmt.Sprintf("| `%s %s` | %s |\n", info.mnemonic, strings.Join(strings.Split(info.operands, ""), " "), info.effect)
	}
	if !strings.Contains(string(page), table+"\n") {
		t.Errorf("the table of instructions should be\n%s", table)
	}
	for name := range library {
		if !strings.Contains(string(page), "`"+Declaration(name)+"`") {
			t.Errorf("%s is not listed", Declaration(name))
		}
	}
}

func TestTheManualsExample(t *testing.T) {
	page := testenv.Manual(t, "register-machine.md")
	var trace strings.Builder
	result, output := run(t, page.Block(t, "asm"), vm.Config{Trace: &trace})
	if output != "42" || result.Exit != 0 || result.Trap != nil {
		t.Errorf("got %q, %+v", output, result)
	}
	if !strings.HasPrefix(trace.String(), page.Block(t, "trace")) {
		t.Errorf("the trace is\n%s", &trace)
	}
}
