package course

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

func TestWhatAWholeCompilerLeaves(t *testing.T) {
	const (
		start, end = banner + "Prev25 compiler:\n", done + "\n"
		program    = "_main: li a0, 1\ncall _putint\n"
		library    = "_putint: li a7, 1\necall\nret\n"
	)
	for name, c := range map[string]struct {
		out     toolchain.Output
		kind    toolchain.OutcomeKind
		message string
	}{
		"a file":               {toolchain.Output{Product: program + library, Stdout: start + "1EXIT CODE: 0\n" + end}, toolchain.Accepted, ""},
		"a faulty file":        {toolchain.Output{Product: program + library + "j L7"}, toolchain.Accepted, ""},
		"printed":              {toolchain.Output{Stdout: start + program + library + end}, toolchain.Accepted, ""},
		"printed among others": {toolchain.Output{Stdout: start + "T1 -> a0\n" + program + library + end}, toolchain.Undecided, "no RISC-V program"},
		"no library":           {toolchain.Output{Product: program}, toolchain.Undecided, "brings no library"},
		"macros":               {toolchain.Output{Product: ".macro m\n" + program}, toolchain.Undecided, "another assembler"},
		"MMIX":                 {toolchain.Output{Product: "Main\tSETL $0,1\n\tADD $0,$0,$1\n"}, toolchain.Undecided, "not RISC-V"},
		"MIPS":                 {toolchain.Output{Product: "main: li $a0, 1\nlw $t0, 0($sp)\n"}, toolchain.Undecided, "not RISC-V"},
		"temporaries":          {toolchain.Output{Stdout: start + "ADDI T1, T2, 0  in: [T2]\n" + end}, toolchain.Missing, "no assembly"},
		"a folder is lacking":  {toolchain.Output{Stderr: ":-( Error writing to file.", Status: 1}, toolchain.Undecided, "overlay"},
		"no registers given":   {toolchain.Output{Stderr: ":-( Give --num-regs.", Status: 1}, toolchain.Missing, "--num-regs"},
		"a rejection":          {toolchain.Output{Product: program, Stderr: ":-( [1.1 - 1.2] No.", Status: 1}, toolchain.Rejected, "No."},
	} {
		if got := (&project{}).read(toolchain.Asm, c.out); got.Kind != c.kind || !strings.Contains(got.Message, c.message) {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}
