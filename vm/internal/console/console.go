// Package console is a running program's input and output.
//
// Output is buffered, ends exactly at its limit, and is flushed before any read
// that may block. Input reads the same with CRLF as with LF, and with a
// byte-order mark as without. Each character read is charged to the run's
// meter. All methods but Flush must be called under control.Catch.
package console

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	flushAt = 32 << 10
	eof     = -1
)

// A Console serves one run.
type Console struct {
	meter *control.Meter

	stdin io.Reader
	in    *bufio.Reader // made by the first read
	ended bool          // a terminal would block again after its end of input

	stdout         io.Writer
	pending        []byte
	written, limit int64
}

// New connects the streams of config.
func New(config vm.Config, meter *control.Meter) *Console {
	return &Console{
		meter:  meter,
		stdin:  config.Stdin,
		ended:  config.Stdin == nil,
		stdout: config.Stdout,
		limit:  cmp.Or(config.Limits.Output, math.MaxInt64),
	}
}

// PutByte prints one byte.
func (c *Console) PutByte(b byte) { c.Put([]byte{b}) }

// Room is how many more bytes may be printed.
func (c *Console) Room() int64 { return c.limit - c.written }

// Put prints bytes.
func (c *Console) Put(b []byte) {
	n := min(int64(len(b)), c.Room())
	c.written += n
	c.pending = append(c.pending, b[:n]...)
	if n < int64(len(b)) {
		control.Trap(vm.OutputLimit, "the program prints more than the limit of %d bytes", c.limit)
	}
	if len(c.pending) >= flushAt {
		control.Check(c.Flush())
	}
}

// PutInt prints a number in decimal.
func (c *Console) PutInt(n int64) {
	var digits [20]byte
	c.Put(strconv.AppendInt(digits[:0], n, 10))
}

// Flush hands over what has been printed.
func (c *Console) Flush() error {
	pending := c.pending
	c.pending = c.pending[:0]
	if len(pending) == 0 || c.stdout == nil {
		return nil
	}
	if _, err := c.stdout.Write(pending); err != nil {
		return fmt.Errorf("writing the program's output: %w", err)
	}
	return nil
}

// GetInt skips white space and reads a signed decimal number of so many bits.
// It leaves whatever follows the last digit.
func (c *Console) GetInt(bits int) int64 {
	if c.skipSpace(); c.peek() == eof {
		control.Trap(vm.InputExhausted, "expected a number, but the input has ended")
	}
	sign, largest := "", uint64(1)<<(bits-1)-1
	if b := c.peek(); b == '+' || b == '-' {
		sign = string(rune(b))
		c.skip()
	}
	if !isDigit(c.peek()) {
		control.Trap(vm.BadInput, `expected a number in the input, found "%s%s"`, sign, c.upcoming())
	}
	if sign == "-" {
		return -int64(c.digits(sign, largest+1, bits))
	}
	return int64(c.digits(sign, largest, bits))
}

func (c *Console) digits(sign string, largest uint64, bits int) (n uint64) {
	for b := c.peek(); isDigit(b); b = c.peek() {
		digit := uint64(b - '0')
		if n > (largest-digit)/10 {
			control.Trap(vm.BadInput, "the number %s%d%s in the input does not fit in %d bits", sign, n, c.upcoming(), bits)
		}
		n = n*10 + digit
		c.skip()
	}
	return n
}

func isDigit(b int) bool { return '0' <= b && b <= '9' }

// GetByte reads one byte, unless the input has ended.
func (c *Console) GetByte() (b byte, ok bool) {
	next := c.peek()
	if next == eof {
		return 0, false
	}
	c.skip()
	return byte(next), true
}

func isSpace(b int) bool { return b == ' ' || '\t' <= b && b <= '\r' }

func (c *Console) skipSpace() {
	for isSpace(c.peek()) {
		c.skip()
	}
}

// GetWord reads what stands between white space, or "" at the end of the input.
func (c *Console) GetWord() string {
	const longest = 4096
	var word []byte
	c.skipSpace()
	for b := c.peek(); b != eof && !isSpace(b); b = c.peek() {
		if len(word) == longest {
			control.Trap(vm.BadInput, "a word of the input is longer than the limit of %d bytes", longest)
		}
		word = append(word, byte(b))
		c.skip()
	}
	return string(word)
}

// GetLine reads the rest of the line and yields it without its end.
func (c *Console) GetLine() iter.Seq[byte] {
	return func(yield func(byte) bool) {
		if c.peek() == eof {
			control.Trap(vm.InputExhausted, "expected a line, but the input has ended")
		}
		for b := c.peek(); b != eof; b = c.peek() {
			c.skip()
			if b == '\n' || !yield(byte(b)) {
				return
			}
		}
	}
}

// upcoming reads the start of the next word, for a message.
func (c *Console) upcoming() string {
	const shown = 20
	var word []byte
	for b := c.peek(); len(word) <= shown && b != eof && b != ' ' && b != '\n'; b = c.peek() {
		word = append(word, byte(b))
		c.discard(1)
	}
	return text.Line(string(word), shown)
}

// peek returns the next byte of input, or eof.
func (c *Console) peek() int {
	if c.in == nil {
		c.in = bufio.NewReader((*source)(c))
		if c.startsWith(text.BOM) {
			c.discard(len(text.BOM))
		}
	}
	if c.startsWith("\r\n") {
		c.discard(1)
	}
	if next := c.ahead(1); len(next) == 1 {
		return int(next[0])
	}
	return eof
}

// skip consumes the byte that peek returned.
func (c *Console) skip() {
	c.meter.Work(1)
	c.discard(1)
}

func (c *Console) discard(n int) {
	_, err := c.in.Discard(n)
	control.Check(err)
}

// startsWith looks a byte at a time, so as never to wait for one it does not need.
func (c *Console) startsWith(prefix string) bool {
	for n := 1; n <= len(prefix); n++ {
		if string(c.ahead(n)) != prefix[:n] {
			return false
		}
	}
	return true
}

// ahead returns the next n bytes, or fewer at the end of the input.
func (c *Console) ahead(n int) []byte {
	next, err := c.in.Peek(n)
	if err != nil && !errors.Is(err, io.EOF) {
		control.Check(fmt.Errorf("reading the program's input: %w", err))
	}
	return next
}

// source is the console as its input buffer sees it.
type source Console

func (s *source) Read(b []byte) (int, error) {
	if s.ended {
		return 0, io.EOF
	}
	control.Check((*Console)(s).Flush())
	n, err := s.stdin.Read(b)
	s.ended = errors.Is(err, io.EOF)
	return n, err
}
