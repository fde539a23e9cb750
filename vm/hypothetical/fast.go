package hypothetical

// runFast runs fewer than fuel instructions, and returns how many. It stops
// before one that is slow or would trap, having changed nothing for it. It calls
// nothing that is not inlined, so its variables stay in registers.
func (s *state) runFast(code []fastInstruction, fuel int64) (steps int64) {
	r, pc, left := &s.registers, s.pc, fuel
run:
	for left > mostFused {
		in := &code[pc]
		x, y := r[in.a]+in.x, r[in.b]+in.y
		var exact int64
		switch in.op {
		default:
			break run

		case moveMV:
			if x > lastWord {
				break run
			}
			r[in.b] = s.word(x)
			pc, left = pc+1, left-1
			continue
		case moveVV:
			r[in.b] = x
			pc, left = pc+1, left-1
			continue
		case moveMM:
			if x > lastWord {
				break run
			}
			x = s.word(x)
			fallthrough
		case moveVM:
			if y > lastWord {
				break run
			}
			s.setWord(y, x)
			pc, left = pc+1, left-1
			continue

		case addMM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case addMV:
			if x > lastWord {
				break run
			}
			exact = widen(s.word(x), in.bias) + widen(y, in.bias)
		case addVM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case addVV:
			exact = widen(x, in.bias) + widen(y, in.bias)

		case subtractMM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case subtractMV:
			if x > lastWord {
				break run
			}
			exact = widen(s.word(x), in.bias) - widen(y, in.bias)
		case subtractVM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case subtractVV:
			exact = widen(x, in.bias) - widen(y, in.bias)

		case scale:
			if in.form&firstInMemory != 0 {
				if x > lastWord {
					break run
				}
				x = s.word(x)
			}
			if in.form&secondInMemory != 0 {
				if y > lastWord {
					break run
				}
				y = s.word(y)
			}
			switch {
			case !in.divides:
				exact = widen(x, in.bias) * widen(y, in.bias)
			case y == 0:
				break run
			default:
				exact = widen(x, in.bias) / widen(y, in.bias)
			}

		case branchMM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case branchMV:
			if x > lastWord {
				break run
			}
			pc, left = s.branch(in, s.word(x), y, pc), left-2
			continue
		case branchVM:
			if y > lastWord {
				break run
			}
			y = s.word(y)
			fallthrough
		case branchVV:
			pc, left = s.branch(in, x, y, pc), left-2
			continue
		case jumpIf:
			if pc, left = pc+1, left-1; in.when.holds(s.status) {
				pc = in.z
			}
			continue
		case jumpTo:
			pc, left = in.z, left-1
			continue

		case pushM:
			if x > lastWord {
				break run
			}
			x = s.word(x)
			fallthrough
		case pushV:
			top := r[stackPointer] - wordSize
			if top > lastWord {
				break run
			}
			s.setWord(top, x)
			r[stackPointer], pc, left = top, pc+1, left-1
			continue
		case popV:
			top := r[stackPointer]
			if top > lastWord {
				break run
			}
			r[in.a] = s.word(top)
			r[stackPointer] += wordSize
			pc, left = pc+1, left-1
			continue
		case callTo:
			top := r[stackPointer] - wordSize
			if top > lastWord {
				break run
			}
			s.setWord(top, pc+1)
			s.calls[top] = activation{in.z, pc + 1}
			r[stackPointer], pc, left = top, in.z, left-1
			continue
		case callAndEnter:
			top := r[stackPointer] - 2*wordSize
			if top > lastWord-wordSize {
				break run
			}
			s.setWord(top+wordSize, pc+1)
			s.setWord(top, r[framePointer])
			s.calls[top+wordSize] = activation{in.z, pc + 1}
			r[stackPointer], r[framePointer], pc, left = top, top, in.z+2, left-3
			continue
		case enter:
			top := r[stackPointer] - wordSize
			if top > lastWord {
				break run
			}
			s.setWord(top, x)
			r[stackPointer], r[framePointer], pc, left = top, top, pc+2, left-2
			continue
		case jumpAndLeave:
			pc, left = in.z, left-1
			fallthrough
		case leave:
			if x > lastWord-wordSize || uint(s.word(x+wordSize)) >= uint(len(code)) {
				break run
			}
			s.calls[x+wordSize] = activation{}
			r[framePointer], r[stackPointer], pc, left = s.word(x), x+2*wordSize, s.word(x+wordSize), left-3
			continue
		case returnFrom:
			top := r[stackPointer]
			if top > lastWord || uint(s.word(top)) >= uint(len(code)) {
				break run
			}
			s.calls[top] = activation{}
			r[stackPointer], pc, left = top+wordSize, s.word(top), left-1
			continue
		}

		// Only arithmetic comes here.
		s.status, r[in.d] = status{exact, in.bias}, uint32(exact)
		pc, left = pc+1, left-1
		switch in.then {
		case storeResult:
			if to := r[in.base] + in.z; to <= lastWord {
				s.setWord(to, uint32(exact))
				pc, left = pc+1, left-1
			}
		case pushResult:
			if top := r[stackPointer] - wordSize; top <= lastWord {
				s.setWord(top, uint32(exact))
				r[stackPointer], pc, left = top, pc+1, left-1
			}
		case takeReturned:
			r[in.base], pc, left = r[resultRegister], pc+1, left-1
		}
	}
	s.pc = pc
	return fuel - left
}

// branch compares, and returns where the jump after the comparison at pc leads.
// The jump is one that asks only for the order of x and y.
func (s *state) branch(in *fastInstruction, x, y, pc uint32) uint32 {
	exact := int64(x^in.bias) - int64(y^in.bias)
	s.status = status{exact, in.bias}
	if uint64(exact-in.least) <= in.span {
		return in.z
	}
	return pc + 2
}
