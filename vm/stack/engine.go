package stack

import (
	"errors"

	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/internal/console"
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
	"github.com/pinsgrade/pinsgrade/vm/stack/internal/fast"
)

// patience is how long code is interpreted before it is translated.
type patience struct {
	steps  int64 // of the run
	visits uint8 // to the start of a block
}

// Mapping the memory and making the first blocks take as long as about 10,000
// plain steps, so no run loses more than it had spent by then.
var usualPatience = patience{steps: 10_000, visits: 12}

const (
	// maxTranslated bounds the size of a run's blocks, at about 100 bytes a unit.
	maxTranslated = 1 << 19
	// fenceStep is how much more stack the blocks get when they run out.
	fenceStep = 1 << 10
)

// An engine runs a machine by turns with blocks of register code and with step,
// which does all that is cold, rare or wrong.
//
// Blocks leave other words below SP than step would. Keeping those exact would
// bring back the stores that make stack code slow, and only a faulty program
// reads them. So the machine knows that stretch as unsure, and a run that reads
// from it is replayed on the plain interpreter.
type engine struct {
	*machine
	patience   patience
	core       *fast.Core
	translator translator
	visits     []uint8 // by ordinal
	translated int
	fence      int64 // no block has used the stack below this
}

// A stretch is the addresses from one up to another.
type stretch struct{ from, to int64 }

// avoid stops the run for a replay if the addresses overlap s.
func (s stretch) avoid(from, to int64) {
	if max(from, s.from) < min(to, s.to) {
		control.Check(console.ErrReplay)
	}
}

func (p *Program) runFast(config vm.Config, wait patience) (vm.Result, error) {
	var tape console.Tape
	e := engine{machine: newMachine(p, tape.Record(config)), patience: wait}
	defer e.memory.Release()
	result, err := e.run(e.interpret)
	if errors.Is(err, console.ErrReplay) {
		e.memory.Release()
		return p.runPlain(tape.Replay())
	}
	return result, err
}

func (e *engine) interpret() {
	e.fills = true
	for !e.halted && e.meter.Steps < e.patience.steps {
		e.step()
	}
	if !e.halted && e.start() {
		e.alternate()
	}
	for !e.halted {
		e.step()
	}
}

func (e *engine) start() bool {
	flat := e.memory.Flatten()
	if flat == nil {
		return false
	}
	e.core = fast.NewCore(flat, e.codeEnd, e.console)
	e.visits = make([]uint8, len(e.code)+1)
	e.translator = translator{machine: e.machine}
	e.translator.DataStart, e.translator.DataEnd = int32(e.codeEnd), int32(e.dataEnd)
	e.setFence(e.size)
	return true
}

func (e *engine) alternate() {
	var exit *fast.Exit // by which the machine has come to where it is
	for !e.halted {
		block := e.block()
		if block == nil {
			exit = nil
			for jumped := false; !e.halted && !jumped; {
				jumped = e.stepOnce() >= Ujmp
			}
			continue
		}
		if exit != nil {
			exit.Link(block)
		}
		var steps int64
		exit, e.fp, steps = e.core.Run(block, e.fp, e.meter.Left())
		e.pc, e.sp = int64(exit.PC), e.fp+int64(exit.Depth)
		e.meter.Steps += steps
		if exit.Stuck {
			e.stepOnce()
		}
	}
}

// stepOnce is step on a memory that blocks may have used. It returns what it ran.
func (e *engine) stepOnce() Op {
	op := e.instrAt(e.pc).Op
	e.unsure = stretch{e.fence, e.sp}
	e.step()
	if op == Retn { // it alone can lower SP over words that it does not write
		e.unsure.avoid(e.sp+wordSize, e.size)
	}
	if e.floor > e.fence { // new has zeroed what it took
		e.setFence(e.floor)
	}
	return op
}

// block returns a block that can run now, or nil.
func (e *engine) block() *fast.Block {
	depth := e.sp - e.fp
	if depth > 0 || depth < -fast.MaxFrame || depth%wordSize != 0 {
		return nil
	}
	block, room := e.core.Find(int32(e.pc), int32(depth))
	if room && e.isHot() {
		var size int
		block, size = e.translator.translate()
		e.translated += size
		e.core.Add(block)
	}
	if block == nil || !e.core.Affords(e.meter.Left()) {
		return nil
	}
	low, high := block.Reach()
	if e.fp+low < e.floor || e.fp+high > e.size-wordSize {
		return nil
	}
	if e.fp+low < e.fence {
		e.setFence(max(e.fp+low-fenceStep, e.floor))
	}
	return block
}

func (e *engine) isHot() bool {
	visits := &e.visits[e.ordinal[e.pc]]
	if *visits < e.patience.visits {
		*visits++
		return false
	}
	*visits = 0
	return e.translated < maxTranslated
}

func (e *engine) setFence(addr int64) {
	e.fence = addr
	e.core.SetFence(addr)
}
