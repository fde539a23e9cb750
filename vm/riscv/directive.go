package riscv

import (
	"bytes"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	largestData = 1 << 30
	// mostFilled bounds the padding that must be held in memory: all but zeros among the data.
	mostFilled       = 4 << 20
	largestAlignment = 1 << 15
)

func (a *assembler) directive(name string) {
	switch name {
	case ".text", ".data", ".rodata", ".bss":
		a.section = a.sectionNamed(name)
	case ".section":
		a.section = a.sectionNamed(a.name())
		a.skipStatement()
	case ".byte":
		a.numbers(1)
	case ".half", ".short", ".2byte":
		a.numbers(2)
	case ".word", ".long", ".int", ".4byte":
		a.numbers(4)
	case ".dword", ".quad", ".8byte":
		a.numbers(8)
	case ".ascii":
		a.texts("")
	case ".string", ".asciz":
		a.texts("\x00")
	case ".zero", ".space", ".skip":
		a.space(a.constant(), a.optional(0))
	case ".align", ".p2align", ".balign":
		n := a.constant()
		// Ripes counts .align in bytes. Aligning further does no harm, but nobody means 2^16.
		if name == ".p2align" || name == ".align" && n < 16 {
			n = 1 << min(uint64(n), 62)
		}
		a.align(max(n, 1))
		a.skipStatement()
	case ".comm", ".lcomm":
		a.common()
	case ".equ", ".set":
		name := a.name()
		a.take(',')
		a.equate(name)
	case ".attribute":
		a.skipStatement()
		a.statesRV32 = a.statesRV32 || strings.Contains(a.source[a.start:a.at], `"rv32`)
	case ".globl", ".global", ".local", ".weak", ".hidden", ".extern", ".type", ".size", ".file", ".loc", ".ident", ".option", ".addrsig", ".addrsig_sym":
		a.skipStatement()
	default:
		if !strings.HasPrefix(name, ".cfi_") {
			a.failAt(a.start, "there is no directive %s", text.Quote(name))
		}
		a.skipStatement()
	}
}

func (a *assembler) sectionNamed(name string) *section {
	switch kind, _, _ := strings.Cut(strings.TrimPrefix(name, "."), "."); kind {
	case "text", "init":
		return &a.sections[textSection]
	case "data", "sdata":
		return &a.sections[dataSection]
	case "bss", "sbss":
		return &a.sections[bssSection]
	}
	return &a.sections[otherSection]
}

func (a *assembler) optional(otherwise int64) int64 {
	if a.more() {
		return a.constant()
	}
	return otherwise
}

func (a *assembler) numbers(size int64) {
	for a.more() {
		a.add(item{kind: numberItem, size: size, value: a.expression()})
	}
}

func (a *assembler) texts(end string) {
	for first := true; first || a.more(); first = false {
		b := append(a.quoted(nil), end...)
		a.add(item{kind: bytesItem, size: int64(len(b)), bytes: b})
	}
}

func (a *assembler) space(size, fill int64) {
	switch {
	case size < 0 || size > largestData:
		a.failAt(a.start, "found the size %d, expected one from 0 to %s", size, text.Size(largestData))
	case fill == 0 && !a.inText():
		a.add(item{kind: zerosItem, size: size})
	case a.fill(size):
		a.add(item{kind: bytesItem, size: size, bytes: bytes.Repeat([]byte{byte(fill)}, int(size))})
	}
}

func (a *assembler) fill(size int64) bool {
	if a.filled += size; a.filled > mostFilled {
		a.failAt(a.start, "there is more than %s of padding; only zeros among the data may take more", text.Size(mostFilled))
	}
	return a.fault == nil
}

func (a *assembler) align(to int64) {
	if to > largestAlignment || to&(to-1) != 0 {
		a.failAt(a.start, "found an alignment of %d bytes, expected a power of 2 up to %d", to, largestAlignment)
	} else if !a.inText() || a.fill(max(to-16, 0)) {
		a.add(item{kind: paddingItem, value: value{n: to}})
	}
}

// common defines zeros in .bss, wherever it stands.
func (a *assembler) common() {
	current := a.section
	a.section = &a.sections[bssSection]
	name := a.name()
	a.take(',')
	size := a.constant()
	a.align(max(a.optional(8), 1))
	a.label(name)
	a.space(size, 0)
	a.section = current
}
