package bytecode

import (
	"fmt"
	"io"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const shownRegisters = 8 // of a call's arguments

// trace writes the next instruction and the registers that it reads.
func (m *machine) trace(w io.Writer) {
	const columns = "%-14s %5v  %-26s %s"
	f, number := m.source(m.pc)
	if number == len(f.Code) {
		return
	}
	control.Check(m.console.Flush())
	var rows string
	if m.meter.Steps == 0 {
		rows = fmt.Sprintf(columns+"\n", "place", "line", "instruction", "reads")
	}
	in := f.Code[number]
	row := fmt.Sprintf(columns, fmt.Sprintf("%s.%d", text.Line(f.Name, 24), number), in.Line,
		text.Line(string(m.listing.appendInstr(nil, in)), 72), m.show(f, m.listing.sources(in)))
	if _, err := io.WriteString(w, rows+strings.TrimRight(row, " ")+"\n"); err != nil {
		control.Check(fmt.Errorf("writing the trace: %w", err))
	}
}

func (l *Listing) sources(in Instr) (read []Register) {
	if in.Op == Call {
		return l.Calls[in.Operands[0]].Args
	}
	for i, kind := range []byte(ops[in.Op].signature) {
		if bank, _ := bankOf(kind); kind == intSource || kind == floatSource {
			read = append(read, Register{bank, in.Operands[i]})
		}
	}
	return read
}

func (m *machine) show(f *Func, registers []Register) string {
	var shown []string
	for _, r := range registers {
		word := m.stack[m.base+int(f.slot(r))]
		switch {
		case len(shown) == shownRegisters:
			return strings.Join(shown, " ") + " …"
		case r.Bank == Floats:
			shown = append(shown, fmt.Sprintf("f%d=%v", r.Number, asFloat(word)))
		default:
			shown = append(shown, fmt.Sprintf("i%d=%d", r.Number, word))
		}
	}
	return strings.Join(shown, " ")
}
