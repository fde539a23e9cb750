package register

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/vm"
)

func assemble(text string) (*Program, error) {
	listing, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return listing.Link()
}

// run bounds what config leaves open.
func run(t testing.TB, text string, config vm.Config) (vm.Result, string) {
	t.Helper()
	program, err := assemble(text)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	var output strings.Builder
	config.Stdout = &output
	if config.Limits == (vm.Limits{}) {
		config.Limits = vm.Limits{Steps: 100_000, Memory: 1 << 16}
	}
	result, err := program.Run(config)
	if err != nil {
		t.Fatal(err)
	}
	return result, output.String()
}

// inMain makes a listing of instructions that are parted by " / ". Main is on line 3.
func inMain(code string) string {
	return `DATA d 16 "\x01\x02\x03\x04\x05\x06\x07\x88\x09"` + "\nEXTERN new new 1\nFUNC _main main 0 64\n" + strings.ReplaceAll(code, " / ", "\n") + "\nRET [-8]\n"
}

func expectExit(t *testing.T, code string, want int64) {
	t.Helper()
	if result, _ := run(t, inMain(code), vm.Config{}); result.Exit != want || result.Trap != nil {
		t.Errorf("%s: got %d and the trap %v, want %d", code, result.Exit, result.Trap, want)
	}
}

func TestOperatorsComputeAsGoDoes(t *testing.T) {
	edges := []int64{0, 1, -1, 7, -7, math.MaxInt32, math.MinInt32, math.MaxUint32, 1 << 32, math.MaxInt64, math.MinInt64}
	for _, x := range edges {
		for _, y := range edges {
			want := map[string]int64{
				"ADD": x + y, "SUB": x - y, "MUL": x * y, "AND": truth(x != 0 && y != 0), "OR": truth(x != 0 || y != 0),
				"EQ": truth(x == y), "NE": truth(x != y), "LT": truth(x < y), "LE": truth(x <= y), "GT": truth(x > y), "GE": truth(x >= y),
			}
			if y != 0 {
				want["DIV"], want["MOD"] = x/y, x%y
			}
			n := fmt.Sprint(y)
			operands := fmt.Sprintf("CONST [-8] 1 / CONST [-16] %d / CONST [-24] %d / ", x, y)
			for name, value := range want {
				for mnemonic, form := range map[string]string{
					name: "%s [-8] [-16] [-24]", name + "I": "%s [-8] [-16] " + n,
					"J" + name: "%s yes [-16] [-24] / CONST [-8] 0 / yes:", "J" + name + "I": "%s yes [-16] " + n + " / CONST [-8] 0 / yes:",
				} {
					if _, exists := opsByMnemonic()[mnemonic]; exists && (y == int64(int32(y)) || !strings.HasSuffix(mnemonic, "I")) {
						expectExit(t, operands+fmt.Sprintf(form, mnemonic), value)
					}
				}
			}
		}
	}
}

func TestMemoryAndAddresses(t *testing.T) {
	const pointers = "ADDR [-16] d / CONST [-24] 1 / CONST [-32] 0 / CONST [-40] 1023 / "
	for code, want := range map[string]int64{
		"NEG [-8] [-40]":                    -1023,
		"NOT [-8] [-32]":                    1,
		"LOWBYTE [-8] [-40]":                255,
		"LOWBIT [-8] [-40]":                 1,
		"MOVE [-8] [-40] / SETB [-8] [-24]": 0x301,

		"GET [-8] d+1":            0x0988070605040302,
		"GETB [-8] d+7":           0x88,
		"GETX [-8] d [-24]":       9,
		"GETXB [-8] d+1 [-24]":    3,
		"LOAD [-8] [-16] 7":       0x988,
		"LOADB [-8] [-16] 7":      0x88,
		"LOADX [-8] [-16] [-24]":  9,
		"LOADXB [-8] [-16] [-24]": 2,

		"PUT [-40] d+7 / GET [-8] d+6":              0x03ff07,
		"PUTB [-40] d+7 / GET [-8] d+6":             0x09ff07,
		"PUTX [-40] d [-24] / GET [-8] d+7":         0x03ff88,
		"PUTXB [-40] d+6 [-24] / GET [-8] d+6":      0x09ff07,
		"STORE [-40] [-16] 7 / GET [-8] d+6":        0x03ff07,
		"STOREB [-40] [-16] 7 / GET [-8] d+6":       0x09ff07,
		"STOREX [-40] [-16] [-24] / GET [-8] d+7":   0x03ff88,
		"STOREXB [-40] [-16] [-24] / GETB [-8] d+1": 0xff,

		"FRAME [-8] -40 / LOAD [-8] [-8] 0": 1023,
		// A frame that is its own static link.
		"FRAME [0] 0 / OUTER [-8] 3 / SUB [-8] [-8] [0]":   0,
		"FRAME [0] 0 / OUTER [-8] 300 / SUB [-8] [-8] [0]": 0,
		"MOVE [0] [-40] / OUTER [-8] 1":                    1023,
		"MOVE [0] [-40] / OUTER [-8] 2":                    0,
		// Growing the heap moves the memory, and keeps what it holds.
		"CONST [-48] 50000 / CALL [-56] new / STORE [-40] [-56] 49992 / LOAD [-8] [-56] 49992 / GETB [-24] d+1 / ADD [-8] [-8] [-24]": 1025,
	} {
		expectExit(t, pointers+code, want)
	}
}

func TestTraps(t *testing.T) {
	for code, want := range map[string]vm.TrapKind{
		"DIV [-8] [-8] [-16]":                             vm.DivisionByZero,
		"MOD [-8] [-8] [-16]":                             vm.DivisionByZero,
		"DIVI [-8] [-8] 0":                                vm.DivisionByZero,
		"MODI [-8] [-8] 0":                                vm.DivisionByZero,
		"STOREB [-8] [-8] 0":                              vm.BadAddress,
		"ADDR [-8] d / LOAD [-8] [-8] 17":                 vm.BadAddress, // a spare word follows the data
		"FRAME [-8] -65 / LOADB [-8] [-8] 0":              vm.BadAddress,
		"CONST [-8] 1000000 / PUTX [-8] d [-8]":           vm.BadAddress,
		"CODE [-8] _main / LOAD [-8] [-8] 0":              vm.BadAddress,
		"ADDR [-8] d / CALLVIA [-16] [-8]":                vm.BadJump,
		"CONST [-8] -1 / CALL [-16] new":                  vm.BadOperand,
		"CONST [-8] 65536 / CALL [-16] new":               vm.MemoryLimit,
		"CONST [-8] 9223372036854775807 / CALL [-16] new": vm.MemoryLimit,
		"CALL [-64] _main":                                vm.StackOverflow,
		"FRAME [0] 0 / OUTER [-8] 10000000":               vm.StepLimit,
	} {
		result, _ := run(t, inMain(code), vm.Config{})
		if line := 4 + strings.Count(code, " / "); result.Trap == nil || result.Trap.Kind != want || result.Trap.Calls[0] != (vm.Call{Function: "main", Line: line}) {
			t.Errorf("%s: got %+v, want %s on line %d", code, result.Trap, want, line)
		}
	}
}

func TestATrapListsTheInnermostCalls(t *testing.T) {
	result, _ := run(t, `FUNC down down 1 16
		DIV [-8] [8] [8]
		ADDI [-8] [8] -1
		CALL [-16] down
		RET [-16]
		FUNC _main main 0 16
		CONST [-8] 100
		CALL [-16] down
		RET [-16]`, vm.Config{})
	if trap := result.Trap; len(trap.Calls) != 64 || trap.Omitted != 102-64 ||
		!cmp.Equal(trap.Calls[:2], []vm.Call{{Function: "down", Line: 2}, {Function: "down", Line: 4}}) {
		t.Errorf("got %+v", trap)
	}
}

func TestTheStepLimitIsExact(t *testing.T) {
	const steps = 1 + 2*10 + 1
	listing := inMain("CONST [-8] 10 / again: / ADDI [-8] [-8] -1 / JGTI again [-8] 0")
	for limit := int64(1); limit <= steps+1; limit++ {
		result, _ := run(t, listing, vm.Config{Limits: vm.Limits{Steps: limit}})
		if result.Steps != min(limit, steps) || (result.Trap != nil) != (limit < steps) {
			t.Errorf("with a limit of %d: %+v", limit, result)
		}
	}
}

func TestPrintingFromABadAddressTrapsInTheSmallestMemory(t *testing.T) {
	for _, address := range []int64{0, 69, -1 << 63, 1<<63 - 1} {
		listing, err := Parse(fmt.Sprintf("EXTERN f puts 1\nFUNC _main main 0 16\nCONST [-8] %d\nCALL [-16] f\nRET [-16]", address))
		if err != nil {
			t.Fatal(err)
		}
		program, err := listing.Link()
		if err != nil {
			t.Fatal(err)
		}
		if result, err := program.Run(vm.Config{}); err != nil || result.Trap == nil || result.Trap.Kind != vm.BadAddress {
			t.Errorf("%d: got %+v, %v", address, result.Trap, err)
		}
	}
}

// printing calls puts on a string of that many bytes, which ends the data.
func printing(length int) string {
	return fmt.Sprintf("DATA s %d %q\nEXTERN f puts 1\nFUNC _main main 0 16\nADDR [-8] s\nCALL [-16] f\nRET [-16]", length, strings.Repeat("x", length))
}

func TestPrintingCostsStepsAndEndsAtTheLimit(t *testing.T) {
	if result, output := run(t, printing(1600), vm.Config{}); len(output) != 1600 || result.Steps != 3+100 {
		t.Errorf("%d bytes in %d steps", len(output), result.Steps)
	}
	if result, output := run(t, printing(1600), vm.Config{Limits: vm.Limits{Output: 300}}); len(output) != 300 || result.Trap.Kind != vm.OutputLimit {
		t.Errorf("%d bytes and %+v", len(output), result.Trap)
	}
	unterminated := strings.Replace(printing(8), "CALL", "ADDR [-16] s\nSTORE [-8] [-16] 15\nCALL", 1) // leaves the memory
	if result, _ := run(t, unterminated, vm.Config{}); result.Trap == nil || result.Trap.Kind != vm.BadAddress {
		t.Errorf("got %+v", result.Trap)
	}
}

func TestInput(t *testing.T) {
	for _, c := range []struct {
		routine, input string
		want           int64
	}{
		{"getint", "\xEF\xBB\xBF \r\n-12x", -12}, {"getint", "+9223372036854775807", math.MaxInt64}, {"getint", "x", 0}, {"getint", "", 0},
		{"getchar", "\r\n", '\n'}, {"getchar", "\xFF", 255}, {"getchar", "", 0},
		{"gets", "ab\r\ncd", 3}, {"gets", "ab", 2}, {"gets", "abcdefg", 4}, {"gets", "", 0},
	} {
		listing := "EXTERN f " + c.routine + " 2\n" + inMain("ADDR [-16] d / CONST [-8] 5 / CALL [-24] f / RET [-24]")
		if result, _ := run(t, listing, vm.Config{Stdin: strings.NewReader(c.input)}); result.Exit != c.want || result.Trap != nil {
			t.Errorf("%s of %q: got %+v, want %d", c.routine, c.input, result, c.want)
		}
	}
}

func TestAProgramThatCannotStartTraps(t *testing.T) {
	if result, _ := run(t, "DATA big 2000000000\n"+inMain("RET [0]"), vm.Config{}); result.Trap == nil || result.Trap.Kind != vm.MemoryLimit {
		t.Errorf("got %+v", result)
	}
}
