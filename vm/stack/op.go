package stack

// An Op is an instruction without its operand.
type Op uint8

// The instructions, and then the pseudo-instructions.
const (
	Push Op = iota
	Name
	RegnPC
	RegnFP
	RegnSP
	Load
	Save
	Popn
	Not
	Neg
	Or
	And
	Equ
	Neq
	Gth
	Lth
	Geq
	Leq
	Add
	Sub
	Mul
	Div
	Mod
	Ujmp
	Cjmp
	Call
	Retn
	Init

	Label
	Size
	Data
)

// An operand is what follows a mnemonic in a listing.
type operand uint8

const (
	noOperand operand = iota
	numberOperand
	labelOperand
)

type opInfo struct {
	mnemonic string
	alias    string // another spelling that listings may use
	operand  operand
	size     int32  // in bytes; that of SIZE is its operand
	pops     string // top first
	pushes   string
}

// ops feeds the assembler and the listing writer, and a test holds the table
// in docs/stack-machine.md to it.
var ops = [...]opInfo{
	Push:   {mnemonic: "PUSH", operand: numberOperand, size: 5, pushes: "n"},
	Name:   {mnemonic: "NAME", operand: labelOperand, size: 5, pushes: "address of label"},
	RegnPC: {mnemonic: "REGN.PC", alias: "REGN.IP", size: 1, pushes: "PC"},
	RegnFP: {mnemonic: "REGN.FP", size: 1, pushes: "FP"},
	RegnSP: {mnemonic: "REGN.SP", size: 1, pushes: "SP"},
	Load:   {mnemonic: "LOAD", size: 1, pops: "addr", pushes: "word at addr"},
	Save:   {mnemonic: "SAVE", size: 1, pops: "addr, value"},
	Popn:   {mnemonic: "POPN", size: 1, pops: "n"},
	Not:    {mnemonic: "OPER.NOT", size: 1, pops: "x", pushes: "!x"},
	Neg:    {mnemonic: "OPER.NEG", size: 1, pops: "x", pushes: "-x"},
	Or:     binaryOp("OPER.OR", "or"),
	And:    binaryOp("OPER.AND", "and"),
	Equ:    binaryOp("OPER.EQU", "=="),
	Neq:    binaryOp("OPER.NEQ", "!="),
	Gth:    binaryOp("OPER.GTH", ">"),
	Lth:    binaryOp("OPER.LTH", "<"),
	Geq:    binaryOp("OPER.GEQ", ">="),
	Leq:    binaryOp("OPER.LEQ", "<="),
	Add:    binaryOp("OPER.ADD", "+"),
	Sub:    binaryOp("OPER.SUB", "-"),
	Mul:    binaryOp("OPER.MUL", "*"),
	Div:    binaryOp("OPER.DIV", "/"),
	Mod:    binaryOp("OPER.MOD", "%"),
	Ujmp:   {mnemonic: "UJMP", alias: "UJUMP", size: 1, pops: "addr"},
	Cjmp:   {mnemonic: "CJMP", alias: "CJUMP", size: 1, pops: "else, then, value"},
	Call:   {mnemonic: "CALL", size: 1, pops: "addr", pushes: "FP, return address"},
	Retn:   {mnemonic: "RETN", size: 1, pops: "size, result", pushes: "result"},
	Init:   {mnemonic: "INIT", size: 1, pops: "description, addr"},
	Label:  {mnemonic: "LABEL", operand: labelOperand},
	Size:   {mnemonic: "SIZE", operand: numberOperand},
	Data:   {mnemonic: "DATA", operand: numberOperand, size: wordSize},
}

func binaryOp(mnemonic, symbol string) opInfo {
	return opInfo{mnemonic: mnemonic, size: 1, pops: "two operands", pushes: "left " + symbol + " right"}
}
