package register

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

func (m *machine) watch(watcher vm.Watcher) {
	control.Check(m.console.Flush())
	control.Watch(watcher, m)
}

// Line implements vm.State.
func (m *machine) Line() int {
	f, index := m.source(m.pc)
	return int(f.Code[index].Line)
}

// Snapshot implements vm.State. A frame is shown down to where its callee's begins.
func (m *machine) Snapshot() vm.Snapshot {
	s := vm.Snapshot{Registers: []vm.Register{{Name: "FP", Value: fmt.Sprint(m.fp)}}}
	pc, fp, floor := m.pc, m.fp, int64(0)
	for depth := m.depth; depth > m.depth-control.ShownFrames; depth-- {
		f, _ := m.source(pc)
		high, title := fp+int64(f.Params)*wordSize, f.Name
		for address := range control.Shown(high, max(floor, fp-int64(f.Frame)), wordSize) {
			if m.holds(address-origin, wordSize) {
				word := vm.Word{Address: address, Value: fmt.Sprint(m.word(address)), Name: f.slotName(address - fp), Frame: title, Link: address == fp}
				s.Stack, title = append(s.Stack, word), ""
			}
		}
		if depth == 0 {
			break
		}
		pc, floor = m.callers[depth-1], high+wordSize
		fp -= int64(m.code[pc].a)
	}
	return s
}

func (f *Func) slotName(offset int64) string {
	if offset == 0 {
		return "static link"
	}
	for _, slot := range f.Slots {
		if int64(slot.Offset) == offset {
			return slot.Name
		}
	}
	return fmt.Sprintf("[%d]", offset)
}
