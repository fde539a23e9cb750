package follow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
)

// An activation is a call under way, or the program outside all calls.
type activation struct {
	fun       *syntax.Fun
	outer     *activation // of the function that fun is defined in
	variables map[*syntax.Var]*block

	call       *syntax.Call
	argumentOf *syntax.Call // the innermost call that this one stands in
	entered    *dataflow.Event
	frame      *dataflow.Frame

	calling   *syntax.Call // whose arguments are being evaluated
	unused    *term        // the value of the last expression statement
	branched  bool
	misplaced *fault // a return that has left SP at the wrong place
}

func (a *activation) depth() int32 {
	if a.fun == nil {
		return 0
	}
	return a.fun.Depth
}

// around returns the activation of a depth that the static links lead to.
func (a *activation) around(depth int32) *activation {
	for a.depth() > depth {
		a = a.outer
	}
	return a
}

// damage returns what has put the activation's stack out of place, if anything has.
func (a *activation) damage() *fault {
	if a.misplaced == nil && a.frame != nil && a.frame.Overdraws > 0 {
		return droppedOwn.at(a.frame.Overdraws, a.fun.NameSpan, "this POPN drops a word of the frame of `%s`", a.fun.Name)
	}
	return a.misplaced
}

// run follows the start-up code, and with it the whole program.
func (f *follower) run() {
	f.current = &activation{variables: map[*syntax.Var]*block{}}
	f.define(f.program.Defs)
	code := f.call(f.start)
	switch e := f.expect(dataflow.Call); {
	case e.Label != "exit":
		f.part(nil)
	case !f.agrees(code, e.Operands[2]):
		f.part(wrongExit.at(e.Step, f.start.Span, "`main` has returned %d, but exit is given %d", code.number(), e.Operands[2].N))
	}
	f.agreed, f.exited = f.agreed+1, true
}

func (f *follower) call(c *syntax.Call) *term {
	arguments := f.arguments(c)
	e := f.expect(dataflow.Call)
	fun := c.Fun
	if f.slip == otherFunction && c == f.reading.call {
		fun, arguments = f.callee, nil
		f.slipped = cmp.Or(f.slipped, f.wrongCallee(c, fun, e))
		for _, got := range e.Operands[2:][:len(fun.Params)] {
			arguments = append(arguments, &term{value: value{n: got.N}})
		}
	}
	f.checkCallee(c, fun, e)
	f.checkArguments(c, arguments, e)
	if link := e.Operands[1]; link.Trapped {
		f.part(f.blameLink(f.activate(c, fun, e)))
	}
	f.agreed++
	returned := &term{kind: result, span: c.Span}
	if len(fun.Body) == 0 {
		returned.value = f.system(c, arguments, e)
		return returned
	}

	caller, alive := f.current, len(f.alive)
	f.current = f.activate(c, fun, e)
	for i, argument := range arguments {
		b := f.newVariable(&fun.Params[i])
		b.words[0] = argument.value
		f.locate(b, e.Callee.FP+b.variable.Offset, e.Step+1)
	}
	last := f.statements(fun.Body)
	caller.misplaced = cmp.Or(caller.misplaced, f.checkReturn(last))
	returned.value, f.current, f.alive = last.value, caller, f.alive[:alive]
	return returned
}

func (f *follower) activate(c *syntax.Call, fun *syntax.Fun, e *dataflow.Event) *activation {
	return &activation{
		fun: fun, outer: f.current.around(fun.Depth - 1), variables: map[*syntax.Var]*block{},
		call: c, argumentOf: f.current.calling, entered: e, frame: e.Callee,
	}
}

func (f *follower) arguments(c *syntax.Call) []*term {
	outer, from := f.current.calling, f.agreed
	f.current.calling = c
	arguments := make([]*term, len(c.Args))
	for i := range arguments {
		if f.slip != argumentsInOrder {
			i = len(arguments) - 1 - i
		}
		arguments[i] = f.evaluate(c.Args[i])
	}
	if f.slip == argumentsInOrder && len(arguments) > 1 && f.agreed > from {
		f.slipAt(argumentOrder, f.trace.Events[from].Step, c.Span, "the arguments of %s are evaluated from the first to the last, but the last must come first")
	}
	f.current.calling = outer
	return arguments
}

func (f *follower) wrongCallee(c *syntax.Call, other *syntax.Fun, e *dataflow.Event) *fault {
	return sharedLabel.at(e.Step, c.Span, "%s means the `%s` of line %d, but the label %s leads to the `%s` of line %d",
		f.quote(c.Span), c.Name, c.Fun.NameSpan.Start.Line, text.Quote(e.Label), other.Name, other.NameSpan.Start.Line)
}

// checkCallee takes the first call of a function as the word on where it starts.
func (f *follower) checkCallee(c *syntax.Call, fun *syntax.Fun, e *dataflow.Event) {
	target, system := e.Operands[0].N, len(fun.Body) == 0
	known, other := f.entryOf[fun], f.entries[target]
	switch {
	case system && e.Callee == nil && e.Label == c.Name:
	case system != (e.Callee == nil) && e.Label == c.Name:
		f.part(sharedLabel.at(e.Step, c.Span, "%s means the `%s` of line %d, but the system function and the program's own have one label",
			f.quote(c.Span), c.Name, fun.NameSpan.Start.Line))
	case !system && e.Operands[0].Kind == dataflow.Label && f.variableAt(target) != nil:
		f.part(sharedLabel.at(e.Step, c.Span, "%s calls the label %s, which leads to the variable `%s`", f.quote(c.Span), text.Quote(e.Label), f.variableAt(target).variable.Name))
	case other != nil && other != fun && alike(other.Name, fun.Name):
		f.part(f.wrongCallee(c, other, e))
	case system || e.Callee == nil || other != nil && other != fun || known != 0 && known != target:
		f.part(nil)
	default:
		f.entries[target], f.entryOf[fun] = fun, target
		if !strings.Contains(e.Label, fun.Name) {
			f.doubts++
		}
	}
}

func (f *follower) checkArguments(c *syntax.Call, want []*term, e *dataflow.Event) {
	all := func(got []*dataflow.Value) bool { return slices.EqualFunc(want, got[:len(want)], f.agrees) }
	got := e.Operands[2:]
	if f.slip == argumentsInOrder {
		got = slices.Clone(got[:len(want)])
		slices.Reverse(got)
	}
	reversed := slices.Clone(got[:len(want)])
	slices.Reverse(reversed)
	if all(got) {
		return
	}
	_, framed := pathOf(e.Operands[1])
	switch {
	case len(want) > 1 && all(reversed):
		f.part(argumentOrder.at(e.Step, c.Span, "%s has pushed its first argument first, but that must come last, next to the static link", f.quote(c.Span)))
	case !framed && all(e.Operands[1:]):
		f.part(missingLink.at(e.Step, c.Span, "%s has its first argument where the static link must be", f.quote(c.Span)))
	}
	for i, argument := range slices.Backward(want) {
		if !f.agrees(argument, got[i]) {
			f.part(f.blame(argument, got[i]))
		}
	}
}

// checkReturn returns the fault, if the size is wrong. That harms only the caller, and not always.
func (f *follower) checkReturn(want *term) *fault {
	e, fun := f.expect(dataflow.Return), f.current.fun
	size, got, right := e.Operands[0], e.Operands[1], fun.ParsSize-wordSize
	switch {
	case f.agrees(want, got):
	case f.agrees(want, size) && got.Kind == dataflow.Constant && got.N == right:
		f.part(swappedReturn.at(e.Step, want.span, "`%s` returns its size, %d, in place of %s: the size must be on top", fun.Name, right, f.quote(want.span)))
	case e.Dropped != nil && f.agrees(want, e.Dropped) && e.Dropped.Step > got.Step:
		f.current.frame = nil // dropping it is no further damage
		f.part(droppedResult.at(e.Step, want.span, "`%s` must return %s, which is %d, but that has been dropped and %d is returned", fun.Name, f.quote(want.span), e.Dropped.N, got.N))
	default:
		f.part(f.blame(want, got))
	}
	if f.current.frame.Overdraws > 0 && e.SP > f.current.frame.FP+returnOffset-2*wordSize {
		f.part(nil) // the operands lie on the links
	}
	f.agreed++
	if size.N == right {
		return nil
	}
	return wrongSize.at(e.Step, fun.NameSpan, "`%s` has %s, so RETN must be given %d, not %d", fun.Name, text.Count(len(fun.Params), "parameter"), right, size.N)
}

// system follows a system function, and takes its result from the run.
func (f *follower) system(c *syntax.Call, arguments []*term, e *dataflow.Event) value {
	at := func(i int) value { return value{arguments[0].n + int32(i)*wordSize, arguments[0].base} }
	if c.Name == "putstr" {
		for i, got := range e.Reads {
			if want := f.load(&term{value: at(i)}, c.Args[0].At()); !f.agrees(want, got) {
				f.agreed--
				f.part(f.blameContent(want, got))
			}
		}
	}
	if f.exited = c.Name == "exit"; f.exited || e.Result == nil {
		panic(stopped{})
	}
	for i, word := range e.Words {
		f.store(at(i), value{n: word}, e.Step)
	}
	if c.Name != "new" {
		return value{n: e.Result.N}
	}
	words := (int64(arguments[0].number()) + wordSize - 1) / wordSize
	f.spend(words)
	b := f.newBlock(make([]value, words))
	f.locate(b, e.Result.N, e.Step)
	return value{base: b}
}
