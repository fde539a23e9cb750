package follow

import (
	"cmp"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A follower evaluates the program in one reading, in step with the run.
type follower struct {
	*subject
	outcome
	budget int64

	current *activation
	alive   []*block // the variables, oldest first
	strings map[*syntax.Const]*block
	writers map[int64]*block      // what each step stored to
	tested  map[int32]syntax.Expr // by the jump at each address
	// These hold where the functions that have been called start.
	entries map[int32]*syntax.Fun
	entryOf map[*syntax.Fun]int32
}

func (f *follower) spend(work int64) {
	if f.budget -= work; f.budget < 0 {
		panic(stopped{})
	}
}

// peek returns the next event if it is of a kind.
func (f *follower) peek(kind dataflow.EventKind) *dataflow.Event {
	if f.agreed == len(f.trace.Events) || f.trace.Events[f.agreed].Kind != kind {
		return nil
	}
	return &f.trace.Events[f.agreed]
}

// take is peek, and goes past the event.
func (f *follower) take(kind dataflow.EventKind) *dataflow.Event {
	e := f.peek(kind)
	if e != nil {
		f.agreed++
	}
	return e
}

// expect returns the next event, which must be of a kind. It passes over what
// a compiler may do for its own ends: jumps within an expression, and stores
// outside all variables.
func (f *follower) expect(kind dataflow.EventKind) *dataflow.Event {
	for i := f.agreed; i < len(f.trace.Events); i++ {
		f.spend(1)
		switch e := &f.trace.Events[i]; {
		case e.Kind == kind:
			f.passed, f.agreed = f.passed+i-f.agreed, i
			return e
		case e.Kind == dataflow.Call, e.Kind == dataflow.Return, e.Kind == dataflow.Store && f.variableAt(e.Operands[0].N) != nil:
			f.part(nil)
		}
	}
	if f.agreed < len(f.trace.Events) || f.current.damage() != nil && f.trace.LastStep < f.Steps/2 {
		f.part(nil)
	}
	panic(stopped{})
}

// part ends the evaluation at an event that differs. Once an activation's stack
// is out of place, any value in it may be wrong, so that comes first.
func (f *follower) part(why *fault) {
	f.parted, f.fault, f.innermost = true, cmp.Or(f.current.damage(), why), f.current.call
	panic(stopped{})
}

// slipAt notes where the reading's slip first matters. The message quotes the place.
func (f *follower) slipAt(c cause, step int64, place source.Span, format string) {
	if f.slipped == nil {
		f.slipped = c.at(step, place, format, f.quote(place))
	}
}

// statements returns the value of the last one, if it has any.
func (f *follower) statements(list []syntax.Stmt) (last *term) {
	for _, s := range list {
		f.spend(1)
		switch last = nil; s := s.(type) {
		case *syntax.ExprStmt:
			last = f.evaluate(s.Value)
			f.current.unused = last
		case *syntax.Assign:
			f.assign(s)
		case *syntax.If:
			f.choose(s)
		case *syntax.While:
			f.loop(s)
		case *syntax.Let:
			outer := len(f.alive)
			f.define(s.Defs)
			last = f.statements(s.Body)
			f.alive = f.alive[:outer]
		}
	}
	return last
}

func (f *follower) assign(s *syntax.Assign) {
	var v, address *term
	if from := f.agreed; f.slip == addressFirst {
		if address, v = f.address(s.Target), f.evaluate(s.Value); f.agreed > from {
			f.slipAt(assignmentOrder, f.trace.Events[from].Step, s.Span, "in %s the right side must be evaluated first")
		}
	} else {
		v, address = f.evaluate(s.Value), f.address(s.Target)
	}
	e := f.expect(dataflow.Store)
	for !f.agrees(address, e.Operands[0]) || !f.agrees(v, e.Operands[1]) {
		if why := f.blameStore(s, address, v, e); why != nil || f.agrees(address, e.Operands[0]) || f.variableAt(e.Operands[0].N) != nil {
			f.part(why)
		}
		f.passed, f.agreed = f.passed+1, f.agreed+1
		e = f.expect(dataflow.Store)
	}
	f.agreed++
	f.store(address.value, v.value, e.Step)
}

func (f *follower) blameStore(s *syntax.Assign, address, v *term, e *dataflow.Event) *fault {
	to, stored := e.Operands[0], e.Operands[1]
	switch {
	case f.agrees(address, to):
		return f.blame(v, stored)
	case f.agrees(address, stored) && f.agrees(v, to):
		return swappedSave.at(e.Step, s.Span, "%s stores its address at its value, %d: the address must be on top", f.quote(s.Span), to.N).using(to.N, stored.N)
	case to.Kind == dataflow.Loaded && f.agrees(address, to.A):
		return loadedTarget.at(to.Step, s.Target.At(), "this LOAD turns the address of %s into its value, %d, and the assignment stores there", f.quote(s.Target.At()), to.N)
	case f.agrees(v, stored):
		return f.blameAddress(address, to, e.Step)
	}
	return f.blame(v, stored)
}

// test evaluates a condition, and returns the jump that it decides, if there
// is one. again tells that a loop comes back to it.
func (f *follower) test(condition syntax.Expr, again bool) (holds bool, jump *dataflow.Event) {
	want := f.evaluate(condition)
	if jump = f.peek(dataflow.Branch); jump == nil {
		return want.holds(), nil
	}
	if other := f.tested[jump.Site]; other != nil && other != condition {
		var why *fault
		if again {
			why = noJumpBack.at(jump.Step, condition.At(), "after its body the loop must test %s again, but this is the jump that tests %s on line %d",
				f.quote(condition.At()), f.quote(other.At()), other.At().Start.Line)
		}
		f.part(why)
	}
	holds, f.tested[jump.Site] = want.holds(), condition
	if got := jump.Operands[2]; got.Trapped || inverts(jump, holds) {
		// A compiler may test the opposite and swap the targets, so only what follows can tell.
		switch why := f.blameCondition(want, got); {
		case !opposite(want, got):
			f.part(why)
		case f.slip == wrongCondition:
			holds, f.slipped = !holds, cmp.Or(f.slipped, why)
		}
	}
	f.agreed++
	f.current.branched = true
	return holds, jump
}

// inverts reports whether a jump is given the opposite of its condition.
func inverts(jump *dataflow.Event, holds bool) bool { return (jump.Operands[2].N != 0) != holds }

func (f *follower) blameCondition(want *term, got *dataflow.Value) *fault {
	if got.B != nil && got.B.Kind == dataflow.Constant && opposites[got.Operator] != "" && f.uses(got.A, want, 0) {
		return wrongTruth.at(got.Step, want.span, "%s is %d, which holds unless it is 0, but the code tests %s", f.quote(want.span), got.A.N, describe(got))
	}
	return f.blame(want, got)
}

var opposites = map[string]string{"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}

func opposite(want *term, got *dataflow.Value) bool {
	word, _ := want.word()
	testsZero := (got.Operator == "!" || got.Operator == "==" && got.B.N == 0) && got.A.N == word
	return !got.Trapped && (testsZero || (want.operator == "!") != (got.Operator == "!") || got.Operator != "" && opposites[want.operator] == got.Operator)
}

func (f *follower) choose(s *syntax.If) {
	holds, jump := f.test(s.Cond, false)
	switch cond := s.Cond.At(); {
	case jump == nil:
	case f.swaps(ifSwapped) && inverts(jump, holds): // the two cancel out
	case f.swaps(ifSwapped) && holds:
		f.slipAt(swappedBranches, jump.Step, cond, "%s holds, but this jump does not go to the then branch")
		holds = false
	case f.swaps(ifSwapped):
		f.slipAt(swappedBranches, jump.Step, cond, "%s does not hold, but this jump goes to the then branch")
		holds = true
	case f.slip == elseSkipped && !holds && len(s.Else) > 0:
		f.slipAt(noElse, jump.Step, cond, "%s does not hold, but this jump does not go to the else branch")
		return
	case f.slip == thenRunsOn && holds && len(s.Else) > 0:
		f.statements(s.Then)
		f.slipAt(noJumpOverElse, f.nextStep(), cond, "%s holds, but after the then branch the code goes on with the else branch")
		holds = false
	}
	if holds {
		f.statements(s.Then)
	} else {
		f.statements(s.Else)
	}
}

// nextStep is the one after the last event that agreed.
func (f *follower) nextStep() int64 { return f.trace.Events[f.agreed-1].Step + 1 }

func (f *follower) loop(s *syntax.While) {
	cond := s.Cond.At()
	if f.slip == loopTestedLast {
		f.slipAt(untestedLoop, f.nextStep(), cond, "the body is run before %s is tested")
		f.statements(s.Body)
	}
	var previous *dataflow.Event
	for {
		holds, jump := f.test(s.Cond, previous != nil)
		if jump != nil && f.swaps(loopSwapped) && !inverts(jump, holds) {
			f.slipAt(swappedBranches, jump.Step, cond, "this jump leaves the loop if %s holds, and enters it if not")
			holds = !holds
		}
		if f.checkBalance(s, previous, jump); !holds {
			return
		}
		previous, f.current.unused = jump, nil
		f.statements(s.Body)
		for f.slip == loopUntested && f.agreed < len(f.trace.Events) {
			f.slipAt(noJumpBack, f.nextStep(), cond, "the body is run again without a test of %s")
			f.statements(s.Body)
		}
		if f.slip == loopOnce {
			f.slipAt(noJumpBack, f.nextStep(), cond, "after one pass the code leaves the loop, without a test of %s")
			return
		}
	}
}

// checkBalance notes the first loop whose stack differs between two tests of its condition.
func (f *follower) checkBalance(s *syntax.While, previous, jump *dataflow.Event) {
	if f.leak != nil || previous == nil || jump == nil || previous.SP == jump.SP {
		return
	}
	grown, left, unused := previous.SP-jump.SP, jump.Operands[3], f.current.unused
	switch {
	case f.current.damage() != nil:
		f.leak = f.current.damage()
	case grown < 0:
		f.leak = droppedOwn.at(jump.Step, s.Cond.At(), "each pass of the loop takes %d bytes off the stack", -grown)
	case unused != nil && f.agrees(unused, left):
		f.leak = leftValue.at(left.Step, unused.span, "nothing takes the value of %s off the stack, so a pass of the loop leaves %d bytes there", f.quote(unused.span), grown)
	default:
		f.leak = leftWords.at(jump.Step, s.Cond.At(), "a pass of the loop has left %d bytes on the stack", grown)
	}
}
