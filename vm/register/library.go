package register

import (
	"bytes"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// A routine is a function of the library. It is bound by name alone, and takes
// whatever lies where its arguments should.
type routine func(libraryCall) (result int64)

type libraryCall struct {
	*machine
	fp int64 // the routine's own
}

func (c libraryCall) arg(i int64) int64 { return c.word(c.fp + wordSize*(i+1)) }

func procedure(do func(libraryCall)) routine {
	return func(c libraryCall) int64 {
		do(c)
		return 0
	}
}

var library = map[string]struct {
	signature string // the usual one
	routine
}{
	"putint":     {"(n:int):void", procedure(func(c libraryCall) { c.console.PutInt(c.arg(0)) })},
	"putchar":    {"(c:char):void", procedure(func(c libraryCall) { c.console.PutByte(byte(c.arg(0))) })},
	"puts":       {"(s:^char):void", procedure(func(c libraryCall) { c.putString(c.arg(0)) })},
	"getint":     {"():int", libraryCall.getint},
	"getchar":    {"():char", func(c libraryCall) int64 { return int64(c.nextByte()) }},
	"gets":       {"(buffer:^char, size:int):int", libraryCall.gets},
	"new":        {"(size:int):^char", libraryCall.allocate},
	"malloc":     {"(size:int):^char", libraryCall.allocate},
	"del":        {"(p:^char):void", procedure(func(libraryCall) {})},
	"free":       {"(p:^char):void", procedure(func(libraryCall) {})},
	"exit":       {"(code:int):void", procedure(func(c libraryCall) { c.halt(c.arg(0)) })},
	"putuint":    {"(n:int):void", procedure(func(c libraryCall) { c.put(strconv.FormatUint(uint64(c.arg(0)), 10)) })},
	"putint_bin": {"(n:int):void", procedure(func(c libraryCall) { c.put(fmt.Sprintf("0b%064b", uint64(c.arg(0)))) })},
	"putint_hex": {"(n:int):void", procedure(libraryCall.putHex)},
	"printf":     {"(format:^char, n:int):void", procedure(libraryCall.printf)},
	"at":         {"(p:^char, index:int, size:int):^char", func(c libraryCall) int64 { return c.arg(0) + c.arg(1)*c.arg(2) }},
	"random":     {"():int", func(c libraryCall) int64 { return c.between(0, math.MaxInt64) }},
	"seed":       {"(n:int):void", procedure(func(c libraryCall) { c.random.Seed(uint64(c.arg(0)), 0) })},
}

// Declaration is how a PREV'25 program usually declares a routine of the
// library, or "" if there is none of that name.
func Declaration(name string) string {
	if entry, known := library[name]; known {
		return "fun " + name + entry.signature
	}
	return ""
}

func routineFor(f *Func) routine {
	name := f.Name
	switch name {
	case "putInt", "putChar", "getInt", "getChar":
		name = strings.ToLower(name)
	}
	switch entry, known := library[name]; {
	case name == "random" && f.Params == 1:
		return func(c libraryCall) int64 { return c.between(0, c.arg(0)) }
	case name == "random" && f.Params > 1:
		return func(c libraryCall) int64 { return c.between(c.arg(0), c.arg(1)) }
	case known:
		return entry.routine
	}
	return procedure(func(libraryCall) {
		control.Trap(vm.BadJump, "%q has no body, and the library has no such function%s", text.Line(name, longestWord), text.DidYouMean(name, maps.Keys(library)))
	})
}

func (c libraryCall) put(s string) {
	c.meter.Work(int64(len(s)))
	c.console.Put([]byte(s))
}

// char reads one character of a string.
func (c libraryCall) char(address int64) byte {
	c.meter.Work(1)
	return c.at(address, 1)[0]
}

// putString prints in pieces, so that a limit stops it soon.
func (c libraryCall) putString(address int64) {
	const piece = 256
	for ended := false; !ended; {
		c.at(address, 1) // a piece that starts in the memory is no larger than the memory
		s := c.at(address, min(piece, origin+c.above-address))
		s, _, ended = bytes.Cut(s, []byte{0})
		c.meter.Work(int64(len(s)))
		c.console.Put(s)
		address += int64(len(s))
	}
}

func (c libraryCall) putHex() {
	n, digits := uint64(c.arg(0)), 16
	if n <= math.MaxInt32 {
		digits = 8
	}
	c.put(fmt.Sprintf("0x%0*x", digits, n))
}

func (c libraryCall) printf() {
	var taken int64
	next := func() int64 {
		taken++
		return c.arg(taken)
	}
	for at := c.arg(0); ; at++ {
		switch b := c.char(at); {
		case b == 0:
			return
		case b == '%' && c.convert(c.char(at+1), next):
			at++
		default:
			c.console.PutByte(b)
		}
	}
}

// convert prints for a letter that follows "%", and reports whether it knows it.
func (c libraryCall) convert(letter byte, next func() int64) bool {
	switch letter {
	case '%':
		c.put("%")
	case 'd':
		c.console.PutInt(next())
	case 'c':
		c.console.PutByte(byte(next()))
	case 's':
		c.putString(next())
	case 'b':
		c.console.PutInt(truth(next() != 0))
	case 'B':
		c.put(strconv.FormatBool(next() != 0))
	case 'x', 'X':
		c.put(fmt.Sprintf("%"+string(rune(letter)), uint64(next())))
	case 'p':
		c.put(fmt.Sprintf("@%x", uint64(next())))
	case 'P':
		c.put(fmt.Sprintf("@%X", uint64(next())))
	default:
		return false
	}
	return true
}

// nextByte is 0 at the end of the input.
func (c libraryCall) nextByte() byte {
	b, _ := c.console.GetByte()
	return b
}

// getint consumes the byte after the number too.
func (c libraryCall) getint() (n int64) {
	b, sign := c.nextByte(), int64(1)
	for b == ' ' || '\t' <= b && b <= '\r' {
		b = c.nextByte()
	}
	if b == '-' {
		sign = -1
	}
	if b == '-' || b == '+' {
		b = c.nextByte()
	}
	for ; '0' <= b && b <= '9'; b = c.nextByte() {
		n = 10*n + int64(b-'0')
	}
	return sign * n
}

func (c libraryCall) gets() (count int64) {
	buffer, size := c.arg(0), c.arg(1)
	if size < 1 {
		return 0
	}
	for b, more := byte(0), true; more && b != '\n' && count < size-1; {
		if b, more = c.console.GetByte(); more {
			c.at(buffer+count, 1)[0] = b
			count++
		}
	}
	c.at(buffer+count, 1)[0] = 0
	return count
}

func (c libraryCall) allocate() (address int64) {
	size, address := c.arg(0), origin+c.above
	if size < 0 {
		control.Trap(vm.BadOperand, "the program asks for %d bytes of memory", size)
	}
	if size > c.limit || !c.reserve(c.below, c.above+padded(max(size, 1))) {
		control.Trap(vm.MemoryLimit, "the program asks for %d more bytes, but has used %d of its %s of memory", size, c.below+c.above, text.Size(c.limit))
	}
	return address
}

// between draws from low up to, but not including, high.
func (c libraryCall) between(low, high int64) int64 {
	if high <= low {
		control.Trap(vm.BadOperand, "there is no random number from %d up to but not including %d", low, high)
	}
	return low + int64(rand.New(&c.random).Uint64N(uint64(high-low)))
}
