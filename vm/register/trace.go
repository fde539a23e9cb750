package register

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	traceColumns = "%-14s %5v  %-26s %s"
	longestName  = 24
)

// trace writes the next instruction and the slots that it reads.
func (m *machine) trace(w io.Writer) {
	control.Check(m.console.Flush()) // output and trace often share a terminal
	var rows string
	if m.meter.Steps == 0 {
		rows = fmt.Sprintf(traceColumns+"\n", "place", "line", "instruction", "slots before it")
	}
	f, index := m.source(m.pc)
	in := f.Code[index]
	place := fmt.Sprintf("%s.%d", text.Line(f.Name, longestName), index)
	instruction := text.Line(string(m.listing.appendInstr(nil, in)), 3*longestName)
	rows += strings.TrimRight(fmt.Sprintf(traceColumns, place, in.Line, instruction, m.showSlots(f, &in)), " ") + "\n"
	if _, err := io.WriteString(w, rows); err != nil {
		control.Check(fmt.Errorf("writing the trace: %w", err))
	}
}

func (m *machine) showSlots(f *Func, in *Instr) string {
	var shown []string
	for i := range len(ops[in.Op].operands) {
		if ops[in.Op].operand(i) != slot {
			continue
		}
		offset := *in.field(i)
		name, value := fmt.Sprintf("[%d]", offset), m.word(m.fp+int64(offset))
		if named := slices.IndexFunc(f.Slots, func(s Slot) bool { return s.Offset == offset }); named >= 0 {
			name = text.Line(f.Slots[named].Name, longestName)
		}
		if in.Op == LowByte || in.Op == SetB {
			value = int64(byte(value))
		}
		shown = append(shown, fmt.Sprintf("%s=%d", name, value))
	}
	return strings.Join(shown, " ")
}
