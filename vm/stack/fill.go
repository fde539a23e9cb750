package stack

import (
	"bytes"
	"slices"

	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// fillAhead is the fast engine's part in INIT. It writes count copies of the
// length words at from to addr, and returns how many words that is. It writes
// none if anything could go wrong.
func (m *machine) fillAhead(addr, from, count, length int64) (words int64) {
	const few, chunkSize = 4, 4096
	words = count * length
	if !m.fills || words < few || words > m.size || words/control.WorkPerStep >= m.meter.Left() || length*wordSize > chunkSize {
		return 0
	}
	end, fromEnd := addr+words*wordSize, from+length*wordSize
	if min(addr, from) < m.codeEnd || max(end, fromEnd) > m.size || max(addr, from) < min(end, fromEnd) {
		return 0
	}
	m.unsure.avoid(from, fromEnd)
	m.meter.Work(words)
	m.chunk = slices.Grow(m.chunk[:0], chunkSize)[:length*wordSize]
	m.memory.Read(from, m.chunk)
	if len(bytes.TrimLeft(m.chunk, "\x00")) == 0 {
		m.memory.Clear(addr, end-addr)
		return words
	}
	for int64(len(m.chunk)) < min(end-addr, chunkSize/2) {
		m.chunk = append(m.chunk, m.chunk...)
	}
	for ; addr < end; addr += int64(len(m.chunk)) {
		m.memory.Write(addr, m.chunk[:min(int64(len(m.chunk)), end-addr)])
	}
	return words
}
