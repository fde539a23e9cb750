package register

// execute runs at most fuel instructions, and returns how many it ran. It stops
// before one that needs more than registers and memory, or that would trap, and
// leaves that to assist. So it calls nothing, and its state stays in registers.
func (m *machine) execute(fuel int64) (steps int64) {
	code, pc, left := m.code, int(m.pc), fuel
	fp, gp := m.window(m.fp), m.window(origin)
	var at int64 // of the latest access, from origin
run:
	for ; left > 0; left-- {
		in := &code[pc]
		a, b := int64(in.a), int64(in.b)
		switch in.op {
		case Move:
			fp.setWord(a, fp.word(b))
		case Const:
			fp.setWord(a, joinHalves(in.b, in.c))
		case LowByte:
			fp.setWord(a, fp.byte(b))
		case LowBit:
			fp.setWord(a, fp.byte(b)&1)
		case Neg:
			fp.setWord(a, -fp.word(b))
		case Not:
			fp.setWord(a, truth(fp.word(b) == 0))
		case Add:
			fp.setWord(a, fp.word(b)+fp.word(int64(in.c)))
		case Sub:
			fp.setWord(a, fp.word(b)-fp.word(int64(in.c)))
		case Mul:
			fp.setWord(a, fp.word(b)*fp.word(int64(in.c)))
		case Div:
			divisor := fp.word(int64(in.c))
			if divisor == 0 {
				break run
			}
			fp.setWord(a, quotient(fp.word(b), divisor))
		case Mod:
			divisor := fp.word(int64(in.c))
			if divisor == 0 {
				break run
			}
			fp.setWord(a, remainder(fp.word(b), divisor))
		case And:
			fp.setWord(a, truth(fp.word(b) != 0)&truth(fp.word(int64(in.c)) != 0))
		case Or:
			fp.setWord(a, truth(fp.word(b)|fp.word(int64(in.c)) != 0))
		case Eq:
			fp.setWord(a, truth(fp.word(b) == fp.word(int64(in.c))))
		case Ne:
			fp.setWord(a, truth(fp.word(b) != fp.word(int64(in.c))))
		case Lt:
			fp.setWord(a, truth(fp.word(b) < fp.word(int64(in.c))))
		case Le:
			fp.setWord(a, truth(fp.word(b) <= fp.word(int64(in.c))))
		case AddI:
			fp.setWord(a, fp.word(b)+int64(in.c))
		case MulI:
			fp.setWord(a, fp.word(b)*int64(in.c))
		case DivI:
			if in.c == 0 {
				break run
			}
			fp.setWord(a, quotient(fp.word(b), int64(in.c)))
		case ModI:
			if in.c == 0 {
				break run
			}
			fp.setWord(a, remainder(fp.word(b), int64(in.c)))

		case Frame:
			fp.setWord(a, origin+fp.offsetFrom(gp)+b)
		case Addr:
			fp.setWord(a, origin+b)
		case Code:
			fp.setWord(a, codeOrigin+b)
		case SetB:
			fp.setByte(a, fp.byte(b))
		case Get:
			fp.setWord(a, gp.word(b))
		case GetB:
			fp.setWord(a, gp.byte(b))
		case Put:
			gp.setWord(b, fp.word(a))
		case PutB:
			gp.setByte(b, fp.byte(a))
		case GetX:
			if at = b + wordSize*fp.word(int64(in.c)); !m.holds(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case GetXB:
			if at = b + fp.word(int64(in.c)); !m.holds(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case PutX:
			if at = b + wordSize*fp.word(int64(in.c)); !m.holds(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case PutXB:
			if at = b + fp.word(int64(in.c)); !m.holds(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))
		case Load:
			if at = fp.word(b) + int64(in.c) - origin; !m.holds(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case LoadB:
			if at = fp.word(b) + int64(in.c) - origin; !m.holds(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case Store:
			if at = fp.word(b) + int64(in.c) - origin; !m.holds(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case StoreB:
			if at = fp.word(b) + int64(in.c) - origin; !m.holds(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))
		case LoadX:
			if at = fp.word(b) + wordSize*fp.word(int64(in.c)) - origin; !m.holds(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case LoadXB:
			if at = fp.word(b) + fp.word(int64(in.c)) - origin; !m.holds(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case StoreX:
			if at = fp.word(b) + wordSize*fp.word(int64(in.c)) - origin; !m.holds(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case StoreXB:
			if at = fp.word(b) + fp.word(int64(in.c)) - origin; !m.holds(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))

		case Jump:
			pc = int(a)
			continue
		case JEq:
			if fp.word(b) == fp.word(int64(in.c)) {
				pc = int(a)
				continue
			}
		case JNe:
			if fp.word(b) != fp.word(int64(in.c)) {
				pc = int(a)
				continue
			}
		case JLt:
			if fp.word(b) < fp.word(int64(in.c)) {
				pc = int(a)
				continue
			}
		case JLe:
			if fp.word(b) <= fp.word(int64(in.c)) {
				pc = int(a)
				continue
			}
		case JEqI:
			if fp.word(b) == int64(in.c) {
				pc = int(a)
				continue
			}
		case JNeI:
			if fp.word(b) != int64(in.c) {
				pc = int(a)
				continue
			}
		case JLtI:
			if fp.word(b) < int64(in.c) {
				pc = int(a)
				continue
			}
		case JLeI:
			if fp.word(b) <= int64(in.c) {
				pc = int(a)
				continue
			}
		case JGtI:
			if fp.word(b) > int64(in.c) {
				pc = int(a)
				continue
			}
		case JGeI:
			if fp.word(b) >= int64(in.c) {
				pc = int(a)
				continue
			}

		case CallVia:
			if b = fp.word(b) - codeOrigin; uint64(b) >= uint64(len(m.funcs)) || !m.isReady(&m.funcs[b], fp.offsetFrom(gp)+a) {
				break run
			}
			fp.setWord(a, 0)
			fallthrough
		case Call:
			callee := &m.funcs[b]
			if !m.isReady(callee, fp.offsetFrom(gp)+a) {
				break run
			}
			m.callers[m.depth] = int32(pc)
			m.depth++
			fp, pc = fp.moved(in.a), int(callee.entry)
			continue
		case Ret:
			if m.depth == 0 {
				break run
			}
			fp.setWord(0, fp.word(a))
			m.depth--
			pc = int(m.callers[m.depth])
			fp = fp.moved(-code[pc].a)
		default:
			break run
		}
		pc++
	}
	m.pc, m.fp, m.refused = int32(pc), origin+fp.offsetFrom(gp), origin+at
	return fuel - left
}

// isReady reports whether a call needs no help: the callee has code, and there
// is room for its frame, with FP at that offset from origin.
func (m *machine) isReady(callee *linkedFunc, fp int64) bool {
	return callee.routine == nil && int64(callee.frame)-fp <= m.below && m.depth < len(m.callers)
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// Many processors divide 32 bits several times as fast as 64.

func quotient(x, y int64) int64 {
	if (x|y)>>32 == 0 {
		return int64(uint32(x) / uint32(y))
	}
	return x / y
}

func remainder(x, y int64) int64 {
	if (x|y)>>32 == 0 {
		return int64(uint32(x) % uint32(y))
	}
	return x % y
}
