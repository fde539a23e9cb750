// Package memory is a machine's byte-addressed, little-endian memory. It reads
// as zero until written and takes room only for the pages that were.
//
// Callers check addresses: each machine has its own rules and its own words
// for breaking them.
package memory

import (
	"encoding/binary"
	"iter"
	"sync"
)

const (
	pageSize  = 4096
	tablePage = 512 // pages in a table
	tableSize = pageSize * tablePage
)

type (
	page  [pageSize]byte
	table [tablePage]*page
)

// Memory holds the addresses from 0 up to its size.
type Memory struct {
	size   int64
	tables []*table
	flat   []byte // in place of the tables, after Flatten
}

// New returns size bytes of zeros.
func New(size int64) Memory {
	return Memory{size: size, tables: make([]*table, (size+tableSize-1)/tableSize)}
}

// A short run would otherwise spend most of its time on garbage collection.
var sparePages, spareTables sync.Pool

func zeroed[T page | table](spare *sync.Pool) *T {
	used, ok := spare.Get().(*T)
	if !ok {
		return new(T)
	}
	var zero T
	*used = zero
	return used
}

// Release passes the memory's room on to later runs. It must not be used again.
func (m *Memory) Release() {
	for _, p := range m.pages() {
		sparePages.Put(p)
	}
	for _, t := range m.tables {
		if t != nil {
			spareTables.Put(t)
		}
	}
	if m.flat != nil {
		unreserve(m.flat)
	}
	m.tables, m.flat = nil, nil
}

// pages yields those that were written, with their addresses.
func (m *Memory) pages() iter.Seq2[int, *page] {
	return func(yield func(int, *page) bool) {
		for i, t := range m.tables {
			if t == nil {
				continue
			}
			for j, p := range t {
				if p != nil && !yield(i*tableSize+j*pageSize, p) {
					return
				}
			}
		}
	}
}

// find returns the rest of the page from addr on, or nil if it was never
// written. Flat memory is all one page.
func (m *Memory) find(addr int64) []byte {
	if m.flat != nil {
		return m.flat[addr:]
	}
	a := uint64(addr)
	if t := m.tables[a/tableSize]; t != nil {
		if p := t[a/pageSize%tablePage]; p != nil {
			return p[a%pageSize:]
		}
	}
	return nil
}

// touch is find for writing.
func (m *Memory) touch(addr int64) []byte {
	if rest := m.find(addr); rest != nil {
		return rest
	}
	t := &m.tables[addr/tableSize]
	if *t == nil {
		*t = zeroed[table](&spareTables)
	}
	(*t)[addr/pageSize%tablePage] = zeroed[page](&sparePages)
	return m.find(addr)
}

// Load32 returns the four bytes at addr.
func (m *Memory) Load32(addr int64) int32 {
	if rest := m.find(addr); len(rest) >= 4 {
		return int32(binary.LittleEndian.Uint32(rest))
	}
	var word [4]byte
	m.Read(addr, word[:])
	return int32(binary.LittleEndian.Uint32(word[:]))
}

// Store32 sets the four bytes at addr.
func (m *Memory) Store32(addr int64, value int32) {
	switch rest := m.find(addr); {
	case len(rest) >= 4:
		binary.LittleEndian.PutUint32(rest, uint32(value))
	case value == 0: // a large array of zeros takes no room
		m.Clear(addr, 4)
	default:
		var word [4]byte
		binary.LittleEndian.PutUint32(word[:], uint32(value))
		m.Write(addr, word[:])
	}
}

// Read fills b from addr on.
func (m *Memory) Read(addr int64, b []byte) {
	clear(b)
	for len(b) > 0 {
		n := min(int64(len(b)), pageSize-addr%pageSize)
		copy(b[:n], m.find(addr))
		addr, b = addr+n, b[n:]
	}
}

// Write copies b to addr.
func (m *Memory) Write(addr int64, b []byte) {
	for len(b) > 0 {
		n := copy(m.touch(addr), b)
		addr, b = addr+int64(n), b[n:]
	}
}

// Clear zeroes size bytes from addr on, passing quickly over what was never written.
func (m *Memory) Clear(addr, size int64) {
	if m.flat != nil {
		m.clearFlat(addr, size)
		return
	}
	for end := addr + size; addr < end; {
		if m.tables[addr/tableSize] == nil {
			addr += tableSize - addr%tableSize
			continue
		}
		rest := m.find(addr)
		clear(rest[:min(int64(len(rest)), end-addr)])
		addr += pageSize - addr%pageSize
	}
}
