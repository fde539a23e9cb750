package stack

import (
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// systemFunctions lie at the addresses -1, -2 and so on. None has more than
// one parameter.
var systemFunctions = [...]struct {
	name   string
	params int
	call   func(m *machine, arg int64) int32
}{
	{"exit", 1, (*machine).halt},
	{"getint", 0, (*machine).getint},
	{"putint", 1, (*machine).putint},
	{"getstr", 1, (*machine).getstr},
	{"putstr", 1, (*machine).putstr},
	{"new", 1, (*machine).allocate},
	{"del", 1, func(*machine, int64) int32 { return 1 }},
}

// SystemFunction tells whether the machine provides a function of that name,
// and how many parameters it has.
func SystemFunction(name string) (params int, ok bool) {
	addr, ok := systemAddress(name)
	if !ok {
		return 0, false
	}
	return systemFunctions[-1-addr].params, true
}

// SystemNames lists the functions that the machine provides.
func SystemNames() (names []string) {
	for _, f := range systemFunctions {
		names = append(names, f.name)
	}
	return names
}

func systemAddress(name string) (addr int32, ok bool) {
	for i, f := range systemFunctions {
		if f.name == name {
			return int32(-1 - i), true
		}
	}
	return 0, false
}

// The addresses of the two that the fast engine knows.
const putintAddress, putstrAddress = -3, -5

func isSystemAddress(addr int32) bool { return -int32(len(systemFunctions)) <= addr && addr < 0 }

func (m *machine) callSystem(addr int32) {
	f := &systemFunctions[-1-addr]
	m.pop() // the static link
	var arg int64
	if f.params == 1 {
		arg = m.popWide()
	}
	m.push(f.call(m, arg))
}

func (m *machine) halt(code int64) int32 {
	m.halted, m.exit = true, int32(code)
	return m.exit
}

func (m *machine) getint(int64) int32 { return int32(m.console.GetInt(8 * wordSize)) }

func (m *machine) putint(n int64) int32 {
	m.console.PutInt(n)
	return 1
}

func (m *machine) getstr(addr int64) int32 {
	for char := range m.console.GetLine() {
		m.store(addr, int32(char))
		addr += wordSize
	}
	m.store(addr, 0)
	return 1
}

func (m *machine) putstr(addr int64) int32 {
	for ; m.load(addr) != 0; addr += wordSize {
		m.meter.Work(1)
		m.console.PutByte(byte(m.load(addr)))
	}
	return 1
}

// allocate is not charged for zeroing: no byte is handed out twice, and only
// pages that earlier steps wrote take any time.
func (m *machine) allocate(bytes int64) int32 {
	if bytes < 0 {
		control.Trap(vm.BadOperand, "new(%d): the size is negative", bytes)
	}
	// The course's stack starts in mid-memory, and the heap steps over it.
	crowdsStack := m.heap < m.top && m.heap+bytes > min(m.sp, m.top-courseRoom)
	if roomAbove := m.size - m.top; crowdsStack && roomAbove > m.top-m.heap {
		m.heap = m.top
	}
	belowStack := m.heap < m.top
	end := m.size
	if belowStack {
		end = m.sp
	}
	if free := end - m.heap; bytes > free {
		control.Trap(vm.MemoryLimit, "new(%d): only %d of the %d bytes of memory are free", bytes, free, m.size)
	}
	block := m.heap
	m.memory.Clear(block, bytes)
	m.heap += bytes
	m.allocated += bytes
	if belowStack {
		m.floor = m.heap
	}
	return int32(block)
}
