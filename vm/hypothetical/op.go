package hypothetical

import "sync"

// An op is what an instruction does, whatever its operands are.
type op uint8

const (
	move op = iota
	add
	subtract
	multiply
	divide
	compare
	toFloat
	toInt
	push
	pop
	call
	ret
	jump
	halt
)

// Each letter of a shape is an operand: an input, an output or a target.
const (
	input  = 'a'
	output = 'd'
	target = 't'
)

var shapes = [...]string{
	move: "ad", add: "aad", subtract: "aad", multiply: "aad", divide: "aad", compare: "aa",
	toFloat: "ad", toInt: "ad", push: "a", pop: "d", call: "t", ret: "", jump: "t", halt: "",
}

// A numeric is a way to read the bits of a word.
type numeric uint8

const (
	signed numeric = iota
	unsigned
	float
)

// An operation is all that a mnemonic says.
type operation struct {
	op      op
	numeric numeric
	when    condition // of a jump
}

var operations = sync.OnceValue(func() map[string]operation {
	all := map[string]operation{
		"MOV": {op: move}, "TOF": {op: toFloat}, "TOI": {op: toInt},
		"PUSH": {op: push}, "POP": {op: pop}, "CALL": {op: call}, "RET": {op: ret}, "HALT": {op: halt},
	}
	jumpIf := func(mnemonic string, when condition) { all[mnemonic] = operation{op: jump, when: when} }
	jumpIf("JMP", always)
	jumpIf("JEQ", ifZero)
	jumpIf("JNE", ^ifZero)
	jumpIf("JC", ifCarry)
	jumpIf("JNC", ^ifCarry)
	jumpIf("JO", ifOverflow)
	jumpIf("JNO", ^ifOverflow)
	for suffix, n := range map[string]numeric{"S": signed, "U": unsigned, "F": float} {
		for stem, o := range map[string]op{"ADD": add, "SUB": subtract, "SUBB": subtract, "MUL": multiply, "DIV": divide, "CMP": compare} {
			all[stem+suffix] = operation{op: o, numeric: n}
		}
		less := n.less()
		jumpIf("JLT"+suffix, less)
		jumpIf("JGE"+suffix, ^less)
		jumpIf("JLE"+suffix, less|ifZero)
		jumpIf("JGT"+suffix, ^(less | ifZero))
	}
	return all
})

// Reserved reports whether a word belongs to the assembler, and so cannot be a label.
func Reserved(word string) bool {
	_, isMnemonic := operations()[word]
	return isMnemonic || word == wordDirective
}
