package hypothetical

import (
	"errors"
	"fmt"
	"log"
	"math"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

func assemble(t testing.TB, listing string) *Program {
	t.Helper()
	p, err := Assemble(listing)
	if err != nil {
		t.Fatalf("%v in\n%s", err, listing)
	}
	return p
}

func run(t testing.TB, listing string, config vm.Config) vm.Result {
	t.Helper()
	if config.Limits.Steps == 0 {
		config.Limits.Steps = 100_000
	}
	result, err := assemble(t, listing).Run(config)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func ExampleAssemble() {
	program, err := Assemble("main: MULS $6,$7,%13 RET")
	if err != nil {
		log.Fatal(err)
	}
	result, _ := program.Run(vm.Config{})
	fmt.Println(result.Exit)
	// Output: 42
}

// In each listing, § stands where the fault is.
func TestFaultsOfListings(t *testing.T) {
	for marked, want := range map[string]string{
		"§":                         `no label "main"`,
		"§main: WORD 1 f: RET":      `no label "main"`,
		"main:\n§mov $1,%0":         `did you mean "MOV"?`,
		"§main : RET":               "colon follows it directly",
		"main: RET\n§main: RET":     "already defined, on line 1",
		"main:\n§RET: RET":          "is reserved",
		"main: JMP §@exti\n@exit:":  `did you mean "@exit"?`,
		"main: MOV $1§ %0":          "MOV takes 2 operands, with commas",
		"main: PUSH $1§,$2":         "PUSH takes only 1 operand",
		"main: PUSH§\nRET":          `PUSH lacks an operand before "RET"`,
		"main: MOV $1,§\nend: RET":  `MOV lacks an operand before "end"`,
		"main: MOV $1,§\n":          "the end of the listing",
		"main: POP §$1":             "in a constant",
		"main: PUSH §$ 1":           "directly after it",
		"main: PUSH §-5":            "written $-5",
		"main: PUSH §%16":           "from %0 to %15",
		"main: PUSH 4(§14)":         "from %0 to %15",
		"main: PUSH 4(%14 §RET":     `expected ")"`,
		"main: RET\n\n§g: WORD 1":   "global after code",
		"g: WORD §x":                "a number of words",
		"g: WORD 1 §WORD 1":         "a label of its own",
		"a: WORD 250 §b: WORD 7":    "room for 0 to 6 more",
		"§a: WORD -1":               "found WORD -1",
		"main: RET §; no comment":   `found ";"`,
		"main: # a\r\n §\x1b[0mRET": `found "\x1b"`,
	} {
		offset := strings.Index(marked, "§")
		_, err := Assemble(strings.Replace(marked, "§", "", 1))
		fault, ok := errors.AsType[*assembly.SyntaxError](err)
		if !ok || fault.Offset != offset || fault.Line != 1+strings.Count(marked[:offset], "\n") || !strings.Contains(fault.Message, want) {
			t.Errorf("%q: got %#v, want %q", marked, err, want)
		}
	}
}

var edges = []int64{0, 1, 2, 3, 1 << 16, math.MaxInt32, 1 << 31, 1<<31 + 1, math.MaxUint32 - 1, math.MaxUint32}

func TestArithmeticAndFlagsAgainstBigNumbers(t *testing.T) {
	exactly := map[string]func(z, x, y *big.Int) *big.Int{"ADD": (*big.Int).Add, "SUB": (*big.Int).Sub, "MUL": (*big.Int).Mul, "DIV": (*big.Int).Quo}
	for stem, exact := range exactly {
		for i := range len(edges) * len(edges) * 2 {
			x, y, isSigned := edges[i/2%len(edges)], edges[i/2/len(edges)], i%2 == 0
			suffix, least, most := "U", big.NewInt(0), big.NewInt(math.MaxUint32)
			if isSigned {
				x, y, suffix, least, most = int64(int32(x)), int64(int32(y)), "S", big.NewInt(math.MinInt32), big.NewInt(math.MaxInt32)
			}
			if stem == "DIV" && y == 0 {
				continue
			}
			want := exact(new(big.Int), big.NewInt(x), big.NewInt(y))
			wrapped := int32(new(big.Int).Mod(want, big.NewInt(1<<32)).Int64())
			outside := want.Cmp(least) < 0 || want.Cmp(most) > 0
			z, s, c, o := want.Sign() == 0, wrapped < 0, outside && !isSigned, outside && isSigned
			for jump, taken := range map[string]bool{
				"JEQ": z, "JNE": !z, "JC": c, "JNC": !c, "JO": o, "JNO": !o,
				"JLTS": s != o, "JGES": s == o, "JLES": z || s != o, "JGTS": !z && s == o,
				"JLTU": c, "JGEU": !c, "JLEU": c || z, "JGTU": !c && !z,
			} {
				listing := fmt.Sprintf("main: %s%s $%d,$%d,%%13 %s end PUSH $-1 RET end: RET", stem, suffix, x, y, jump)
				if got := run(t, listing, vm.Config{Plain: true}); (got.Trap == nil) != taken || taken && got.Exit != int64(wrapped) {
					t.Fatalf("%s: got %+v; want %d, and taken = %v", listing, got, wrapped, taken)
				}
			}
		}
	}
}

func TestEveryNaNHasTheSameBits(t *testing.T) {
	const infinity = 0x7F800000
	if got := run(t, fmt.Sprintf("main: SUBF $%d,$%[1]d,%%13 RET", infinity), vm.Config{}); got.Exit != 0x7FC00000 {
		t.Errorf("got %#x", got.Exit)
	}
}

func TestTheLoadersStepsCount(t *testing.T) {
	if got := run(t, "main: RET", vm.Config{Limits: vm.Limits{Steps: 4}}); got.Trap != nil || got.Steps != 4 {
		t.Errorf("with 4 steps: %+v", got)
	}
	if got := run(t, "main: RET", vm.Config{Limits: vm.Limits{Steps: 3}}); got.Trap == nil || got.Trap.Kind != vm.StepLimit {
		t.Errorf("with 3 steps: %+v", got)
	}
	if got := run(t, "main: RET", vm.Config{Limits: vm.Limits{Memory: MemorySize - 1}}); got.Trap == nil || got.Trap.Kind != vm.MemoryLimit {
		t.Errorf("with too little memory: %+v", got)
	}
}

func TestATrapNamesTheCallsUnderWay(t *testing.T) {
	const listing = "done: RET\nf: SUBS %15,$8,%15\nagain: DIVS $7,$0,%0\ng: CALL $f\nmain: CALL done\nCALL g"
	want := &vm.Trap{Kind: vm.DivisionByZero, Message: "7 is divided by zero", Calls: []vm.Call{{Function: "f", Line: 3}, {Function: "g", Line: 4}, {Function: "main", Line: 6}}}
	if diff := cmp.Diff(want, run(t, listing, vm.Config{}).Trap); diff != "" {
		t.Error(diff)
	}
	// The argument and 255 return addresses fill the memory.
	if trap := run(t, "main: CALL main", vm.Config{}).Trap; trap.Kind != vm.StackOverflow || len(trap.Calls) != 100 || trap.Omitted != 155 {
		t.Errorf("got %s with %d and %d calls", trap.Kind, len(trap.Calls), trap.Omitted)
	}
}

func TestMeasure(t *testing.T) {
	const loop = "g: WORD 3\nf: RET\nmain: MOV %%15,%%14 MOV $3,%%0\n@again: PUSH $1 CALL f\n%s SUBS %%0,$1,%%0 JNE @again MOV %%14,%%15 RET"
	if got := run(t, fmt.Sprintf(loop, "POP g"), vm.Config{Measure: true}); got.Leak != nil || got.Memory != 12+16 {
		t.Errorf("balanced: %+v", got)
	}
	want := &vm.Leak{At: vm.Call{Function: "main", Line: 4}, Bytes: 4}
	if diff := cmp.Diff(want, run(t, fmt.Sprintf(loop, ""), vm.Config{Measure: true}).Leak); diff != "" {
		t.Error(diff)
	}
}

func TestTheManual(t *testing.T) {
	data, err := os.ReadFile(testenv.Path("docs", "hypothetical-machine.md"))
	if err != nil {
		t.Fatal(err)
	}
	page := strings.ReplaceAll(string(data), "\r\n", "\n")
	for mnemonic := range operations() {
		if generic := mnemonic[:len(mnemonic)-1] + "x"; !strings.Contains(page, "`"+mnemonic) && !strings.Contains(page, "`"+generic) {
			t.Errorf("%s is not listed", mnemonic)
		}
	}
	block := func(kind string) string {
		_, rest, _ := strings.Cut(page, "```"+kind+"\n")
		inner, _, _ := strings.Cut(rest, "```")
		return inner
	}
	var trace strings.Builder
	run(t, block("asm"), vm.Config{Trace: &trace})
	if diff := cmp.Diff(block("trace"), trace.String()); diff != "" {
		t.Errorf("-manual +trace:\n%s", diff)
	}
}
