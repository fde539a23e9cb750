package stack

import (
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func TestTraps(t *testing.T) {
	for _, c := range []struct {
		listing string
		kind    vm.TrapKind
		line    int
		message string
	}{
		{"PUSH 0, PUSH 7, OPER.DIV", vm.DivisionByZero, 3, "7 / 0"},
		{"PUSH 0, PUSH 7, OPER.MOD", vm.DivisionByZero, 3, "7 % 0"},
		{"PUSH 5, LOAD", vm.BadAddress, 2, "read the word at address 5: addresses below 6 hold code"},
		{"PUSH -4, SAVE", vm.BadAddress, 2, "write the word at address -4: the address is negative"},
		{"PUSH 997, LOAD", vm.BadAddress, 2, "address 997: memory ends at 1000"},
		{"PUSH 9, POPN", vm.BadAddress, 2, "stack underflow: cannot take 9 bytes"},
		{"OPER.ADD, OPER.ADD", vm.BadAddress, 2, "stack underflow"},
		{"PUSH 992, @putstr", vm.BadAddress, 4, "address 1000"},
		{"PUSH 1, UJMP", vm.BadJump, 2, "jump to address 1, which is in the middle of an instruction"},
		{"NAME exit, UJMP", vm.BadJump, 2, "jump to address -1"},
		{"NAME end, UJMP, LABEL end", vm.BadJump, 2, "address 6, but the code lies between 0 and 5"},
		{"PUSH -8, CALL", vm.BadJump, 2, "call to address -8"},
		{"PUSH 77, PUSH 0, RETN", vm.BadJump, 3, "return to address 77"},
		{"PUSH 1, PUSH 2", vm.BadJump, 2, "runs past its last instruction"},
		{"PUSH -1, @new", vm.BadOperand, 4, "new(-1)"},
		{"PUSH 99, NAME d, INIT, @data, LABEL d, DATA 1, DATA -3", vm.BadOperand, 3, "negative count -3 at address 15"},
		{"PUSH -2147483648, POPN", vm.StackOverflow, 2, "2147483656 bytes would run into the data at address 6"},
		{"PUSH 900, @new, PUSH -100, POPN", vm.StackOverflow, 6, "the heap at address 922"},
		{"PUSH 977, @new", vm.MemoryLimit, 4, "new(977): only 976"},
		{"LOAD, @data, SIZE 992", vm.MemoryLimit, 1, "needs 1001 bytes"},
		{"LABEL a, NAME a, UJMP", vm.StepLimit, 2, "step limit of 100"},
		{"PUSH 12345, @putint", vm.OutputLimit, 4, "4 bytes"},
		{"@getint", vm.BadInput, 3, `found "x"`},
		{"PUSH 99, @getstr, PUSH 99, @getstr", vm.InputExhausted, 8, "expected a line"},
	} {
		config := vm.Config{Stdin: strings.NewReader("x"), Limits: vm.Limits{Memory: 1000, Steps: 100, Output: 4}}
		result, _ := run(t, link(t, Spec, c.listing), config)
		trap := result.Trap
		if trap == nil || trap.Kind != c.kind || trap.Calls[0].Line != c.line || !strings.Contains(trap.Message, c.message) {
			t.Errorf("%s: got %+v, want %s on line %d with %q", c.listing, trap, c.kind, c.line, c.message)
		}
	}
}

func TestCallStack(t *testing.T) {
	const callers = "PUSH 0, NAME f, CALL, LABEL f, PUSH 0, NAME g, CALL, LABEL g, "
	const fault = ", PUSH -1, LOAD"
	for name, c := range map[string]struct {
		body string
		want []vm.Call
	}{
		"intact":                     {"PUSH 0", []vm.Call{{Function: "g", Line: 11}, {Function: "f", Line: 7}, {Line: 3}}},
		"old FP points at itself":    {"REGN.FP, REGN.FP, PUSH -4, OPER.ADD, SAVE", []vm.Call{{Function: "g", Line: 15}}},
		"old FP points far away":     {"PUSH 2147483647, REGN.FP, PUSH -4, OPER.ADD, SAVE", []vm.Call{{Function: "g", Line: 15}, {Function: "f", Line: 7}}},
		"return address overwritten": {"@drop, PUSH 6", []vm.Call{{Function: "g", Line: 13}}},
	} {
		result, _ := run(t, link(t, Spec, callers+c.body+fault), vm.Config{})
		if !slices.Equal(result.Trap.Calls, c.want) {
			t.Errorf("%s: got %v, want %v", name, result.Trap.Calls, c.want)
		}
	}
}

func TestEndlessRecursionInACompiledProgram(t *testing.T) {
	l := &Listing{
		Dialect: Course,
		Labels:  []string{"main.f:1"},
		Code: []Instr{
			{Op: Push}, {Op: Name}, {Op: Call},
			{Op: Label}, {Op: Push, Line: 9}, {Op: Name, Line: 9}, {Op: Call, Line: 9},
		},
		Functions: []Function{{Name: "f"}},
	}
	result, _ := run(t, mustLink(t, l), vm.Config{})
	// Frames of 12 bytes fill 65536 - 8 - 22 bytes 5458 times.
	want := `a.pins:9: trap: stack overflow: a stack of 65516 bytes would run into the data at address 22
  in f at a.pins:9
  … the same call 63 more times
  … and 5394 outer calls
`
	if got := result.Trap.Describe("a.pins"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
