package follow

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/dataflow"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/vm"
)

// define makes the variables of a scope, and learns from their INITs where they
// lie. A wrong or missing INIT is a fault only once the value is read.
func (f *follower) define(defs []syntax.Def) {
	var blocks []*block
	for _, def := range defs {
		if v, is := def.(*syntax.Var); is {
			blocks = append(blocks, f.newVariable(v))
		}
	}
	var inits []*dataflow.Event
	for i := f.agreed; i < len(f.trace.Events) && len(inits) < len(blocks) && f.trace.Events[i].Kind == dataflow.Init; i++ {
		inits = append(inits, &f.trace.Events[i])
	}
	complete := len(inits) == len(blocks)
	f.spend(int64(len(inits) * len(blocks) / 16))
	for _, b := range blocks {
		if i := slices.IndexFunc(inits, b.startsAs); i >= 0 && (!complete || f.inAnyOrder(blocks, inits)) {
			b.init = inits[i]
			inits = slices.Delete(inits, i, i+1)
		} else if complete {
			b.init, inits = inits[0], inits[1:]
		}
	}
	for _, b := range blocks {
		if b.init != nil {
			f.initialise(b)
		} else {
			f.initialiseByStores(b)
		}
	}
}

func (b *block) startsAs(init *dataflow.Event) bool {
	return slices.EqualFunc(b.words, init.Words, func(want value, got int32) bool { return want.n == got })
}

// inAnyOrder reports whether each of the INITs is right for a variable that has none yet.
func (f *follower) inAnyOrder(blocks []*block, inits []*dataflow.Event) bool {
	left := slices.DeleteFunc(slices.Clone(blocks), func(b *block) bool { return b.init != nil })
	for _, init := range inits {
		f.spend(1)
		i := slices.IndexFunc(left, func(b *block) bool { return b.startsAs(init) })
		if i < 0 {
			return false
		}
		left = slices.Delete(left, i, i+1)
	}
	return true
}

func (f *follower) initialise(b *block) {
	e, v := b.init, b.variable
	description, address := e.Operands[0], e.Operands[1]
	if b.owner != nil {
		fp := b.owner.frame.FP
		p, framed := pathOf(address)
		switch _, swapped := pathOf(description); {
		case swapped:
			f.part(swappedInit.at(e.Step, v.NameSpan, "the address of `%s` is on top, where its description must be", v.Name))
		case !framed || p.frame.N != fp:
			f.part(nil)
		case p.offset+b.size() > returnOffset && b.size() > 0:
			f.part(localOnLinks.at(e.Step, v.NameSpan, "`%s` has %d bytes from FP%+d up, but locals must end at FP%d", v.Name, b.size(), p.offset, returnOffset).using(address.N, 0))
		}
	}
	if trap := f.Ended.Trap; trap != nil && trap.Kind != vm.StepLimit && e.Step == f.trace.LastStep && len(e.Words) == 0 {
		f.part(f.blameTrappedInit(b))
	}
	if f.agreed++; !b.startsAs(e) {
		f.doubts++
	}
	f.writers[e.Step] = b
	f.locate(b, address.N, e.Step+1)
}

func (f *follower) blameTrappedInit(b *block) *fault {
	v, trap := b.variable, f.Ended.Trap
	switch {
	case trap.Kind == vm.BadOperand:
		return wrongInitialValue.at(b.init.Step, v.Span, "the description of `%s` is not valid: %s", v.Name, trap.Message)
	case b.owner == nil && slices.ContainsFunc(f.functions, func(fun *syntax.Fun) bool { return fun.Name == v.Name }):
		return sharedLabel.at(b.init.Step, v.NameSpan, "the label of the variable `%s` leads to the function of that name", v.Name)
	}
	return nil
}

// initialiseByStores follows a compiler that stores the first value word by word.
func (f *follower) initialiseByStores(b *block) {
	for i, word := range b.words {
		e := f.peek(dataflow.Store)
		if e == nil || e.Operands[1].Kind != dataflow.Constant || e.Operands[1].N != word.n {
			return
		}
		address := &term{kind: place, value: value{int32(i) * wordSize, b}}
		if !f.agrees(address, e.Operands[0]) {
			return
		}
		f.agreed++
		f.store(address.value, word, e.Step)
	}
}

// blameAddress explains a wrong address that a step uses.
func (f *follower) blameAddress(want *term, got *dataflow.Value, step int64) *fault {
	b := want.base
	if want.kind != place {
		return f.blame(want, got)
	}
	if b.variable == nil {
		if len(b.words) > 0 && got.N == b.words[0].n && (got.Kind == dataflow.Constant || got.Kind == dataflow.Loaded) {
			return loadedString.at(got.Step, want.span, "%s must give its address, but this step gives %d", f.quote(want.span), got.N)
		}
		return nil
	}
	name, other := b.variable.Name, f.variableAt(got.N)
	if got.Trapped || other != nil && other.address != got.N {
		other = nil
	}
	p, framed := pathOf(got)
	var namesake *fault
	if other != nil && other.variable != b.variable && other.variable.Name == name {
		namesake = wrongVariable.at(step, want.span, "`%s` means the one of line %d, but this step uses the one of line %d",
			name, b.variable.NameSpan.Start.Line, other.variable.NameSpan.Start.Line).using(got.N, b.address)
	}
	if b.owner == nil || !framed {
		return namesake
	}

	fp, links := b.owner.frame.FP, f.current.depth()-b.owner.depth()
	inFrame := !p.frame.Trapped && p.frame.N == fp
	// After a jump, another variable may just be that of another branch.
	astray := other != nil && f.current.branched
	var why *fault
	switch {
	case !inFrame && p.links == links && !p.dynamic:
		for a := f.current; a != b.owner; a = a.outer {
			if a.entered.Operands[1].N != a.outer.frame.FP {
				return f.blameLink(a)
			}
		}
		return nil
	case !inFrame && p.dynamic:
		why = dynamicLink.at(step, want.span, "`%s` is in the frame of `%s`, but the code follows the old FP at FP-4, which leads to the caller", name, b.owner.fun.Name)
	case !inFrame && (!b.found || p.offset == b.address-fp):
		why = wrongFrame.at(step, want.span, "`%s` is in the frame of `%s`, %s away from that of `%s`, but the code follows %d",
			name, b.owner.fun.Name, text.Count(int(links), "static link"), f.current.fun.Name, p.links)
		if c := want.argumentOf; c != nil && f.usesCalleesFrame() {
			why.cause = calleesFrame
			why.message += fmt.Sprintf(", as if it stood in `%s`", c.Name)
		} else if (namesake != nil || astray) && f.findsOuterVariables() {
			return namesake
		}
	case namesake != nil || !inFrame || !b.found:
		return namesake
	case f.current.branched && (!b.isParameter() || !f.misplacesParameters()):
		return nil
	case b.isParameter():
		why = wrongParameter.at(step, want.span, "`%s` is at FP%+d, but this step uses FP%+d", name, b.address-fp, p.offset)
	default:
		why = wrongLocal.at(step, want.span, "`%s` was initialised at FP%+d, but this step uses FP%+d", name, b.address-fp, p.offset)
	}
	return why.using(got.N, b.address)
}

// blameLink explains the static link with which an activation began.
func (f *follower) blameLink(a *activation) *fault {
	e, link := a.entered, a.entered.Operands[1]
	why := wrongLink.at(e.Step, a.call.Span, "computing the static link for %s traps", f.quote(a.call.Span))
	if outer := a.outer; outer.fun != nil && !link.Trapped {
		why.message = fmt.Sprintf("`%s` is defined in `%s`, so %s must pass that function's FP, %d, but passes %d",
			a.fun.Name, outer.fun.Name, f.quote(a.call.Span), outer.frame.FP, link.N)
		why.using(link.N, outer.frame.FP)
	}
	if c := a.argumentOf; c != nil && f.usesCalleesFrame() {
		why.cause = calleesFrame
		why.message += fmt.Sprintf(", as if the call stood in `%s`", c.Name)
	}
	return why
}

// blameContent explains a wrong word that was read from the right address.
func (f *follower) blameContent(want *term, got *dataflow.Value) *fault {
	b, i := want.a.base, f.index(want.a.value)
	writer, step := f.writers[got.Origin.Step], got.Origin.Step
	switch {
	case b.text != nil && got.Origin.How == dataflow.Never:
		return wrongString.at(got.Step, b.text.Span, "character %d of %s must be %d, but is %d", i+1, f.quote(b.text.Span), want.n, got.N)
	case b.variable == nil:
		return nil
	case !b.assigned[i] && !b.isParameter() && (b.init == nil || i >= len(b.init.Words) || b.init.Words[i] != want.n):
		return f.blameInit(b, got)
	case got.Origin.How == dataflow.Pushed && b.owner != nil:
		return f.blameRoom(b, got)
	case got.Origin.How != dataflow.Stored || writer == nil || writer == b || writer.variable == nil:
		return nil
	case writer.init != nil && writer.init.Step == step && len(writer.init.Words) > len(writer.words):
		return f.blameInit(writer, got)
	case b.owner == nil && writer.owner == nil:
		return globalsOverlap.at(step, writer.variable.NameSpan, "this step writes `%s`, and so changes `%s`", writer.variable.Name, b.variable.Name)
	case b.owner != writer.owner && b.owner != nil:
		return f.blameRoom(b, got)
	case b.owner != writer.owner:
		return nil
	}
	fp := b.owner.frame.FP
	return localsOverlap.at(step, writer.variable.NameSpan, "this step writes `%s`, which has %d bytes from FP%+d up, and so changes `%s` at FP%+d",
		writer.variable.Name, writer.size(), writer.address-fp, b.variable.Name, got.A.N-fp).using(got.A.N, 0)
}

// blameRoom explains why the stack has grown over a variable.
func (f *follower) blameRoom(b *block, got *dataflow.Value) *fault {
	frame := b.owner.frame
	if needed := frame.FP + returnOffset - b.address; b.owner.damage() == nil && needed > frame.Reserved {
		return tooLittleRoom.at(got.Origin.Step, b.variable.NameSpan, "this step overwrites `%s` at FP%+d: `%s` needs at least %d bytes for its locals, but has made room for %d",
			b.variable.Name, b.address-frame.FP, b.owner.fun.Name, needed, frame.Reserved).using(got.A.N, 0)
	}
	return b.owner.damage()
}

// blameInit explains a variable's first value, of which got is a wrong word.
func (f *follower) blameInit(b *block, got *dataflow.Value) *fault {
	v := b.variable
	if b.init == nil {
		c := uninitialisedLocal
		if b.owner == nil {
			c = uninitialisedGlobal
		}
		return c.at(got.Step, v.NameSpan, "nothing has given `%s` its initial value, so this step reads %d", v.Name, got.N).using(got.A.N, 0)
	}
	description := b.init.Operands[0].N
	if over := f.variableAt(description); over != nil && over.owner == nil && over.init != nil && description > over.address {
		return globalsOverlap.at(over.init.Step, over.variable.NameSpan, "`%s` has %d bytes, but the initial value of `%s` is described %d bytes after its start",
			over.variable.Name, over.size(), v.Name, description-over.address)
	}
	var want []int32
	var constants []*syntax.Const // that each word comes from
	for _, init := range v.Inits {
		one := wordsOf(init.Value)
		for i := range int(max(init.Count.Int(), 0)) * len(one) {
			want, constants = append(want, one[i%len(one)].n), append(constants, init.Value)
		}
	}
	first := 0
	for first < min(len(want), len(b.init.Words)) && want[first] == b.init.Words[first] {
		first++
	}
	// A constant is at fault if it is wrong in an expression too.
	c := wrongInitialValue
	if first < len(want) {
		switch constant := constants[first]; {
		case constant.Kind == scanner.CharConst && f.misreadsCharacters():
			c = wrongCharacter
		case constant.Kind == scanner.StringConst && f.misreadsStrings():
			c = wrongString
		}
	}
	from := max(0, first-2)
	return c.at(b.init.Step, v.Span, "`%s` must start as %s, but this INIT writes %s", v.Name, showWords(want, from), showWords(b.init.Words, from))
}

// showWords shows a few words from one on, and how many there are.
func showWords(words []int32, from int) string {
	const shown = 6
	if len(words) == 0 {
		return "nothing"
	}
	from = min(from, len(words)-1)
	list := strings.Trim(fmt.Sprint(words[from:min(from+shown, len(words))]), "[]")
	if from > 0 {
		list = "… " + list
	}
	if from+shown < len(words) {
		list += " …"
	}
	return fmt.Sprintf("%s (%s)", list, text.Count(len(words), "word"))
}
