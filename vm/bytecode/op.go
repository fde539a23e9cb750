package bytecode

import "sync"

// An Op is an operation of the machine.
type Op uint8

// The operations. Their operands are listed in docs/bytecode-machine.md.
const (
	IAdd Op = iota
	ISub
	IMul
	IDiv
	IMod
	FAdd
	FSub
	FMul
	FDiv
	LAnd
	LOr
	LNot
	Mov
	FMov
	ILoad
	FLoad
	CmpEQ
	CmpNE
	CmpBG // >
	CmpLS // <
	CmpBE // <=
	CmpGE // >=
	FCmpEQ
	FCmpNE
	FCmpBG
	FCmpLS
	FCmpBE
	FCmpGE
	Goto
	If
	Ret
	WriteInt
	WriteFloat
	ReadInt
	ReadFloat
	WriteStr
	Call

	pastEnd // what the linker puts after each function
)

// The kinds of operand, as letters of an operation's signature.
const (
	intSource     = 'i'
	intResult     = 'I'
	floatSource   = 'f'
	floatResult   = 'F'
	intConstant   = 'k'
	floatConstant = 'x'
	target        = 'n'
	quotedString  = 's'
	callOperands  = 'c'
)

// ops feeds the parser, the printer, the linker and the trace.
var ops = [pastEnd]struct{ opcode, signature string }{
	IAdd: {"IADD", "iiI"}, ISub: {"ISUB", "iiI"}, IMul: {"IMUL", "iiI"}, IDiv: {"IDIV", "iiI"}, IMod: {"IMOD", "iiI"},
	FAdd: {"FADD", "ffF"}, FSub: {"FSUB", "ffF"}, FMul: {"FMUL", "ffF"}, FDiv: {"FDIV", "ffF"},
	LAnd: {"LAND", "iiI"}, LOr: {"LOR", "iiI"}, LNot: {"LNOT", "iI"},
	Mov: {"MOV", "iI"}, FMov: {"FMOV", "fF"}, ILoad: {"ILOAD", "kI"}, FLoad: {"FLOAD", "xF"},
	CmpEQ: {"CMPEQ", "iiI"}, CmpNE: {"CMPNE", "iiI"}, CmpBG: {"CMPBG", "iiI"},
	CmpLS: {"CMPLS", "iiI"}, CmpBE: {"CMPBE", "iiI"}, CmpGE: {"CMPGE", "iiI"},
	FCmpEQ: {"FCMPEQ", "ffI"}, FCmpNE: {"FCMPNE", "ffI"}, FCmpBG: {"FCMPBG", "ffI"},
	FCmpLS: {"FCMPLS", "ffI"}, FCmpBE: {"FCMPBE", "ffI"}, FCmpGE: {"FCMPGE", "ffI"},
	Goto: {"GOTO", "n"}, If: {"IF", "in"}, Ret: {"RET", ""},
	WriteInt: {"WRITE_INT", "i"}, WriteFloat: {"WRITE_FLOAT", "f"},
	ReadInt: {"READ_INT", "I"}, ReadFloat: {"READ_FLOAT", "F"},
	WriteStr: {"WRITE_STR", "s"}, Call: {"CALL", "c"},
}

var byOpcode = sync.OnceValue(func() map[string]Op {
	all := map[string]Op{}
	for op, info := range ops {
		all[info.opcode] = Op(op)
	}
	return all
})

// bankOf tells whether a kind of operand is a register, and of which bank.
func bankOf(kind byte) (bank Bank, isRegister bool) {
	switch kind {
	case intSource, intResult:
		return Ints, true
	case floatSource, floatResult:
		return Floats, true
	}
	return 0, false
}
