package register

// An Op is an instruction without its operands.
type Op uint8

// The instructions. docs/register-machine.md says what each does.
const (
	Move Op = iota
	Const
	LowByte
	LowBit
	Neg
	Not
	Add
	Sub
	Mul
	Div
	Mod
	And
	Or
	Eq
	Ne
	Lt
	Le
	AddI
	MulI
	DivI
	ModI

	Frame
	Outer
	Addr
	Code
	SetB
	Get
	GetB
	Put
	PutB
	GetX
	GetXB
	PutX
	PutXB
	Load
	LoadB
	Store
	StoreB
	LoadX
	LoadXB
	StoreX
	StoreXB

	Jump
	JEq
	JNe
	JLt
	JLe
	JEqI
	JNeI
	JLtI
	JLeI
	JGtI
	JGeI
	Call
	CallVia
	Ret
)

// An operand is what a field of an instruction means. Its value is the letter
// that stands for it in the table below and in the manual.
type operand byte

const (
	result    operand = 'd' // a slot that gets the result, after all else has been read
	slot      operand = 'a' // and 'b', 'c': an offset from FP
	number    operand = 'n'
	wide      operand = 'w' // a number in the fields B and C
	data      operand = 'g' // an offset into the data
	target    operand = 'l' // an instruction of the same function
	function  operand = 'f'
	arguments operand = 'p' // the slot that becomes the callee's FP
)

type opInfo struct{ mnemonic, operands, effect string }

// operand is the kind of the field at index i.
func (info opInfo) operand(i int) operand {
	if letter := info.operands[i]; letter != 'b' && letter != 'c' {
		return operand(letter)
	}
	return slot
}

// ops feeds the assembler, the printer and the linker, and a test holds the
// table in docs/register-machine.md to it.
var ops = [...]opInfo{
	Move:    {"MOVE", "da", "d = a"},
	Const:   {"CONST", "dw", "d = w"},
	LowByte: {"LOWBYTE", "da", "d = the first byte of a"},
	LowBit:  {"LOWBIT", "da", "d = the lowest bit of a"},
	Neg:     {"NEG", "da", "d = -a"},
	Not:     {"NOT", "da", "d = a == 0"},
	Add:     {"ADD", "dab", "d = a + b"},
	Sub:     {"SUB", "dab", "d = a - b"},
	Mul:     {"MUL", "dab", "d = a * b"},
	Div:     {"DIV", "dab", "d = a / b"},
	Mod:     {"MOD", "dab", "d = a % b"},
	And:     {"AND", "dab", "d = neither a nor b is 0"},
	Or:      {"OR", "dab", "d = a or b is not 0"},
	Eq:      {"EQ", "dab", "d = a == b"},
	Ne:      {"NE", "dab", "d = a != b"},
	Lt:      {"LT", "dab", "d = a < b"},
	Le:      {"LE", "dab", "d = a <= b"},
	AddI:    {"ADDI", "dan", "d = a + n"},
	MulI:    {"MULI", "dan", "d = a * n"},
	DivI:    {"DIVI", "dan", "d = a / n"},
	ModI:    {"MODI", "dan", "d = a % n"},

	Frame:   {"FRAME", "dn", "d = FP + n"},
	Outer:   {"OUTER", "dn", "d = the FP that is n static links out, or 0 if a link is no address"},
	Addr:    {"ADDR", "dg", "d = g"},
	Code:    {"CODE", "df", "d = the address of f"},
	SetB:    {"SETB", "ab", "the first byte of a = b"},
	Get:     {"GET", "dg", "d = word(g)"},
	GetB:    {"GETB", "dg", "d = byte(g)"},
	Put:     {"PUT", "ag", "word(g) = a"},
	PutB:    {"PUTB", "ag", "byte(g) = a"},
	GetX:    {"GETX", "dgc", "d = word(g + 8c)"},
	GetXB:   {"GETXB", "dgc", "d = byte(g + c)"},
	PutX:    {"PUTX", "agc", "word(g + 8c) = a"},
	PutXB:   {"PUTXB", "agc", "byte(g + c) = a"},
	Load:    {"LOAD", "dbn", "d = word(b + n)"},
	LoadB:   {"LOADB", "dbn", "d = byte(b + n)"},
	Store:   {"STORE", "abn", "word(b + n) = a"},
	StoreB:  {"STOREB", "abn", "byte(b + n) = a"},
	LoadX:   {"LOADX", "dbc", "d = word(b + 8c)"},
	LoadXB:  {"LOADXB", "dbc", "d = byte(b + c)"},
	StoreX:  {"STOREX", "abc", "word(b + 8c) = a"},
	StoreXB: {"STOREXB", "abc", "byte(b + c) = a"},

	Jump:    {"JUMP", "l", "go to l"},
	JEq:     {"JEQ", "lab", "go to l if a == b"},
	JNe:     {"JNE", "lab", "go to l if a != b"},
	JLt:     {"JLT", "lab", "go to l if a < b"},
	JLe:     {"JLE", "lab", "go to l if a <= b"},
	JEqI:    {"JEQI", "lan", "go to l if a == n"},
	JNeI:    {"JNEI", "lan", "go to l if a != n"},
	JLtI:    {"JLTI", "lan", "go to l if a < n"},
	JLeI:    {"JLEI", "lan", "go to l if a <= n"},
	JGtI:    {"JGTI", "lan", "go to l if a > n"},
	JGeI:    {"JGEI", "lan", "go to l if a >= n"},
	Call:    {"CALL", "pf", "call f, with its FP at p"},
	CallVia: {"CALLVIA", "pa", "call the function whose address is a, with its FP at p and a static link of 0"},
	Ret:     {"RET", "a", "put a at FP + 0, and return"},
}

// Yields reports whether the instruction does nothing but put a result in the
// slot A, so that any other slot could take its place.
func (op Op) Yields() bool { return ops[op].operand(0) == result }

// Jumps reports whether the field A is the instruction to go to.
func (op Op) Jumps() bool { return ops[op].operand(0) == target }
