package eval

import (
	"bytes"
	"strconv"
	"strings"
)

type console struct {
	input  string // still unread
	output []byte
	// These stand for the two streams where operands are compared.
	reading, writing Value
}

// system calls a system function. Only getint and new have a result that is scored.
func (m *machine) system(name string, arguments []Value) (result Value) {
	switch name {
	case "putint":
		m.print(strconv.Itoa(int(arguments[0].number())))
	case "putstr":
		m.putstr(arguments[0])
	case "getint":
		return m.getint()
	case "getstr":
		m.getstr(arguments[0])
	case "new":
		return m.allocate(arguments[0].number())
	case "del":
		m.release(arguments[0])
	case "exit":
		need(m.operands == 0, "the order of operands matters")
		panic(exited{arguments[0].number()})
	default:
		panic(Undefined("a function without a body is called"))
	}
	return result
}

func (m *machine) print(text string) {
	m.touch(&m.writing, true)
	m.output = append(m.output, text...)
	need(!bytes.Contains(m.output[max(0, len(m.output)-len(text)-1):], []byte(":-")), "the output looks like a message of the course's compiler")
}

func (m *machine) putstr(address Value) {
	for ; m.load(address).number() != 0; address = address.plus(wordSize) {
		c := address.word().n
		need(c == '\n' || ' ' <= c && c <= '~', "a character that is not plain is printed")
		m.spend(1)
		m.print(string(c))
	}
}

func (m *machine) getint() Value {
	const white = " \t\n"
	m.touch(&m.reading, true)
	rest := strings.TrimLeft(m.input, white)
	end := strings.IndexAny(rest, white)
	need(end > 0, "the input is used up")
	n, err := strconv.ParseInt(rest[:end], 10, 32)
	need(err == nil && strconv.Itoa(int(n)) == rest[:end], "the input holds no plain number")
	m.input = rest[end:]
	return number(int32(n))
}

func (m *machine) getstr(address Value) {
	m.touch(&m.reading, true)
	line, rest, whole := strings.Cut(m.input, "\n")
	need(whole, "the input is used up")
	for i, c := range line + "\x00" {
		m.store(address.plus(int32(i*wordSize)), number(c))
	}
	m.input = rest
}

// allocate returns words that have no value yet.
func (m *machine) allocate(size int32) Value {
	need(size > 0 && size%wordSize == 0, "a block is not of whole words")
	m.reserve(int(size / wordSize))
	return (&block{words: make([]Value, size/wordSize), heap: true}).start()
}

func (m *machine) release(address Value) {
	b := address.block
	need(b != nil && b.heap && !b.gone && address.n == 0, "what is given up is no block of the heap")
	for i := range b.words {
		m.touch(&b.words[i], true)
	}
	b.gone = true
}
