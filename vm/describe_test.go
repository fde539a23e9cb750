package vm_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func ExampleTrap_Describe() {
	trap := vm.Trap{
		Kind:    vm.DivisionByZero,
		Message: "division by zero: 10 / 0",
		Calls: slices.Concat(
			[]vm.Call{{Function: "down", Line: 2}},
			slices.Repeat([]vm.Call{{Function: "down", Line: 3}}, 10),
			[]vm.Call{{Function: "main", Line: 6}},
		),
	}
	fmt.Print(trap.Describe("count.pins"))
	// Output:
	// count.pins:2: trap: division by zero: 10 / 0
	//   in down at count.pins:2
	//   in down at count.pins:3
	//   … the same call 9 more times
	//   in main at count.pins:6
}

func TestDescribe(t *testing.T) {
	odd, even := vm.Call{Function: "odd", Line: 1}, vm.Call{Function: "even", Line: 2}
	for name, c := range map[string]struct {
		trap vm.Trap
		want string
	}{
		"no calls":         {vm.Trap{}, "f: trap: m\n"},
		"outside any":      {vm.Trap{Calls: []vm.Call{{Line: 4}}}, "f:4: trap: m\n"},
		"twice is no run":  {vm.Trap{Calls: []vm.Call{odd, odd, {}}}, "f:1: trap: m\n  in odd at f:1\n  in odd at f:1\n  outside any function at f\n"},
		"names stay inert": {vm.Trap{Calls: []vm.Call{{Function: "\x1b[2J"}}}, "f: trap: m\n  in \\x1b[2J at f\n"},
		"mutual recursion": {
			vm.Trap{Calls: slices.Repeat([]vm.Call{odd, even}, 4), Omitted: 7},
			"f:1: trap: m\n  in odd at f:1\n  in even at f:2\n  … the same 2 calls 3 more times\n  … and 7 outer calls\n",
		},
	} {
		c.trap.Message = "m"
		if got := c.trap.Describe("f"); got != c.want {
			t.Errorf("%s: got\n%swant\n%s", name, got, c.want)
		}
	}
}
