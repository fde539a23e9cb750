package stack_test

import (
	"io/fs"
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
