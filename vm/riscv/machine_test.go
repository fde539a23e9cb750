package riscv

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/vm"
)

func assemble(t testing.TB, source string, width Width) *program {
	t.Helper()
	assembled, err := Assemble(source, width)
	p, ok := assembled.(*program)
	if !ok {
		t.Fatal(err)
	}
	return p
}

func runAs(t testing.TB, source string, width Width, config vm.Config) (vm.Result, string) {
	t.Helper()
	var output strings.Builder
	config.Stdout = &output
	result, err := assemble(t, source, width).Run(config)
	if err != nil {
		t.Fatal(err)
	}
	return result, output.String()
}

const printA0 = "\nli a7 1\necall\n"

var runs = []struct {
	name, source, stdin, output string
	exit                        int64
	trap                        vm.TrapKind
}{
	{name: "no commas", source: ".data\nv: .word 1 -2 3\n.text\nla t0 v\nlw a0 4 t0\naddi a0 a0 -5" + printA0, output: "-7"},
	{name: "an immediate as bits", source: "addi a0 zero 0xFFE" + printA0, output: "-2"},
	{name: "a name given later", source: "li a0, N + 1" + printA0 + ".equ N 70000", output: "70001"},
	{name: "a name given twice", source: ".set n, 1\n.set n, n + 4\nli a0, n" + printA0, output: "5"},
	{name: "a branch by a distance", source: "li a0 1\nbeq x0 x0 8\nli a0 2" + printA0, output: "1"},
	{name: "as Windows saves it", source: "\ufeffli a0, 3 # č\r\nli a7, 93\r\necall\r\n", exit: 3},
	{name: "the memory map", source: ".data\nd: .zero 1\n.bss\nb:\n.text\nli a7 34\nmv a0 sp\necall\nla a0 d\necall\nla a0 b\necall", output: "0x7ffffff00x100000000x11000000"},
	{name: "any address", source: "li t0 0x200000ffd\nli t1 -9\nld a0 0(t0)\nsd t1 0(t0)\nld t1 0(t0)\nadd a0 a0 t1" + printA0, output: "-9"},
	{name: "data in the text", source: "j go\nv: .word 1\n.align 4\ngo: li t0 8\nsw t0 v t1\nlw a0 v" + printA0, output: "8"},
	{name: "printing", source: ".data\ns: .string \"a\\n\"\n.text\nla a0 s\nli a7 4\necall\nli a0 0x141\nli a7 11\necall\nli a0 -1\nli a7 36\necall\nli a7 10\necall\nebreak", output: "a\nA18446744073709551615"},
	{name: "reading a line", source: "mv a1 gp\nli a2 9\nli a7 63\necall\nmv a2 a0\nli a0 1\nli a7 64\necall", stdin: "ab\r\ncd", output: "ab\n"},
	{name: "reading at the end", source: "mv a1 gp\nli a2 9\nli a7 63\necall" + printA0, output: "0"},
	{name: "brk", source: ".comm v, 5\nli a7 214\necall\nli a7 34\necall", output: "0x11001000"},
	{name: "_start", source: "ebreak\n_start: li a0 -300\nli a7 93\necall", exit: -300},
	{name: "a main that nothing calls", source: "f: li a0 4\nret\nmain: tail f", exit: 4},
	{name: "a main that is called", source: "call main\naddi a0 a0 1\nli a7 93\necall\nj .\nmain: li a0 4\nret", exit: 5},
	{name: "a main that is fallen into", source: "li a0 6\nmain: ret", exit: 6},
	{name: "RV32 by its ra", source: "li sp 0xfffffff0\nsw ra 0(sp)\nli a0 0x7fffffff\naddi a0 a0 1" + printA0, output: "-2147483648"},
	{name: "RV32 by its attribute", source: ".attribute arch, \"rv32im\"\nli a0 -1\nli a7 35\necall", output: "0b" + strings.Repeat("1", 32)},
	{name: "RV64 despite its ra", source: "sw ra 0(sp)\nld a0 0(sp)\nli a0 0x7fffffff\naddi a0 a0 1" + printA0, output: "2147483648"},
	{name: "a store through null", source: "sd zero 0(zero)", trap: vm.BadAddress},
	{name: "a jump out of the text", source: "jr gp", trap: vm.BadJump},
	{name: "a jump between instructions", source: "jr 2(zero)", trap: vm.BadJump},
	{name: "running into data", source: "nop\n.word 19", trap: vm.BadJump},
	{name: "an unknown call", source: "ecall", trap: vm.BadOperand},
	{name: "no end", source: "j .", trap: vm.StepLimit},
	{name: "calls that never return", source: "jal .", trap: vm.StepLimit},
	{name: "recursion", source: "f: addi sp sp -64\nsd ra 0(sp)\ncall f", trap: vm.StackOverflow},
	{name: "a full heap", source: "1: sb ra 0(gp)\naddi gp gp 2000\nj 1b", trap: vm.MemoryLimit},
	{name: "too much output", source: "li a0 1\nmv a1 gp\nli a2 1000\nli a7 64\necall", output: strings.Repeat("\x00", 100), trap: vm.OutputLimit},
}

var testLimits = vm.Limits{Steps: 300_000, Memory: 1 << 20, Output: 100}

type counter struct{ steps int64 }

func (c *counter) Watch(state vm.State) bool {
	if c.steps++; c.steps < 100 {
		state.Snapshot()
	}
	return true
}

func TestRuns(t *testing.T) {
	for _, c := range runs {
		t.Run(c.name, func(t *testing.T) {
			result, output := runAs(t, c.source, AnyWidth, vm.Config{Stdin: strings.NewReader(c.stdin), Limits: testLimits})
			var trap vm.TrapKind
			if result.Trap != nil {
				trap = result.Trap.Kind
			}
			if output != c.output || result.Exit != c.exit || trap != c.trap {
				t.Errorf("got %q, %d, %+v; want %q, %d, %q", output, result.Exit, result.Trap, c.output, c.exit, c.trap)
			}
			var seen counter
			watched, same := runAs(t, c.source, AnyWidth, vm.Config{Stdin: strings.NewReader(c.stdin), Limits: testLimits, Watcher: &seen})
			if same != output || watched.Steps != result.Steps || trap != vm.OutputLimit && seen.steps != result.Steps {
				t.Errorf("under watch: %q in %d steps, of which %d were seen; without: %d", same, watched.Steps, seen.steps, result.Steps)
			}
		})
	}
}

type lastSnapshot struct{ vm.Snapshot }

func (l *lastSnapshot) Watch(state vm.State) bool {
	l.Snapshot = state.Snapshot()
	return true
}

func TestATrapAndASnapshotShowTheCalls(t *testing.T) {
	var last lastSnapshot
	result, _ := runAs(t, "main: addi sp sp -8\njal g\njal f\ng: ret\nf: addi sp sp -8\nsd ra 0(sp)\nebreak", RV64, vm.Config{Watcher: &last})
	if want := []vm.Call{{Function: "f", Line: 7}, {Function: "main", Line: 3}}; !slices.Equal(result.Trap.Calls, want) || result.Trap.Omitted != 0 {
		t.Errorf("the trap is %+v", result.Trap)
	}
	stack := []vm.Word{{Address: stackTop - 16, Value: "12", Name: "0(sp)", Frame: "f"}, {Address: stackTop - 8, Value: "0", Name: "8(sp)", Frame: "main"}}
	if !slices.Equal(last.Stack, stack) || !slices.Equal(last.Registers, []vm.Register{{Name: "ra", Value: "12"}, {Name: "sp", Value: "0x7fffffe0"}}) {
		t.Errorf("the snapshot is %+v", last)
	}
}

var faults = []struct{ source, message string }{
	{"adi a0, a0, 1", `there is no instruction "adi"`},
	{"add T12, a0, a1", `"T12" is no register`},
	{"addi a0, a0, a1", `the operands do not fit "addi rd, rs1, imm"`},
	{"ld a0, 8(FP)", `found "FP)", expected a register`},
	{"addi sp, sp, -2049", `-2049 does not fit in "addi", which takes -2048 to 2047`},
	{"sd a0, 2048(sp)", `2048 does not fit in "sd"`},
	{"slliw a0, a0, 32", "takes 0 to 31"},
	{"call _f", `"_f" is not defined`},
	{"j 1f", `"1f" is not defined`},
	{"x: x:", `"x" is defined twice`},
	{"j v; .data; v: .text", "where there is no instruction"},
	{"li a0, 08", "expected a number"},
	{"li a0, 99999999999999999999", "does not fit in 64 bits"},
	{"li a0, 1/0", "divides by zero"},
	{"li a0, a; a = b; b = a", "is defined by itself"},
	{"li a0, " + strings.Repeat("(", 200), "nested more than 100 deep"},
	{".byte 256", "256 does not fit in 1 byte"},
	{".byte 1; nop", "no multiple of 4"},
	{".data; nop", "write .text before it"},
	{`.string "a`, "not closed"},
	{"/* a", "never closed"},
	{".zero 1 << 29", "of padding"},
	{".data; .zero 1 << 30; .zero 1 << 30; .text", "the data take more than"},
	{".macro m", `there is no directive ".macro"`},
	{`.attribute arch, "rv32im"; ld a0, 0(sp)`, `RV32 has no instruction "ld"`},
}

func TestFaultsNameTheirLineAndCause(t *testing.T) {
	for _, c := range faults {
		_, err := Assemble("nop\n"+c.source+"\nnop", AnyWidth)
		if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || fault.Line != 2 || !strings.Contains(fault.Message, c.message) {
			t.Errorf("%.40q: got %v, want %q on line 2", c.source, err, c.message)
		}
	}
}

func FuzzAssemble(f *testing.F) {
	f.Add(jumps)
	for _, c := range runs {
		f.Add(c.source)
	}
	for _, c := range faults {
		f.Add(c.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		p, err := Assemble(source, AnyWidth)
		if fault, ok := errors.AsType[*assembly.SyntaxError](err); ok && fault.Line > 0 && fault.Offset <= len(source) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		limits := vm.Limits{Steps: 200, Memory: 1 << 20, Output: 100}
		plain, _ := p.Run(vm.Config{Limits: limits})
		slow, err := p.Run(vm.Config{Limits: limits, Trace: &strings.Builder{}, Watcher: &counter{}})
		if err != nil || plain.Exit != slow.Exit || plain.Steps != slow.Steps {
			t.Fatalf("%+v, but step by step %+v, %v", plain, slow, err)
		}
	})
}

func TestTheManualListsInstructionsAndCalls(t *testing.T) {
	var instructions, others, calls string
	for _, info := range ops[opData+1:] {
		instructions += fmt.Sprintf("| `%s` | %s%s |\n", info.written(), info.effect, map[bool]string{true: " (RV64)"}[info.only64])
	}
	for _, pseudo := range pseudos() {
		others += fmt.Sprintf("| `%s` | `%s` |\n", pseudo[0], pseudo[1])
	}
	for _, s := range services {
		calls += fmt.Sprintf("| %d | %s |\n", s.number, s.effect)
	}
	page := testenv.Manual(t, "riscv-machine.md")
	for _, table := range []string{calls, instructions, others} {
		if !strings.Contains(string(page), "|---|---|\n"+table) {
			t.Errorf("a table should be\n%s", table)
		}
	}
}

func TestTheManualsExample(t *testing.T) {
	page := testenv.Manual(t, "riscv-machine.md")
	var trace strings.Builder
	result, output := runAs(t, page.Block(t, "asm"), AnyWidth, vm.Config{Trace: &trace})
	if output != "42" || result.Exit != 0 || result.Trap != nil {
		t.Errorf("got %q, %+v", output, result)
	}
	if !strings.HasPrefix(trace.String(), page.Block(t, "trace")) {
		t.Errorf("the trace is\n%s", &trace)
	}
}

const jumps = `
	.equ SIZE, 3 * 4
	.data
	.byte 'a', -1; .align 3
table:	.dword far, table + 8
text:	.string "a\n", "b"
	length = . - text
	.balign 4; .half end - table; .space 3, 7
end:	.text
	.globl _start
_start:	lui a0, %hi(text); addi a0, a0, %lo(text); sb a0, %lo(text + 1)(a0)
2:	auipc a1, %pcrel_hi(table); ld a1, %pcrel_lo(2b)(a1)
	addi a2, zero, length; li a3, SIZE /* a comment
	of two lines */
	beq a0, a1, far; bgtu a0, a1, far; bnez a0, 2b
	j far; jal far; jal t0, _start; call far; tail _start; la a0, t1; lla a0, end
t1:	jr a0; jr 4(a0); jalr a0; jalr -4(a0); jalr t0, a0; jalr t0, a0, 8; jalr t0, 8(a0); ld a0, (sp); ret
	.zero 5000
far:	blt a0, a1, _start; ecall; ebreak
`
