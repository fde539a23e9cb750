package stack

import "github.com/pinsgrade/pinsgrade/vm"

// maxRemembered bounds a leakFinder's log, at 12 bytes an entry. It is enough
// for the deepest recursion that fits the course's 64 KiB, at 190 instructions
// an activation.
const maxRemembered = 1 << 20

// A leakFinder notices an activation coming back to an instruction with
// another SP. Each instruction has one record, of its last visit. An activation
// logs the records that it replaces and puts them back when it returns, so
// recursion hides nothing and a step takes constant time, amortised.
type leakFinder struct {
	program   *Program
	visits    []visit // by instruction
	log       []replaced
	starts    []int // for each watched call, the length of log at its start
	unwatched int   // calls in progress that began with the log full
	first     *vm.Leak
}

type visit struct {
	depth int32 // of the activation, from 1
	sp    uint32
}

type replaced struct {
	instr int32
	old   visit
}

func newLeakFinder(p *Program) *leakFinder {
	return &leakFinder{program: p, visits: make([]visit, len(p.code))}
}

// visit is told of each instruction before it runs.
func (f *leakFinder) visit(pc, sp int64, callsCode bool) {
	if f.first != nil {
		return
	}
	if f.unwatched == 0 {
		f.record(pc, sp)
	}
	switch {
	case callsCode && len(f.log) >= maxRemembered:
		f.unwatched++
	case callsCode:
		f.starts = append(f.starts, len(f.log))
	case f.program.instrAt(pc).Op == Retn:
		f.leave()
	}
}

func (f *leakFinder) record(pc, sp int64) {
	instr := f.program.ordinal[pc] - 1
	now, before := visit{depth: int32(len(f.starts) + 1), sp: uint32(sp)}, f.visits[instr]
	switch {
	case before.depth != now.depth:
		f.log = append(f.log, replaced{instr, before})
		f.visits[instr] = now
	case before.sp != now.sp:
		f.first = &vm.Leak{At: f.program.placeOf(pc), Bytes: int64(before.sp) - sp}
	}
}

func (f *leakFinder) leave() {
	switch last := len(f.starts) - 1; {
	case f.unwatched > 0:
		f.unwatched--
	case last >= 0:
		for _, r := range f.log[f.starts[last]:] {
			f.visits[r.instr] = r.old
		}
		f.log, f.starts = f.log[:f.starts[last]], f.starts[:last]
	}
}
