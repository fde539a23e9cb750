package console

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

func open(config vm.Config) *Console {
	meter := control.NewMeter(config.Limits.Steps)
	return New(config, &meter)
}

// read follows a script, of i for a 32-bit number, w for a 64-bit one, s for a word and l for a line.
func read(t *testing.T, stdin io.Reader, script string) string {
	c := open(vm.Config{Stdin: stdin})
	var got []string
	trap, err := control.Catch(func() {
		for _, what := range script {
			switch what {
			case 'i':
				got = append(got, fmt.Sprint(c.GetInt(32)))
			case 'w':
				got = append(got, fmt.Sprint(c.GetInt(64)))
			case 's':
				got = append(got, "<"+c.GetWord()+">")
			default:
				got = append(got, "<"+string(slices.Collect(c.GetLine()))+">")
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	if trap != nil {
		got = append(got, string(trap.Kind)+": "+trap.Message)
	}
	return strings.Join(got, " ")
}

func TestReading(t *testing.T) {
	for _, c := range []struct{ input, script, want string }{
		{" \t\n-5 +6 007", "iii", "-5 6 7"},
		{"12abc\r\n\r\nx\ry", "illl", "12 <abc> <> <x\ry>"},
		{"\uFEFF1", "i", "1"},
		{"\uFEFF 1.5x\t-\r\nb", "ssss", "<1.5x> <-> <b> <>"},
		{strings.Repeat("0", 4097), "s", "bad_input: a word of the input is longer than the limit of 4096 bytes"},
		{"\xEF\xBBa", "l", "<\xEF\xBBa>"},
		{"2147483647 -2147483648", "ii", "2147483647 -2147483648"},
		{"9223372036854775807 -9223372036854775808", "ww", "9223372036854775807 -9223372036854775808"},
		{"2147483648", "i", "bad_input: the number 2147483648 in the input does not fit in 32 bits"},
		{"-21474836490 1", "i", "bad_input: the number -21474836490 in the input does not fit in 32 bits"},
		{"18446744073709551616", "w", "bad_input: the number 18446744073709551616 in the input does not fit in 64 bits"},
		{"-x\x1b y", "i", `bad_input: expected a number in the input, found "-x\x1b"`},
		{"1 \n", "ii", "1 input_exhausted: expected a number, but the input has ended"},
		{"a\n", "ll", "<a> input_exhausted: expected a line, but the input has ended"},
	} {
		if got := read(t, iotest.OneByteReader(strings.NewReader(c.input)), c.script); got != c.want {
			t.Errorf("%q: got %q, want %q", c.input, got, c.want)
		}
	}
}

func FuzzCRLFReadsAsLF(f *testing.F) {
	f.Add("1\n-2 a\n\nb", "illli")
	f.Fuzz(func(t *testing.T, input, script string) {
		input = strings.ReplaceAll(input, "\r", "")
		want := read(t, strings.NewReader(input), script)
		saved := strings.ReplaceAll(input, "\n", "\r\n")
		if got := read(t, iotest.OneByteReader(strings.NewReader(saved)), script); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

// A terminal gives a line for each read, and notes on the screen that it was asked.
type terminal struct {
	screen strings.Builder
	lines  []string
}

func (t *terminal) Read(b []byte) (int, error) {
	t.screen.WriteString("_")
	if len(t.lines) == 0 {
		return 0, io.EOF
	}
	n := copy(b, t.lines[0])
	t.lines = t.lines[1:]
	return n, nil
}

func TestPromptsShowBeforeEachWait(t *testing.T) {
	term := &terminal{lines: []string{"1\n", "2\r\n"}}
	c := open(vm.Config{Stdin: term, Stdout: &term.screen})
	trap, _ := control.Catch(func() {
		for range 3 {
			c.PutByte('?')
			c.PutInt(c.GetInt(32))
		}
	})
	if got, want := term.screen.String(), "?_1?_2?_"; got != want || trap == nil {
		t.Errorf("got %q and %v, want %q and a trap", got, trap, want)
	}
}

func TestOutputStopsExactlyAtItsLimit(t *testing.T) {
	const total = 4 * flushAt
	for _, limit := range []int{1, flushAt + 1, total - 1, total} {
		var out strings.Builder
		c := open(vm.Config{Stdout: &out, Limits: vm.Limits{Output: int64(limit)}})
		trap, _ := control.Catch(func() {
			for range total / 4 {
				c.PutInt(-123)
			}
		})
		if err := c.Flush(); err != nil || out.String() != strings.Repeat("-123", total/4)[:limit] || (trap != nil) != (limit < total) {
			t.Errorf("limit %d: %d bytes, %v, %v", limit, out.Len(), trap, err)
		}
	}
}

func TestFailedReadIsNoTrap(t *testing.T) {
	broken := errors.New("broken")
	c := open(vm.Config{Stdin: iotest.ErrReader(broken)})
	if trap, err := control.Catch(func() { c.GetInt(32) }); trap != nil || !errors.Is(err, broken) {
		t.Errorf("got %v, %v", trap, err)
	}
}
