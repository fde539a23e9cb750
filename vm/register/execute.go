package register

import "github.com/pinsgrade/pinsgrade/vm/internal/control"

// execute runs at most fuel instructions, and returns the fuel that is left. It stops
// before one that needs more than registers and memory, or that would trap, and
// leaves that to assist. So it calls nothing, and its state stays in registers.
func (m *machine) execute(fuel int64) int64 {
	in, fp, gp := &m.code[m.pc], m.window(m.fp), m.window(origin)
run:
	for ; fuel > 0; fuel-- {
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
		case Outer:
			if b >= control.WorkPerStep {
				break run
			}
			at := fp.offsetFrom(gp)
			for ; b > 0; b-- {
				if !m.holds(at, wordSize) {
					break run
				}
				at = gp.word(at) - origin
			}
			fp.setWord(a, origin+at)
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
			at := b + wordSize*fp.word(int64(in.c))
			if m.refuses(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case GetXB:
			at := b + fp.word(int64(in.c))
			if m.refuses(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case PutX:
			at := b + wordSize*fp.word(int64(in.c))
			if m.refuses(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case PutXB:
			at := b + fp.word(int64(in.c))
			if m.refuses(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))
		case Load:
			at := fp.word(b) + int64(in.c) - origin
			if m.refuses(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case LoadB:
			at := fp.word(b) + int64(in.c) - origin
			if m.refuses(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case Store:
			at := fp.word(b) + int64(in.c) - origin
			if m.refuses(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case StoreB:
			at := fp.word(b) + int64(in.c) - origin
			if m.refuses(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))
		case LoadX:
			at := fp.word(b) + wordSize*fp.word(int64(in.c)) - origin
			if m.refuses(at, wordSize) {
				break run
			}
			fp.setWord(a, gp.word(at))
		case LoadXB:
			at := fp.word(b) + fp.word(int64(in.c)) - origin
			if m.refuses(at, 1) {
				break run
			}
			fp.setWord(a, gp.byte(at))
		case StoreX:
			at := fp.word(b) + wordSize*fp.word(int64(in.c)) - origin
			if m.refuses(at, wordSize) {
				break run
			}
			gp.setWord(at, fp.word(a))
		case StoreXB:
			at := fp.word(b) + fp.word(int64(in.c)) - origin
			if m.refuses(at, 1) {
				break run
			}
			gp.setByte(at, fp.byte(a))

		case Jump:
			in = in.after(a)
			continue
		case JEq:
			if fp.word(b) == fp.word(int64(in.c)) {
				in = in.after(a)
				continue
			}
		case JNe:
			if fp.word(b) != fp.word(int64(in.c)) {
				in = in.after(a)
				continue
			}
		case JLt:
			if fp.word(b) < fp.word(int64(in.c)) {
				in = in.after(a)
				continue
			}
		case JLe:
			if fp.word(b) <= fp.word(int64(in.c)) {
				in = in.after(a)
				continue
			}
		case JEqI:
			if fp.word(b) == int64(in.c) {
				in = in.after(a)
				continue
			}
		case JNeI:
			if fp.word(b) != int64(in.c) {
				in = in.after(a)
				continue
			}
		case JLtI:
			if fp.word(b) < int64(in.c) {
				in = in.after(a)
				continue
			}
		case JLeI:
			if fp.word(b) <= int64(in.c) {
				in = in.after(a)
				continue
			}
		case JGtI:
			if fp.word(b) > int64(in.c) {
				in = in.after(a)
				continue
			}
		case JGeI:
			if fp.word(b) >= int64(in.c) {
				in = in.after(a)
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
			m.callers[m.depth] = m.indexOf(in)
			m.depth++
			fp, in = fp.moved(in.a), &m.code[callee.entry]
			continue
		case Ret:
			if m.depth == 0 {
				break run
			}
			fp.setWord(0, fp.word(a))
			m.depth--
			in = &m.code[m.callers[m.depth]]
			fp = fp.moved(-in.a)
		default:
			break run
		}
		in = in.after(1)
	}
	m.pc, m.fp = m.indexOf(in), origin+fp.offsetFrom(gp)
	return fuel
}

// refuses reports whether an access at an offset from origin must trap, and
// notes its address if so.
func (m *machine) refuses(offset, size int64) bool {
	if m.holds(offset, size) {
		return false
	}
	m.refused = origin + offset
	return true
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
