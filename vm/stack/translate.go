package stack

import (
	"github.com/pinsgrade/pinsgrade/vm/internal/control"
	"github.com/pinsgrade/pinsgrade/vm/stack/internal/fast"
)

// A block ends at the first jump after longBlock steps, or else at longestBlock.
const (
	longBlock    = 200
	longestBlock = 1000
)

// A translator follows the code from an instruction on, across jumps and along
// one way of each branch, up to a call or a return.
type translator struct {
	*machine
	fast.Builder
	looped bool // it has jumped back, and met no branch since
}

// translate returns the block for the machine's PC and depth, and a measure of its size.
func (t *translator) translate() (*fast.Block, int) {
	t.PC, t.looped = int32(t.pc), false
	t.Start(int32(t.sp-t.fp), t.parameterBytes())
	for t.instruction() {
		if t.Steps >= longestBlock {
			t.Jump()
			break
		}
	}
	return t.Finish()
}

// parameterBytes is a guess. If all the blocks of a function check the same
// slots, jumps between them need not.
func (t *translator) parameterBytes() int32 {
	var bytes int64
	if params := t.functionAt(t.pc).Params; len(params) > 0 {
		bytes = int64(params[0].Offset) + int64(params[0].Size) - wordSize
	}
	return int32(max(min(bytes, t.size-wordSize-t.fp), 0))
}

// instruction translates the one at PC, and tells whether the block goes on.
func (t *translator) instruction() bool {
	in := t.instrAt(int64(t.PC))
	next := t.PC + int32(in.size())
	switch {
	case !t.Admits(in.Op.pops()):
	case in.Op == Ujmp || in.Op == Cjmp:
		if target, ok := t.jump(in.Op); ok {
			return t.follow(target)
		}
	case in.Op == Call && t.call(next):
		return false
	case in.Op == Retn:
		if t.Return() {
			return false
		}
	case int64(next) < t.codeEnd && t.straight(in):
		t.PC, t.Steps = next, t.Steps+1
		return true
	}
	t.Leave()
	return false
}

func (t *translator) follow(target int32) bool {
	t.PC, t.Steps = target, t.Steps+1
	if t.Steps >= longBlock {
		t.Jump()
		return false
	}
	return true
}

func (t *translator) codeAddress(below int) (addr int32, ok bool) {
	addr, ok = t.Const(below)
	return addr, ok && t.startsInstr(int64(addr))
}

// jump translates a jump to constant addresses, and returns where the block goes on.
func (t *translator) jump(op Op) (stay int32, ok bool) {
	otherwise, ok := t.codeAddress(0)
	if !ok {
		return 0, false
	}
	if op == Ujmp {
		t.Drop(1)
		t.looped = t.looped || otherwise <= t.PC
		return otherwise, true
	}
	then, ok := t.codeAddress(1)
	if !ok {
		return 0, false
	}
	if condition, known := t.Const(2); known {
		t.Drop(3)
		if condition == 0 {
			return otherwise, true
		}
		return then, true
	}
	// A block goes on with the nearer way forward. But after a loop's jump back
	// to its test, that way is the body again: then the branch leads there, and
	// each round saves a jump.
	near, far := min(then, otherwise), max(then, otherwise)
	stay = near
	if t.looped || near <= t.PC {
		stay = far
	}
	t.looped = false
	t.Drop(2)
	t.Branch(then, otherwise, stay)
	return stay, true
}

// call translates the call of a constant address in the code.
func (t *translator) call(back int32) bool {
	entry, ok := t.codeAddress(0)
	if !ok || !t.Admits(2) {
		return false
	}
	t.Drop(1)
	t.Call(entry, back)
	return true
}

// print translates the call of a system function that prints.
func (t *translator) print() bool {
	switch addr, ok := t.Const(0); {
	case !ok || !t.Admits(3):
		return false
	case addr == putintAddress:
		t.PutInt()
	case addr == putstrAddress:
		t.PutStr()
	default:
		return false
	}
	return true
}

// straight translates an instruction that leads to the next, if it can.
func (t *translator) straight(in Instr) bool {
	switch in.Op {
	case Push:
		t.Push(in.Arg)
	case Name:
		t.Push(t.address[in.Arg])
	case RegnPC:
		t.Push(t.PC)
	case RegnFP:
		t.PushFP(0)
	case RegnSP:
		t.PushFP(t.Depth())
	case Load:
		t.Load()
	case Save:
		t.Save()
	case Popn:
		zeros, ok := t.Popn()
		t.Steps += zeros / control.WorkPerStep
		return ok
	case Init:
		return t.Init(t.describesWord)
	case Call:
		return t.print()
	default:
		t.operator(in.Op)
	}
	return true
}

// describesWord tells whether INIT would find one group of one word, once.
func (t *translator) describesWord(description int32) bool {
	for i := range int64(3) {
		if t.memory.Load32(int64(description)+i*wordSize) != 1 {
			return false
		}
	}
	return true
}

func (t *translator) operator(op Op) {
	order := fast.Operands(t.dialect == Spec)
	switch op {
	case Not:
		t.Not()
	case Neg:
		t.Neg()
	case Or:
		t.Or()
	case And:
		t.And()
	case Equ, Neq:
		t.Equal()
	case Lth, Geq:
		t.Less(order)
	case Gth, Leq:
		t.Less(!order)
	case Add:
		t.Add()
	case Sub:
		t.Sub(order)
	case Mul:
		t.Mul()
	case Div:
		t.Div(order)
	case Mod:
		t.Mod(order)
	}
	if op == Neq || op == Geq || op == Leq {
		t.Not()
	}
}

// pops is how many words an instruction takes off the stack, at least.
func (op Op) pops() int {
	switch op {
	case Push, Name, RegnPC, RegnFP, RegnSP:
		return 0
	case Load, Popn, Not, Neg, Ujmp, Call:
		return 1
	case Cjmp:
		return 3
	}
	return 2
}
