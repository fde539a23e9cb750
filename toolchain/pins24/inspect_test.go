package pins24_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// An editedCompiler is the reference in the course's dialect, with changes to
// each listing: a pattern, its replacement, and so on. A pattern sees the
// instructions with "," after each.
type editedCompiler []string

var addressColumns = regexp.MustCompile(`(?m)^ *\d+ \[\d+\] +`)

func (c editedCompiler) compile(t testing.TB, program string) (code vm.Program, lines []string) {
	t.Helper()
	listing, err := pins24.Language{}.Compile(&source.File{Text: program}, toolchain.Code, toolchain.Course)
	if err != nil {
		t.Fatal(err)
	}
	row := strings.ReplaceAll(addressColumns.ReplaceAllString(dump.Text(listing), ""), "\n", ",")
	for i := 0; i < len(c); i += 2 {
		row = regexp.MustCompile(c[i]).ReplaceAllString(row, c[i+1])
	}
	lines = strings.Split(row, ",")
	if code, err = (pins24.Language{}).Load(&source.File{Text: strings.Join(lines, "\n")}, toolchain.Course); err != nil {
		t.Fatal(err)
	}
	return code, lines
}

// lineAt notes the line of one step.
type lineAt struct {
	steps int64
	line  int
}

func (w *lineAt) Watch(state vm.State) bool {
	w.line, w.steps = state.Line(), w.steps-1
	return w.steps >= 0
}

// inspect returns the wrong step and its instruction.
func (c editedCompiler) inspect(t testing.TB, program, stdin string) (*toolchain.WrongStep, string) {
	t.Helper()
	const steps = 100_000
	code, lines := c.compile(t, program)
	ended, _ := code.Run(vm.Config{Stdin: strings.NewReader(stdin), Limits: vm.Limits{Steps: steps}, Measure: true})
	wrong := pins24.Language{}.Inspect(toolchain.Inspection{
		Program: &source.File{Text: program}, Dialect: toolchain.Course, Stdin: stdin, Code: code, Ended: ended, Steps: steps,
		Compile: func(probe string) vm.Program {
			code, _ := c.compile(t, probe)
			return code
		},
	})
	if wrong == nil {
		return nil, ""
	}
	at := &lineAt{steps: wrong.Step}
	if _, err := code.Run(vm.Config{Stdin: strings.NewReader(stdin), Watcher: at}); err != nil || at.steps >= 0 {
		t.Fatalf("the run has no step %d (%v)", wrong.Step, err)
	}
	return wrong, lines[at.line-1]
}

func TestFirstWrongStep(t *testing.T) {
	const (
		outerArgument = "fun id(x) = x fun main() = let var a = 7 fun g(b) = id(a) in g(1) end"
		sibling       = "fun main() = let var a = 7 fun f() = a fun g() = f() in g() end"
		difference    = "fun f(a, b) = a - b fun main() = f(9, 2)"
		local         = "fun main() = let var x = 5 var y = 6 in x * y end"
		choice        = "var x = 0 fun main() = if x < 1 then x = 3 else x = 4 end, x"
		countDown     = "var n = 3 var s = 0 fun putint(n) fun main() = while n do putint(n), s = s + n, n = n - 1 end, s"
		pointer       = "var x = 5 var p = 0 fun main() = p = ^x, p^ = 6, p^"
	)
	for _, test := range []struct {
		name, program, find, with string
		cause, instruction, place string // the place is the text of the program there
	}{
		{"callee's frame", outerArgument, `FP,LOAD,(PUSH -12,OPER.ADD,LOAD,REGN.FP,LOAD,LOAD,NAME id)`, "FP,$1", "as if they stood in the called function", "LOAD", "a"},
		{"no link followed", outerArgument, `FP,LOAD,PUSH`, "FP,PUSH", "looked for in the wrong frame", "LOAD", "a"},
		{"a link too many traps", local, `FP,(PUSH -16,OPER.ADD,LOAD)`, "FP,LOAD,LOAD,$1", "looked for in the wrong frame", "LOAD", "y"},
		{"dynamic link", sibling, `FP,LOAD,PUSH`, "FP,PUSH -4,OPER.ADD,LOAD,PUSH", "through old FPs", "LOAD", "a"},
		{"own FP as link", sibling, `FP,(LOAD,)+NAME`, "FP,NAME", "wrong static link", "CALL", "f()"},
		{"no link", "fun putint(n) fun main() = putint(8)", `REGN.FP,LOAD,NAME`, "NAME", "no static link", "CALL", "putint(8)"},
		{"arguments reversed", difference, `PUSH 2,PUSH 9`, "PUSH 9,PUSH 2", "arguments are pushed in the wrong order", "CALL", "f(9, 2)"},
		{"parameters reversed", difference, `PUSH 4,(OPER.ADD,LOAD,REGN.FP),PUSH 8`, "PUSH 8,$1,PUSH 4", "parameter is looked for at the wrong offset", "LOAD", "a"},
		{"operands swapped", difference, `dialect: course`, "dialect: spec", "operands the wrong way round", "OPER.SUB", "a - b"},
		{"operator", local, `OPER.MUL`, "OPER.ADD", "the operator * gives", "OPER.ADD", "x * y"},
		{"prefix operator", "fun main() = !5", `OPER.NOT`, "OPER.NEG", "the operator prefix ! gives", "OPER.NEG", "!5"},
		{"negated comparison", choice, `OPER.LTH`, "OPER.GEQ", "opposite result", "OPER.GEQ", "x < 1"},
		{"grouping", "fun main() = 9 - 4 - 3", `OPER.SUB,PUSH 3`, "PUSH 3,OPER.SUB", "grouped wrongly", "OPER.SUB", "9 - 4 - 3"},
		{"number", "fun main() = 1 + 010", `PUSH 10`, "PUSH 8", "number constant", "PUSH 8", "010"},
		{"character", "fun main() = 'a'", `PUSH 97`, "PUSH 39", "character constant", "PUSH 39", "'a'"},
		{"string", `fun putstr(s) fun main() = putstr("a\n\00")`, `DATA 10`, "DATA 110", "string constant has", "CALL", `"a\n\00"`},
		{"targets swapped", choice, `(NAME then:\d+),(NAME e\w+:\d+)`, "$2,$1", "jumps the wrong way", "CJMP", "x < 1"},
		{"no jump over else", choice, `NAME end:\d+,UJMP,`, "", "runs on into the else", "PUSH 4", "x < 1"},
		{"no jump back", countDown, `NAME while:\d+,UJMP,`, "", "does not go back", "NAME s", "n"},
		{"only 1 holds", countDown, `NAME do`, "PUSH 1,OPER.EQU,NAME do", "other than being 0", "OPER.EQU", "n"},
		{"leak", countDown, `PUSH 4,POPN,`, "", "left on the stack", "CALL", "putint(n)"},
		{"too much dropped", "fun main() = let var x = 5 in 1, 2 + x end", `PUSH 4,POPN`, "PUSH 8,POPN", "takes more off the stack", "POPN", "main"},
		{"no INIT", local, `REGN.FP,PUSH -16,OPER.ADD,NAME :\d+,INIT,`, "", "not initialised", "LOAD", "y"},
		{"initial value", "var a = 2 * 7 fun main() = (^a + 4)^", `DATA 2`, "DATA 1", "wrong initial value", "INIT", "var a = 2 * 7"},
		{"no room", local, `PUSH -8,POPN`, "PUSH -4,POPN", "too little room is made for a function's", "LOAD", "y"},
		{"overlap", local, `PUSH -16`, "PUSH -12", "local variables overlap", "INIT", "y"},
		{"local on the links", local, `PUSH -12`, "PUSH -8", "lies on the frame's links", "INIT", "x"},
		{"local's offset", local, `PUSH -16,OPER.ADD,LOAD`, "PUSH -12,OPER.ADD,LOAD", "local variable is looked for at the wrong offset", "LOAD", "y"},
		{"size at RETN", "fun f(a) = a fun main() = 1 + f(2)", `PUSH 4,RETN`, "PUSH 0,RETN", "wrong size", "RETN", "f"},
		{"result dropped", local, `PUSH 0,RETN`, "PUSH 4,POPN,PUSH 0,RETN", "result is dropped", "RETN", "x * y"},
		{"SAVE swapped", choice, `PUSH 3,NAME x`, "NAME x,PUSH 3", "SAVE gets", "SAVE", "x = 3"},
		{"target loaded", choice, `NAME x,SAVE`, "NAME x,LOAD,SAVE", "target's value for its address", "LOAD", "x"},
		{"address loaded", pointer, `NAME x,NAME p`, "NAME x,LOAD,NAME p", "prefix ^ gives a value", "LOAD", "x"},
		{"pointer not loaded", pointer, `LOAD,LOAD,PUSH 0`, "LOAD,PUSH 0", "postfix ^ does not load", "LOAD", "p^"},
		{"namesake called", "fun f() = 1 fun main() = let fun f() = 2 in f() end", `NAME f:\d+`, "NAME f", "label is that of something else", "CALL", "f()"},
		{"exit code", local, `PUSH 0,NAME exit`, "PUSH 0,PUSH 0,NAME exit", "result of main to exit", "CALL", "main"},
	} {
		t.Run(test.name, func(t *testing.T) {
			wrong, instruction := editedCompiler{test.find, test.with}.inspect(t, test.program, "")
			if wrong == nil {
				t.Fatal("no fault was named")
			}
			place := test.program[wrong.Place.Start.Column-1 : wrong.Place.End.Column]
			if !strings.Contains(wrong.Cause, test.cause) || instruction != test.instruction || place != test.place {
				t.Errorf("got %q at %s for %q (%s)\nwant %q at %s for %q", wrong.Cause, instruction, place, wrong.Message, test.cause, test.instruction, test.place)
			}
		})
	}
}

// With both faults a loop on a comparison is right, and only the next one shows either.
func TestTwoFaultsThatCancelOut(t *testing.T) {
	const program = "var i = 1 fun main() = while i < 0 do i = 5 end, while (i) do i = 0 end, i"
	wrong, _ := editedCompiler{`OPER.LTH`, "OPER.GEQ", `(NAME do:\d+),(NAME end:\d+)`, "$2,$1"}.inspect(t, program, "")
	if wrong == nil || !strings.Contains(wrong.Cause, "jumps the wrong way") || !strings.Contains(wrong.Message, "`(i)`") {
		t.Errorf("got %+v", wrong)
	}
}

// A jump that goes astray in a way that has no name must not be blamed on what it reaches.
func TestAnUnknownFaultIsNotNamed(t *testing.T) {
	astray := editedCompiler{`PUSH 77,(NAME then:\d+),(NAME else:\d+)`, "PUSH 77,$2,$1"}
	for _, program := range []string{
		"var x = 0 fun main() = if 77 then x = 1 else x = 2 end, x",
		"fun main() = let var a = 1 var b = 2 var x = 0 in if 77 then x = a else x = b end, x end",
		"fun f(a, b) = if 77 then a = a else a = b end, a fun main() = f(1, 2)",
	} {
		if wrong, _ := astray.inspect(t, program, ""); wrong != nil {
			t.Errorf("%s\nis blamed on %q", program, wrong.Cause)
		}
	}
}

// rightInOtherWays are correct compilers whose code differs from the reference's.
var rightInOtherWays = []editedCompiler{
	{`^`, ""},
	{`(NAME (?:then|do):\d+),(NAME \w+:\d+),CJMP`, "OPER.NOT,$2,$1,CJMP"},
	{`OPER.SUB`, "OPER.NEG,OPER.ADD"},
	{`OPER.NEQ`, "OPER.EQU,OPER.NOT"},
	{`REGN.FP,PUSH -(\d+),OPER.ADD`, "REGN.FP,PUSH $1,OPER.SUB"},
	{`OPER.MUL(.*)DATA SEGMENT:`, "NAME spare,SAVE,NAME spare,LOAD,OPER.MUL${1}DATA SEGMENT:,LABEL spare,SIZE 4"},
}

func TestRightCodeHasNoWrongStep(t *testing.T) {
	for seed := range uint64(60) {
		program, stdin := generated(t, seed)
		for _, compiler := range rightInOtherWays {
			// The course's order of operands is a fault only where a course says so.
			if wrong, _ := compiler.inspect(t, program, stdin); wrong != nil && !strings.Contains(wrong.Cause, "before the right one") {
				t.Fatalf("with %v: %s: %s\n%s", compiler, wrong.Cause, wrong.Message, program)
			}
		}
	}
}

// Whatever one instruction is replaced by, the answer is a step of the run or none.
func FuzzInspect(f *testing.F) {
	replacements := []string{"LOAD", "SAVE", "POPN", "CALL", "RETN", "INIT", "CJMP", "REGN.SP", "REGN.FP", "OPER.DIV", "OPER.NOT", "PUSH -4", "PUSH 65000", ""}
	for seed := range uint64(50) {
		f.Add(seed, uint16(seed*37), uint8(seed))
	}
	f.Fuzz(func(t *testing.T, seed uint64, at uint16, with uint8) {
		program, stdin := generated(t, seed)
		edit := fmt.Sprintf(`^((?:[^,]*,){%d}.*?,)(?:PUSH -?\d+|LOAD|OPER\.\w+|REGN.FP),`, 3+at%300)
		editedCompiler{edit, "${1}" + replacements[int(with)%len(replacements)] + ","}.inspect(t, program, stdin)
	})
}

func generated(t testing.TB, seed uint64) (program, stdin string) {
	t.Helper()
	sample, err := pins24.Language{}.Generate(toolchain.Draw{Phase: toolchain.Run, Seed: seed, Index: int(seed % 40)})
	if err != nil {
		t.Fatal(err)
	}
	if sample.Miss != nil {
		return sample.Miss.Twin, sample.Stdin
	}
	return sample.Source, sample.Stdin
}
