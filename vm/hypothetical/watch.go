package hypothetical

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// Line implements vm.State.
func (m *machine) Line() int { return m.line(m.pc) }

// Snapshot implements vm.State. A frame starts at its return address, since
// nothing tells how many arguments lie above that.
func (m *machine) Snapshot() (s vm.Snapshot) {
	for i, value := range m.registers[:noRegister] {
		s.Registers = append(s.Registers, vm.Register{Name: fmt.Sprint("%", i), Value: showWord(value)})
	}
	s.Registers = append(s.Registers, vm.Register{Name: "flags", Value: m.status.flags().String()})

	low, frames := int64(min(m.registers[stackPointer], MemorySize)), 0
	for high := low; high <= lastWord && frames < control.ShownFrames; high += wordSize {
		title, name := "outside any function", ""
		if call := m.calls[high]; call.returnTo != 0 {
			title, name = m.nameAt(call.entry), "return address"
		} else if high+wordSize <= lastWord {
			continue
		}
		for address := range control.Shown(high, low, wordSize) {
			s.Stack = append(s.Stack, vm.Word{Address: address, Value: showWord(m.word(uint32(address))), Name: name, Frame: title})
			title, name = "", ""
		}
		low, frames = high+wordSize, frames+1
	}
	return s
}

func showWord(word uint32) string {
	if word == unsetByte*0x01010101 {
		return "unset"
	}
	return fmt.Sprint(int32(word))
}
