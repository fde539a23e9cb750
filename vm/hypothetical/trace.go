package hypothetical

import (
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

const traceColumns = "%7v %5v  %-28s %5v %5v  %-5s %s"

// trace writes the next instruction, with the state before it.
func (m *machine) trace(w io.Writer) {
	var rows string
	if m.meter.Steps == 1 {
		rows = fmt.Sprintf(traceColumns+"\n", "address", "line", "instruction", "%14", "%15", "flags", "inputs")
	}
	line := ""
	if n := m.line(m.pc); n > 0 {
		line = fmt.Sprint(n)
	}
	row := fmt.Sprintf(traceColumns, m.pc, line, m.showInstruction(),
		int32(m.registers[framePointer]), int32(m.registers[stackPointer]), m.status.flags(), m.showInputs())
	if _, err := io.WriteString(w, rows+strings.TrimRight(row, " ")+"\n"); err != nil {
		control.Check(fmt.Errorf("writing the trace: %w", err))
	}
}

// showInstruction gives the instruction as it was written, but on one line.
func (m *machine) showInstruction() string {
	in := &m.code[m.pc]
	if in.line == 0 {
		return loaderText[m.pc+1-m.start]
	}
	var words []string
	for line := range strings.Lines(m.listing[in.from:in.to]) {
		code, _, _ := strings.Cut(line, "#")
		words = append(words, strings.Fields(code)...)
	}
	const longest = 80
	return text.Line(strings.Join(words, " "), longest)
}

func (f flags) String() string {
	shown := []byte("----")
	for i := range shown {
		if f>>i&1 != 0 {
			shown[i] = flagNames[i]
		}
	}
	return string(shown)
}

func (m *machine) showInputs() string {
	in := &m.code[m.pc]
	var values []string
	for i := range strings.Count(shapes[in.op], string(input)) {
		value := "?" // unless it can be read
		_, _ = control.Catch(func() { value = in.show(m.load(in.operands[i])) })
		values = append(values, value)
	}
	return strings.Join(values, " ")
}

// show writes a word as the operation reads it.
func (o operation) show(word uint32) string {
	if o.numeric == float || o.op == toInt {
		return fmt.Sprint(math.Float32frombits(word))
	}
	return fmt.Sprint(widen(word, o.numeric.bias()))
}
