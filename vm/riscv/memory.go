package riscv

import (
	"encoding/binary"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	pageSize    = 4096
	recentPages = 256
	// stackReach is how far from sp an address still counts as the stack's.
	stackReach = 1 << 20
)

type page [pageSize]byte

// unwritten stands for every page that holds only zeros. Nothing writes to it.
var unwritten page

// A memory has every address, as that of Ripes does: students put their stacks
// and heaps wherever they like. The limit is on the pages that are written.
type memory struct {
	pages              map[uint64]*page
	limit              int64
	readable, writable recent
}

// recent holds pages by the low bits of their numbers, which saves most look-ups in the map.
type recent [recentPages]struct {
	last uint64 // the page's last address, so that an empty entry matches none
	page *page
}

// find returns the rest of the page from an address on, if that is at hand and holds 8 bytes.
func (r *recent) find(address uint64) *[8]byte {
	entry, offset := &r[address/pageSize%recentPages], address%pageSize
	if entry.last != address|(pageSize-1) || offset > pageSize-8 {
		return nil
	}
	return (*[8]byte)(entry.page[offset:])
}

func (r *recent) keep(address uint64, p *page) {
	entry := &r[address/pageSize%recentPages]
	entry.last, entry.page = address|(pageSize-1), p
}

func (m *machine) loadByte(address uint64) byte {
	address &= m.addressMask
	if b := m.readable.find(address); b != nil {
		return b[0]
	}
	p := m.pages[address/pageSize]
	if p == nil {
		p = &unwritten
	}
	m.readable.keep(address, p)
	return p[address%pageSize]
}

// load returns the 8 bytes at any address.
func (m *machine) load(address uint64) uint64 {
	var b [8]byte
	for i := range b {
		b[i] = m.loadByte(address + uint64(i))
	}
	return binary.LittleEndian.Uint64(b[:])
}

// store writes the low bytes of a number to any address.
func (m *machine) store(address uint64, size int, n int64) {
	for i := range size {
		at := (address + uint64(i)) & m.addressMask
		if index := at / instructionSize; index < uint64(len(m.written)) && m.written[index].op != opData {
			control.Trap(vm.BadAddress, "the program writes to address %#x, which holds its instruction of line %d", at, m.lines[index])
		}
		p := m.pageToWrite(at)
		if p[at%pageSize] = byte(n >> (8 * i)); at&^(pageSize-1) >= uint64(len(m.written))*instructionSize {
			m.writable.keep(at, p)
		}
	}
}

func (m *machine) pageToWrite(address uint64) *page {
	p := m.pages[address/pageSize]
	if p != nil {
		return p
	}
	if int64(len(m.pages)+1)*pageSize > m.limit {
		if address-uint64(m.x[sp])&m.addressMask+stackReach < 2*stackReach {
			control.Trap(vm.StackOverflow, "the stack has filled the %s of memory, with %s under way", text.Size(m.limit), text.Count(m.depth(), "call"))
		}
		control.Trap(vm.MemoryLimit, "the program writes to address %#x, but has filled the %s of memory", address, text.Size(m.limit))
	}
	p = new(page)
	m.pages[address/pageSize] = p
	m.readable.keep(address, p)
	return p
}

func (m *machine) loadSegments() {
	for _, s := range m.segments {
		for at, rest := uint64(s.address), s.bytes; len(rest) > 0; {
			n := copy(m.pageToWrite(at)[at%pageSize:], rest)
			at, rest = at+uint64(n), rest[n:]
		}
	}
}
