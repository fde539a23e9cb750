package stack

import (
	"cmp"
	"strconv"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
)

func (m *machine) watch(watcher vm.Watcher) {
	control.Check(m.console.Flush())
	control.Watch(watcher, m)
}

// Line implements vm.State.
func (m *machine) Line() int { return int(m.instrAt(m.pc).Line) }

// Snapshot implements vm.State. It follows the frames for as long as they make sense.
func (m *machine) Snapshot() vm.Snapshot {
	s := vm.Snapshot{Registers: []vm.Register{
		{Name: "FP", Value: strconv.FormatInt(m.fp, 10)}, {Name: "SP", Value: strconv.FormatInt(m.sp, 10)},
	}}
	pc, fp, low := m.pc, m.fp, m.sp
	for range control.ShownFrames {
		site, callerFP, called := m.caller(fp)
		if !called {
			return m.withStartUp(s, low)
		}
		f, high := m.functionAt(pc), fp
		if len(f.Params) > 0 {
			high = min(fp+int64(f.Params[0].Offset+f.Params[0].Size)-wordSize, callerFP+returnOffset)
		}
		title := cmp.Or(f.Name, "a function")
		for addr := range control.Shown(high, low, wordSize) {
			word := vm.Word{Address: addr, Value: m.showWord(addr), Name: f.wordName(addr - fp), Frame: title, Link: addr == fp}
			if addr == m.sp+wordSize && m.callsCode() {
				word.Name, word.Link = "static link to pass", true
			}
			s.Stack, title = append(s.Stack, word), ""
		}
		pc, fp, low = site, callerFP, max(low, high+wordSize)
	}
	return s
}

// withStartUp adds the words from low up, which belong to no function.
func (m *machine) withStartUp(s vm.Snapshot, low int64) vm.Snapshot {
	title := "outside any function"
	for addr := range control.Shown(m.outermostFP(), low, wordSize) {
		s.Stack = append(s.Stack, vm.Word{Address: addr, Value: m.showWord(addr), Frame: title})
		title = ""
	}
	return s
}

// wordName says what a frame holds at an offset from FP.
func (f Function) wordName(offset int64) string {
	switch offset {
	case 0:
		return "static link"
	case oldFPOffset:
		return "old FP"
	case returnOffset:
		return "return address"
	}
	slots := f.Locals
	if offset > 0 {
		slots = f.Params
	}
	for _, slot := range slots {
		if int64(slot.Offset) <= offset && offset < int64(slot.Offset)+int64(slot.Size) {
			return slot.Name
		}
	}
	return ""
}
