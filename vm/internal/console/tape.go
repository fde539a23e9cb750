package console

import (
	"bytes"
	"errors"
	"io"

	"github.com/pinsgrade/pinsgrade/vm"
)

// ErrReplay stops a recorded run that must start again.
var ErrReplay = errors.New("the run must be replayed")

// maxTape bounds the input that is kept. Reading on after it gives ErrReplay.
const maxTape = 64 << 20

// A Tape lets a run start again without anyone outside noticing. Machines are
// deterministic, so it needs only the input so far and the length of the output.
type Tape struct {
	config  vm.Config
	input   []byte
	end     error // of the input, once it has come
	written int64
}

// Record returns the Config for a run that may be replayed.
func (t *Tape) Record(config vm.Config) vm.Config {
	t.config = config
	if config.Stdin != nil {
		config.Stdin = readFunc(t.record)
	}
	if config.Stdout != nil {
		config.Stdout = writeFunc(t.count)
	}
	return config
}

// Replay returns the Config for a second run, which reads the same input and
// prints only what the first has not.
func (t *Tape) Replay() vm.Config {
	config := t.config
	if config.Stdin != nil {
		config.Stdin = io.MultiReader(bytes.NewReader(t.input), readFunc(t.readOn))
	}
	if config.Stdout != nil {
		config.Stdout = writeFunc(t.skip)
	}
	return config
}

func (t *Tape) record(b []byte) (n int, err error) {
	if len(t.input) >= maxTape {
		return 0, ErrReplay
	}
	n, t.end = t.config.Stdin.Read(b)
	t.input = append(t.input, b[:n]...)
	return n, t.end
}

func (t *Tape) readOn(b []byte) (int, error) {
	if t.end != nil { // a terminal would wait again
		return 0, t.end
	}
	return t.config.Stdin.Read(b)
}

func (t *Tape) count(b []byte) (int, error) {
	t.written += int64(len(b))
	return t.config.Stdout.Write(b)
}

func (t *Tape) skip(b []byte) (int, error) {
	old := int(min(t.written, int64(len(b))))
	t.written -= int64(old)
	if old == len(b) {
		return old, nil
	}
	n, err := t.config.Stdout.Write(b[old:])
	return old + n, err
}

type (
	readFunc  func([]byte) (int, error)
	writeFunc func([]byte) (int, error)
)

func (f readFunc) Read(b []byte) (int, error)   { return f(b) }
func (f writeFunc) Write(b []byte) (int, error) { return f(b) }
