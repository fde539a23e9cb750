package course

import (
	"errors"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
	"github.com/pinsgrade/pinsgrade/vm/riscv"
)

var (
	// riscvInstruction matches one that no other machine has in this spelling.
	riscvInstruction = text.Pattern(`(?im)^\s*(\S+:\s*)?(addi|li|la|lui|mv|l[dw]|s[dw])\s+(x\d+|[ast]\d+|sp|ra|fp)\b`)
	lacksLibrary     = text.Pattern(`^"_*(?i:put_?(int|char)|printf)" is not defined`)
	fileTrouble      = text.Pattern(`(?im)^.*(FileNotFound|NoSuchFile|AccessDenied|\b(cannot|can't|error|unable|could not|failed)\b.{0,20}\b(writ|creat|open|read).{0,30}\bfile\b).*`)
	lacksRegisters   = text.Pattern(`(?i)num-regs|NumberFormatException: (null|Cannot parse null)`)
)

// readAssembly tells what to do with a whole compiler's assembly. The course names no
// machine and no library, so what ours cannot run for those reasons needs a person.
func readAssembly(code string) toolchain.Outcome {
	listing := &dump.Listing{Text: text.Decode([]byte(code))}
	if !riscvInstruction().MatchString(listing.Text) {
		foreign := verdict(toolchain.Undecided, "its assembly is not RISC-V; say how to run it, under `then` in a --profile")
		foreign.Dump = listing
		return foreign
	}
	_, err := riscv.Assemble(listing.Text, riscv.AnyWidth)
	if fault, ok := errors.AsType[*assembly.SyntaxError](err); ok {
		if lacksLibrary().MatchString(fault.Message) {
			return verdict(toolchain.Undecided, "its assembly brings no library, and may be meant to be linked with one: "+fault.Message)
		}
		if strings.HasPrefix(fault.Message, "there is no directive") {
			return verdict(toolchain.Undecided, "its assembly may be meant for another assembler: "+fault.Message)
		}
	}
	return toolchain.Outcome{Kind: toolchain.Accepted, Dump: listing}
}

// readWhole interprets a run of compiler.Compiler through all its phases.
func (p *project) readWhole(out toolchain.Output) toolchain.Outcome {
	failure, failed := readFailure(out)
	if !failed && out.Status != 0 {
		failure, failed = readGeneralFailure(out), true
	}
	if out.Product != "" && !failed {
		return readAssembly(out.Product)
	}
	if line := fileTrouble().FindString(printed.Plain(out.Stderr + "\n" + out.Stdout)); line != "" {
		return verdict(toolchain.Undecided, "the whole compiler needs a file or a folder that the hand-in lacks; "+
			"supply it under `overlay` in a --profile: "+line)
	}
	if failed && lacksRegisters().MatchString(failure.Message) {
		return verdict(toolchain.Missing, "it asks for --num-regs")
	} else if failed {
		return blameInterpreter(failure, out.Stderr)
	}

	// What it prints may be its assembly, or what one of the last phases shows of its work.
	code := infoLine().ReplaceAllString(printed.Plain(out.Stdout), "")
	outcome := readAssembly(code)
	if outcome.Kind == toolchain.Undecided && outcome.Dump == nil || strings.Contains(code, "ecall") && assembles(code) {
		return outcome
	}
	if strings.Contains(code, "ecall") || slices.ContainsFunc([]string{"PUSHJ", "GETA", "syscall", "rbp"}, func(word string) bool { return p.mentioned[word] }) {
		return verdict(toolchain.Undecided, "it writes no file of assembly, and what it prints is no RISC-V program")
	}
	return verdict(toolchain.Missing, "it writes no assembly")
}

func assembles(code string) bool {
	_, err := riscv.Assemble(code, riscv.AnyWidth)
	return err == nil
}
