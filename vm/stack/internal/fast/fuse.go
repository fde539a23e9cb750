package fast

// fuse joins the ops that end most loops' rounds: one that steps a counter or
// loads an element, and the jump that tests it. The jump stays in its place, to
// hold its operands and its exit. This took a quarter off the sieve benchmark
// and an eighth off the sort: a word that passes through a slot is about eight
// cycles late, and an op takes three.
func fuse(ops []op) {
	for i := range ops[:len(ops)-1] {
		first, jump := &ops[i], &ops[i+1]
		if jump.a == first.d {
			first.code = fused(first.code, jump.code)
		}
	}
}

func fused(first, jump opcode) opcode {
	switch [2]opcode{first, jump} {
	case [2]opcode{opAddConst, opIfWithin}:
		return opStepIfWithin
	case [2]opcode{opAddConst, opIfLess}:
		return opStepIfLess
	case [2]opcode{opAddConst, opIfAtMost}:
		return opStepIfAtMost
	case [2]opcode{opAdd, opIfAtMost}:
		return opAddIfAtMost
	case [2]opcode{opLoadScaled, opIfWithin}:
		return opLoadIfWithin
	case [2]opcode{opLoadIndexed, opIfLess}:
		return opLoadIfLess
	}
	return first
}
