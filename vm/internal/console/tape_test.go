package console

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func TestReplayGoesUnnoticed(t *testing.T) {
	const input = "abcdef"
	for stopAt := range int64(len(input) + 2) {
		stdin, ends := strings.NewReader(input), 0
		terminal := readFunc(func(b []byte) (int, error) {
			if stdin.Len() == 0 {
				ends++
			}
			return stdin.Read(b)
		})
		var stdout strings.Builder
		var tape Tape
		first := tape.Record(vm.Config{Stdin: terminal, Stdout: &stdout})
		if _, err := io.Copy(first.Stdout, io.LimitReader(first.Stdin, stopAt)); err != nil {
			t.Fatal(err)
		}
		second := tape.Replay()
		_, err := io.CopyBuffer(second.Stdout, io.LimitReader(second.Stdin, 100), make([]byte, 4))
		if err != nil || stdout.String() != input || ends != 1 {
			t.Errorf("stopped at %d: printed %q, met the end %d times, error %v", stopAt, &stdout, ends, err)
		}
	}
}

func TestFullTapeAsksForTheReplay(t *testing.T) {
	tape := Tape{input: make([]byte, maxTape)}
	config := tape.Record(vm.Config{Stdin: strings.NewReader("more")})
	if n, err := config.Stdin.Read(make([]byte, 4)); n != 0 || !errors.Is(err, ErrReplay) {
		t.Errorf("got %d bytes and %v", n, err)
	}
}
