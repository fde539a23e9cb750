package register

import (
	"encoding/binary"
	"unsafe"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	// origin is the address of the data. The heap follows them, and the stack
	// grows down from here, so all memory in use is one range.
	origin = 1 << 33
	// codeOrigin is the address of the first function, with the others after it.
	codeOrigin = 4096
	// firstRoom is the stack that a run starts with room for.
	firstRoom = 1 << 10
)

// A memory holds the addresses from origin-below up to origin+above. It grows at
// both ends, so a short run allocates little.
type memory struct {
	below, above int64
	limit        int64 // of below + above

	bytes []byte
	zero  int64 // the index of origin in bytes
}

// reserve makes the memory that large, unless that would pass the limit.
func (m *memory) reserve(below, above int64) bool {
	if above > m.limit-below {
		return false
	}
	if roomAbove := int64(len(m.bytes)) - m.zero; below > m.zero || above > roomAbove {
		zero := m.grown(max(m.zero, firstRoom), below)
		bytes := make([]byte, zero+m.grown(roomAbove, above))
		copy(bytes[zero-m.below:], m.bytes[m.zero-m.below:m.zero+m.above])
		m.bytes, m.zero = bytes, zero
	}
	m.below, m.above = below, above
	return true
}

func (m *memory) grown(room, needed int64) int64 {
	if needed <= room {
		return room
	}
	return max(needed, min(4*room, m.limit))
}

// holds reports whether size bytes lie at an offset from origin. There is
// always at least a word of memory.
func (m *memory) holds(offset, size int64) bool {
	return uint64(offset+m.below) <= uint64(m.below+m.above-size)
}

// at returns the byte or the word at an address, or traps.
func (m *memory) at(address, size int64) []byte {
	if !m.holds(address-origin, size) {
		badAddress(address)
	}
	return m.bytes[m.zero+address-origin:][:size]
}

func badAddress(address int64) {
	if -codeOrigin < address && address < codeOrigin {
		control.Trap(vm.BadAddress, "the program follows a null pointer, to address %d", address)
	}
	control.Trap(vm.BadAddress, "address %d lies outside the stack, the data and the heap", address)
}

func (m *memory) word(address int64) int64 {
	return int64(binary.LittleEndian.Uint64(m.at(address, wordSize)))
}

func (m *memory) setWord(address, value int64) {
	binary.LittleEndian.PutUint64(m.at(address, wordSize), uint64(value))
}

// A window reaches memory around a place without checking bounds: the linker or
// memory.holds has done that. It is good until the next reserve.
type window struct{ place unsafe.Pointer }

func (m *memory) window(address int64) window {
	return window{unsafe.Pointer(&m.bytes[m.zero+address-origin])}
}

func (w window) moved(by int32) window { return window{unsafe.Add(w.place, by)} }

func (w window) offsetFrom(other window) int64 {
	return int64(int(uintptr(w.place) - uintptr(other.place)))
}

func (w window) word(offset int64) int64 {
	return int64(binary.LittleEndian.Uint64((*[wordSize]byte)(unsafe.Add(w.place, offset))[:]))
}

func (w window) setWord(offset, value int64) {
	binary.LittleEndian.PutUint64((*[wordSize]byte)(unsafe.Add(w.place, offset))[:], uint64(value))
}

func (w window) byte(offset int64) int64 { return int64(*(*byte)(unsafe.Add(w.place, offset))) }

func (w window) setByte(offset, value int64) { *(*byte)(unsafe.Add(w.place, offset)) = byte(value) }
