// Package follow finds the first wrong step of any compiler's code for a
// PINS'24 program.
//
// It evaluates the program's tree, and holds each call, return, store and
// condition against the next event of the code's run. Only values are compared,
// and where variables lie is learnt from the run, so labels, layout and choice
// of instructions are free. When a value differs, the way that it should have
// been computed and the way that it was are descended together, to the first
// part that differs.
//
// A wrong jump shows only in what comes after it. So the program is also
// evaluated with each of the usual slips, to see if one of them explains more
// of the run. Where nothing explains a difference, nothing is said.
package follow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// A subject is a program and the run of its code.
type subject struct {
	toolchain.Inspection
	program *syntax.Program
	trace   dataflow.Trace
	survey
}

// A reading is one way of evaluating the program.
type reading struct {
	leftFirst bool // of the operands of a binary operator
	slip      slip
	// With otherFunction: a call, and where it goes.
	call   *syntax.Call
	callee *syntax.Fun
}

// A slip is a way in which a compiler's code may stray from the program's order of events.
type slip int

const (
	noSlip slip = iota
	otherFunction
	wrongCondition
	argumentsInOrder
	addressFirst
	shortCircuit
	ifSwapped // from here on they are wrong jumps
	thenRunsOn
	elseSkipped
	loopSwapped
	bothSwapped
	loopOnce
	loopUntested
	loopTestedLast
)

func (r reading) swaps(s slip) bool { return r.slip == s || r.slip == bothSwapped }

// An outcome tells how far a reading agrees with the run.
type outcome struct {
	reading
	agreed    int    // events
	passed    int    // of those, how many were passed over as the compiler's own
	doubts    int    // INITs and labels that do not look as expected, though they may
	exited    bool   // the program has ended, and so has the run
	parted    bool   // at the next event; else the program or the trace has ended
	fault     *fault // why, if that is known
	slipped   *fault // where the reading's slip first mattered
	leak      *fault
	innermost *syntax.Call // under way at the end
	variables []toolchain.Variable
}

// explains is the number of events that the reading has accounted for.
func (o outcome) explains() int { return o.agreed - o.passed }

// outweighs reports whether a slip explains so much more than the plain reading that it is no chance.
func (o outcome) outweighs(plain outcome) bool {
	const few, many = 2, 8
	gain := o.explains() - plain.explains()
	if plain.fault != nil {
		return o.exited || gain > many
	}
	return !o.parted || o.fault != nil || gain > few
}

// FirstWrongStep returns nil unless it can name the fault. The tree has its frames.
func FirstWrongStep(program *syntax.Program, in toolchain.Inspection) *toolchain.WrongStep {
	code, _ := in.Code.(*stack.Program)
	s := &subject{Inspection: in, program: program, survey: surveyOf(program)}
	if code == nil || s.start == nil {
		return nil
	}
	s.trace = code.Dataflow(strings.NewReader(in.Stdin), in.Steps, s.mostParams)
	found, by := s.explain()
	if found == nil {
		return nil
	}
	return &toolchain.WrongStep{
		Step: min(found.step, s.trace.LastStep), Cause: string(found.cause), Message: found.message, Place: found.place,
		Used: int64(found.used), Meant: int64(found.meant), Variables: by.variables,
	}
}

func (s *subject) explain() (*fault, outcome) {
	written, leftFirst := s.follow(reading{}), s.follow(reading{leftFirst: true})
	best := written
	if cmp.Or(cmp.Compare(leftFirst.agreed, written.agreed), cmp.Compare(written.doubts, leftFirst.doubts), cmp.Compare(truth(leftFirst.fault != nil), truth(written.fault != nil))) > 0 {
		best = leftFirst
	}
	if !best.parted {
		trap := s.Ended.Trap
		switch {
		case s.Ended.Leak != nil || trap != nil && trap.Kind == vm.StackOverflow:
			return best.leak, best
		case written.parted && best.exited:
			return best.slipped, best // nothing is wrong but an order that the course does not allow
		}
		return nil, best
	}

	plain := best
	for _, r := range s.alternatives(plain) {
		if o := s.follow(r); o.slipped != nil && o.explains() > best.explains() && (r.slip >= ifSwapped || o.outweighs(plain)) {
			best = o
		}
	}
	if best.slip != noSlip {
		return best.slipped, best
	}
	return best.fault, best
}

// alternatives lists the readings that may explain why one has parted from the
// run. A wrong jump explains too much by chance, so a probe must show the same one.
func (s *subject) alternatives(o outcome) (readings []reading) {
	const mostNamesakes = 4
	if o.fault != nil && o.fault.cause == wrongSize { // it is no guess, and may have any effect
		return nil
	}
	var callees []*syntax.Fun
	if o.innermost != nil {
		callees = slices.DeleteFunc(slices.Clone(s.functions), func(f *syntax.Fun) bool {
			return f == o.innermost.Fun || !alike(f.Name, o.innermost.Name)
		})
	}
	slips := []slip{wrongCondition, addressFirst}
	if s.logic && s.skipsOperands() {
		slips = append(slips, shortCircuit)
	}
	if o.fault == nil || o.fault.cause != wrongParameter {
		slips = append(slips, argumentsInOrder)
	}
	if s.jumps {
		slips = append(slips, s.wrongJumps()...)
	}
	for _, leftFirst := range []bool{o.leftFirst, !o.leftFirst} {
		for _, callee := range callees[:min(len(callees), mostNamesakes)] {
			readings = append(readings, reading{leftFirst, otherFunction, o.innermost, callee})
		}
		for _, slip := range slips {
			readings = append(readings, reading{leftFirst: leftFirst, slip: slip})
		}
	}
	return readings
}

// alike reports whether numbering a label could turn one name into the other.
func alike(a, b string) bool {
	const numbering = "0123456789_"
	return strings.TrimRight(a, numbering) == strings.TrimRight(b, numbering)
}

// stopped unwinds the evaluation.
type stopped struct{}

func (s *subject) follow(r reading) (o outcome) {
	f := &follower{
		subject: s, outcome: outcome{reading: r}, budget: 4 * s.Steps,
		strings: map[*syntax.Const]*block{}, writers: map[int64]*block{},
		tested: map[int32]syntax.Expr{}, entries: map[int32]*syntax.Fun{}, entryOf: map[*syntax.Fun]int32{},
	}
	defer func() {
		if end := recover(); end != (stopped{}) {
			panic(end)
		}
		o = f.outcome
	}()
	f.run()
	panic(stopped{})
}
