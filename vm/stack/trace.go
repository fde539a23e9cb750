package stack

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// These bound a line of the trace.
const (
	shownSlots    = 6 // parameters, and as many locals
	shownOfArray  = 4
	shownOperands = 8
	shownOfName   = 24
)

const traceFormat = "%7v %5v  %-18s %s"

// trace writes the next instruction and the frame that it finds.
func (m *machine) trace(w io.Writer) {
	// Output and trace often share a terminal.
	control.Check(m.console.Flush())
	var heading string
	if m.meter.Steps == 0 {
		heading = fmt.Sprintf(traceFormat+"\n", "address", "line", "instruction", "stack before it, top last")
	}
	in, line := m.instrAt(m.pc), ""
	if in.Line != 0 {
		line = strconv.Itoa(int(in.Line))
	}
	row := fmt.Sprintf(traceFormat, m.pc, line, m.showInstr(in), strings.Join(m.showFrame(), " "))
	if _, err := io.WriteString(w, heading+row+"\n"); err != nil {
		control.Check(fmt.Errorf("writing the trace: %w", err))
	}
}

func (p *Program) showInstr(in Instr) string {
	info := ops[in.Op]
	switch info.operand {
	case numberOperand:
		return fmt.Sprintf("%s %d", info.mnemonic, in.Arg)
	case labelOperand:
		return info.mnemonic + " " + text.Line(p.labels[in.Arg], shownOfName)
	}
	return info.mnemonic
}

// showFrame lists the current frame from its highest address down, and after a
// bar the operands on top of it.
func (m *machine) showFrame() []string {
	if m.fp == m.outermostFP() {
		return m.showOperands(m.fp + oldFPOffset)
	}
	f := m.functionAt(m.pc)
	var parts []string
	if f.Name != "" {
		parts = append(parts, text.Line(f.Name, shownOfName)+":")
	}
	links := []Slot{{"link", 0, wordSize}, {"oldFP", oldFPOffset, wordSize}, {"return", returnOffset, wordSize}}
	parts = slices.Concat(parts, m.showSlots(f.Params), m.showSlots(links))
	bottom := m.fp + returnOffset
	if len(f.Locals) > 0 {
		lowest := m.fp + int64(f.Locals[len(f.Locals)-1].Offset)
		// Until the locals are made, the first one's place holds the operand of POPN.
		making := m.sp == bottom-wordSize && m.instrAt(m.pc).Op == Popn
		if m.sp <= lowest && !making {
			parts, bottom = append(parts, m.showSlots(f.Locals)...), lowest
		}
	}
	return append(parts, m.showOperands(bottom)...)
}

func (m *machine) showSlots(slots []Slot) (parts []string) {
	for _, slot := range slots[:min(len(slots), shownSlots)] {
		parts = append(parts, text.Line(slot.Name, shownOfName)+"="+m.showVariable(slot))
	}
	if len(slots) > shownSlots {
		parts = append(parts, "…")
	}
	return parts
}

func (m *machine) showVariable(slot Slot) string {
	addr, words := m.fp+int64(slot.Offset), int64(slot.Size/wordSize)
	if words == 1 {
		return m.showWord(addr)
	}
	var parts []string
	for i := range min(words, shownOfArray) {
		parts = append(parts, m.showWord(addr+i*wordSize))
	}
	if words > shownOfArray {
		parts = append(parts, "…")
	}
	return "[" + strings.Join(parts, " ") + "]"
}

// showOperands shows the words between bottom and the top of the stack.
func (m *machine) showOperands(bottom int64) []string {
	parts := []string{"|"}
	words := (bottom - m.sp) / wordSize
	if words > shownOperands {
		parts = append(parts, fmt.Sprintf("(%d more)", words-shownOperands))
	}
	for i := min(words, shownOperands) - 1; i >= 0; i-- {
		parts = append(parts, m.showWord(m.sp+i*wordSize))
	}
	return parts
}

func (m *machine) showWord(addr int64) string {
	if word, ok := m.peek(addr); ok {
		return strconv.Itoa(int(word))
	}
	return "?"
}
