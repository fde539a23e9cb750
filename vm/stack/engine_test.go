package stack_test

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/suites"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// These tests hold the fast engine to the plain interpreter.

const numbers = "3 -7 12 0 5 1 8 2 9 4 6 11 13 -2 7 5 3 1 x\nline\n"

// agree compares the engines on a listing, first with room to finish and then
// with random limits. It tells whether the first run was replayed.
func agree(t *testing.T, d dice, l *stack.Listing, stdin string) (replayed bool) {
	t.Helper()
	p, err := l.Link()
	if err != nil {
		return false // a slip can make a listing that is refused
	}
	for i, trial := range []stack.Trial{
		{Stdin: stdin, Limits: vm.Limits{Steps: 20_000, Memory: 70_000}},
		{Stdin: stdin, Visits: uint8(d.IntN(3)), Limits: vm.Limits{
			Steps: 1 + d.Int64N(1<<(6+d.IntN(9))), Memory: 1 + d.Int64N(16_000), Output: d.Int64N(2) * d.Int64N(50),
		}},
	} {
		difference, again := p.Compare(trial)
		if difference != "" {
			t.Fatalf("%+v:\n%s\n%s", trial, difference, l.AppendText(nil))
		}
		replayed = replayed || again && i == 0
	}
	return replayed
}

func agreeOnSlips(t *testing.T, d dice, l *stack.Listing, stdin string, slips int) {
	t.Helper()
	for range slips {
		d.mutate(l)
		agree(t, d, l, stdin)
	}
}

func parse(t *testing.T, listing string, dialect stack.Dialect) *stack.Listing {
	t.Helper()
	l, err := stack.Parse(listing, dialect)
	if err != nil {
		t.Fatalf("%v in\n%s", err, listing)
	}
	return l
}

func compile(t *testing.T, program string, dialect toolchain.Dialect) (*stack.Listing, error) {
	code, err := pins24.Language{}.Compile(&source.File{Text: program}, toolchain.Code, dialect)
	if err != nil {
		return nil, err
	}
	return parse(t, dump.Text(code), stack.Spec), nil
}

func (d dice) dialect() toolchain.Dialect { return pick(d, toolchain.Spec, toolchain.Course) }

func TestEnginesAgreeOnTheSuites(t *testing.T) {
	t.Parallel()
	files, _ := fs.Glob(suites.FS, "pins24/*/*.yaml")
	d, ran := newDice(1), 0
	for _, file := range files {
		var suite struct {
			Cases []struct{ Source, Stdin string }
		}
		written, _ := fs.ReadFile(suites.FS, file)
		if err := yaml.Unmarshal(written, &suite); err != nil {
			t.Fatal(err)
		}
		for _, c := range suite.Cases {
			l, err := compile(t, c.Source, d.dialect())
			if strings.Contains(file, "/machine/") {
				l, err = stack.Parse(c.Source, stack.Spec)
			}
			if err == nil {
				agree(t, d, l, c.Stdin)
				agreeOnSlips(t, d, l, c.Stdin, 2)
				ran++
			}
		}
	}
	if ran < 200 {
		t.Errorf("only %d cases ran", ran)
	}
}

// The listing is what examples/java-course makes of testdata/course.pins24.
func TestEnginesAgreeOnACourseListing(t *testing.T) {
	t.Parallel()
	listing, err := os.ReadFile("testdata/course.pdm")
	if err != nil {
		t.Fatal(err)
	}
	for seed := range uint64(50) {
		d, l := newDice(seed), parse(t, string(listing), stack.Course)
		if agree(t, d, l, numbers) {
			t.Fatal("a sound listing is replayed")
		}
		agreeOnSlips(t, d, l, numbers, 3)
	}
}

func tryProgram(t *testing.T, seed uint64) {
	d := newDice(seed)
	program := d.program()
	l, err := compile(t, program, d.dialect())
	if err != nil {
		t.Fatal(err)
	}
	if agree(t, d, l, numbers) {
		t.Fatalf("a sound program is replayed:\n%s", program)
	}
	agreeOnSlips(t, d, l, numbers, 3)
}

func tryListing(t *testing.T, seed uint64) (replayed bool) {
	d := newDice(seed)
	l := parse(t, d.listing(), pick(d, stack.Spec, stack.Course))
	replayed = agree(t, d, l, numbers)
	agreeOnSlips(t, d, l, numbers, 1)
	return replayed
}

func TestEnginesAgreeOnRandomPrograms(t *testing.T) {
	t.Parallel()
	for seed := range uint64(200) {
		tryProgram(t, seed)
	}
}

func TestEnginesAgreeOnRandomListings(t *testing.T) {
	t.Parallel()
	const listings = 1000
	replays := 0
	for seed := range uint64(listings) {
		if tryListing(t, seed) {
			replays++
		}
	}
	// A replay proves nothing of the blocks, but must be tried too.
	if replays == 0 || replays > listings/2 {
		t.Errorf("%d of %d listings are replayed", replays, listings)
	}
}

// Each listing goes wrong, or changes what it relies on, once it is hot.
func TestEnginesAgreeWhenAssumptionsFail(t *testing.T) {
	t.Parallel()
	const count = "NAME n, LOAD, PUSH 1, OPER.ADD, NAME n, SAVE, "
	const late = "NAME n, LOAD, PUSH 30, OPER.EQU, " // 1 in round 30, else 0
	const lateTimes = late + "PUSH "
	for name, body := range map[string]string{
		"count of a description":  "PUSH 0, REGN.SP, NAME word, INIT, " + late + "NAME word, PUSH 4, OPER.ADD, LOAD, OPER.ADD, NAME word, PUSH 4, OPER.ADD, SAVE",
		"word of a description":   "NAME n, LOAD, NAME word, PUSH 12, OPER.ADD, SAVE, PUSH 0, REGN.SP, NAME word, INIT",
		"INIT of its description": "NAME word, NAME word, INIT, NAME five, PUSH 8, OPER.ADD, NAME five, INIT, NAME five, LOAD",
		"return address":          lateTimes + "1, OPER.MUL, REGN.FP, PUSH -8, OPER.ADD, LOAD, OPER.ADD, REGN.FP, PUSH -8, OPER.ADD, SAVE, PUSH 1",
		"old FP":                  lateTimes + "4, OPER.MUL, REGN.FP, PUSH -4, OPER.ADD, LOAD, OPER.ADD, REGN.FP, PUSH -4, OPER.ADD, SAVE, PUSH 1",
		"divisor":                 late + "OPER.NOT, PUSH 7, OPER.DIV",
		"dead word":               "NAME n, LOAD, PUSH 2, OPER.MUL, PUSH 9, PUSH 8, POPN, " + lateTimes + "-12, OPER.MUL, REGN.FP, OPER.ADD, LOAD",
		"dead string":             "PUSH 0, PUSH 0, PUSH 65, PUSH 0, PUSH 0, PUSH 0, PUSH 0, PUSH 28, POPN, " + lateTimes + "-20, OPER.MUL, REGN.FP, OPER.ADD, @putstr",
		"pending operand":         "PUSH 41, " + lateTimes + "-12, OPER.MUL, REGN.FP, OPER.ADD, LOAD, OPER.ADD",
		"store to a pending one":  "PUSH 41, PUSH 42, " + lateTimes + "-12, OPER.MUL, REGN.FP, OPER.ADD, SAVE",
		"store into the code":     "PUSH 1, PUSH 2, NAME n, PUSH 0, " + lateTimes + "-99, OPER.MUL, OPER.ADD, OPER.ADD, SAVE",
		"past the end":            lateTimes + "13, OPER.MUL, REGN.FP, OPER.ADD, LOAD",
		"free memory":             "NAME n, LOAD, PUSH 4000, SAVE, PUSH 4000, LOAD",
		"heap meets stack":        "PUSH 700, @new, PUSH 7, REGN.SP, PUSH 4, OPER.ADD, LOAD, SAVE",
		"endless recursion":       "PUSH 0, NAME f, CALL",
		"leak":                    "LABEL more, PUSH 1, NAME more, UJMP",
		"endless loop":            "LABEL more, NAME more, UJMP",
		"long straight code":      strings.Repeat("NAME n, LOAD, @drop, ", 300) + "PUSH 1",
	} {
		t.Run(name, func(t *testing.T) {
			listing := stack.ExpandShortForms("LABEL again, PUSH 0, NAME f, CALL, @putint, @drop, NAME again, UJMP, LABEL f, " + count + body +
				", PUSH 0, RETN, @data, LABEL n, DATA 0, LABEL word, DATA 1, DATA 1, DATA 1, DATA 5, LABEL five, DATA 1, DATA 5, DATA 1, DATA 3, SIZE 20")
			for seed := range uint64(6) {
				agree(t, newDice(seed), parse(t, listing, stack.Dialect(seed%2)), "")
			}
		})
	}
}

func TestEnginesAgreeOnDivisionByConstants(t *testing.T) {
	t.Parallel()
	d := newDice(2)
	for bits := range 31 {
		for _, divisor := range []int32{1 << bits, 1<<bits + 1, 1<<bits - 1 + 1<<bits, 1 + d.Int32N(1<<bits)} {
			var listing strings.Builder
			largest := math.MaxInt32 / divisor * divisor
			for _, n := range []int32{0, -1, divisor, -divisor, 1 - divisor, largest, largest - 1, -largest, 1 - largest, math.MaxInt32, math.MinInt32, int32(d.Uint32())} {
				fmt.Fprintf(&listing, "PUSH %d, PUSH %d, OPER.DIV, PUSH %[1]d, PUSH %[2]d, OPER.MOD, ", n, divisor)
			}
			agree(t, d, parse(t, stack.ExpandShortForms(listing.String()+"@exit"), stack.Course), "")
		}
	}
}

func TestOnlyLongRunsAreTranslated(t *testing.T) {
	for rounds, want := range map[int]bool{50: false, 5000: true} {
		l, err := compile(t, fmt.Sprintf("var i = fun main() = while i < %d do i = i + 1 end, 0", rounds), toolchain.Spec)
		if err != nil {
			t.Fatal(err)
		}
		p, _ := l.Link()
		if got, err := p.Translates(vm.Config{}); got != want || err != nil {
			t.Errorf("%d rounds: got %v, %v", rounds, got, err)
		}
	}
}

func FuzzEnginesOnPrograms(f *testing.F) {
	f.Add(uint64(0))
	f.Fuzz(tryProgram)
}

func FuzzEnginesOnListings(f *testing.F) {
	f.Add(uint64(0))
	f.Fuzz(func(t *testing.T, seed uint64) { tryListing(t, seed) })
}

// FuzzEnginesOnBytes takes any instructions at all, two bytes each, in a loop.
func FuzzEnginesOnBytes(f *testing.F) {
	f.Add([]byte{byte(stack.RegnSP), 0, byte(stack.Load), 0, byte(stack.Push), 4, byte(stack.Popn), 0}, uint64(0))
	f.Fuzz(func(t *testing.T, code []byte, seed uint64) {
		d := newDice(seed)
		l := parse(t, stack.ExpandShortForms("PUSH -32, POPN, LABEL again, NAME again, UJMP, @data, LABEL d, DATA 1, DATA 1, DATA 1, DATA 7"), pick(d, stack.Spec, stack.Course))
		start, end := l.Code[:3:3], l.Code[3:]
		for ; len(code) >= 2; code = code[2:] {
			in := stack.Instr{Op: stack.Op(code[0]) % stack.Label, Arg: int32(int8(code[1]))}
			if in.Op == stack.Name {
				in.Arg &= 1
			}
			start = append(start, in)
		}
		l.Code = start
		l.Code = append(l.Code, end...)
		agree(t, d, l, numbers)
	})
}
