package riscv

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

type service struct {
	number int64
	effect string // for the manual
	do     func(*machine)
}

// services are the environment calls.
var services = []service{
	{1, "print a0 in decimal", func(m *machine) { m.console.PutInt(m.x[a0]) }},
	{4, "print the bytes from address a0 up to a zero", (*machine).printString},
	{10, "end with exit code 0", func(m *machine) { m.halt(0) }},
	{11, "print the low byte of a0", func(m *machine) { m.console.PutByte(byte(m.x[a0])) }},
	{34, "print a0 in hexadecimal, after `0x`", func(m *machine) { m.printUnsigned("0x%0*x", m.wordSize()) }},
	{35, "print a0 in binary, after `0b`", func(m *machine) { m.printUnsigned("0b%0*b", 8*m.wordSize()) }},
	{36, "print a0 in decimal, unsigned", func(m *machine) { m.printUnsigned("%0*d", 1) }},
	{63, "read a line of file a0, at most a2 bytes, to address a1; a0 = their count", (*machine).read},
	{64, "write a2 bytes from address a1 to file a0; a0 = their count", (*machine).write},
	{93, "end with exit code a0", func(m *machine) { m.halt(m.x[a0]) }},
	{94, "the same", func(m *machine) { m.halt(m.x[a0]) }},
	{214, "`brk`: a0 = 0, since all memory is there; if a0 was 0, the end of the data", (*machine).brk},
}

func (m *machine) environmentCall() {
	i := slices.IndexFunc(services, func(s service) bool { return s.number == m.x[a7] })
	if i < 0 {
		control.Trap(vm.BadOperand, "a7 is %d, which names no environment call", m.x[a7])
	}
	services[i].do(m)
}

func (p *program) wordSize() int {
	if p.is32 {
		return 4
	}
	return 8
}

func (m *machine) printUnsigned(format string, digits int) {
	m.console.Put(fmt.Appendf(nil, format, digits, uint64(m.x[a0])&m.addressMask))
}

func (m *machine) printString() {
	for at := uint64(m.x[a0]); m.loadByte(at) != 0; at++ {
		m.meter.Work(1)
		m.console.PutByte(m.loadByte(at))
	}
}

func (m *machine) read() {
	if m.x[a0] != 0 || m.x[a2] < 0 {
		m.x[a0] = -1
		return
	}
	var count int64
	for last := byte(0); count < m.x[a2] && last != '\n'; count++ {
		var ok bool
		if last, ok = m.console.GetByte(); !ok {
			break
		}
		m.store(uint64(m.x[a1]+count), 1, int64(last))
	}
	m.x[a0] = count
}

// write prints standard error too, as the console of Ripes does.
func (m *machine) write() {
	if m.x[a0] != 1 && m.x[a0] != 2 || m.x[a2] < 0 {
		m.x[a0] = -1
		return
	}
	for i := range m.x[a2] {
		m.meter.Work(1)
		m.console.PutByte(m.loadByte(uint64(m.x[a1] + i)))
	}
	m.x[a0] = m.x[a2]
}

func (m *machine) brk() {
	if m.x[a0] == 0 {
		m.x[a0] = alignUp(m.dataEnd, pageSize)
	} else {
		m.x[a0] = 0
	}
}
