package stack

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func TestPrograms(t *testing.T) {
	for _, c := range []struct {
		name, listing string
		dialect       Dialect
		memory        int64
		stdin, stdout string
		exit          int64
	}{
		{name: "not", listing: "PUSH 7, OPER.NOT, @putint, PUSH 0, OPER.NOT, @exit", stdout: "0", exit: 1},
		{name: "neg wraps", listing: "PUSH 7, OPER.NEG, @putint, PUSH -2147483648, OPER.NEG, @exit", stdout: "-7", exit: math.MinInt32},
		{name: "PC", listing: "PUSH 0, REGN.PC, @exit", exit: 5},
		{name: "first FP", listing: "REGN.FP, @exit", exit: 64<<20 - 4},
		{name: "first SP", listing: "REGN.SP, @exit", memory: 2 << 30, exit: 2<<30 - 8},
		{name: "first words", listing: "OPER.ADD, @exit", exit: -2},
		{name: "write through SP", listing: "PUSH 1, PUSH 2, PUSH 9, REGN.SP, PUSH 8, OPER.ADD, SAVE, OPER.ADD, @exit", exit: 11},
		{name: "stale word", listing: "PUSH 1, PUSH 2, PUSH 3, PUSH 12, POPN, REGN.SP, PUSH -12, OPER.ADD, LOAD, @exit", exit: 3},
		{name: "POPN zeroes", listing: "PUSH 1, PUSH 2, PUSH 8, POPN, PUSH -8, POPN, OPER.OR, @exit"},
		{name: "POPN by bytes", listing: "PUSH 1, PUSH -1, POPN, @exit", exit: 256},
		{name: "unaligned", listing: "NAME a, PUSH 3, OPER.ADD, LOAD, @exit, @data, LABEL a, DATA 16777216, DATA 2", exit: 0x201},
		{name: "data follows code", listing: "NAME b, @putint, NAME b, LOAD, @exit, @data, DATA 1, SIZE 3, LABEL b, DATA 6", stdout: "40", exit: 6},
		{name: "then", listing: "PUSH 4, PUSH -1, NAME a, PUSH -9, CJMP, PUSH 5, LABEL a, @exit", exit: 4},
		{name: "else", listing: "PUSH 4, PUSH 0, PUSH -9, NAME a, CJMP, PUSH 5, LABEL a, @exit", exit: 4},
		{name: "RETN drops all", listing: "PUSH 30, PUSH 1, PUSH 2, PUSH 0, NAME f, CALL, OPER.ADD, @exit, LABEL f, PUSH 8, PUSH 4, PUSH 8, RETN", exit: 34},
		{name: "recursion", listing: fibonacci, stdin: "10", exit: 55},
		{name: "own exit", listing: "PUSH 3, @exit, LABEL exit, PUSH 8, PUSH 0, PUSH -1, CALL", exit: 8},
		{
			name: "INIT", stdout: "aaabcbc", exit: 1,
			listing: `NAME v, NAME d, INIT, NAME v, @putstr, @exit, @data, LABEL v, SIZE 32, LABEL d, DATA 4
				DATA 3, DATA 1, DATA 97, DATA 0, DATA 1, DATA 120, DATA 2147483647, DATA 0, DATA 2, DATA 2, DATA 98, DATA 99`,
		},
		{name: "putstr prints low bytes", listing: "NAME s, @putstr, @exit, @data, LABEL s, DATA 321, DATA 256, DATA -1", stdout: "A\x00\xff", exit: 1},
		{
			name: "getstr", stdin: "5 long\r\nč\r\n", stdout: "5 longč", exit: 0xC4,
			listing: "@getint, @putint, NAME s, @getstr, NAME s, @putstr, NAME s, @getstr, NAME s, @putstr, NAME s, LOAD, @exit, @data, LABEL s",
		},
		{name: "new follows data", listing: "PUSH 5, @new, PUSH 0, @new, @exit, @data, SIZE 100", exit: 43 + 100 + 5},
		{name: "new zeroes", listing: "PUSH 7, NAME end, SAVE, PUSH 4, @new, LOAD, @exit, @data, LABEL end"},
		{name: "del", listing: "PUSH 5, PUSH 77, PUSH 0, NAME del, CALL, OPER.ADD, @exit", exit: 6},

		{name: "course stack", dialect: Course, listing: "REGN.FP, @exit", exit: 65532},
		{name: "course in less memory", dialect: Course, memory: 1000, listing: "REGN.FP, @exit", exit: 996},
		{name: "above the course stack", dialect: Course, listing: "PUSH 7, PUSH 70000, SAVE, PUSH 70000, LOAD, @exit", exit: 7},
		{name: "course data at most", dialect: Course, listing: "REGN.FP, @exit, @data, SIZE 49140", exit: 65532},
		{name: "course data beyond", dialect: Course, listing: "REGN.FP, @exit, @data, SIZE 49141", exit: 64<<20 - 4},
		{name: "course heap at most", dialect: Course, listing: "PUSH 49125, @new, @exit", exit: 27},
		{name: "course heap beyond", dialect: Course, listing: "PUSH 49126, @new, @exit", exit: 65536},
		{name: "course heap goes on", dialect: Course, listing: "PUSH 100000, @new, PUSH 4, @new, @exit", exit: 165536},
		{name: "course heap with no room above", dialect: Course, memory: 66000, listing: "PUSH 60000, @new, @exit", exit: 27},
	} {
		t.Run(c.name, func(t *testing.T) {
			config := vm.Config{Stdin: strings.NewReader(c.stdin), Limits: vm.Limits{Memory: c.memory}}
			result, stdout := run(t, link(t, c.dialect, c.listing), config)
			if result.Trap != nil || result.Exit != c.exit || stdout != c.stdout {
				t.Errorf("got %q, exit %d, trap %v; want %q, exit %d", stdout, result.Exit, result.Trap, c.stdout, c.exit)
			}
		})
	}
}

// exact works out every operator on unbounded integers.
func exact(left, right int64) map[string]*big.Int {
	l, r := big.NewInt(left), big.NewInt(right)
	results := map[string]*big.Int{"ADD": new(big.Int).Add(l, r), "SUB": new(big.Int).Sub(l, r), "MUL": new(big.Int).Mul(l, r)}
	if right != 0 {
		results["DIV"], results["MOD"] = new(big.Int).QuoRem(l, r, new(big.Int))
	}
	order := l.Cmp(r)
	for name, holds := range map[string]bool{
		"OR": left|right != 0, "AND": left*right != 0, "EQU": order == 0, "NEQ": order != 0,
		"GTH": order == 1, "LTH": order == -1, "GEQ": order != -1, "LEQ": order != 1,
	} {
		if results[name] = new(big.Int); holds {
			results[name].SetInt64(1)
		}
	}
	return results
}

func TestOperatorsAgreeWithExactArithmetic(t *testing.T) {
	values := []int64{math.MinInt32, -7, -1, 0, 1, 2, 65536, math.MaxInt32}
	random := rand.New(rand.NewPCG(3, 4))
	for range 4 {
		values = append(values, int64(int32(random.Uint32())))
	}
	for _, left := range values {
		for _, right := range values {
			for name, want := range exact(left, right) {
				for dialect, pushed := range [][2]int64{Spec: {right, left}, Course: {left, right}} {
					listing := fmt.Sprintf("PUSH %d, PUSH %d, OPER.%s, @exit", pushed[0], pushed[1], name)
					result, _ := run(t, link(t, Dialect(dialect), listing), vm.Config{})
					if result.Trap != nil || result.Exit != int64(int32(want.Int64())) {
						t.Errorf("%s in %s: got %+v, want %v wrapped", listing, Dialect(dialect).name(), result, want)
					}
				}
			}
		}
	}
}

func TestSteps(t *testing.T) {
	const exit = 4 // PUSH and @exit
	for listing, want := range map[string]int64{
		"PUSH -63, POPN, PUSH 0, @exit":                       2 + exit,
		"PUSH -64, POPN, PUSH 0, @exit":                       2 + 1 + exit,
		"PUSH -60, POPN, PUSH -60, POPN, PUSH 0, @exit":       4 + exit,
		"PUSH 1000000, @new, PUSH 0, @exit":                   4 + exit,
		"@getint, PUSH 0, @exit":                              3 + 2 + exit,
		"PUSH 999, @getstr, PUSH 999, @putstr, PUSH 0, @exit": 8 + 2 + 2 + exit,

		"PUSH 999, NAME d, INIT, PUSH 0, @exit, @data, LABEL d, DATA 1, DATA 157, DATA 1":        3 + 10 + exit,
		"PUSH 999, NAME d, INIT, PUSH 0, @exit, @data, LABEL d, DATA 1, DATA 2147483647, DATA 0": 3 + exit,
	} {
		p := link(t, Spec, listing)
		limited := func(steps int64) vm.Result {
			stdin := strings.NewReader(strings.Repeat(" ", 31) + "1")
			result, _ := run(t, p, vm.Config{Stdin: stdin, Limits: vm.Limits{Steps: steps}})
			return result
		}
		if got := limited(want); got.Trap != nil || got.Steps != want {
			t.Errorf("%s: got %+v, want %d steps", listing, got, want)
		}
		if got := limited(want - 1); got.Trap == nil || got.Trap.Kind != vm.StepLimit || got.Steps != want-1 {
			t.Errorf("%s: with a step too few, got %+v", listing, got)
		}
	}
}

func TestHugeOperandsMeetTheStepLimit(t *testing.T) {
	for _, listing := range []string{
		"PUSH 999, NAME d, INIT, PUSH 0, @exit, @data, LABEL d, DATA 2147483647",
		"PUSH 999, NAME d, INIT, PUSH 0, @exit, @data, LABEL d, DATA 1, DATA 2147483647, DATA 2147483647",
		"PUSH -60000000, POPN, PUSH 0, @exit",
		"PUSH 999, @getstr, @exit",
		"@getint, @exit",
	} {
		stdin := strings.NewReader(strings.Repeat(" ", 1<<20))
		result, _ := run(t, link(t, Spec, listing), vm.Config{Stdin: stdin, Limits: vm.Limits{Steps: 100}})
		if result.Trap == nil || result.Trap.Kind != vm.StepLimit || stdin.Len() == 0 {
			t.Errorf("%s: got %+v, with %d bytes unread", listing, result.Trap, stdin.Len())
		}
	}
}

func TestRoomFollowsWhatIsWritten(t *testing.T) {
	p := link(t, Spec, `PUSH 100000000, @new, NAME zeros, INIT, PUSH -100000000, POPN, PUSH 1, PUSH 1000000000, SAVE, PUSH 0, @exit
		@data, LABEL zeros, DATA 1, DATA 500000, DATA 1, DATA 0, SIZE 100000000, DATA 1`)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	result, _ := run(t, p, vm.Config{Limits: vm.Limits{Memory: 2 << 30}})
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; result.Trap != nil || used > 256<<10 {
		t.Errorf("used %d bytes; trap %v", used, result.Trap)
	}
}

func TestSenselessLimitsAreErrors(t *testing.T) {
	p := link(t, Spec, "PUSH 0, @exit")
	for _, limits := range []vm.Limits{{Memory: -1}, {Memory: 2<<30 + 1}, {Steps: -1}, {Output: -1}} {
		if _, err := p.Run(vm.Config{Limits: limits}); err == nil {
			t.Errorf("%+v is accepted", limits)
		}
	}
}

func TestFailedWritesAreErrors(t *testing.T) {
	_, closed := io.Pipe()
	closed.Close()
	p := link(t, Spec, "PUSH 1, @putint, @exit")
	for _, config := range []vm.Config{{Stdout: closed}, {Trace: closed}} {
		if result, err := p.Run(config); result.Trap != nil || !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v, %v", result.Trap, err)
		}
	}
}

func TestRunsShareNothing(t *testing.T) {
	p := link(t, Spec, "NAME n, LOAD, PUSH 1, OPER.ADD, NAME n, SAVE, NAME n, LOAD, @exit, @data, LABEL n, DATA 5")
	var runs sync.WaitGroup
	for range 8 {
		runs.Go(func() {
			if result, err := p.Run(vm.Config{Measure: true}); err != nil || result.Exit != 6 {
				t.Errorf("got %+v, %v", result, err)
			}
		})
	}
	runs.Wait()
}

func TestSystemFunction(t *testing.T) {
	for name, want := range map[string]int{"exit": 1, "getint": 0, "putint": 1, "getstr": 1, "putstr": 1, "new": 1, "del": 1} {
		if params, ok := SystemFunction(name); !ok || params != want {
			t.Errorf("%s: got %d, %v", name, params, ok)
		}
	}
	if _, ok := SystemFunction("main"); ok {
		t.Error("main is a system function")
	}
}
