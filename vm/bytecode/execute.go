package bytecode

import "github.com/pinsgrade/pinsgrade/vm/internal/control"

// wipeWidth is how many words execute zeroes at a time, without calling a function.
const wipeWidth = 8

// execute runs fused code up to an instruction that it leaves to step: input,
// output, whatever would trap or grow the stack, and all that is near the step
// limit. So it calls nothing, and its state stays in the processor's registers.
//
// Steps are counted at jumps alone. In between, they grow as the address does.
func (m *machine) execute() {
	spare := min(m.meter.Left(), 1<<62) - m.stretch
	code, pc, r := m.fused, int(m.pc), m.stack[m.base:]
	horizon := int64(pc) + spare // the address at which the spare steps would be used up
run:
	for int64(pc) < horizon {
		var to int32
	straight:
		for {
			in := &code[pc]
			switch pc++; in.op {
			case ILoad, FLoad:
				r[in.b] = in.a
			case Mov, FMov:
				r[in.b] = r[in.a]
			case IAdd:
				r[in.c] = r[in.a] + r[in.b]
			case ISub:
				r[in.c] = r[in.a] - r[in.b]
			case IMul:
				r[in.c] = r[in.a] * r[in.b]
			case IDiv:
				if r[in.b] == 0 {
					pc--
					break run
				}
				r[in.c] = r[in.a] / r[in.b]
			case IMod:
				if r[in.b] == 0 {
					pc--
					break run
				}
				r[in.c] = r[in.a] % r[in.b]
			case FAdd:
				r[in.c] = asWord(asFloat(r[in.a]) + asFloat(r[in.b]))
			case FSub:
				r[in.c] = asWord(asFloat(r[in.a]) - asFloat(r[in.b]))
			case FMul:
				r[in.c] = asWord(asFloat(r[in.a]) * asFloat(r[in.b]))
			case FDiv:
				r[in.c] = asWord(asFloat(r[in.a]) / asFloat(r[in.b]))
			case LAnd:
				r[in.c] = truth(r[in.a] != 0) & truth(r[in.b] != 0)
			case LOr:
				r[in.c] = truth(r[in.a]|r[in.b] != 0)
			case LNot:
				r[in.b] = truth(r[in.a] == 0)
			case compareInts:
				r[in.c] = holds(in.relation, r[in.a], r[in.b])
			case compareFloats:
				r[in.c] = holds(in.relation, asFloat(r[in.a]), asFloat(r[in.b]))

			case loadAdd:
				r[in.b] = in.constant
				r[in.c] = r[in.a] + in.constant
				pc++
			case loadSub:
				r[in.b] = in.constant
				r[in.c] = r[in.a] - in.constant
				pc++
			case loadMul:
				r[in.b] = in.constant
				r[in.c] = r[in.a] * in.constant
				pc++
			case loadDiv:
				r[in.b] = in.constant
				r[in.c] = r[in.a] / in.constant
				pc++
			case loadMod:
				r[in.b] = in.constant
				r[in.c] = r[in.a] % in.constant
				pc++
			case loadCompare:
				r[in.b] = in.constant
				r[in.c] = holds(in.relation, r[in.a], in.constant)
				pc++

			case Goto:
				to = in.a
				break straight
			case If:
				if to = in.b; r[in.a] != 0 {
					break straight
				}
			case notIf:
				taken := truth(r[in.a] == 0)
				if r[in.b], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case compareIntsIf:
				taken := holds(in.relation, r[in.a], r[in.b])
				if r[in.c], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case compareFloatsIf:
				taken := holds(in.relation, asFloat(r[in.a]), asFloat(r[in.b]))
				if r[in.c], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case loadCompareIf:
				r[in.b] = in.constant
				taken := holds(in.relation, r[in.a], in.constant)
				if r[in.c], pc, to = taken, pc+2, in.jump; taken != 0 {
					break straight
				}

			case Call:
				c := &m.calls[in.a]
				if m.depth == maxDepth || int(c.offset+c.size)+wipeWidth > len(r) {
					pc--
					break run
				}
				frame := r[c.offset:]
				for i := 0; i < int(c.size); i += wipeWidth {
					*(*[wipeWidth]int32)(frame[i:]) = [wipeWidth]int32{}
				}
				frame[callerSlot] = int32(pc - 1)
				for _, arg := range c.arguments {
					frame[arg.to] = r[arg.from]
				}
				m.base += int(c.offset)
				m.depth++
				horizon -= c.work() / control.WorkPerStep
				r, to = frame, c.entry
				break straight
			case Ret:
				if m.depth == 0 {
					pc--
					break run
				}
				site := r[callerSlot]
				c := &m.calls[code[site].a]
				result := r[c.result.from]
				m.base -= int(c.offset)
				m.depth--
				r, to = m.stack[m.base:], site+1
				r[c.result.to] = result
				break straight
			default:
				pc--
				break run
			}
		}
		horizon += int64(to) - int64(pc)
		pc = int(to)
	}
	m.pc = int32(pc)
	m.meter.Steps += spare - (horizon - int64(pc))
}
