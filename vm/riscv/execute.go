package riscv

import (
	"encoding/binary"
	"math/bits"
)

// execute runs up to fuel instructions, and returns how much is left. It stops
// before one that needs assist. It calls nothing, so that its variables stay in registers.
func (m *machine) execute(fuel int64) int64 {
	code, x, pc := m.code, &m.x, m.pc
run:
	for ; fuel > 0; fuel-- {
		in := &code[pc]
		a, imm := x[in.rs1], int64(in.imm)
		switch in.op {
		case opLui:
			x[in.rd] = imm
		case opAuipc:
			x[in.rd] = int64(pc)*instructionSize + imm
		case opJal, opJalr:
			target := int(imm)
			if in.op == opJalr {
				address := uint64(a+imm) & m.addressMask &^ 1
				if address%instructionSize != 0 || address/instructionSize >= uint64(len(code)) {
					break run
				}
				target = int(address / instructionSize)
			}
			switch {
			case in.rd == ra:
				if m.called == len(m.calls) {
					break run
				}
				m.calls[m.called] = call{int32(pc), int32(target), x[sp]}
				m.called++
			case in.rs1 == ra && m.called > 0:
				m.called--
			case in.rs1 == ra && m.forgotten > 0:
				m.forgotten--
			}
			x[in.rd], pc = int64(pc+1)*instructionSize, target
			continue
		case opBeq:
			if a == x[in.rs2] {
				pc = int(imm)
				continue
			}
		case opBne:
			if a != x[in.rs2] {
				pc = int(imm)
				continue
			}
		case opBlt:
			if a < x[in.rs2] {
				pc = int(imm)
				continue
			}
		case opBge:
			if a >= x[in.rs2] {
				pc = int(imm)
				continue
			}
		case opBltu:
			if uint64(a) < uint64(x[in.rs2]) {
				pc = int(imm)
				continue
			}
		case opBgeu:
			if uint64(a) >= uint64(x[in.rs2]) {
				pc = int(imm)
				continue
			}
		case opLd:
			b := m.readable.find(uint64(a + imm))
			if b == nil {
				break run
			}
			x[in.rd] = int64(binary.LittleEndian.Uint64(b[:]))
		case opLb, opLh, opLw, opLbu, opLhu, opLwu:
			b := m.readable.find(uint64(a+imm) & m.addressMask)
			if b == nil {
				break run
			}
			x[in.rd] = loaded(in.op, binary.LittleEndian.Uint64(b[:]))
		case opSd:
			b := m.writable.find(uint64(a + imm))
			if b == nil {
				break run
			}
			binary.LittleEndian.PutUint64(b[:], uint64(x[in.rs2]))
		case opSb, opSh, opSw:
			switch b := m.writable.find(uint64(a+imm) & m.addressMask); {
			case b == nil:
				break run
			case in.op == opSb:
				b[0] = byte(x[in.rs2])
			case in.op == opSh:
				binary.LittleEndian.PutUint16(b[:], uint16(x[in.rs2]))
			default:
				binary.LittleEndian.PutUint32(b[:], uint32(x[in.rs2]))
			}
		case opAddi:
			x[in.rd] = a + imm
		case opSlti:
			x[in.rd] = truth(a < imm)
		case opSltiu:
			x[in.rd] = truth(uint64(a) < uint64(imm))
		case opXori:
			x[in.rd] = a ^ imm
		case opOri:
			x[in.rd] = a | imm
		case opAndi:
			x[in.rd] = a & imm
		case opSlli:
			x[in.rd] = a << (imm & 63)
		case opSrli:
			x[in.rd] = int64(uint64(a) >> (imm & 63))
		case opSrai:
			x[in.rd] = a >> (imm & 63)
		case opAdd:
			x[in.rd] = a + x[in.rs2]
		case opSub:
			x[in.rd] = a - x[in.rs2]
		case opSll:
			x[in.rd] = a << (x[in.rs2] & 63)
		case opSlt:
			x[in.rd] = truth(a < x[in.rs2])
		case opSltu:
			x[in.rd] = truth(uint64(a) < uint64(x[in.rs2]))
		case opXor:
			x[in.rd] = a ^ x[in.rs2]
		case opSrl:
			x[in.rd] = int64(uint64(a) >> (x[in.rs2] & 63))
		case opSra:
			x[in.rd] = a >> (x[in.rs2] & 63)
		case opOr:
			x[in.rd] = a | x[in.rs2]
		case opAnd:
			x[in.rd] = a & x[in.rs2]
		case opMul:
			x[in.rd] = a * x[in.rs2]
		case opMulh:
			b := x[in.rs2]
			x[in.rd] = upperProduct(a, b) - a>>63&b - b>>63&a
		case opMulhsu:
			x[in.rd] = upperProduct(a, x[in.rs2]) - a>>63&x[in.rs2]
		case opMulhu:
			x[in.rd] = upperProduct(a, x[in.rs2])
		case opDiv:
			x[in.rd] = quotient(a, x[in.rs2])
		case opDivu:
			x[in.rd] = int64(quotient(uint64(a), uint64(x[in.rs2])))
		case opRem:
			x[in.rd] = remainder(a, x[in.rs2])
		case opRemu:
			x[in.rd] = int64(remainder(uint64(a), uint64(x[in.rs2])))
		case opAddiw:
			x[in.rd] = int64(int32(a + imm))
		case opSlliw:
			x[in.rd] = int64(int32(a) << (imm & 31))
		case opSrliw:
			x[in.rd] = int64(int32(uint32(a) >> (imm & 31)))
		case opSraiw:
			x[in.rd] = int64(int32(a) >> (imm & 31))
		case opAddw:
			x[in.rd] = int64(int32(a + x[in.rs2]))
		case opSubw:
			x[in.rd] = int64(int32(a - x[in.rs2]))
		case opSllw:
			x[in.rd] = int64(int32(a) << (x[in.rs2] & 31))
		case opSrlw:
			x[in.rd] = int64(int32(uint32(a) >> (x[in.rs2] & 31)))
		case opSraw:
			x[in.rd] = int64(int32(a) >> (x[in.rs2] & 31))
		case opMulw:
			x[in.rd] = int64(int32(a * x[in.rs2]))
		case opDivw:
			x[in.rd] = int64(quotient(int32(a), int32(x[in.rs2])))
		case opDivuw:
			x[in.rd] = int64(int32(quotient(uint32(a), uint32(x[in.rs2]))))
		case opRemw:
			x[in.rd] = int64(remainder(int32(a), int32(x[in.rs2])))
		case opRemuw:
			x[in.rd] = int64(int32(remainder(uint32(a), uint32(x[in.rs2]))))
		case opMulhw:
			x[in.rd] = a * x[in.rs2] >> 32
		case opMulhsuw:
			x[in.rd] = a * int64(uint32(x[in.rs2])) >> 32
		case opMulhuw:
			x[in.rd] = int64(uint32(a)) * int64(uint32(x[in.rs2])) >> 32
		case opFence:
		default:
			break run
		}
		pc++
	}
	m.pc = pc
	return fuel
}

// loaded is what a load makes of the 8 bytes at its address.
func loaded(load op, n uint64) int64 {
	switch load {
	case opLb:
		return int64(int8(n))
	case opLbu:
		return int64(uint8(n))
	case opLw:
		return int64(int32(n))
	case opLwu:
		return int64(uint32(n))
	case opLh:
		return int64(int16(n))
	case opLhu:
		return int64(uint16(n))
	default:
		return int64(n)
	}
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// upperProduct takes both factors as unsigned.
func upperProduct(a, b int64) int64 {
	upper, _ := bits.Mul64(uint64(a), uint64(b))
	return int64(upper)
}

type integer interface {
	int32 | uint32 | int64 | uint64
}

func quotient[T integer](a, b T) T {
	if b == 0 {
		return ^b
	}
	return a / b
}

func remainder[T integer](a, b T) T {
	if b == 0 {
		return a
	}
	return a % b
}
