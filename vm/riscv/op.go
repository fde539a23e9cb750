package riscv

import "strconv"

type op uint8

const (
	opData op = iota // a word of the text that is no instruction

	opLui
	opAuipc
	opJal
	opJalr
	opBeq
	opBne
	opBlt
	opBge
	opBltu
	opBgeu
	opLb
	opLh
	opLw
	opLd
	opLbu
	opLhu
	opLwu
	opSb
	opSh
	opSw
	opSd
	opAddi
	opSlti
	opSltiu
	opXori
	opOri
	opAndi
	opSlli
	opSrli
	opSrai
	opAdd
	opSub
	opSll
	opSlt
	opSltu
	opXor
	opSrl
	opSra
	opOr
	opAnd
	opMul
	opMulh
	opMulhsu
	opMulhu
	opDiv
	opDivu
	opRem
	opRemu
	opAddiw
	opSlliw
	opSrliw
	opSraiw
	opAddw
	opSubw
	opSllw
	opSrlw
	opSraw
	opMulw
	opDivw
	opDivuw
	opRemw
	opRemuw
	opFence
	opEcall
	opEbreak

	// These have no spelling. RV32 runs as the operations on words, and lacks three of them.
	opMulhw
	opMulhsuw
	opMulhuw
	opEnd      // follows the text
	opReturned // is where ra leads at the start
)

// A format is how an instruction's operands are written. It also decides their encoding.
type format string

const (
	formatR      format = "rd, rs1, rs2"
	formatI      format = "rd, rs1, imm"
	formatShift  format = "rd, rs1, shift"
	formatLoad   format = "rd, imm(rs1)"
	formatStore  format = "rs2, imm(rs1)"
	formatBranch format = "rs1, rs2, label"
	formatUpper  format = "rd, imm"
	formatJump   format = "rd, label"
	formatNone   format = ""
)

type opInfo struct {
	mnemonic string
	format   format
	bits     uint32 // its encoding, with all operands 0
	effect   string // for the manual
	only64   bool
	on32     op // what it does on RV32, if that differs
}

// ops feeds the assembler, the tracer and the manual.
var ops = [...]opInfo{
	opLui:    {"lui", formatUpper, 0x37, "rd = imm << 12", false, 0},
	opAuipc:  {"auipc", formatUpper, 0x17, "rd = pc + (imm << 12)", false, 0},
	opJal:    {"jal", formatJump, 0x6f, "rd = pc + 4; go to label", false, 0},
	opJalr:   {"jalr", formatLoad, 0x67, "rd = pc + 4; go to rs1 + imm", false, 0},
	opBeq:    {"beq", formatBranch, 0x0063, "go to label if rs1 = rs2", false, 0},
	opBne:    {"bne", formatBranch, 0x1063, "go to label if rs1 ≠ rs2", false, 0},
	opBlt:    {"blt", formatBranch, 0x4063, "go to label if rs1 < rs2", false, 0},
	opBge:    {"bge", formatBranch, 0x5063, "go to label if rs1 ≥ rs2", false, 0},
	opBltu:   {"bltu", formatBranch, 0x6063, "go to label if rs1 < rs2, unsigned", false, 0},
	opBgeu:   {"bgeu", formatBranch, 0x7063, "go to label if rs1 ≥ rs2, unsigned", false, 0},
	opLb:     {"lb", formatLoad, 0x0003, "load 1 byte, signed", false, 0},
	opLh:     {"lh", formatLoad, 0x1003, "load 2 bytes, signed", false, 0},
	opLw:     {"lw", formatLoad, 0x2003, "load 4 bytes, signed", false, 0},
	opLd:     {"ld", formatLoad, 0x3003, "load 8 bytes", true, 0},
	opLbu:    {"lbu", formatLoad, 0x4003, "load 1 byte, unsigned", false, 0},
	opLhu:    {"lhu", formatLoad, 0x5003, "load 2 bytes, unsigned", false, 0},
	opLwu:    {"lwu", formatLoad, 0x6003, "load 4 bytes, unsigned", true, 0},
	opSb:     {"sb", formatStore, 0x0023, "store 1 byte", false, 0},
	opSh:     {"sh", formatStore, 0x1023, "store 2 bytes", false, 0},
	opSw:     {"sw", formatStore, 0x2023, "store 4 bytes", false, 0},
	opSd:     {"sd", formatStore, 0x3023, "store 8 bytes", true, 0},
	opAddi:   {"addi", formatI, 0x0013, "rd = rs1 + imm", false, opAddiw},
	opSlti:   {"slti", formatI, 0x2013, "rd = rs1 < imm", false, 0},
	opSltiu:  {"sltiu", formatI, 0x3013, "rd = rs1 < imm, unsigned", false, 0},
	opXori:   {"xori", formatI, 0x4013, "rd = rs1 xor imm", false, 0},
	opOri:    {"ori", formatI, 0x6013, "rd = rs1 or imm", false, 0},
	opAndi:   {"andi", formatI, 0x7013, "rd = rs1 and imm", false, 0},
	opSlli:   {"slli", formatShift, 0x00001013, "rd = rs1 << shift", false, opSlliw},
	opSrli:   {"srli", formatShift, 0x00005013, "rd = rs1 >> shift, unsigned", false, opSrliw},
	opSrai:   {"srai", formatShift, 0x40005013, "rd = rs1 >> shift", false, opSraiw},
	opAdd:    {"add", formatR, 0x00000033, "rd = rs1 + rs2", false, opAddw},
	opSub:    {"sub", formatR, 0x40000033, "rd = rs1 - rs2", false, opSubw},
	opSll:    {"sll", formatR, 0x00001033, "rd = rs1 << rs2", false, opSllw},
	opSlt:    {"slt", formatR, 0x00002033, "rd = rs1 < rs2", false, 0},
	opSltu:   {"sltu", formatR, 0x00003033, "rd = rs1 < rs2, unsigned", false, 0},
	opXor:    {"xor", formatR, 0x00004033, "rd = rs1 xor rs2", false, 0},
	opSrl:    {"srl", formatR, 0x00005033, "rd = rs1 >> rs2, unsigned", false, opSrlw},
	opSra:    {"sra", formatR, 0x40005033, "rd = rs1 >> rs2", false, opSraw},
	opOr:     {"or", formatR, 0x00006033, "rd = rs1 or rs2", false, 0},
	opAnd:    {"and", formatR, 0x00007033, "rd = rs1 and rs2", false, 0},
	opMul:    {"mul", formatR, 0x02000033, "rd = rs1 × rs2", false, opMulw},
	opMulh:   {"mulh", formatR, 0x02001033, "the upper half of rs1 × rs2", false, opMulhw},
	opMulhsu: {"mulhsu", formatR, 0x02002033, "the same, with rs2 unsigned", false, opMulhsuw},
	opMulhu:  {"mulhu", formatR, 0x02003033, "the same, with both unsigned", false, opMulhuw},
	opDiv:    {"div", formatR, 0x02004033, "rd = rs1 / rs2; -1 if rs2 is 0", false, opDivw},
	opDivu:   {"divu", formatR, 0x02005033, "the same, unsigned", false, opDivuw},
	opRem:    {"rem", formatR, 0x02006033, "the remainder of rs1 / rs2; rs1 if rs2 is 0", false, opRemw},
	opRemu:   {"remu", formatR, 0x02007033, "the same, unsigned", false, opRemuw},
	opAddiw:  {"addiw", formatI, 0x0000001b, "`addi` on 32 bits", true, 0},
	opSlliw:  {"slliw", formatShift, 0x0000101b, "`slli` on 32 bits", true, 0},
	opSrliw:  {"srliw", formatShift, 0x0000501b, "`srli` on 32 bits", true, 0},
	opSraiw:  {"sraiw", formatShift, 0x4000501b, "`srai` on 32 bits", true, 0},
	opAddw:   {"addw", formatR, 0x0000003b, "`add` on 32 bits", true, 0},
	opSubw:   {"subw", formatR, 0x4000003b, "`sub` on 32 bits", true, 0},
	opSllw:   {"sllw", formatR, 0x0000103b, "`sll` on 32 bits", true, 0},
	opSrlw:   {"srlw", formatR, 0x0000503b, "`srl` on 32 bits", true, 0},
	opSraw:   {"sraw", formatR, 0x4000503b, "`sra` on 32 bits", true, 0},
	opMulw:   {"mulw", formatR, 0x0200003b, "`mul` on 32 bits", true, 0},
	opDivw:   {"divw", formatR, 0x0200403b, "`div` on 32 bits", true, 0},
	opDivuw:  {"divuw", formatR, 0x0200503b, "`divu` on 32 bits", true, 0},
	opRemw:   {"remw", formatR, 0x0200603b, "`rem` on 32 bits", true, 0},
	opRemuw:  {"remuw", formatR, 0x0200703b, "`remu` on 32 bits", true, 0},
	opFence:  {"fence", formatNone, 0x0ff0000f, "nothing", false, 0},
	opEcall:  {"ecall", formatNone, 0x00000073, "the environment call that a7 names", false, 0},
	opEbreak: {"ebreak", formatNone, 0x00100073, "trap", false, 0},
}

const instructionSize = 4

// An instruction's imm is as the machine uses it: the distance of a label in
// bytes, and an upper immediate already shifted.
type instruction struct {
	op           op
	rd, rs1, rs2 register
	imm          int32
}

func (in instruction) encode() uint32 {
	imm := uint32(in.imm)
	bits := func(high, low, at int) uint32 { return imm >> low & (1<<(high-low+1) - 1) << at }
	word := ops[in.op].bits | uint32(in.rd)<<7 | uint32(in.rs1)<<15 | uint32(in.rs2)<<20
	switch ops[in.op].format {
	case formatStore:
		return word | bits(11, 5, 25) | bits(4, 0, 7)
	case formatBranch:
		return word | bits(12, 12, 31) | bits(10, 5, 25) | bits(4, 1, 8) | bits(11, 11, 7)
	case formatJump:
		return word | bits(20, 20, 31) | bits(10, 1, 21) | bits(11, 11, 20) | bits(19, 12, 12)
	case formatUpper:
		return word | imm
	default:
		return word | bits(11, 0, 20)
	}
}

// opposite is the branch that is taken when this one is not.
func (o op) opposite() op { return opBeq + ((o - opBeq) ^ 1) }

type register uint8

const (
	zero register = 0
	ra   register = 1
	sp   register = 2
	gp   register = 3
	a0   register = 10
	a1   register = 11
	a2   register = 12
	a7   register = 17
	// discarded takes what is written to zero, so that no instruction need test for that.
	discarded register = 32
)

var registerNames = [32]string{
	"zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4", "a5",
	"a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4", "t5", "t6",
}

func registersByName() map[string]register {
	byName := map[string]register{"fp": 8}
	for r, name := range registerNames {
		byName[name], byName["x"+strconv.Itoa(r)] = register(r), register(r)
	}
	return byName
}
