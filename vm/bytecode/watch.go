package bytecode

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
func (m *machine) Line() int { return m.lineAt(m.pc) }

// Snapshot implements vm.State. Every register belongs to a frame.
func (m *machine) Snapshot() (s vm.Snapshot) {
	pc, base := m.pc, m.base
	for depth := m.depth; depth > m.depth-control.ShownFrames; depth-- {
		f, _ := m.source(pc)
		title := f.Name
		for slot := range control.Shown(int64(f.frameSize())-1, callerSlot, 1) {
			word := vm.Word{Address: (int64(base) + slot) * wordSize, Frame: title}
			word.Name, word.Value = f.showSlot(int32(slot), m.stack[base+int(slot)])
			s.Stack, title = append(s.Stack, word), ""
		}
		if depth == 0 {
			break
		}
		site, c := m.caller(base)
		pc, base = site, base-int(c.offset)
	}
	return s
}

func (f *Func) showSlot(slot, word int32) (name, value string) {
	switch ints, floats := f.slot(Register{Ints, 0}), f.slot(Register{Floats, 0}); {
	case slot >= floats:
		return fmt.Sprint("f", slot-floats), fmt.Sprint(asFloat(word))
	case slot >= ints:
		return fmt.Sprint("i", slot-ints), fmt.Sprint(word)
	case slot == zeroSlot:
		return "always 0", fmt.Sprint(word)
	}
	return "return address", fmt.Sprint(word)
}
