package stack

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// With the fast engine, the two instructions that loop do in bulk the part of
// their work that cannot trap. Their loops do the rest.

// spareWork is how many units the current instruction can do within the step limit.
func (m *machine) spareWork() int64 {
	return min(m.meter.Left()-1, control.MaxMemory) * control.WorkPerStep
}

// printAhead prints the start of the string at addr, and returns the address of the rest.
func (m *machine) printAhead(addr int64) int64 {
	if !m.shortcuts || !m.holdsWord(addr) {
		return addr
	}
	var room [256]byte
	for {
		words := m.memory.View(addr)
		n := min(int64(len(room)), min(int64(len(words)), m.size-addr)/wordSize, m.console.Room(), m.spareWork())
		chars := lowBytes(room[:max(n, 0)], words)
		end := addr + int64(len(chars))*wordSize
		m.unsure.avoid(addr, end)
		m.meter.Work(int64(len(chars)))
		m.console.Put(chars)
		if addr = end; len(chars) < len(room) || addr == m.size {
			return addr
		}
	}
}

// lowBytes fills chars from words, up to one that is 0.
func lowBytes(chars, words []byte) []byte {
	for i := range chars {
		word := binary.LittleEndian.Uint32(words[i*wordSize:])
		if word == 0 {
			return chars[:i]
		}
		chars[i] = byte(word)
	}
	return chars
}

// fillAhead writes count copies of the length words at from to addr, and
// returns how many words that is. It writes none if anything could go wrong.
func (m *machine) fillAhead(addr, from, count, length int64) (words int64) {
	const few, chunkSize = 4, 4096
	words = count * length
	if !m.shortcuts || words < few || words > m.spareWork() || length*wordSize > chunkSize {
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
