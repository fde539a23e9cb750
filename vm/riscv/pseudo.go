package riscv

import (
	"math/bits"
	"slices"
	"strings"
	"sync"
)

// pseudos are the other ways to write instructions. In what one stands for,
// hi and lo are the two parts of the distance to its label.
func pseudos() [][2]string {
	list := [][2]string{
		{"nop", "addi zero, zero, 0"},
		{"mv rd, rs", "addi rd, rs, 0"},
		{"not rd, rs", "xori rd, rs, -1"},
		{"neg rd, rs", "sub rd, zero, rs"},
		{"negw rd, rs", "subw rd, zero, rs"},
		{"sext.w rd, rs", "addiw rd, rs, 0"},
		{"zext.b rd, rs", "andi rd, rs, 255"},
		{"zext.w rd, rs", "slli rd, rs, 32; srli rd, rd, 32"},
		{"seqz rd, rs", "sltiu rd, rs, 1"},
		{"snez rd, rs", "sltu rd, zero, rs"},
		{"sltz rd, rs", "slt rd, rs, zero"},
		{"sgtz rd, rs", "slt rd, zero, rs"},
		{"sgt rd, rs, rt", "slt rd, rt, rs"},
		{"sgtu rd, rs, rt", "sltu rd, rt, rs"},
		{"beqz rs, label", "beq rs, zero, label"},
		{"bnez rs, label", "bne rs, zero, label"},
		{"blez rs, label", "bge zero, rs, label"},
		{"bgez rs, label", "bge rs, zero, label"},
		{"bltz rs, label", "blt rs, zero, label"},
		{"bgtz rs, label", "blt zero, rs, label"},
		{"bgt rs, rt, label", "blt rt, rs, label"},
		{"ble rs, rt, label", "bge rt, rs, label"},
		{"bgtu rs, rt, label", "bltu rt, rs, label"},
		{"bleu rs, rt, label", "bgeu rt, rs, label"},
		{"j label", "jal zero, label"},
		{"jal label", "jal ra, label"},
		{"jr rs", "jalr zero, 0(rs)"},
		{"jr imm(rs)", "jalr zero, imm(rs)"},
		{"jalr rs", "jalr ra, 0(rs)"},
		{"jalr imm(rs)", "jalr ra, imm(rs)"},
		{"jalr rd, rs", "jalr rd, 0(rs)"},
		{"jalr rd, rs, imm", "jalr rd, imm(rs)"},
		{"ret", "jalr zero, 0(ra)"},
		{"call label", "auipc ra, hi; jalr ra, lo(ra)"},
		{"tail label", "auipc t1, hi; jalr zero, lo(t1)"},
		{"la rd, label", "auipc rd, hi; addi rd, rd, lo"},
		{"lla rd, label", "auipc rd, hi; addi rd, rd, lo"},
	}
	for load := range strings.FieldsSeq("lb lh lw ld lbu lhu lwu") {
		list = append(list, [2]string{load + " rd, label", "auipc rd, hi; " + load + " rd, lo(rd)"})
	}
	for store := range strings.FieldsSeq("sb sh sw sd") {
		list = append(list, [2]string{store + " rs, label, rt", "auipc rt, hi; " + store + " rs, lo(rt)"})
	}
	for pair := range strings.FieldsSeq("add=addi and=andi or=ori xor=xori sll=slli srl=srli sra=srai slt=slti sltu=sltiu addw=addiw sllw=slliw srlw=srliw sraw=sraiw") {
		written, meant, _ := strings.Cut(pair, "=")
		list = append(list, [2]string{written + " rd, rs, imm", meant + " rd, rs, imm"})
	}
	return list
}

// A form is one way to write an instruction.
type form struct {
	written    string
	parameters []string // the names in written; "(" stands between an offset and its base
	steps      []step   // none for li, whose steps depend on its number
}

// A step is one instruction of a form. Its arguments are the form's
// parameters, registers, numbers, or hi and lo.
type step struct {
	op                    op
	parameters, arguments []string
}

func words(s string) []string {
	return strings.Fields(strings.NewReplacer(",", " ", "(", " ( ", ")", " ").Replace(s))
}

// A vocabulary is made on first use, so that other machines' runs do not pay for it.
type vocabulary struct {
	forms     map[string][]form
	registers map[string]register
}

var known = sync.OnceValue(func() vocabulary {
	forms := map[string][]form{"li": {{written: "li rd, imm", parameters: []string{"rd", "imm"}}}}
	add := func(written, meaning string) {
		f := form{written: written, parameters: words(written)[1:]}
		for one := range strings.SplitSeq(meaning, ";") {
			parts := words(one)
			o := slices.IndexFunc(ops[:], func(info opInfo) bool { return info.mnemonic == parts[0] })
			f.steps = append(f.steps, step{op(o), words(string(ops[o].format)), parts[1:]})
		}
		forms[words(written)[0]] = append(forms[words(written)[0]], f)
	}
	for _, info := range ops[opData+1:] {
		add(info.written(), info.written())
	}
	for _, pseudo := range pseudos() {
		add(pseudo[0], pseudo[1])
	}
	return vocabulary{forms, registersByName()}
})

func (info opInfo) written() string {
	return strings.TrimSpace(info.mnemonic + " " + string(info.format))
}

// bind appends an operand for each parameter, or reports that they do not fit.
func (f *form) bind(bound, given []operand) ([]operand, bool) {
	for i := 0; i < len(f.parameters); i++ {
		if len(given) == 0 {
			return nil, false
		}
		o, name := given[0], f.parameters[i]
		given = given[1:]
		fits := o.kind == isValue
		switch {
		case i+1 < len(f.parameters) && f.parameters[i+1] == "(":
			if fits && o.value.isConstant() && len(given) > 0 && given[0].kind == isRegister { // Ripes needs no parentheses
				o.kind, o.register, given = isAddress, given[0].register, given[1:]
			}
			fits, bound, i = o.kind == isAddress, append(bound, o, o), i+2
		case name[0] == 'r':
			fits = o.kind == isRegister
		case name == "label": // which may be called like a register
			fits = o.kind != isAddress && o.part == whole
		}
		if !fits {
			return nil, false
		}
		bound = append(bound, o)
	}
	return bound, len(given) == 0
}

// lower12 is the part of a number that an immediate adds to what lui has loaded.
func lower12(n int64) int64 { return n << 52 >> 52 }

// loadConstant appends the instructions that put a number into a register.
func loadConstant(code []instruction, rd register, n int64, addWord op) []instruction {
	lower := lower12(n)
	upper, add := n-lower, addWord
	switch {
	case upper == 0:
		return append(code, instruction{op: addWord, rd: rd, imm: int32(lower)})
	case n == int64(int32(n)):
		code = append(code, instruction{op: opLui, rd: rd, imm: int32(upper)})
	default:
		shift := bits.TrailingZeros64(uint64(upper))
		code = append(loadConstant(code, rd, upper>>shift, addWord), instruction{op: opSlli, rd: rd, rs1: rd, imm: int32(shift)})
		add = opAddi
	}
	if lower == 0 {
		return code
	}
	return append(code, instruction{op: add, rd: rd, rs1: rd, imm: int32(lower)})
}
