package hypothetical

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/vm"
)

// agree runs a program on both interpreters, which must end in the same state.
func agree(t *testing.T, p *Program, steps int64) vm.Result {
	t.Helper()
	limits := vm.Limits{Steps: steps}
	fast, plain := p.boot(limits), p.boot(limits)
	got, _ := fast.run(vm.Config{Limits: limits})
	want, _ := plain.run(vm.Config{Limits: limits, Plain: true})
	if !cmp.Equal(want, got) || fast.state != plain.state {
		t.Fatalf("within %d steps, the interpreters differ on\n%s\n%s", steps, p.listing, cmp.Diff(want, got))
	}
	return got
}

// randomListing favours the sequences that are fused, and addresses at the ends of memory.
func randomListing(r *rand.Rand, mnemonics []string) string {
	const length = 24
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	operand := func(role rune) string {
		switch n := r.IntN(40); {
		case role == target && n > 1:
			return fmt.Sprint("l", r.IntN(length))
		case n == 0:
			return pick("%14", "%15", "(%0)", "g(%1)", "1020(%2)", "1021(%2)", "-1(%2)", "5(%15)")
		case role != output && n < 12:
			return fmt.Sprint("$", edges[r.IntN(len(edges))])
		}
		return pick("%0", "%1", "%13", "g", "(%15)", "-4(%15)", "-5(%15)", "4(%2)")
	}
	instruction := func(mnemonic string) string {
		var operands []string
		for _, role := range shapes[operations()[mnemonic].op] {
			operands = append(operands, operand(role))
		}
		return mnemonic + " " + strings.Join(operands, ",") + " "
	}
	listing := "g: WORD 2\nmain:"
	for i := range length {
		listing += fmt.Sprintf("\nl%d: ", i)
		switch r.IntN(12) {
		case 0:
			listing += pick("PUSH %14 MOV %15,%14", "PUSH %14 MOV %15,%14", "MOV %14,%15 POP %14 RET", "MOV $4,%15", "MOV $1016,%14")
		case 1, 2, 3:
			listing += instruction(pick("CMPS", "CMPU")) + instruction(pick("JEQ", "JNE", "JO", "JLT"+pick("S", "U"), "JLE"+pick("S", "U"), "JGT"+pick("S", "U"), "JGE"+pick("S", "U")))
		case 4, 5:
			listing += pick("ADDS", "SUBU", "MULS", "DIVU") + " " + operand(input) + "," + operand(input) + "," + pick("%0", "%0", "%0", "%13", "%15") + " "
			listing += pick("MOV %0,"+operand(output), "MOV %13,"+operand(output), "PUSH %0", "PUSH %15")
		case 6, 7, 8:
			listing += instruction(pick("MOV", "MOV", "PUSH", "POP", "CALL", "JMP"))
		default:
			listing += instruction(pick(mnemonics...))
		}
	}
	return listing
}

func TestTheInterpretersAgreeOnRandomListings(t *testing.T) {
	r, mnemonics := rand.New(rand.NewPCG(1, 2)), slices.Sorted(maps.Keys(operations()))
	endings := map[vm.TrapKind]int{}
	for range 3000 {
		if trap := agree(t, assemble(t, randomListing(r, mnemonics)), 1+r.Int64N(600)).Trap; trap != nil {
			endings[trap.Kind]++
		} else {
			endings[""]++
		}
	}
	if len(endings) < 7 {
		t.Errorf("the listings end in too few ways: %v", endings)
	}
}

func FuzzAssemble(f *testing.F) {
	r, mnemonics := rand.New(rand.NewPCG(3, 4)), slices.Sorted(maps.Keys(operations()))
	for range 5 {
		f.Add(randomListing(r, mnemonics))
	}
	f.Add("g: WORD 1 # a comment\r\nmain: MOV $main,g JMP g(%0)")
	f.Fuzz(func(t *testing.T, listing string) {
		p, err := Assemble(listing)
		if err != nil {
			fault, ok := errors.AsType[*assembly.SyntaxError](err)
			if !ok || fault.Offset > len(listing) || fault.Line != 1+strings.Count(listing[:fault.Offset], "\n") {
				t.Fatalf("got %#v", err)
			}
			return
		}
		want := agree(t, p, 300)
		if got, err := p.Run(vm.Config{Limits: vm.Limits{Steps: 300}, Trace: io.Discard, Measure: true}); err != nil || got.Exit != want.Exit || got.Steps != want.Steps {
			t.Fatalf("traced and measured: %+v, %v; want %+v", got, err, want)
		}
	})
}
