package riscv

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const (
	traceColumns = "%8v %5v  %-26s %s"
	longestName  = 24
)

// trace writes the next instruction and the registers that it reads.
func (m *machine) trace(w io.Writer) {
	control.Check(m.console.Flush()) // output and trace often share a terminal
	var rows string
	if m.meter.Steps == 0 {
		rows = fmt.Sprintf(traceColumns+"\n", "address", "line", "instruction", "registers before it")
	}
	in := m.written[m.pc]
	read := []register{in.rs1, in.rs2}
	if in.op == opEcall {
		read = []register{a7, a0}
	}
	var shown []string
	for i, r := range read {
		if r != zero && (i == 0 || r != read[0]) {
			shown = append(shown, registerNames[r]+"="+show(m.x[r]))
		}
	}
	row := fmt.Sprintf(traceColumns, fmt.Sprintf("%#x", m.pc*instructionSize), m.Line(), m.disassemble(m.pc), strings.Join(shown, " "))
	if _, err := io.WriteString(w, rows+strings.TrimRight(row, " ")+"\n"); err != nil {
		control.Check(fmt.Errorf("writing the trace: %w", err))
	}
}

// show writes in hexadecimal what may well be an address.
func show(n int64) string {
	if n >= dataStart {
		return fmt.Sprintf("%#x", n)
	}
	return strconv.FormatInt(n, 10)
}

func (p *program) disassemble(index int) string {
	in := p.written[index]
	info := ops[in.op]
	if in.op == opData {
		return "(data)"
	}
	imm, label := strconv.Itoa(int(in.imm)), fmt.Sprintf(".%+d", in.imm)
	if info.format == formatUpper {
		imm = fmt.Sprintf("%#x", uint32(in.imm)>>12)
	}
	if name := p.labels[index+int(in.imm)/instructionSize]; name != "" {
		label = text.Line(name, longestName)
	}
	operands := strings.NewReplacer(
		"rd", registerNames[in.rd], "rs1", registerNames[in.rs1], "rs2", registerNames[in.rs2],
		"imm", imm, "shift", imm, "label", label,
	).Replace(string(info.format))
	return strings.TrimSpace(info.mnemonic + " " + operands)
}
