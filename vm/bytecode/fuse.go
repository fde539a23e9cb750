package bytecode

import "github.com/pinsgrade/pinsgrade/vm/internal/control"

// The operations that only fused code has. Each writes every register that its
// parts would, and the parts keep their own addresses, so a jump may land among them.
const (
	compareInts     = pastEnd + 1 + iota // any of the six
	compareFloats                        // any of the six
	compareIntsIf                        // the comparison, and an IF on its result
	compareFloatsIf                      // likewise
	notIf                                // LNOT, and an IF on its result

	// An ILOAD or FLOAD into the second source of what follows.
	loadAdd
	loadSub
	loadMul
	loadDiv
	loadMod
	loadFloatAdd
	loadFloatMul
	loadCompareFloats
	loadCompareFloatsIf
	loadCompare
	loadCompareIf
)

var afterLoad = map[Op]Op{
	IAdd: loadAdd, ISub: loadSub, IMul: loadMul, IDiv: loadDiv, IMod: loadMod,
	compareInts: loadCompare, compareIntsIf: loadCompareIf,
	FAdd: loadFloatAdd, FMul: loadFloatMul, compareFloats: loadCompareFloats, compareFloatsIf: loadCompareFloatsIf,
}

// A relation has a bit for each order of two values in which it holds.
type relation uint8

const (
	unordered relation = 1 << iota // one is NaN
	below
	above
	equal
)

// relations is in the order of the comparisons' Ops.
var relations = [...]relation{equal, below | above | unordered, above, below, below | equal, above | equal}

func holds[T int32 | float32](r relation, a, b T) int32 {
	return int32(r) >> (truth(a <= b) | truth(a >= b)<<1) & 1
}

// fuse makes the code that execute runs. It goes backwards, so that an
// instruction can join what its successors have become.
func (p *Program) fuse() {
	p.fused = make([]instruction, len(p.code))
	next := instruction{op: pastEnd}
	for pc := len(p.code) - 1; pc >= 0; pc-- {
		next = fused(p.code[pc], next)
		p.fused[pc] = next
	}
	var longest, heaviest int64
	for _, f := range p.listing.Funcs {
		longest = max(longest, int64(len(f.Code)))
	}
	for i := range p.calls {
		heaviest = max(heaviest, p.calls[i].work())
	}
	p.stretch = longest + heaviest/control.WorkPerStep
}

func fused(in, next instruction) instruction {
	switch {
	case CmpEQ <= in.op && in.op <= CmpGE:
		in.relation, in.op = relations[in.op-CmpEQ], compareInts
		return withIf(in, in.c, next, compareIntsIf)
	case FCmpEQ <= in.op && in.op <= FCmpGE:
		in.relation, in.op = relations[in.op-FCmpEQ], compareFloats
		return withIf(in, in.c, next, compareFloatsIf)
	case in.op == LNot:
		return withIf(in, in.b, next, notIf)
	case (in.op == ILoad || in.op == FLoad) && in.b == next.b:
		byZero := in.a == 0 && (next.op == IDiv || next.op == IMod)
		if op, joins := afterLoad[next.op]; joins && !byZero {
			next.op, next.constant = op, in.a
			return next
		}
	}
	return in
}

// withIf turns an instruction into op if the next one is an IF on its result.
func withIf(in instruction, result int32, next instruction, op Op) instruction {
	if next.op == If && next.a == result {
		in.op, in.jump = op, next.b
	}
	return in
}
