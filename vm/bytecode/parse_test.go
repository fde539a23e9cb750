package bytecode

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/vm"
)

// function writes a function whose instructions are separated by semicolons.
func function(name string, ints, floats int, code string) string {
	lines := strings.Split(code, "; ")
	return fmt.Sprintf("%s\n%d\n%d\n%d\n%s\n", name, ints, floats, len(lines), strings.Join(lines, "\n"))
}

// mainOf is a listing whose main has two registers in each bank, and starts on line 6.
func mainOf(code string, others ...string) string {
	return fmt.Sprintln(1+len(others)) + function("main", 2, 2, code) + strings.Join(others, "")
}

func load(listing string) (*Program, error) {
	l, err := Parse(listing)
	if err != nil {
		return nil, err
	}
	return l.Link()
}

func TestFaultyListings(t *testing.T) {
	for listing, want := range map[string]string{
		"":                             "line 1: found the end of the file, expected the number of functions",
		"0":                            `line 1: there is no function "main"`,
		"1 main":                       `line 1: found "main", expected the end of the line`,
		"1\n2x":                        `line 2: found "2x", expected the name of a function`,
		"1\nmain\n-1":                  `line 3: found "-1", expected the number of int registers`,
		"1\nmain\n0\n0\n9999999999":    "line 5: found \"9999999999\", expected the number of instructions, at most",
		"1\nmain\n0\n0\n2147483647":    `line 5: found the end of the file, expected an opcode: "main" declares 2147483647 instructions, but has 0`,
		"1\nmain\n0\n2147483647\n0":    `line 2: "main" declares 2147483647 float registers, but the limit is 67108864`,
		"2\nf\n0\n0\n2\nRET\nmain\n0":  `line 7: found "main", expected an opcode: "f" declares 2 instructions, but has 1`,
		"2\nf\n0\n0\n0\nRET\nmain\n0":  `line 6: found another instruction, but "f" declares 0 instructions`,
		"2\nmain\n0\n0\n0\n":           "line 5: found the end of the file, expected the name of a function: line 1 declares 2 functions",
		mainOf("RET") + "f\n0":         `line 7: found "f", expected the end of the file: line 1 declares 1 function`,
		mainOf("RET") + "\n/* open":    "line 8: found the end of the file, expected */",
		mainOf("iload 1 0"):            `line 6: found "iload", expected an opcode; did you mean "ILOAD"?`,
		mainOf("IADD 0 1"):             "line 6: found 2 operands, expected 3 for IADD",
		mainOf("MOV 0 /*\n*/ 1"):       "line 6: found 1 operand, expected 2 for MOV",
		mainOf("FMOV f0 f1"):           `line 6: found "f0", expected the number of a register; only CALL`,
		mainOf("LNOT 0 x 1"):           `line 6: found "x", expected the number of a register`,
		mainOf("ILOAD 2147483648 0"):   `line 6: found "2147483648", expected an int from`,
		mainOf("ILOAD +1 0"):           `line 6: found "+1", expected an int from`,
		mainOf("FLOAD 1e5 0"):          `line 6: found "1e5", expected a number such as`,
		mainOf("FLOAD inf 0"):          `line 6: found "inf", expected a number such as`,
		mainOf("WRITE_STR two words"):  `line 6: found "two", expected a string in double quotes`,
		mainOf(`WRITE_STR "a\"`):       `line 6: found the end of the line, expected " to close`,
		mainOf(`WRITE_STR "`):          `line 6: found the end of the line, expected " to close`,
		mainOf(`WRITE_STR "\r"`):       `line 6: found the escape \r`,
		mainOf("CALL main"):            "line 6: found 1 operand, expected a function, its arguments and a register",
		mainOf("CALL main i0"):         `line 6: found "i0", expected a register such as 2 or f2`,
		mainOf("RET; CALL mian 0"):     `line 7: the function "mian" is not defined; did you mean "main"?`,
		mainOf("CALL main f2"):         `line 6: found the float register 2, but "main" declares 2 float registers`,
		mainOf("CALL main f0 f0 f0 0"): `line 6: found 3 float arguments, but "main" declares 2 float registers`,
		mainOf("FCMPEQ 0 0 2"):         `line 6: found the int register 2, but "main" declares 2 int registers`,
		mainOf("IF 0 2; RET"):          `line 6: found a jump to 2, but the instructions of "main" are 0 to 1`,
		mainOf("RET", "main\n0\n0\n0"): `line 7: the function "main" is already defined, on line 2`,
		mainOf("FLOAD 4" + e38 + " 0"): "line 6: found \"4" + e38 + `", expected a number that fits`,
	} {
		if _, err := load(listing); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", listing, err, want)
		}
	}
}

func TestLinkErrorsPointAtTheirWord(t *testing.T) {
	for listing, want := range map[string]string{
		mainOf("RET; /* 1 */ GOTO 7"):    "GOTO 7",
		mainOf("RET", "  main\n0\n0\n0"): "main\n0\n0\n0",
	} {
		_, err := load(listing)
		if fault, ok := errors.AsType[*assembly.SyntaxError](err); !ok || !strings.HasPrefix(listing[fault.Offset:], want) {
			t.Errorf("%q: got %#v, want a fault at %q", listing, err, want)
		}
	}
}

var e38 = strings.Repeat("0", 38)

func TestLinkRefusesWhatNoTextCanSay(t *testing.T) {
	for _, in := range []Instr{{Op: pastEnd}, {Op: WriteStr}, {Op: Call}, {Op: Call, Operands: [3]int32{1}}, {Op: Mov, Operands: [3]int32{-1}}} {
		l := Listing{
			Funcs: []Func{{Name: "main", Registers: [2]int32{1, 1}, Code: []Instr{in}}},
			Calls: []CallSite{{Callee: "main", Result: Register{Bank: 7}}},
		}
		if _, err := l.Link(); err == nil {
			t.Errorf("%v was linked", in)
		}
	}
}

// FuzzLoad wants a listing to be refused at a place within it, or else to read
// back as it is written, and to run alike on both engines.
func FuzzLoad(f *testing.F) {
	f.Add(mainOf(`FLOAD -0.1 1; CALL RET f1 0 f0; WRITE_STR "a\t// b"; LNOT 0 0 1; RET`, function("RET", 1, 1, "READ_FLOAT 0; RET")))
	f.Add(mainOf("/* 0 */ ILOAD -2147483648 0 // least; IDIV 0 0 1; IF 1 0"))
	f.Fuzz(func(t *testing.T, listing string) {
		p, err := load(listing)
		if err != nil {
			fault, ok := errors.AsType[*assembly.SyntaxError](err)
			if !ok || fault.Line < 1 || fault.Line > 1+strings.Count(listing, "\n") || fault.Offset > len(listing) {
				t.Fatalf("got %#v", err)
			}
			return
		}
		written := string(p.listing.AppendText(nil))
		again, err := load(written)
		if err != nil || string(again.listing.AppendText(nil)) != written {
			t.Fatalf("this does not read back (%v):\n%s", err, written)
		}
		limits := vm.Limits{Steps: 2000, Memory: 1 << 16}
		_, want := run(t, p, "1 2.5", limits)
		if _, got := run(t, again, "1 2.5", limits); got != want {
			t.Errorf("got %q after writing, and %q before", got, want)
		}
	})
}
