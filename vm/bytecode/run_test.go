package bytecode

import (
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

func mustLoad(t *testing.T, listing string) *Program {
	t.Helper()
	p, err := load(listing)
	if err != nil {
		t.Fatalf("%v in\n%s", err, listing)
	}
	return p
}

// run uses both engines, which must agree. Its text is the output and any trap's kind.
func run(t *testing.T, p *Program, stdin string, limits vm.Limits) (vm.Result, string) {
	t.Helper()
	var results [2]vm.Result
	var outputs [2]strings.Builder
	for i := range results {
		var err error
		if results[i], err = p.Run(vm.Config{Stdin: strings.NewReader(stdin), Stdout: &outputs[i], Limits: limits, Plain: i == 0}); err != nil {
			t.Fatal(err)
		}
	}
	if !reflect.DeepEqual(results[0], results[1]) || outputs[0].String() != outputs[1].String() {
		t.Fatalf("plain: %q, %+v\nfused: %q, %+v\n%s", &outputs[0], results[0], &outputs[1], results[1], p.listing.AppendText(nil))
	}
	if trap := results[0].Trap; trap != nil {
		outputs[0].WriteString(string(trap.Kind))
	}
	return results[0], outputs[0].String()
}

func TestReadingAndPrinting(t *testing.T) {
	for listing, words := range map[string]map[string]string{
		mainOf("READ_INT 0; WRITE_INT 0; RET"): {
			"+007": "7", "-2147483648": "-2147483648", "2147483648": "bad_input", "12abc": "bad_input",
			"1_0": "bad_input", "-": "bad_input", "": "input_exhausted",
		},
		mainOf("READ_FLOAT 0; WRITE_FLOAT 0; RET"): {
			"-0": "-0", "999999.4": "999999", "999999.5": "1e+06", "120000": "120000", "+1.5E+10": "1.5e+10", "0.0001": "0.0001",
			"9.5e-5": "9.5e-05", "100000.5": "100000", "3.4e38": "3.4e+38", "1e-45": "1.4013e-45", "1e-99": "0",
			"1e39": "bad_input", "1.": "bad_input", ".5": "bad_input", "1e": "bad_input", "inf": "bad_input", "0x1p2": "bad_input", "1,5": "bad_input",
		},
	} {
		p := mustLoad(t, listing)
		for word, want := range words {
			if _, got := run(t, p, word, vm.Limits{}); got != want {
				t.Errorf("%q: got %s, want %s", word, got, want)
			}
		}
	}
}

func TestCallsNestExactlyToTheLimit(t *testing.T) {
	p := mustLoad(t, mainOf("READ_INT 0; CALL down 0 0; RET", function("down", 2, 0, "ILOAD 1 1; ISUB 0 1 0; IF 0 4; RET; CALL down 0 0; RET")))
	if _, got := run(t, p, "100000", vm.Limits{}); got != "" {
		t.Errorf("at the limit: %s", got)
	}
	result, got := run(t, p, "100001", vm.Limits{})
	if got != "stack_overflow" || len(result.Trap.Calls)+result.Trap.Omitted != 100_001 {
		t.Errorf("beyond it: %s", got)
	}
	if measured, err := p.Run(vm.Config{Stdin: strings.NewReader("10"), Measure: true}); err != nil || measured.Memory != 4*(6+10*4) {
		t.Errorf("main and ten calls take %d bytes; error %v", measured.Memory, err)
	}
}

func TestLimits(t *testing.T) {
	for _, c := range []struct {
		listing string
		limits  vm.Limits
		want    string
		steps   int64
	}{
		{mainOf("GOTO 0"), vm.Limits{Steps: 1000}, "step_limit", 1000},
		{mainOf("GOTO 1; RET"), vm.Limits{Steps: 2}, "", 2},
		{mainOf(`WRITE_STR "abc"; GOTO 0`), vm.Limits{Steps: 1000, Output: 4}, "abcaoutput_limit", 3},
		{mainOf("RET"), vm.Limits{Memory: 23}, "memory_limit", 0},
		{mainOf("CALL main 0"), vm.Limits{Memory: 240}, "stack_overflow", 10},
		{mainOf("CALL wide 0; RET", function("wide", 1598, 0, "RET")), vm.Limits{}, "", 103},
	} {
		if result, got := run(t, mustLoad(t, c.listing), "", c.limits); got != c.want || result.Steps != c.steps {
			t.Errorf("%q: got %q after %d steps, want %q after %d", c.listing, got, result.Steps, c.want, c.steps)
		}
	}
}

func TestATrapNamesItsCalls(t *testing.T) {
	p := mustLoad(t, mainOf("ILOAD 0 0; CALL f 0", function("f", 1, 0, "CALL empty 0"), "empty\n0\n0\n0"))
	want := []vm.Call{{Function: "empty", Line: 13}, {Function: "f", Line: 12}, {Function: "main", Line: 7}}
	if result, got := run(t, p, "", vm.Limits{}); got != "bad_jump" || !slices.Equal(result.Trap.Calls, want) {
		t.Errorf("got %+v", result.Trap)
	}
}

// randomFunction uses few registers, so that instructions fuse and operands
// coincide, and prints them all before it returns.
func randomFunction(r *rand.Rand, name string) string {
	const length = 24
	pick := func(words ...string) string { return words[r.IntN(len(words))] }
	var code []string
	for range length {
		op := []Op{ILoad, FLoad, If, Op(r.IntN(int(Ret))), Op(r.IntN(int(Ret))), Op(r.IntN(int(pastEnd)))}[r.IntN(6)]
		line := ops[op].opcode
		for _, kind := range []byte(ops[op].signature) {
			switch kind {
			case intConstant, floatConstant:
				line += pick(" 0", " 1", " -1", " 7", " -2147483648", " 2147483647")
			case target:
				line += fmt.Sprint(" ", min(length, r.IntN(length)+len(code)/2))
			case quotedString:
				line += ` "more than sixteen bytes"`
			case callOperands:
				line += pick(" main", " other") + pick("", " 1", " f1 0", " 1 f0 0") + pick(" 0", " 1", " f1")
			default:
				line += pick(" 0", " 1")
			}
		}
		code = append(code, line)
	}
	return function(name, 2+r.IntN(20), 2, strings.Join(code, "; ")+"; WRITE_INT 0; WRITE_INT 1; WRITE_FLOAT 0; WRITE_FLOAT 1; RET")
}

func TestFusedCodeDoesWhatPlainCodeDoes(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	seen := map[Op]bool{}
	for range 3000 {
		p := mustLoad(t, "2\n"+randomFunction(r, "main")+randomFunction(r, "other"))
		run(t, p, "3 -4 5 6", vm.Limits{Steps: 1 + r.Int64N(600), Memory: 1 << 11})
		for _, in := range p.fused {
			seen[in.op] = true
		}
	}
	for op := compareInts; op <= loadCompareIf; op++ {
		if !seen[op] {
			t.Errorf("no program had the fused operation %d", op)
		}
	}
}

func TestTheManual(t *testing.T) {
	data, err := os.ReadFile(testenv.Path("docs", "bytecode-machine.md"))
	if err != nil {
		t.Fatal(err)
	}
	page := strings.ReplaceAll(string(data), "\r\n", "\n")
	for _, op := range ops {
		if !strings.Contains(page, "`"+op.opcode+"`") {
			t.Errorf("%s is not listed", op.opcode)
		}
	}
	block := func(kind string) string {
		_, rest, _ := strings.Cut(page, "```"+kind+"\n")
		inside, _, _ := strings.Cut(rest, "```")
		return inside
	}
	var output, trace strings.Builder
	_, err = mustLoad(t, block("asm")).Run(vm.Config{Stdout: &output, Trace: &trace})
	if err != nil || output.String() != "2.25" || trace.String() != block("trace") {
		t.Errorf("the example prints %q, with the error %v and the trace\n%s", &output, err, &trace)
	}
}
