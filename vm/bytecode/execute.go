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
			a, b, c := int(in.a), int(in.b), int(in.c) // loaded here, they need no address arithmetic
			switch pc++; in.op {
			case ILoad, FLoad:
				r[b] = int32(a)
			case Mov, FMov:
				r[b] = r[a]
			case IAdd:
				r[c] = r[a] + r[b]
			case ISub:
				r[c] = r[a] - r[b]
			case IMul:
				r[c] = r[a] * r[b]
			case IDiv:
				if r[b] == 0 {
					pc--
					break run
				}
				r[c] = r[a] / r[b]
			case IMod:
				if r[b] == 0 {
					pc--
					break run
				}
				r[c] = r[a] % r[b]
			case FAdd:
				r[c] = asWord(asFloat(r[a]) + asFloat(r[b]))
			case FSub:
				r[c] = asWord(asFloat(r[a]) - asFloat(r[b]))
			case FMul:
				r[c] = asWord(asFloat(r[a]) * asFloat(r[b]))
			case FDiv:
				r[c] = asWord(asFloat(r[a]) / asFloat(r[b]))
			case LAnd:
				r[c] = truth(r[a] != 0) & truth(r[b] != 0)
			case LOr:
				r[c] = truth(r[a]|r[b] != 0)
			case LNot:
				r[b] = truth(r[a] == 0)
			case compareInts:
				r[c] = holds(in.relation, r[a], r[b])
			case compareFloats:
				r[c] = holds(in.relation, asFloat(r[a]), asFloat(r[b]))

			case loadAdd:
				r[b] = in.constant
				r[c] = r[a] + in.constant
				pc++
			case loadSub:
				r[b] = in.constant
				r[c] = r[a] - in.constant
				pc++
			case loadMul:
				r[b] = in.constant
				r[c] = r[a] * in.constant
				pc++
			case loadDiv:
				r[b] = in.constant
				r[c] = r[a] / in.constant
				pc++
			case loadMod:
				r[b] = in.constant
				r[c] = r[a] % in.constant
				pc++
			case loadFloatAdd:
				r[b] = in.constant
				r[c] = asWord(asFloat(r[a]) + asFloat(in.constant))
				pc++
			case loadFloatMul:
				r[b] = in.constant
				r[c] = asWord(asFloat(r[a]) * asFloat(in.constant))
				pc++
			case loadCompareFloats:
				r[b] = in.constant
				r[c] = holds(in.relation, asFloat(r[a]), asFloat(in.constant))
				pc++
			case loadCompare:
				r[b] = in.constant
				r[c] = holds(in.relation, r[a], in.constant)
				pc++

			case Goto:
				to = int32(a)
				break straight
			case If:
				if to = int32(b); r[a] != 0 {
					break straight
				}
			case notIf:
				taken := truth(r[a] == 0)
				if r[b], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case compareIntsIf:
				taken := holds(in.relation, r[a], r[b])
				if r[c], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case compareFloatsIf:
				taken := holds(in.relation, asFloat(r[a]), asFloat(r[b]))
				if r[c], pc, to = taken, pc+1, in.jump; taken != 0 {
					break straight
				}
			case loadCompareFloatsIf:
				r[b] = in.constant
				taken := holds(in.relation, asFloat(r[a]), asFloat(in.constant))
				if r[c], pc, to = taken, pc+2, in.jump; taken != 0 {
					break straight
				}
			case loadCompareIf:
				r[b] = in.constant
				taken := holds(in.relation, r[a], in.constant)
				if r[c], pc, to = taken, pc+2, in.jump; taken != 0 {
					break straight
				}

			case Call:
				call := &m.calls[a]
				if m.depth == maxDepth || int(call.offset+call.size)+wipeWidth > len(r) {
					pc--
					break run
				}
				frame := r[call.offset:]
				for i := 0; i < int(call.size); i += wipeWidth {
					*(*[wipeWidth]int32)(frame[i:]) = [wipeWidth]int32{}
				}
				frame[callerSlot] = int32(pc - 1)
				for _, arg := range call.arguments {
					frame[arg.to] = r[arg.from]
				}
				m.base += int(call.offset)
				m.depth++
				horizon -= call.work() / control.WorkPerStep
				r, to = frame, call.entry
				break straight
			case Ret:
				if m.depth == 0 {
					pc--
					break run
				}
				site := r[callerSlot]
				call := &m.calls[code[site].a]
				result := r[call.result.from]
				m.base -= int(call.offset)
				m.depth--
				r, to = m.stack[m.base:], site+1
				r[call.result.to] = result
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
