package course

import (
	"io/fs"
	"path"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Recipe tells how to build and call a hand-in in the course's layout. It
// returns nil if dir is not the root of one. A src folder looks like a root from
// within, so a search must try outer folders first.
func Recipe(dir fs.FS) *toolchain.Recipe {
	for _, sources := range []string{"src", "."} {
		if _, err := fs.Stat(dir, path.Join(sources, "compiler/Compiler.java")); err == nil {
			p := survey(dir, sources)
			recipe := p.recipe()
			recipe.Name, recipe.Calls, recipe.Read = "the course's Java layout", calls(dir), p.read
			recipe.HandedOut = []string{
				"Report.java", "Location.java", "Logger.java", "AST.java", "Abstr.java", "TYP.java", "SemAn.java", "MEM.java", "Memory.java", "IMC.java", "ImcGen.java", "LIN.java",
			}
			return recipe
		}
	}
	return nil
}

// read asks for a person where a log is lacking although the phase may be there.
func (p *project) read(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	if phase == toolchain.Asm {
		return p.readWhole(out)
	}
	outcome := readCourse(phase, out)
	switch {
	case outcome.Kind != toolchain.Missing && outcome.Kind != toolchain.Unreadable:
	case strings.Contains(out.Stderr, warning+"Cannot open log file"):
		return verdict(toolchain.Undecided, "the course's Logger could not write the log of "+string(phase)+
			"; it fails on a string that holds a zero or another control character")
	case outcome.Kind == toolchain.Missing && p.makesCode && strings.Contains(out.Product, "<imclin"):
		return verdict(toolchain.Undecided, "the log of imclin is empty, and the interpreter is switched off; "+
			"see whether Compiler.java calls imclin.log()")
	}
	return outcome
}

func calls(dir fs.FS) map[toolchain.Phase][]toolchain.Call {
	verdict := logging("synan")
	verdict.VerdictOnly = true
	// The course runs a compiler in prg, and compilers read and write files from there.
	whole := toolchain.Call{Class: "compiler.Compiler", Args: []string{"{file}"}, Dir: "."}
	if info, err := fs.Stat(dir, "prg"); err == nil && info.IsDir() {
		whole.Dir = "prg"
	}
	withRegisters := whole
	withRegisters.Args = []string{"--num-regs=8", "{file}"}
	return map[toolchain.Phase][]toolchain.Call{
		toolchain.Lex:    {logging("lexan")},
		toolchain.Parse:  {logging("abstr"), verdict},
		toolchain.Names:  {logging("seman")},
		toolchain.Types:  {logging("seman")},
		toolchain.Frames: {logging("memory")},
		toolchain.Code:   {logging("imcgen"), logging("imclin")},
		toolchain.Run:    {logging("imclin")},
		toolchain.Asm:    {whole, withRegisters},
	}
}

// logging asks for dev-mode, in which a log is written even if the later half
// of a phase is not.
func logging(phase string) toolchain.Call {
	return toolchain.Call{
		Class:   "compiler.Compiler",
		Args:    []string{"--target-phase=" + phase, "--logged-phase=" + phase, "--dev-mode=on", "{file}"},
		Product: "{name}-" + phase + ".xml",
	}
}
