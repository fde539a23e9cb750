package stack

import (
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// This file holds every check of an address.

func (m *machine) holdsWord(addr int64) bool { return m.codeEnd <= addr && addr <= m.size-wordSize }

func (m *machine) load(addr int64) int32 {
	if !m.holdsWord(addr) {
		m.badAddress("read", addr)
	}
	m.unsure.avoid(addr, addr+wordSize)
	return m.memory.Load32(addr)
}

func (m *machine) store(addr int64, value int32) {
	if !m.holdsWord(addr) {
		m.badAddress("write", addr)
	}
	m.memory.Store32(addr, value)
}

// peek is load for those who watch the program: it never traps.
func (m *machine) peek(addr int64) (word int32, ok bool) {
	if !m.holdsWord(addr) {
		return 0, false
	}
	m.unsure.avoid(addr, addr+wordSize)
	return m.memory.Load32(addr), true
}

func (m *machine) badAddress(verb string, addr int64) {
	switch {
	case addr < 0:
		control.Trap(vm.BadAddress, "cannot %s the word at address %d: the address is negative", verb, addr)
	case addr < m.codeEnd:
		control.Trap(vm.BadAddress, "cannot %s the word at address %d: addresses below %d hold code", verb, addr, m.codeEnd)
	default:
		control.Trap(vm.BadAddress, "cannot %s the word at address %d: memory ends at %d", verb, addr, m.size)
	}
}

// push and pop need no check but that of SP, which stays between floor and size.
func (m *machine) push(value int32) {
	m.grow(wordSize)
	m.memory.Store32(m.sp, value)
}

func (m *machine) pop() int32 {
	m.shrink(wordSize)
	return m.memory.Load32(m.sp - wordSize)
}

// popWide pops an address or a size.
func (m *machine) popWide() int64 { return int64(m.pop()) }

func (m *machine) grow(bytes int64) {
	if m.sp-bytes < m.floor {
		m.overflow(bytes)
	}
	m.sp -= bytes
	m.deepest = min(m.deepest, m.sp)
}

func (m *machine) shrink(bytes int64) {
	if m.sp+bytes > m.size {
		m.underflow(bytes)
	}
	m.sp += bytes
}

func (m *machine) overflow(bytes int64) {
	below := "data"
	if m.floor > m.dataEnd {
		below = "heap"
	}
	control.Trap(vm.StackOverflow, "stack overflow: a stack of %d bytes would run into the %s at address %d",
		m.top-m.sp+bytes, below, m.floor)
}

func (m *machine) underflow(bytes int64) {
	control.Trap(vm.BadAddress, "stack underflow: cannot take %d bytes off the stack at address %d: memory ends at %d",
		bytes, m.sp, m.size)
}

// target checks where a jump, a call or a return leads.
func (m *machine) target(transfer string, word int32) int64 {
	addr := int64(word)
	switch {
	case m.startsInstr(addr):
	case 0 <= addr && addr < m.codeEnd:
		control.Trap(vm.BadJump, "%s to address %d, which is in the middle of an instruction", transfer, addr)
	default:
		control.Trap(vm.BadJump, "%s to address %d, but the code lies between 0 and %d", transfer, addr, m.codeEnd-1)
	}
	return addr
}
