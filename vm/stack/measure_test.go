package stack

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func TestMemoryUsed(t *testing.T) {
	for _, dialect := range []Dialect{Spec, Course} {
		p := link(t, dialect, "PUSH -400, POPN, PUSH 400, POPN, PUSH 100000, @new, @exit, @data, SIZE 50")
		const code, data, heap, stack = 39, 50, 100000, 8 + 400 + 4
		if result, _ := run(t, p, vm.Config{Measure: true}); result.Memory != code+data+heap+stack {
			t.Errorf("%s: got %d bytes", dialect.name(), result.Memory)
		}
	}
}

func TestLeaks(t *testing.T) {
	// Each activation of f but the innermost calls f, and comes back to its loop once.
	const countdown = `@getint, PUSH 0, NAME f, CALL, @exit, LABEL f, LABEL loop
		REGN.FP, PUSH 4, OPER.ADD, LOAD, NAME body, NAME end, CJMP
		LABEL body, REGN.FP, PUSH 4, OPER.ADD, LOAD, PUSH -1, OPER.ADD, PUSH 0, NAME f, CALL, %s
		PUSH 0, REGN.FP, PUSH 4, OPER.ADD, SAVE, NAME loop, UJMP, LABEL end, PUSH 0, PUSH 4, RETN`
	loop := vm.Call{Function: "f", Line: 12}
	for _, c := range []struct {
		afterCall, depth string
		want             *vm.Leak
	}{
		{"@drop", "5", nil},
		{"@putint, @drop", "5", nil},
		{"@putint", "5", &vm.Leak{At: loop, Bytes: 4}},
		{"PUSH 8, POPN", "5", &vm.Leak{At: loop, Bytes: -4}},
		{"@drop", "70000", nil}, // deeper than is watched
		{"@putint", "70000", &vm.Leak{At: loop, Bytes: 4}},
	} {
		p := link(t, Spec, fmt.Sprintf(countdown, c.afterCall))
		result, _ := run(t, p, vm.Config{Measure: true, Stdin: strings.NewReader(c.depth)})
		if !reflect.DeepEqual(result.Leak, c.want) {
			t.Errorf("%s at depth %s: got %+v, want %+v", c.afterCall, c.depth, result.Leak, c.want)
		}
	}
}

func TestLeakFinderAgreesWithAMapForEachActivation(t *testing.T) {
	const calls, returns = 0, 1
	p := link(t, Spec, "CALL, RETN, LOAD, LOAD, LOAD, LOAD")
	random := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		finder, seen := newLeakFinder(p), []map[int64]int64{{}}
		var want *vm.Leak
		for step := 0; step < 60 && want == nil; step++ {
			pc, sp := random.Int64N(6), int64(1000-16*len(seen))-4*(random.Int64N(20)/19)
			finder.visit(pc, sp, pc == calls)
			current := seen[len(seen)-1]
			if before, ok := current[pc]; ok && before != sp {
				want = &vm.Leak{At: vm.Call{Line: int(pc) + 1}, Bytes: before - sp}
			}
			current[pc] = sp
			if pc == calls {
				seen = append(seen, map[int64]int64{})
			} else if pc == returns && len(seen) > 1 {
				seen = seen[:len(seen)-1]
			}
		}
		if !reflect.DeepEqual(finder.first, want) {
			t.Fatalf("got %+v, want %+v", finder.first, want)
		}
	}
}

func TestLeakFinderIsBounded(t *testing.T) {
	finder := newLeakFinder(link(t, Spec, "CALL"))
	for range maxRemembered + 100 {
		finder.visit(0, 1000, true)
	}
	if len(finder.log) > maxRemembered || len(finder.starts) > maxRemembered {
		t.Errorf("it holds %d visits and %d calls", len(finder.log), len(finder.starts))
	}
}
