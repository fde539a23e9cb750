package riscv

import (
	"cmp"
	"fmt"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

// Line implements vm.State.
func (m *machine) Line() int { return int(m.lines[m.pc]) }

// Snapshot implements vm.State. It shows the registers that the program names.
// A frame reaches from where sp was at its call down to where it was at the next.
func (m *machine) Snapshot() vm.Snapshot {
	var s vm.Snapshot
	for r, name := range registerNames {
		if register(r) != zero && m.named[r] {
			s.Registers = append(s.Registers, vm.Register{Name: name, Value: show(m.x[r])})
		}
	}
	size, top := int64(m.wordSize()), m.x[sp]&int64(m.addressMask)
	for depth, low := m.called, top; depth >= 0 && depth > m.called-control.ShownFrames; depth-- {
		high := int64(stackTop)
		if depth > 0 {
			high = m.calls[depth-1].sp & int64(m.addressMask)
		}
		if uint64(high-low) > largestData { // the program has moved its stack
			break
		}
		title := cmp.Or(m.function(depth), "?")
		for address := range control.Shown(high-size, low, size) {
			n := int64(m.load(uint64(address)))
			if m.is32 {
				n = int64(int32(n))
			}
			s.Stack = append(s.Stack, vm.Word{Address: address, Value: show(n), Name: fmt.Sprintf("%d(sp)", address-top), Frame: title})
			title = ""
		}
		low = high
	}
	return s
}
